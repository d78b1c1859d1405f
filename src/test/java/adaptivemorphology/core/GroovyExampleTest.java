package adaptivemorphology.core;

import static org.junit.jupiter.api.Assertions.assertTrue;

import groovy.lang.GroovyShell;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class GroovyExampleTest {
    @Test
    void theExampleScriptRunsAndItsFiltersDenoise() throws IOException {
        StringWriter printed = new StringWriter();
        GroovyShell shell = new GroovyShell();
        shell.setProperty("out", new PrintWriter(printed, true));
        shell.evaluate(new File("macros/java-api.groovy"));
        double[] psnr = printed.toString()
                .lines()
                .mapToDouble(line -> Double.parseDouble(line.split(" +")[1]))
                .toArray();
        assertTrue(psnr[0] < psnr[1] && psnr[1] < psnr[2], printed.toString());
    }
}
