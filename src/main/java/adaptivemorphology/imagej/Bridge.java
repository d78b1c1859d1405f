package adaptivemorphology.imagej;

import adaptivemorphology.adapter.internal.Findings;
import adaptivemorphology.adapter.internal.Tables;
import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.base.internal.TableCommand;
import adaptivemorphology.commands.SweepCommand;
import adaptivemorphology.core.Monitor;
import adaptivemorphology.options.internal.OptionText;
import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.gui.Roi;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import ij.plugin.PlugIn;
import ij.plugin.filter.Analyzer;
import ij.plugin.frame.Recorder;
import ij.plugin.frame.RoiManager;
import java.awt.GraphicsEnvironment;
import java.io.UncheckedIOException;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** The plugin behind every menu entry: it fills a command from a dialog or macro options, and shows its results. */
public final class Bridge implements PlugIn {
    /** The argument is the simple name of the command's class. */
    @Override
    public void run(String argument) {
        MorphologyCommand command = Catalog.create(argument);
        try {
            ImagePlus image = WindowManager.getCurrentImage();
            giveImage(command, image);
            if (isFromMenu()) askAndExecute(command, image);
            else execute(withMacroOptions(command));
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

    private static void giveImage(MorphologyCommand command, ImagePlus image) {
        if (command instanceof ImageCommand) ((ImageCommand) command).setImage(image);
        else if (command instanceof SweepCommand) ((SweepCommand) command).setImage(image);
        else return;
        if (image == null) throw new IllegalArgumentException("No image is open. Open one first.");
    }

    /** ImageJ renames the threads of macros and scripts. IJ.isMacro() would also see a macro on another thread. */
    private static boolean isFromMenu() {
        boolean scripted = Thread.currentThread().getName().startsWith("Run$_") || Macro.getOptions() != null;
        return !scripted && !GraphicsEnvironment.isHeadless();
    }

    /** If the command refuses its options, the dialog comes back with them and the reason. */
    private static void askAndExecute(MorphologyCommand draft, ImagePlus image) {
        // ImageJ would record a cancelled dialog too, and neither escapes paths nor tells sigma from pilot_sigma.
        Recorder.disableCommandRecording();
        String problem = null;
        while (OptionsDialog.ask(draft, problem)) {
            MorphologyCommand command = Catalog.find(draft.label());
            giveImage(command, image);
            try {
                // Through the text, so that the run is just what its recorded line does.
                command.options().set(draft.options().text());
                execute(command);
                record(command);
                return;
            } catch (IllegalArgumentException | UncheckedIOException e) {
                problem = e.getMessage();
                IJ.showProgress(1.0);
                IJ.showStatus(command.label() + " failed.");
            }
        }
    }

    private static void record(MorphologyCommand command) {
        if (IJ.recording()) Recorder.recordString((Recorder.scriptMode() ? "IJ." : "") + command.macroLine() + "\n");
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

    private static void execute(MorphologyCommand command) {
        IJ.resetEscape();
        IJ.showStatus(command.label() + "... (Esc to stop)");
        new StatusBar().watch(() -> {
            command.run();
            return null;
        });
        showTable(command);
        List<ImagePlus> images = new ArrayList<>(command.results().values());
        // The main result goes last, to become the current image.
        for (int i = images.size() - 1; i >= 0; i--) {
            images.get(i).setTitle(unusedTitle(images.get(i).getTitle()));
            images.get(i).show();
        }
        if (command instanceof ImageCommand) tell(command.label(), ((ImageCommand) command).findings());
        String units = command instanceof ImageCommand ? ((ImageCommand) command).unitsUsed() : "";
        IJ.showStatus(command.label() + " done." + (units.isEmpty() ? "" : " Grey unit: " + units));
    }

    private static void tell(String label, Findings findings) {
        for (String note : findings.notes) IJ.log(label + ": " + note);
        for (Roi roi : findings.rois) RoiManager.getRoiManager().add((ImagePlus) null, roi, -1);
    }

    /** ImageJ's own method overlooks the images of batch mode. */
    private static String unusedTitle(String wanted) {
        String title = wanted;
        for (int n = 1; WindowManager.getImage(title) != null; n++) title = wanted + "-" + n;
        return title;
    }

    private static void showTable(MorphologyCommand command) {
        if (command.table() == null) return;
        if (command instanceof SweepCommand) {
            // Macro lines do not belong among the user's measurements.
            command.table().show(command.label() + " Tiles");
            return;
        }
        if (command instanceof TableCommand) Analyzer.setResultsTable(command.table());
        else Tables.append(Tables.rows(command.table()), ResultsTable.getResultsTable());
        ResultsTable.getResultsTable().show("Results");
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
