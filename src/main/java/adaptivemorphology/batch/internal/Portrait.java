package adaptivemorphology.batch.internal;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.batch.internal.report.Thumbnail;
import ij.ImagePlus;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses what the report shows of an image: its input with the outlines of the result, or else the result. */
final class Portrait {
    /** The channel in which a macro line looks for objects. */
    private static final Pattern CHANNEL = Pattern.compile("[\" ](?:channels|cell_channel)=\\[?([1-9]\\d{0,3})");

    private Portrait() {}

    /** As {@link Thumbnail#of} gives it. The result is null if the image was only measured. */
    static String of(RegionImage input, RegionImage result, String info) throws IOException {
        if (result == null) return Thumbnail.of(input, 0, info.contains(" Objects...\"") ? input : null);
        if (!holdsLabels(result.header()) && !Thumbnail.isMask(result)) return Thumbnail.of(result, 0, null);
        boolean fits = input.width() == result.width()
                && input.height() == result.height()
                && input.header().getNSlices() == result.header().getNSlices();
        Matcher channel = CHANNEL.matcher(info);
        return Thumbnail.of(fits ? input : result, channel.find() ? Integer.parseInt(channel.group(1)) - 1 : 0, result);
    }

    /** A stored image does not say that it holds labels, but its Info names the last command that it went through. */
    private static boolean holdsLabels(ImagePlus header) {
        MacroLine line = Stream.of(String.valueOf(header.getInfoProperty()).split("\n"))
                .map(MacroLine::parse)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return line != null && line.givesLabels();
    }
}
