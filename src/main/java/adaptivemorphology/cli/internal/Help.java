package adaptivemorphology.cli.internal;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.base.internal.TableCommand;
import adaptivemorphology.options.internal.Option;
import adaptivemorphology.options.internal.OptionText;
import adaptivemorphology.options.internal.Spelling;
import java.util.List;
import java.util.Locale;

/** {@code morph help [COMMAND]}. */
public final class Help {
    private static final String USAGE = "\n\n"
            + "  morph COMMAND IN OUT [key=value ...]   one file, or a folder in and a folder out\n"
            + "      OUT ends in .tif, .ome.tif, .zarr, .png or .csv; a folder's rows can go into one .csv\n"
            + "      --series N                         only that series of the file; else each, into OUT-1.tif, ...\n"
            + "      --axes ZCYX                        what the planes are, if the file does not say it rightly\n"
            + "      --use-selection                    obey a selection that is stored in the file\n"
            + "      --block N                          work in blocks of N pixels a side;"
            + " else only if it does not fit\n"
            + "      --spark MASTER                     run the blocks, or a folder's files,"
            + " on Spark: local[4], spark://...\n"
            + "      --report                           all rows in one table, and a page to check them: OUT/report\n"
            + "      --overwrite                        replace files that Adaptive Morphology has not made\n"
            + "      --recursive                        subfolders too\n"
            + "      --shard I/N                        only the I-th of N shares of the folder\n"
            + "  morph each STEPS.ijm IN OUT [flags]    a recorded macro on each image; keeps its last image and rows\n"
            + "  morph info FILE                        its axes, sizes, type, calibration and series\n"
            + "  morph sample NAME OUT.tif              saves an image of Open Sample, such as \"Simulated foci\"\n"
            + "  morph macro FILE.ijm [ARGUMENT]        any ImageJ macro, with no display\n"
            + "  morph gui [IMAGE]                      ImageJ with the menu installed\n"
            + "  morph help [COMMAND]                   a command's options\n\nCommands:\n";

    private Help() {}

    public static String text(List<String> topic) {
        if (!topic.isEmpty()) return of(Catalog.find(String.join(" ", topic)));
        StringBuilder text = new StringBuilder("Adaptive Morphology " + Catalog.version() + USAGE);
        for (Catalog.Entry entry : Catalog.commands()) {
            MorphologyCommand command = entry.create();
            if (!(command instanceof ImageCommand || command instanceof TableCommand)) continue;
            text.append(String.format(Locale.ROOT, "  %-30s%s%n", Spelling.slug(entry.label), command.description()));
        }
        return text.toString();
    }

    /** The command must be at its defaults. */
    static String of(MorphologyCommand command) {
        StringBuilder text = new StringBuilder(command.label() + ": " + command.description() + "\n\n");
        for (Option option : command.options().all()) {
            if (option.isIgnored()) continue;
            text.append("  " + option.key + "=" + OptionText.quote(option.text()) + "\n");
            text.append("      " + option.label() + ". " + option.description() + "\n");
            text.append("      Values: " + option.allowed() + ".\n");
            if (option.conditions().isEmpty()) continue;
            text.append("      Used when " + String.join(" or ", option.conditions()) + ".\n");
        }
        return text.toString();
    }
}
