package adaptivemorphology.imagej;

import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.commands.SweepCommand;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.plugin.frame.Recorder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes what a dialog did into ImageJ's Recorder, so that it replays as a macro or as a script. */
final class Recording {
    private static final String TAKE_FRONT = "imp = IJ.getImage();";
    private static final String TAKE_NAMED = "imp = WindowManager.getImage(";
    private static final Pattern ASSIGNMENT = Pattern.compile("(?m)^imp = .*");

    /** The ID of the image that {@code imp} stands for after the last assignment that we wrote. */
    private static volatile int held;

    private Recording() {}

    /**
     * Records a command that has run, and has its results shown. ImageJ would record them as chosen by the user.
     *
     * @param input null if it takes no image
     */
    static void record(MorphologyCommand command, ImagePlus input, Runnable showResults) {
        if (input != null && IJ.recording()) select(input);
        if (command instanceof SweepCommand) position(input);
        String line = command.macroLine();
        write(line, "IJ." + (input == null ? line : line.replaceFirst("\\(", "(imp, ")));
        Recorder.suspendRecording();
        try {
            showResults.run();
        } finally {
            Recorder.resumeRecording();
        }
        if (command.results().isEmpty()) return;
        ImagePlus result = command.results().values().iterator().next();
        assign(TAKE_FRONT, result);
        position(result);
    }

    /** The dialog does not block ImageJ, so another image may have come to the front meanwhile. */
    private static void select(ImagePlus input) {
        boolean inFront = WindowManager.getCurrentWindow() == input.getWindow();
        String title = Recorder.fixString(input.getTitle());
        if (!Recorder.scriptMode()) {
            if (!inFront) write("selectImage(\"" + title + "\");", null);
            return;
        }
        String last = lastAssignment();
        boolean ours = last.equals(TAKE_FRONT) || last.startsWith(TAKE_NAMED);
        if (ours && held == input.getID()) return;
        if (last.isEmpty() && inFront) {
            assign(TAKE_FRONT, input);
            return;
        }
        // A script opens images without a window, and they could not be found again once imp is the result.
        if (!last.isEmpty() && !ours) write(null, "imp.show();");
        // This stops a script that lacks the image. But which window is in front afterwards is up to the desktop.
        write(null, "IJ.selectWindow(\"" + title + "\");");
        assign(TAKE_NAMED + "\"" + title + "\");", input);
    }

    private static String lastAssignment() {
        Recorder recorder = Recorder.getInstance();
        String last = "";
        Matcher line = ASSIGNMENT.matcher(recorder == null ? "" : recorder.getText());
        while (line.find()) last = line.group();
        return last;
    }

    private static void assign(String line, ImagePlus image) {
        write(null, line);
        held = image.getID();
    }

    /** A replayed result opens on its first plane. */
    private static void position(ImagePlus image) {
        if (image.getCurrentSlice() == 1) return;
        String call = ".setPosition(" + image.getC() + ", " + image.getZ() + ", " + image.getT() + ");";
        write("Stack" + call, "imp" + call);
    }

    /** Either may be null. */
    private static void write(String inMacro, String inScript) {
        if (!IJ.recording()) return;
        String line = Recorder.scriptMode() ? inScript : inMacro;
        if (line != null) Recorder.recordString(line + "\n");
    }
}
