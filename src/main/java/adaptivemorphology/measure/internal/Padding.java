package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.image.Volume;
import java.util.ArrayList;
import java.util.List;

/** The zeros with which registration or stitching fills what the camera did not see. */
public final class Padding {
    private Padding() {}

    /** Whether the zeros of these planes lie behind straight edges, and not in a dark background or around objects. */
    public static boolean isIn(List<Volume> planes) {
        long straight = 0;
        long other = 0;
        for (Volume plane : planes) {
            int edge = edgeLength(plane);
            if (2 * edge >= Math.min(plane.width, plane.height) && hasStraightSides(plane)) straight += edge;
            else other += edge;
        }
        return straight > other;
    }

    private static int edgeLength(Volume plane) {
        int length = 0;
        for (int y = 0; y < plane.height; y++) {
            float[] row = plane.row(y);
            float[] above = plane.row(Math.max(0, y - 1));
            for (int x = 0; x < row.length; x++) {
                if ((row[x] == 0) != (above[x] == 0) || x > 0 && (row[x] == 0) != (row[x - 1] == 0)) length++;
            }
        }
        return length;
    }

    /**
     * Whether what is not zero is one varied patch, with hardly a zero in it, whose left and right sides are straight.
     */
    private static boolean hasStraightSides(Volume plane) {
        List<int[]> spans = new ArrayList<>();
        int zeros = 0;
        int varied = 0;
        int pixels = 0;
        for (int y = 0; y < plane.height; y++) {
            float[] row = plane.row(y);
            int from = 0;
            int to = row.length - 1;
            while (from <= to && row[from] == 0) from++;
            while (from <= to && row[to] == 0) to--;
            if (from <= to) spans.add(new int[] {from, to});
            for (int x = from; x < to; x++) {
                pixels++;
                if (row[x] == 0) zeros++;
                if (row[x] != row[x + 1]) varied++;
            }
        }
        return zeros <= pixels / 500 && varied > pixels / 4 && 10 * pixels > plane.pixelCount() && isStraight(spans);
    }

    private static boolean isStraight(List<int[]> spans) {
        int step = Math.max(1, spans.size() / 8);
        int votes = 0;
        for (int y = step; y + step < spans.size(); y++) {
            for (int side = 0; side < 2; side++) {
                int bend = spans.get(y - step)[side] - 2 * spans.get(y)[side] + spans.get(y + step)[side];
                votes += Math.abs(bend) <= 1 ? 1 : -1;
            }
        }
        return votes > 0;
    }
}
