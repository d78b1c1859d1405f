package adaptivemorphology.core.internal.image;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;

/** A fixed sample of tiles from all slices and frames of a channel, for estimates that cost the same at any size. */
public final class Samples {
    /** The powers of 1/φ, for φ⁵ = φ + 1, as steps spread points evenly along four axes (Roberts, 2018). */
    private static final double[] STEPS = {0.8566748838545029, 0.7338918566271260, 0.6287067210378087, 0.5385972572236};

    private final int parts;
    private final IntFunction<Raster> part;

    /** The parts, all of one size, are the planes of a series, or in 3-D its volumes. */
    public Samples(int parts, IntFunction<Raster> part) {
        this.parts = parts;
        this.part = part;
    }

    public static Samples of(Raster image) {
        return new Samples(1, index -> image);
    }

    /** The size and z step of a part. */
    public Raster shape() {
        return part.apply(0);
    }

    /**
     * Up to that many tiles, which do not overlap, and cover a small image. Their sides are from 3/4 to 3/2 of those
     * asked for, unless the image is smaller.
     */
    public List<Volume> tiles(int side, int depth, int count) {
        Raster shape = shape();
        int[] cells = {parts, pieces(shape.depth, depth), pieces(shape.height, side), pieces(shape.width, side)};
        List<Volume> tiles = new ArrayList<>();
        for (long cell : choose(cells, count)) {
            int[] x = span(shape.width, cells[3], cell);
            int[] y = span(shape.height, cells[2], cell / cells[3]);
            int[] z = span(shape.depth, cells[1], cell / cells[3] / cells[2]);
            Raster image = part.apply((int) (cell / cells[3] / cells[2] / cells[1]));
            tiles.add(image.read(Box.between(x[0], y[0], z[0], x[1], y[1], z[1])));
        }
        return tiles;
    }

    private static int pieces(int length, int wanted) {
        return (int) Math.max(1, Math.round((double) length / wanted));
    }

    private static int[] span(int length, int pieces, long cell) {
        long index = cell % pieces;
        return new int[] {(int) (length * index / pieces), (int) (length * (index + 1) / pieces)};
    }

    private static SortedSet<Long> choose(int[] cells, int count) {
        long all = (long) cells[0] * cells[1] * cells[2] * cells[3];
        SortedSet<Long> chosen = new TreeSet<>();
        for (long n = 0; chosen.size() < Math.min(count, all); n++) {
            long cell = 0;
            for (int axis = 0; axis < cells.length; axis++) {
                cell = cell * cells[axis] + (long) ((0.5 + n * STEPS[axis]) % 1 * cells[axis]);
            }
            chosen.add(all <= count ? n : cell);
        }
        return chosen;
    }
}
