package adaptivemorphology.batch.internal;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What has changed between releases, as far as a rerun over an older folder must know it. */
final class Releases {
    /** The release in which a command's answers last changed, the command, and any options that the change needs. */
    private static final String[][] CHANGES = {
        {"1.2.0", "Auto Denoise"},
        {"1.2.0", "Auto Segment Nuclei"},
        {"1.2.0", "Auto Remove Background"},
        {"1.2.0", "Auto Enhance Filaments"},
        {"1.2.0", "Auto Binarize Page"},
        {"1.2.0", "Oriented Ellipse Filter", "field=[Line bank]"},
        {"1.2.0", "Oriented Ellipse Filter", "profile=Geodesic"},
        {"1.2.0", "Orientation Field", "field=[Line bank]"},
    };

    /** The headers of the tables of 1.0.0 and 1.1.0, whose images do not record them. */
    private static final Pattern OLD_HEADERS = Pattern.compile("Image(,Channel)?(,Slice)?(,Frame)?,"
            + "(Flat zones|Size,Mean residue,Share|Reference,Range,PSNR,SSIM"
            + "|Label,(Area|Volume),X,Y(,Z)?(,Mean( C\\d+)?,Total( C\\d+)?)+)");

    private Releases() {}

    /** Whether that version gives the answers that this one does. What a later version changes is not known here. */
    static boolean agree(String version, MorphologyCommand command) {
        if (version.equals(Catalog.version())) return true;
        if (number(version) > number(Catalog.version())) return false;
        return Stream.of(CHANGES)
                .noneMatch(change -> number(version) < number(change[0])
                        && command.label().equals(change[1])
                        && Stream.of(change).skip(2).allMatch(command.options().text()::contains));
    }

    private static long number(String version) {
        Matcher parts = Pattern.compile("\\d{1,4}").matcher(version);
        long number = 0;
        for (int i = 0; i < 3; i++) number = 10_000 * number + (parts.find() ? Integer.parseInt(parts.group()) : 0);
        return number;
    }

    static boolean isOldHeader(List<String> header) {
        return OLD_HEADERS.matcher(String.join(",", header)).matches();
    }

    /** Whether that macro line made a table in 1.0.0 or 1.1.0. */
    static boolean madeTable(String line) {
        return line.matches("run\\(\"(Granulometry|Flat Zones).*|.* measure=Yes.*");
    }
}
