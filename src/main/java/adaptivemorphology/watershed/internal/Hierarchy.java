package adaptivemorphology.watershed.internal;

import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.rows.PerPixel;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** All the joins of some regions, weakest border first. Stopping at another strength costs no more than relabelling. */
public final class Hierarchy {
    private final Raster regions;
    private final long[] sizes;
    private final long[] atRim;
    private final int[] kept;
    private final int[] absorbed;
    private final float[] strengths;

    /** Regions 1 to {@code seeds} never join each other. The labels have no holes. */
    public Hierarchy(Raster relief, Labels labels, Discount discount, int seeds) {
        Adjacency graph = new Adjacency(relief, labels);
        Merging merging = new Merging(graph, discount, seeds);
        regions = labels.image;
        sizes = graph.sizes;
        atRim = graph.atRim;
        kept = merging.kept;
        absorbed = merging.absorbed;
        strengths = Arrays.copyOf(merging.strengths, merging.joins);
    }

    /** The strength of each join, in rising order. */
    public DoubleStream strengths() {
        return IntStream.range(0, strengths.length).mapToDouble(join -> strengths[join]);
    }

    /** The regions that are left when all borders below that strength are gone. */
    public Cut cut(double strength) {
        int joins = 0;
        while (joins < strengths.length && strengths[joins] < strength) joins++;
        int[] roots = IntStream.range(0, sizes.length).toArray();
        for (int join = joins - 1; join >= 0; join--) roots[absorbed[join]] = roots[kept[join]];
        return new Cut(roots);
    }

    /** Merged regions. Each is known by the lowest number among its parts. */
    public final class Cut {
        private final int[] mergedOf = new int[sizes.length];
        private final long[] pixels = new long[sizes.length];
        private final long[] rimPixels = new long[sizes.length];

        private Cut(int[] roots) {
            int[] lowest = new int[roots.length];
            for (int part = 1; part < roots.length; part++) {
                if (lowest[roots[part]] == 0) lowest[roots[part]] = part;
                mergedOf[part] = lowest[roots[part]];
                pixels[mergedOf[part]] += sizes[part];
                rimPixels[mergedOf[part]] += atRim[part];
            }
        }

        /** Their numbers, in rising order. */
        public IntStream regions() {
            return IntStream.range(1, pixels.length).filter(region -> pixels[region] > 0);
        }

        public long size(int region) {
            return pixels[region];
        }

        /** Its pixels in the image's first or last row or column. */
        public long atRim(int region) {
            return rimPixels[region];
        }

        /** The image in which each merged region has the number that the function gives it. */
        public Raster labels(IntUnaryOperator numberOfRegion) {
            float[] labels = new float[mergedOf.length];
            for (int part = 1; part < labels.length; part++) {
                labels[part] = Labels.labelOf(numberOfRegion.applyAsInt(mergedOf[part]));
            }
            return Steps.each(regions, f -> PerPixel.map(f, part -> labels[Labels.numberOf(part)]));
        }
    }
}
