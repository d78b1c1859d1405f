package adaptivemorphology.launcher;

import adaptivemorphology.cli.internal.FileCommand;

/** The launcher's file command on Java 17. {@link FileCommand#best} finds it by its name. */
public final class FullFileCommand extends FileCommand {}
