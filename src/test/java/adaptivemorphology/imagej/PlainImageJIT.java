package adaptivemorphology.imagej;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PlainImageJIT {
    @Test
    @EnabledOnOs(OS.LINUX)
    void thePluginJarNamesTheJarToUseAndStopsTheMacro(@TempDir Path home) throws Exception {
        Files.copy(
                Path.of(System.getProperty("plugin.jar")),
                Files.createDirectory(home.resolve("plugins")).resolve("Adaptive_Morphology.jar"));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String imageJ = Path.of(IJ.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        Path macro = Files.writeString(home.resolve("m.ijm"), "run('Levelling...'); print('went on');");
        Path log = home.resolve("log");
        ProcessBuilder builder = new ProcessBuilder(
                "xvfb-run",
                "-a",
                java,
                "-Dplugins.dir=" + home,
                "-cp",
                imageJ,
                "ij.ImageJ",
                "-batch",
                macro.toString());
        builder.redirectErrorStream(true).redirectOutput(log.toFile()).start().waitFor();
        String printed = Files.readString(log);
        assertTrue(printed.contains("Adaptive_Morphology-standalone.jar") && !printed.contains("went on"), printed);
    }
}
