package adaptivemorphology.launcher;

import adaptivemorphology.batch.internal.RunSettings;
import adaptivemorphology.cli.internal.FileCommand;
import adaptivemorphology.cli.internal.Flags;
import adaptivemorphology.launcher.stored.AxesFlag;

/** The launcher's file command on Java 17, with the flags that need it. {@link FileCommand#best} finds it by name. */
public class FullFileCommand extends FileCommand {
    @Override
    protected RunSettings settings(Flags flags) {
        if (flags.value("--spark") != null) {
            throw new IllegalArgumentException(
                    "--spark needs the Spark jar, which bin/morph builds when it is given the flag.");
        }
        RunSettings settings = super.settings(flags);

        String axes = flags.value("--axes");
        settings.formats = new FullFormats(axes == null ? AxesFlag.NONE : AxesFlag.of(axes));
        return settings;
    }
}
