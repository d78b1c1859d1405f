package adaptivemorphology.graph;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.graph.internal.Adjacency;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** The regions of a label image as the vertices of a graph. */
final class RegionGraph {
    /** Single precision holds every whole number up to this one. */
    private static final int LARGEST_LABEL = 1 << 24;

    private static final int NONE = Adjacency.NONE;

    private final Volume labels;
    private final boolean zeroIsBackground;
    private final int[] vertexOfLabel;
    private final int count;

    RegionGraph(Volume labels, boolean zeroIsBackground) {
        this.labels = labels;
        this.zeroIsBackground = zeroIsBackground;
        BitSet used = usedLabels(labels);
        if (zeroIsBackground) used.clear(0);
        vertexOfLabel = new int[used.length() + 1];
        int vertices = 0;
        for (int label = 0; label < vertexOfLabel.length; label++) {
            vertexOfLabel[label] = used.get(label) ? vertices++ : NONE;
        }
        // A volume cannot be empty; a spare vertex is a hole.
        count = Math.max(1, vertices);
    }

    private static BitSet usedLabels(Volume labels) {
        BitSet used = new BitSet();
        for (int r = 0; r < labels.rowCount(); r++) {
            Job.checkpoint();
            for (float label : labels.row(r)) {
                if (Float.isNaN(label)) continue;
                if (label < 0 || label > LARGEST_LABEL || label != (int) label) {
                    throw new IllegalArgumentException("Labels must be whole numbers from 0 to " + LARGEST_LABEL
                            + ", but the label image holds " + label + ".");
                }
                used.set((int) label);
            }
        }
        return used;
    }

    /** The image with each region at its mean. */
    Volume flatten(Volume f) {
        return paint(means(f), f);
    }

    Network network(Volume image, Weighting weighting) {
        Network ofRegions = SparseNetwork.weighted(adjacency(image), weighting.map(this::means));
        return new Network() {
            @Override
            public int mostNeighbours() {
                return ofRegions.mostNeighbours();
            }

            @Override
            public int neighbours(int vertex, int[] out) {
                return ofRegions.neighbours(vertex, out);
            }

            @Override
            public int vertexAt(Volume f, int row, int x) {
                return RegionGraph.this.vertexAt(f, row, x);
            }

            @Override
            public Volume atVertices(Volume f) {
                return means(f);
            }

            @Override
            public Volume atPixels(Volume values, Volume f) {
                return paint(values, f);
            }

            @Override
            public double stepsPerTime(Norm norm, Volume f, Box box) {
                Volume means = means(f);
                return ofRegions.stepsPerTime(norm, means, means.bounds());
            }

            @Override
            public Volume evolve(Volume f, Flow flow) {
                return paint(ofRegions.evolve(means(f), flow), f);
            }
        };
    }

    private int vertexAt(Volume f, int r, int x) {
        float label = labels.row(r)[x];
        return Float.isNaN(label) || Float.isNaN(f.row(r)[x]) ? NONE : vertexOfLabel[(int) label];
    }

    /** One row with a value for each region, in the unit of the image. */
    private Volume means(Volume f) {
        f.requireSameSize(labels, "label image");
        double[] sums = new double[count];
        int[] areas = new int[count];
        for (int r = 0; r < f.rowCount(); r++) {
            Job.checkpoint();
            for (int x = 0; x < f.width; x++) {
                int vertex = vertexAt(f, r, x);
                if (vertex == NONE) continue;
                sums[vertex] += f.row(r)[x];
                areas[vertex]++;
            }
        }
        float[] means = new float[count];
        for (int v = 0; v < count; v++) means[v] = (float) (sums[v] / areas[v]);
        return Volume.read(count, 1, 1, false, r -> means).withUnit(f::unit);
    }

    private Volume paint(Volume values, Volume f) {
        return f.mapRows((r, out) -> {
            for (int x = 0; x < out.length; x++) {
                int vertex = vertexAt(f, r, x);
                out[x] = vertex == NONE ? f.row(r)[x] : values.row(0)[vertex];
            }
        });
    }

    private List<Arcs> adjacency(Volume f) {
        f.requireSameSize(labels, "label image");
        IntStream.Builder from = IntStream.builder();
        IntStream.Builder to = IntStream.builder();
        int[] lastMet = new int[count];
        Arrays.fill(lastMet, NONE);
        for (Offset side : new Offset[] {new Offset(1, 0, 0), new Offset(0, 1, 0), new Offset(0, 0, 1)}) {
            for (int r = 0; r < f.rowCount(); r++) {
                Job.checkpoint();
                int next = side.rowFrom(r % f.height, r / f.height, f);
                for (int x = 0; next >= 0 && x + side.dx < f.width; x++) {
                    int here = vertexAt(f, r, x);
                    int there = here == NONE ? NONE : vertexBeyond(f, next, x + side.dx, side);
                    if (there == NONE || there == here || there == lastMet[here]) continue;
                    lastMet[here] = there;
                    from.add(here);
                    to.add(there);
                }
            }
        }
        int[] starts = from.build().toArray();
        return Collections.singletonList(Arcs.ofEdges(count, starts, to.build().toArray(), null));
    }

    /** Looks across one pixel of background, such as a watershed line. */
    private int vertexBeyond(Volume f, int r, int x, Offset side) {
        if (!zeroIsBackground || labels.row(r)[x] != 0 || Float.isNaN(f.row(r)[x])) return vertexAt(f, r, x);
        int next = side.rowFrom(r % f.height, r / f.height, f);
        return next < 0 || x + side.dx == f.width ? NONE : vertexAt(f, next, x + side.dx);
    }
}
