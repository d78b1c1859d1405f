package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.image.Volume;
import java.util.List;
import java.util.stream.IntStream;

/** The zeros that fill what the camera did not see: outside a round field, a registered frame or a stitched mosaic. */
public final class Padding {
    /** The most that the squared outline of a field may be, in its areas. A disk has 20, and n objects 20 n. */
    private static final double MOST_RAGGED = 100;
    /** The least share of the planes that a field fills. One that reaches their border needs a third of it. */
    private static final double SMALLEST = 1 / 3.0;
    /** The least share of a field's pixels that differ from their neighbour. A drawing has no noise. */
    private static final double VARIED = 0.25;

    /** One row in so many is enough to measure a field. */
    private static final int STRIDE = 4;

    /** Noise that is cut off at 0 leaves lone zeros. Padding has fewer than this many for each pixel of outline. */
    private static final double LONE = 0.05;

    /** Estimates, in pixels, of the outline of the zeros and of what is not 0. */
    private long outline;

    private long area;
    private long varied;
    private long lone;
    private boolean atBorder;

    private Padding(Volume plane) {
        for (int y = 0; y < plane.height; y += STRIDE) {
            add(plane.row(y), plane.row(Math.max(0, y - STRIDE)), y == 0 || y + STRIDE >= plane.height);
        }
    }

    private void add(float[] row, float[] above, boolean outer) {
        for (int x = 0; x < row.length; x++) {
            float left = row[Math.max(0, x - 1)];
            if (row[x] == 0 != (above[x] == 0)) outline++;
            if (row[x] == 0 != (left == 0)) outline += STRIDE;
            if (row[x] == 0 && left != 0 && row[Math.min(row.length - 1, x + 1)] != 0) lone += STRIDE;
            if (row[x] == 0) continue;
            area += STRIDE;
            if (row[x] != left) varied += STRIDE;
            atBorder |= outer || x == 0 || x == row.length - 1;
        }
    }

    /** Whether the zeros of these planes lie around one field, and not in a dark background or around many objects. */
    public static boolean isIn(List<Volume> planes) {
        List<Long> votes = Tiles.each(planes, plane -> hasZeroAtBorder(plane) ? new Padding(plane).vote(plane) : 0);
        return votes.stream().mapToLong(vote -> vote).sum() > 0;
    }

    /** The length of the outline of the zeros; negative if what it holds is no field. */
    private long vote(Volume plane) {
        boolean large = area > (atBorder ? SMALLEST / 3 : SMALLEST) * plane.pixelCount();
        boolean field = large && varied > VARIED * area && (double) outline * outline < MOST_RAGGED * area;
        return field && lone < LONE * outline && 2 * outline >= Math.min(plane.width, plane.height)
                ? outline
                : -outline;
    }

    private static boolean hasZeroAtBorder(Volume plane) {
        return IntStream.range(0, plane.height)
                        .anyMatch(y -> plane.row(y)[0] == 0 || plane.row(y)[plane.width - 1] == 0)
                || IntStream.range(0, plane.width)
                        .anyMatch(x -> plane.row(0)[x] == 0 || plane.row(plane.height - 1)[x] == 0);
    }
}
