package adaptivemorphology.watershed.internal;

import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Arrays;

/**
 * The basins of all minima. Each pixel drains to the lowest of its 4 or 6 neighbours, and a basin is all that drains to
 * one place. The inside of a plateau is a basin of its own. This needs no flood, and so no rounds by blocks.
 */
public final class Basins {
    /** In the place of a direction, for a pixel with no lower neighbour. */
    private static final int BOTTOM = 6;

    private Basins() {}

    /** Holes are in no basin. */
    public static Labels of(Raster relief) {
        return Steps.near(relief, shape -> Reach.steps(1), Basins::descents).label(shape -> Reach.NONE, Basins::joined);
    }

    private static Volume descents(Volume relief) {
        return relief.mapBands(0, () -> {
            Neighbours around = new Neighbours(relief);
            return (r, out) -> {
                float[] own = around.at(r);
                for (int x = 0; x < out.length; x++) {
                    float lowest = own[x];
                    out[x] = BOTTOM;
                    for (int direction = 0; direction < around.rows.length; direction++) {
                        if (!(around.rows[direction][x] < lowest)) continue;
                        lowest = around.rows[direction][x];
                        out[x] = direction;
                    }
                }
            };
        });
    }

    /** Joins each pixel to the one that it drains to, and each bottom to the bottoms beside it. */
    private static Volume joined(Volume descents) {
        int width = descents.width;
        int[] parents = new int[descents.pixelCount()];
        Arrays.setAll(parents, pixel -> pixel);
        for (int r = 0; r < descents.rowCount(); r++) {
            Job.checkpoint();
            float[] row = descents.row(r);
            for (int x = 1; x < width; x++) {
                if (areLinked(row[x - 1], row[x], 0)) join(parents, r * width + x - 1, r * width + x);
            }
            if (r % descents.height > 0) joinRows(descents, r - 1, r, 1, parents);
            if (r >= descents.height) joinRows(descents, r - descents.height, r, 2, parents);
        }
        // A parent always comes before its child, so one pass can replace all parents by numbers.
        int count = 0;
        for (int r = 0, pixel = 0; r < descents.rowCount(); r++) {
            for (float descent : descents.row(r)) {
                int parent = parents[pixel];
                parents[pixel] = Float.isNaN(descent) ? 0 : parent == pixel ? ++count : parents[parent];
                pixel++;
            }
        }
        return descents.withHolesAs(0).withUnit(() -> 1).mapRows((r, out) -> {
            for (int x = 0; x < width; x++) out[x] = Labels.labelOf(parents[r * width + x]);
        });
    }

    private static void joinRows(Volume descents, int earlier, int later, int axis, int[] parents) {
        float[] first = descents.row(earlier);
        float[] second = descents.row(later);
        for (int x = 0; x < first.length; x++) {
            if (areLinked(first[x], second[x], axis)) {
                join(parents, earlier * first.length + x, later * first.length + x);
            }
        }
    }

    private static boolean areLinked(float earlier, float later, int axis) {
        return earlier == 2 * axis + 1 || later == 2 * axis || earlier == BOTTOM && later == BOTTOM;
    }

    private static void join(int[] parents, int pixel, int other) {
        int a = root(parents, pixel);
        int b = root(parents, other);
        parents[Math.max(a, b)] = Math.min(a, b);
    }

    private static int root(int[] parents, int pixel) {
        int at = pixel;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
