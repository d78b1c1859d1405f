package adaptivemorphology.commands;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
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

/** Runs another command on every image of a folder. */
@Plugin(
        type = Command.class,
        label = "Batch Process Folder",
        description = "Runs one command on every image of a folder. Run it again to go on where it stopped.",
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
            description = "Where the results go, as TIFF files. It is made if it does not exist.",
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

    @Parameter(label = "Include subfolders", description = "They are mirrored in the output folder.", persist = false)
    @Essential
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
        MacroLine pasted = MacroLine.parse(options);
        MorphologyCommand template = Catalog.find(pasted == null ? command : pasted.label);
        template.options().set(pasted == null ? options : pasted.options);
        RunSettings settings = new RunSettings();
        settings.recursive = recursive;
        settings.useSelection = useSelection;
        settings.shard = shard;
        settings.overwrite = overwrite;
        settings.progress = IJ::log;
        settings.problems = IJ::log;
        new FolderRun(template, input.toPath(), output.toPath(), settings).run();
    }
}
