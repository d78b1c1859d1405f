package adaptivemorphology.adapter.internal.result;

import java.util.Collections;
import java.util.List;

/** One of the images that a command computes for each slab. */
public final class Level {
    final String name;
    public final Kind kind;

    /** The name labels the level's slices, or its own image. */
    public Level(String name, Kind kind) {
        this.name = name;
        this.kind = kind;
    }

    /** The levels of a command with a single result. */
    public static List<Level> single(Kind kind) {
        return Collections.singletonList(new Level("", kind));
    }

    /** What the values mean, which decides their type, calibration and display, and their value outside a selection. */
    public enum Kind {
        /** On the image's own scale. Outside a selection these keep their value; all other kinds are 0. */
        GREY,
        /** Differences of grey values that are not negative. */
        DIFFERENCE,
        /** Differences of either sign; always 32-bit. */
        SIGNED,
        /** 0 or 255; always 8-bit. */
        MASK,
        /** Numbers of regions from 1 on; always 32-bit. */
        LABELS,
        /** Any other quantity, such as an angle; always 32-bit, and never calibrated. */
        MEASURE,
        /** The 24 bits of a colour as a whole number, which a float holds exactly; always RGB. */
        COLOUR;

        /** That of a result, where grey values have the one given. */
        int bitDepth(int ofGrey) {
            if (this == MASK || this == COLOUR) return this == MASK ? 8 : 24;
            return compareTo(DIFFERENCE) <= 0 ? ofGrey : 32;
        }
    }
}
