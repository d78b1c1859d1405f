package adaptivemorphology.imagej;

import static adaptivemorphology.imagej.Scenarios.show;
import static adaptivemorphology.imagej.Screen.images;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import ij.plugin.filter.RankFilters;
import java.awt.Dialog;
import java.awt.Window;
import java.util.Arrays;
import java.util.List;

/** Macros in a visible ImageJ; played inside an {@link ImageJProcess}. */
final class MacroScenarios {
    private static final String WENT_ON = "macro.went.on";

    private MacroScenarios() {}

    static void macroGoesOnWithTheResult(String batchMode) {
        ImagePlus expected = show("input", 8, 1, 1).duplicate();
        new RankFilters().rank(expected.getProcessor(), 4, RankFilters.MAX);
        new RankFilters().rank(expected.getProcessor(), 2, RankFilters.MIN);
        IJ.runMacro("setBatchMode(" + batchMode + "); r = 2;"
                + "run('Fixed Element Filter...', 'operation=Dilation radius=4');"
                + "run('Fixed Element Filter...', 'operation=Erosion radius=&r');"
                + "rename('result'); setBatchMode(false);");
        assertEquals(batchMode.equals("true") ? 2 : 3, images().size());
        ImagePlus result = images().get(images().size() - 1);
        assertEquals("result", result.getTitle());
        Scenarios.assertSamePixels(expected, result);
    }

    static void imageShownTwiceIsOneImage() {
        ImagePlus input = show("input", 8, 1, 1);
        Interpreter.batchMode = true;
        try {
            show("single", 8, 1, 1).show();
            IJ.run(input, "Compare Images...", "reference=single");
        } finally {
            new Interpreter().run("setBatchMode(true); setBatchMode(false);");
        }
        assertEquals(1, ResultsTable.getResultsTable().size());
        assertFalse(String.valueOf(IJ.getLog()).contains("called \"single\""), IJ.getLog());
    }

    static void escapeStopsCommandAndMacro() {
        IJ.createImage("large", "8-bit noise", 1500, 1500, 1).show();
        Thread macro = start(new Interpreter(), "run('Graph PDE Morphology...', 'time=500');");
        Screen.await("the work", () -> isIn(macro, "compute"));
        Screen.pressEscape();
        assertStopped(macro);
    }

    static void wrongOptionGivesOneMessage() {
        show("input", 8, 1, 1);
        Interpreter interpreter = new Interpreter();
        Thread macro = start(interpreter, "run('Fixed Element Filter...', 'radius=abc');");
        // A modal dialog that is closed before its thread has begun to wait leaves that thread waiting for ever.
        Screen.await("the message", () -> isIn(macro, "enter") && macro.getState() == Thread.State.WAITING);
        Window message = dialogs().get(0);
        String reason = interpreter.getErrorMessage();
        assertTrue(reason.contains("radius must be a number, not \"abc\""), reason);
        Scenarios.close(message);
        assertStopped(macro);
    }

    private static Thread start(Interpreter interpreter, String line) {
        System.clearProperty(WENT_ON);
        String code = line + "call('java.lang.System.setProperty', '" + WENT_ON + "', 'yes');";
        Thread macro = new Thread(() -> interpreter.run(code), "Test Macro$");
        // This is how ImageJ ends a macro; its own runners catch it too.
        macro.setUncaughtExceptionHandler((thread, e) -> {
            if (!Macro.MACRO_CANCELED.equals(e.getMessage())) IJ.handleException(e);
        });
        macro.start();
        return macro;
    }

    private static boolean isIn(Thread thread, String method) {
        return Arrays.stream(thread.getStackTrace())
                .anyMatch(frame -> frame.getMethodName().equals(method));
    }

    private static void assertStopped(Thread macro) {
        Screen.await("the end of the macro", () -> !macro.isAlive());
        assertNull(System.getProperty(WENT_ON));
        assertEquals(List.of(), dialogs());
        assertEquals(1, images().size());
    }

    private static List<Window> dialogs() {
        return Screen.windows().filter(Dialog.class::isInstance).toList();
    }
}
