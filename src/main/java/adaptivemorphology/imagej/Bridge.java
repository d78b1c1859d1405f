package adaptivemorphology.imagej;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.commands.SweepCommand;
import adaptivemorphology.core.Monitor;
import adaptivemorphology.options.internal.OptionText;
import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.awt.GraphicsEnvironment;
import java.io.UncheckedIOException;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** The plugin behind every menu entry: it fills a command from a dialog or macro options, and shows its results. */
public final class Bridge implements PlugIn {
    /** The argument is the simple name of the command's class. */
    @Override
    public void run(String argument) {
        requireLibraries();
        // ImageJ would record a cancelled dialog too, and neither escapes paths nor tells sigma from pilot_sigma.
        if (isFromMenu()) Recorder.disableCommandRecording();
        MorphologyCommand command = Catalog.create(argument);
        try {
            ImagePlus image = WindowManager.getCurrentImage();
            giveImage(command, image);
            if (isFromMenu()) askAndExecute(command, image);
            else Outcome.show(computed(withMacroOptions(command)));
        } catch (CancellationException e) {
            IJ.showStatus(command.label() + " was cancelled.");
            // ImageJ's handler of Esc does so too, but the macro could get to its next line first.
            Interpreter.abort();
            Macro.abort();
            throw new RuntimeException(Macro.MACRO_CANCELED, e);
        } catch (IllegalArgumentException | UncheckedIOException e) {
            // Only these two, in this order, stop a macro.
            IJ.error(command.label(), command.label() + ": " + e.getMessage());
            throw new RuntimeException(Macro.MACRO_CANCELED, e);
        } finally {
            IJ.showProgress(1.0);
        }
    }

    /** Plain ImageJ lacks them, and says nothing when a plugin fails for a missing class. */
    private static void requireLibraries() {
        ClassLoader loader = Bridge.class.getClassLoader();
        if (loader.getResource("org/scijava/Context.class") != null
                && loader.getResource("net/imglib2/Cursor.class") != null) return;
        // Without the window of ImageJ this is printed. An error would wait for a click even there.
        IJ.showMessage(
                "Adaptive Morphology",
                "This jar needs the libraries of Fiji. In plain ImageJ, put"
                        + " Adaptive_Morphology-standalone.jar into the plugins folder in its place.");
        Interpreter.abort();
        throw new RuntimeException(Macro.MACRO_CANCELED);
    }

    private static void giveImage(MorphologyCommand command, ImagePlus image) {
        if (command instanceof ImageCommand) ((ImageCommand) command).setImage(image);
        else if (command instanceof SweepCommand) ((SweepCommand) command).setImage(image);
        if (takesImage(command) && image == null)
            throw new IllegalArgumentException("No image is open. Open one first.");
    }

    private static boolean takesImage(MorphologyCommand command) {
        return command instanceof ImageCommand || command instanceof SweepCommand;
    }

    /** ImageJ renames the threads of macros and scripts. IJ.isMacro() would also see a macro on another thread. */
    private static boolean isFromMenu() {
        boolean scripted = Thread.currentThread().getName().startsWith("Run$_") || Macro.getOptions() != null;
        return !scripted && !GraphicsEnvironment.isHeadless();
    }

    /** If the command refuses its options, the dialog comes back with them and the reason. */
    private static void askAndExecute(MorphologyCommand first, ImagePlus image) {
        String problem = null;
        MorphologyCommand draft = first;
        for (MorphologyCommand next; (next = OptionsDialog.ask(draft, problem)) != null; draft = next) {
            problem = null;
            try {
                if (next != draft) continue;
                executeAndRecord(draft, image);
                return;
            } catch (IllegalArgumentException | UncheckedIOException e) {
                problem = e.getMessage();
                IJ.showProgress(1.0);
                IJ.showStatus(draft.label() + " failed.");
            }
        }
    }

    private static void executeAndRecord(MorphologyCommand draft, ImagePlus image) {
        MorphologyCommand command = Catalog.find(draft.label());
        giveImage(command, image);
        // Through the text, so that the run is just what its recorded line does.
        command.options().set(draft.options().text());
        Collection<ImagePlus> results = computed(command).results().values();
        if (command instanceof ImageCommand) results.forEach(result -> Outcome.align(result, image));
        Recording.record(command, takesImage(command) ? image : null, () -> Outcome.show(command));
        if (command instanceof SweepCommand) results.forEach(montage -> TileClicks.enable(montage, image));
    }

    private static MorphologyCommand withMacroOptions(MorphologyCommand command) {
        String options = Macro.getOptions();
        List<Map.Entry<String, String>> entries = OptionText.parse(options == null ? "" : options);
        entries.replaceAll(entry -> new AbstractMap.SimpleEntry<>(entry.getKey(), resolve(entry.getValue())));
        command.options().set(entries);
        return command;
    }

    /** As in ImageJ's own commands, {@code radius=&r} takes the macro's variable r. */
    private static String resolve(String value) {
        Interpreter macro = Interpreter.getInstance();
        if (value == null || macro == null || !value.matches("&\\w+")) return value;
        String variable = macro.getVariableAsString(value.substring(1));
        return variable == null ? value : variable;
    }

    private static MorphologyCommand computed(MorphologyCommand command) {
        IJ.resetEscape();
        IJ.showStatus(command.label() + "... (Esc to stop)");
        return new StatusBar().watch(() -> {
            command.run();
            return command;
        });
    }

    private static final class StatusBar implements Monitor {
        @Override
        public boolean isCancelled() {
            return IJ.escapePressed();
        }

        @Override
        public void progress(double fraction) {
            IJ.showProgress(Math.min(fraction, 0.999));
        }
    }
}
