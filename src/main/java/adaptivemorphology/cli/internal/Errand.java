package adaptivemorphology.cli.internal;

import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.batch.internal.FileRun;
import adaptivemorphology.batch.internal.FolderRun;
import adaptivemorphology.batch.internal.RunSettings;
import adaptivemorphology.files.internal.Formats;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the launcher is asked to do: a command or a macro, from a file or a folder to another. */
public final class Errand {
    /** Null for a macro. */
    public final MorphologyCommand command;
    /** Null for a command. */
    public final Path macro;

    public final Path input;
    public final Path output;
    public final RunSettings settings;

    public Errand(MorphologyCommand command, Path macro, Path input, Path output, RunSettings settings) {
        this.command = command;
        this.macro = macro;
        this.input = input;
        this.output = output;
        this.settings = settings;
    }

    public boolean isFolder() {
        return Files.isDirectory(input) && !Formats.isZarr(input);
    }

    public FolderRun folderRun() {
        return new FolderRun(fileRun(), input, output);
    }

    public void carryOut() {
        if (isFolder()) folderRun().run();
        else fileRun().run(input, output).forEach(file -> settings.progress.accept("Wrote " + file));
    }

    private FileRun fileRun() {
        if (macro != null) return FileRun.ofMacro(macro, settings);
        FileRun run = new FileRun(command, settings);
        return command instanceof ImageCommand && Formats.hasEnding(output, ".csv") ? run.measuring() : run;
    }
}
