package adaptivemorphology.batch.internal;

import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.files.internal.ImageFile;
import adaptivemorphology.files.internal.ImageFiles;
import ij.ImagePlus;
import java.nio.file.Path;

/** What a result's Info says of how it was made: the version, the macro line, and the flags if there were any. */
final class Provenance {
    private static final String PRODUCT = "Adaptive Morphology ";
    private static final String FLAGS = "Flags = ";
    /** It read every file with ImageJ's reader, and obeyed stored selections. */
    private static final String FIRST_VERSION = PRODUCT + "1.0.0";

    private Provenance() {}

    static void addFlags(ImagePlus result, String flags) {
        if (flags.isEmpty()) return;
        String[] lines = result.getInfoProperty().split("\n", 3);
        result.setProperty("Info", String.join("\n", lines[0], lines[1], FLAGS + flags, lines[2]));
    }

    /** Whether the output is newer than the input, and is what the command would make of it. */
    static boolean isDone(Path output, ImageFile input, MorphologyCommand command, RunSettings settings) {
        String info = settings.formats.info(output);
        String[] lines = info == null ? new String[0] : info.split("\n", 4);
        MacroLine line = lines.length > 2 && lines[0].startsWith(PRODUCT) ? MacroLine.parse(lines[1]) : null;
        if (line == null || !line.means(command)) return false;
        long made = output.toFile().lastModified();
        if (input.members.stream().anyMatch(member -> member.toFile().lastModified() > made)) return false;
        if (lines[0].equals(FIRST_VERSION)) return wasReadRightly(input, settings);
        return settings.flags().equals(lines[2].startsWith(FLAGS) ? lines[2].substring(FLAGS.length()) : "");
    }

    private static boolean wasReadRightly(ImageFile input, RunSettings settings) {
        if (!settings.formats.flags().isEmpty()) return false;
        if (!input.format.equals("Bio-Formats") && !ImageFiles.suitsImageJ(input.path)) return false;
        return settings.useSelection
                || !FileRun.hasSelection(input.series.get(0).open().header());
    }
}
