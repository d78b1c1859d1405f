package adaptivemorphology.adapter.internal.result;

import ij.gui.Roi;
import java.util.Arrays;

/** Where the levels of a result go: along the first unused axis of z, t and c, or else into one image each. */
public final class LevelAxes {
    public static final int C = 0;
    public static final int Z = 1;
    public static final int T = 2;
    private static final int NO_AXIS = -1;

    /** Channels, slices and frames of each image. */
    final int[] size;

    final int images;
    private final int levelAxis;

    public LevelAxes(int channels, int slices, int frames, int levels, boolean colour) {
        size = new int[] {channels, slices, frames};
        levelAxis = levels <= 1 ? NO_AXIS : slices == 1 ? Z : frames == 1 ? T : channels == 1 && !colour ? C : NO_AXIS;
        images = levelAxis == NO_AXIS ? levels : 1;
        if (levelAxis != NO_AXIS) size[levelAxis] = levels;
    }

    int planes() {
        return size[C] * size[Z] * size[T];
    }

    int image(int level) {
        return images == 1 ? 0 : level;
    }

    /** The stack index, counted from 1. */
    int index(int level, int c, int z, int t) {
        int[] position = {c, z, t};
        if (levelAxis != NO_AXIS) position[levelAxis] = level;
        return (position[T] * size[Z] + position[Z]) * size[C] + position[C] + 1;
    }

    /** Puts a ROI on all levels of a channel, slice and frame, which count from 1, with 0 for all. */
    public void position(Roi roi, int[] place) {
        int[] at = new int[size.length];
        Arrays.setAll(at, axis -> axis == levelAxis || size[axis] == 1 ? 0 : place[axis]);
        // On a stack with one axis, ImageJ goes by the stack index.
        if (size[C] == 1 && (size[Z] == 1 || size[T] == 1)) roi.setPosition(at[Z] + at[T]);
        else roi.setPosition(at[C], at[Z], at[T]);
    }
}
