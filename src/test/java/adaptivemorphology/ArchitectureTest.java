package adaptivemorphology;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("adaptivemorphology");
    private static final String FAMILIES = "auto cells spots filaments objects tree watershed "
            + "structural toggle oriented amoeba levelling graph viscous measure";
    /** From the top down. */
    private static final List<String> LAYERS = List.of(
            "spark launcher cli",
            "imagej",
            "commands",
            "batch",
            "base",
            "options",
            "files table",
            "adapter",
            "runner",
            FAMILIES,
            "core");

    private static String[] packages(String names) {
        return Arrays.stream(names.split(" "))
                .map(name -> "adaptivemorphology." + name + "..")
                .toArray(String[]::new);
    }

    @Test
    void dependenciesPointOneWay() {
        classes()
                .should()
                .resideInAnyPackage(packages(String.join(" ", LAYERS)))
                .check(PRODUCT);
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            forbid(LAYERS.get(layer), packages(String.join(" ", LAYERS.subList(0, layer))));
        }
        forbid("files table adapter runner", packages(FAMILIES));
    }

    /** The public types of core are left out: they and their hidden implementations need each other. */
    @Test
    void noPackagesFormACircle() {
        slices().matching("adaptivemorphology.(**)")
                .that(DescribedPredicate.describe(
                        "are not core", slice -> !slice.getNamePart(1).equals("core")))
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    private static void forbid(String names, String... others) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(names))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others)
                .check(PRODUCT);
    }

    @Test
    void theLibraryKnowsNeitherImageJNorSciJava() {
        forbid("runner core " + FAMILIES, "ij..", "org.scijava..", "java.awt..");
    }

    @Test
    void onlyTheLauncherEndsTheJvm() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(LAYERS.get(0)))
                .should()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }
}
