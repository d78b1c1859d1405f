package adaptivemorphology;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("adaptivemorphology");
    private static final String[] FAMILIES =
            packages("levelling structural toggle viscous measure amoeba graph oriented");

    private static String[] packages(String names) {
        return Arrays.stream(names.split(" "))
                .map(name -> "adaptivemorphology." + name + "..")
                .toArray(String[]::new);
    }

    @Test
    void dependenciesPointOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("cli")
                .definedBy(packages("cli launcher"))
                .layer("imagej")
                .definedBy(packages("imagej"))
                .layer("commands")
                .definedBy(packages("commands batch base options"))
                .layer("adapter")
                .definedBy(packages("adapter table files"))
                .layer("families")
                .definedBy(FAMILIES)
                .layer("core")
                .definedBy(packages("core"))
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("imagej")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("commands")
                .mayOnlyBeAccessedByLayers("cli", "imagej")
                .whereLayer("adapter")
                .mayOnlyBeAccessedByLayers("cli", "imagej", "commands")
                .whereLayer("families")
                .mayOnlyBeAccessedByLayers("commands")
                .check(PRODUCT);
    }

    @Test
    void theLibraryKnowsNeitherImageJNorSciJava() {
        noClasses()
                .that()
                .resideInAnyPackage(FAMILIES)
                .or()
                .resideInAnyPackage(packages("core"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("ij..", "org.scijava..", "java.awt..")
                .check(PRODUCT);
    }

    @Test
    void onlyTheLauncherEndsTheJvm() {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages("cli launcher"))
                .should()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }
}
