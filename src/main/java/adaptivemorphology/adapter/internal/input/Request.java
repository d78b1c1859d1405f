package adaptivemorphology.adapter.internal.input;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;

/** What a run asks of the adapter, whatever the command. */
public final class Request {
    /** The command's own image, which is a companion if another goes through the adapter in its place. */
    public RegionImage given;

    public boolean in3D;
    /** 0 is automatic. */
    public double unit;
    /** 0 is from the calibration. */
    public double zStep;
    /** Numbers from 1 on and ranges of them, with commas between; empty is all. */
    public String channels = "";

    /** Whether an RGB image, of which no channel is chosen, counts as one channel: its luma. */
    public boolean brightness;

    /** Whether values count as the brightness that they show, and the result is in plain greys. */
    public boolean asShown;

    public boolean toFloat;
    /** For previews: the result covers this part of the slice and frame on display, in all channels. Null is all. */
    public Rectangle preview;
    /** Whether a preview may be an approximation, where that is quicker. */
    public boolean rough;

    /** What the last preview has kept for this one; null if nothing is to be kept. */
    public Map<Object, Object> kept;

    /** The chosen channels, counted from 0, of that many. */
    public int[] chosenChannels(int count) {
        return parse(channels, "channels", count);
    }

    /** The same for the list that any option holds. */
    public static int[] parse(String channels, String option, int count) {
        if (channels.trim().isEmpty()) return IntStream.range(0, count).toArray();
        BitSet chosen = new BitSet();
        for (String word : channels.trim().replaceAll("\\s*[-–]\\s*", "-").split("\\s*[,;]\\s*|\\s+", -1)) {
            if (!word.matches("\\d{1,6}(-\\d{1,6})?")) {
                throw new IllegalArgumentException(option + " must be a list such as 1,3, not \"" + channels + "\".");
            }
            int[] ends = Arrays.stream(word.split("-"))
                    .mapToInt(Integer::parseInt)
                    .sorted()
                    .toArray();
            if (ends[0] < 1 || ends[ends.length - 1] > count) {
                throw new IllegalArgumentException(option + " has " + word + ", but the image has "
                        + (count == 1 ? "channel 1 only." : "the channels 1 to " + count + "."));
            }
            chosen.set(ends[0] - 1, ends[ends.length - 1]);
        }
        return chosen.stream().toArray();
    }
}
