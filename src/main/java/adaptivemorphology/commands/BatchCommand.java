package adaptivemorphology.commands;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.batch.internal.FileRun;
import adaptivemorphology.batch.internal.FolderRun;
import adaptivemorphology.batch.internal.MacroLine;
import adaptivemorphology.batch.internal.RunSettings;
import adaptivemorphology.options.internal.Essential;
import ij.IJ;
import java.io.File;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs another command, or a macro, on every image of a folder. */
@Plugin(
        type = Command.class,
        label = "Batch Process Folder",
        description = "Runs a command or a macro on every image of a folder. Run it again to go on where it stopped.",
        visible = false,
        headless = true)
public final class BatchCommand extends MorphologyCommand {
    @Parameter(
            label = "Input folder",
            description = "The images. They are never changed.",
            style = "directory",
            persist = false)
    @Essential
    private File input;

    @Parameter(
            label = "Output folder",
            description =
                    "Where the results go, as TIFF files. It is made if it does not exist. A name that ends in .csv"
                            + " gets one table of all rows instead.",
            style = "directory",
            persist = false)
    @Essential
    private File output;

    @Parameter(label = "Command", description = "What to run on each image.", persist = false)
    @Essential
    private String command = "Amoeba Filter";

    @Parameter(
            label = "Options",
            description =
                    "The command's options, such as radius=7 lambda=0.1. Or paste a whole line from the Recorder, which"
                            + " then chooses the command too.",
            required = false,
            persist = false)
    @Essential
    private String options = "";

    @Parameter(
            label = "Macro (in place of the command)",
            description =
                    "A file with several recorded steps to run on each image. Its last image and its rows are kept.",
            required = false,
            persist = false)
    private File macro;

    @Parameter(
            label = "Write a report",
            description = "One table of all objects, one of all images,"
                    + " and a page to check them by eye, in the subfolder report.",
            persist = false)
    @Essential
    private boolean report;

    @Parameter(label = "Include subfolders", description = "They are mirrored in the output folder.", persist = false)
    private boolean recursive;

    @Parameter(
            label = "Use stored selections",
            description = "Whether a selection that is saved in a file restricts its result. If not, the Log says"
                    + " that it was ignored.",
            persist = false)
    private boolean useSelection;

    @Parameter(
            label = "Shard",
            description = "I/N processes the I-th of N equal shares of the folder, for jobs that run side by side.",
            persist = false)
    private String shard = "1/1";

    @Parameter(
            label = "Overwrite other files",
            description = "Whether a result may replace a file that Adaptive Morphology has not made.",
            persist = false)
    private boolean overwrite;

    @Override
    public List<String> choicesOf(String key) {
        return key.equals("command") ? Catalog.imageCommandLabels() : super.choicesOf(key);
    }

    @Override
    protected void execute() {
        if (input == null || output == null) throw new IllegalArgumentException("Give an input and an output folder.");

        RunSettings settings = new RunSettings();
        settings.recursive = recursive;
        settings.useSelection = useSelection;
        settings.shard = shard;
        settings.overwrite = overwrite;
        settings.progress = IJ::log;
        settings.problems = IJ::log;
        settings.report = report;
        FileRun run = macro == null ? new FileRun(template(), settings) : FileRun.ofMacro(macro.toPath(), settings);
        new FolderRun(run, input.toPath(), output.toPath()).run();
    }

    private MorphologyCommand template() {
        MacroLine pasted = MacroLine.parse(options);
        MorphologyCommand template = Catalog.find(pasted == null ? command : pasted.label);
        template.options().set(pasted == null ? options : pasted.options);
        return template;
    }
}
