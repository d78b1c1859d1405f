package adaptivemorphology.filaments;

import adaptivemorphology.core.internal.image.Block;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Summary;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.threads.Workers;
import adaptivemorphology.oriented.internal.Star;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the crests of an enhanced image: along each line, one for each column, row or slice that it passes. All later
 * steps work on these few points, and so are the same by blocks.
 */
final class Crests {
    /** In widths. The image itself is noisier than the enhanced one, and is blurred more. */
    private static final double BLUR = 0.25;

    private static final double IMAGE_BLUR = 0.4;

    /** A second line must go on for this many widths to both sides, and be at least 25° from the first. */
    private static final double SECOND_ARM = 2;

    private static final double APART = 0.9;
    private static final int SAMPLES = 4;

    private final Scale scale;
    private final Star star;
    private final Volume enhanced;
    private final Volume image;
    private final Box window;
    private final float floor;

    private Crests(Scale scale, Block block, float floor) {
        this.scale = scale;
        this.floor = floor;
        window = block.window;
        double sigma = scale.width / scale.cell;
        enhanced = Gaussian.blur(scale.grid.shrink(block.image().withHolesAs(0)), BLUR * sigma);
        image = Gaussian.blur(scale.grid.shrink(block.get(1).stored()), IMAGE_BLUR * sigma);
        star = new Star(SECOND_ARM * sigma, SAMPLES, enhanced.withZStep(scale.slices * scale.slice / scale.cell));
    }

    /** Those above the floor, in reading order. */
    static List<Crest> of(Raster enhanced, Raster image, Scale scale, float floor) {
        List<Crest> all = new ArrayList<>();
        for (LongBuffer told : enhanced.gather(
                shape -> scale.grid.reach(
                        cells -> Gaussian.reach(IMAGE_BLUR * scale.width / scale.cell, cells)
                                .plus(Reach.of(
                                        (int) (SECOND_ARM * scale.width / scale.cell) + 1,
                                        (int) (SECOND_ARM * scale.width / scale.slices / scale.slice) + 1)),
                        shape),
                Collections.singletonList(image),
                block -> new Crests(scale, block, floor).within(block.core))) {
            while (told.hasRemaining()) all.add(Crest.read(told));
        }
        all.sort(Comparator.comparingLong(crest -> crest.order));
        return all;
    }

    /** A cell belongs to the block that holds its first pixel. */
    private long[] within(Box core) {
        int side = scale.cell;
        int from = (core.x + side - 1) / side;
        int to = (core.endX() + side - 1) / side;
        long[][] rows = new long[enhanced.rowCount()][0];
        Workers.forRanges(rows.length, (first, end) -> {
            for (int r = first; r < end; r++) {
                int y = r % enhanced.height;
                int z = r / enhanced.height;
                if (core.holds(new Box(core.x, y * side, z * scale.slices, 1, 1, 1))) rows[r] = inRow(from, to, y, z);
            }
        });
        return Summary.joined(Arrays.asList(rows));
    }

    private long[] inRow(int from, int to, int y, int z) {
        List<Crest> found = new ArrayList<>();
        float[] row = enhanced.row(y, z);
        float[] above = enhanced.row(Math.max(0, y - 1), z);
        float[] below = enhanced.row(Math.min(enhanced.height - 1, y + 1), z);
        for (int x = from; x < to; x++) {
            float own = row[x];
            if (!(own > floor)) continue;
            int summits = (x > 0 && x < row.length - 1 ? summit(row[x - 1], own, row[x + 1]) : 0)
                    + (y < enhanced.height - 1 ? summit(above[x], own, below[x]) : 0);
            if (summits == 0 || enhanced.is3D() && summits == 1 && !tops(x, y, z, 0, 0, 1)) continue;
            Crest crest = at(x, y, z);
            if (crest != null) found.add(crest);
        }
        LongBuffer told = LongBuffer.allocate(Crest.LONGS * found.size());
        for (Crest crest : found) crest.write(told);
        return told.array();
    }

    /** 1 if the middle value is the highest, and else 0. Of two that are equal, the first counts. */
    private static int summit(float before, float own, float after) {
        return own > before && own >= after ? 1 : 0;
    }

    /** Null unless the cell is the highest of its neighbours in the column, row or slice that the line crosses. */
    private Crest at(int x, int y, int z) {
        Point axis = new Curvature(enhanced, x, y, z).axis();
        double longest = Math.max(Math.abs(axis.x), Math.max(Math.abs(axis.y), Math.abs(axis.z)));
        int dx = Math.abs(axis.x) == longest ? 0 : 1;
        int dy = dx == 1 && Math.abs(axis.y) == longest ? 0 : 1;
        int dz = dx + dy < 2 && enhanced.is3D() ? 1 : 0;
        for (int k = 0; k <= dz; k++) {
            for (int j = -dy * k; j <= dy; j++) {
                for (int i = k + j == 0 && k == 0 ? 1 : -dx; i <= dx; i++) {
                    if (!tops(x, y, z, i, j, k)) return null;
                }
            }
        }
        Curvature own = new Curvature(image, x, y, z);
        if (!(longest > 0) || Double.isNaN(own.along(axis))) return null;
        Point first =
                axis.times(scale.cell, scale.cell, scale.slices * scale.slice).unit();
        int cellX = window.x / scale.cell + x;
        int cellY = window.y / scale.cell + y;
        int cellZ = window.z / scale.slices + z;
        return new Crest(
                scale.order(cellX, cellY, cellZ),
                scale.ofCell(
                        cellX + offset(x, y, z, dx, 0, 0),
                        cellY + offset(x, y, z, 0, dy, 0),
                        cellZ + offset(x, y, z, 0, 0, dz)),
                first,
                second(x, y, z, first),
                enhanced.row(y, z)[x],
                (float) (scale.sign * own.across(axis)),
                (float) Math.abs(own.along(axis)));
    }

    /** Of the segments that stay above the floor, the best that is not along the first direction. */
    private Point second(int x, int y, int z, Point first) {
        Point second = Point.ZERO;
        float best = floor;
        for (int n = 0; n < star.axes.length; n++) {
            if (Math.abs(star.cosine(n, first.x, first.y, first.z)) > APART) continue;
            float least = star.least(enhanced, x, y, z, n, best);
            if (least > best) second = new Point(star.axes[n][0], star.axes[n][1], star.axes[n][2]);
            best = Math.max(best, least);
        }
        return second;
    }

    /** Whether a cell is above its two neighbours along a step. Of two equal cells, the first is. */
    private boolean tops(int x, int y, int z, int dx, int dy, int dz) {
        if (dx != 0 && (x == 0 || x == enhanced.width - 1) || dy != 0 && (y == 0 || y == enhanced.height - 1))
            return false;
        float own = enhanced.row(y, z)[x];
        return own > Curvature.at(enhanced, x - dx, y - dy, z - dz)
                && own >= Curvature.at(enhanced, x + dx, y + dy, z + dz);
    }

    /** Where the parabola through the cell and those two neighbours has its top. */
    private double offset(int x, int y, int z, int dx, int dy, int dz) {
        double before = Curvature.at(enhanced, x - dx, y - dy, z - dz);
        double after = Curvature.at(enhanced, x + dx, y + dy, z + dz);
        return before == after ? 0 : (before - after) / (2 * (before + after - 2.0 * enhanced.row(y, z)[x]));
    }
}
