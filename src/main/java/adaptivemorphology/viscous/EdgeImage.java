package adaptivemorphology.viscous;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.rows.Extremum;
import java.util.Arrays;
import java.util.Objects;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * Values on the edges between neighbouring pixels, with the eight elementary operators of Meyer and Angulo (2007): an
 * erosion and a dilation, from pixels to edges and back, by either of two relations. For the same relation, each
 * erosion is adjoint to the dilation that goes the other way. The extremum of no values is infinite. An edge image
 * never changes, and any number of threads may read it.
 *
 * <pre>EdgeImage.erode(image, Grid.HEXAGONAL, Relation.ENDS).dilate(Relation.SUMMITS)</pre>
 */
public final class EdgeImage {
    private final Interval interval;
    private final Volume f;
    private final Lattice lattice;
    /** By direction, then by the cell that the edge starts from; NaN where there is no edge. */
    private final float[][] edges;

    private EdgeImage(
            RandomAccessibleInterval<? extends RealType<?>> image, Grid grid, Relation relation, Extremum extremum) {
        interval = new FinalInterval(image);
        f = VolumeImg.read(image);
        lattice = new Lattice(f, MicroViscousFilter.gridFor(f, Objects.requireNonNull(grid, "grid")));
        float[] pixels = lattice.load(f, 1, Float.NaN);
        edges = new float[lattice.neighbours.length / 2][];
        for (int direction = 0; direction < edges.length; direction++) {
            int end = lattice.neighbours[direction];
            int[] related = related(direction, relation);
            edges[direction] = lattice.cells(Float.NaN, (r, out) -> {
                for (int x = 0, cell = lattice.start(r); x < out.length; x++, cell++) {
                    boolean exists = !Float.isNaN(pixels[cell]) && !Float.isNaN(pixels[cell + end]);
                    out[x] = exists ? gather(pixels, cell, related, extremum, extremum.neutral) : Float.NaN;
                }
            });
        }
    }

    /** Each edge takes the minimum of the pixels related to it: ε_{η/ν} or ε_{η\ν}. */
    public static EdgeImage erode(RandomAccessibleInterval<? extends RealType<?>> image, Grid grid, Relation relation) {
        return new EdgeImage(image, grid, relation, Extremum.MIN);
    }

    /** Each edge takes the maximum of the pixels related to it: δ_{η/ν} or δ_{η\ν}. */
    public static EdgeImage dilate(
            RandomAccessibleInterval<? extends RealType<?>> image, Grid grid, Relation relation) {
        return new EdgeImage(image, grid, relation, Extremum.MAX);
    }

    /** Each pixel takes the minimum of the edges related to it: ε_{ν/η} or ε_{ν\η}. */
    public GreyImage erode(Relation relation) {
        return toPixels(relation, Extremum.MIN);
    }

    /** Each pixel takes the maximum of the edges related to it: δ_{ν/η} or δ_{ν\η}. */
    public GreyImage dilate(Relation relation) {
        return toPixels(relation, Extremum.MAX);
    }

    /** The value between two pixels {x, y} or {x, y, z}, counted from the image's corner; NaN if no edge joins them. */
    public double between(int[] one, int[] other) {
        int low = Math.min(cell(one), cell(other));
        int high = Math.max(cell(one), cell(other));
        int direction = Arrays.binarySearch(lattice.neighbours, low - high);
        return low < 0 || direction < 0 ? Double.NaN : edges[direction][high];
    }

    private int cell(int[] position) {
        int[] at = Arrays.copyOf(position, 3);
        boolean inside = at[0] >= 0 && at[0] < f.width && at[1] >= 0 && at[1] < f.height && at[2] >= 0;
        return inside && at[2] < f.depth ? lattice.start(at[2] * f.height + at[1]) + at[0] : -1;
    }

    private GreyImage toPixels(Relation relation, Extremum extremum) {
        int[][] starts = new int[edges.length][];
        Arrays.setAll(
                starts,
                d -> Arrays.stream(related(d, relation)).map(offset -> -offset).toArray());
        Volume result = f.mapRows((r, out) -> {
            Arrays.fill(out, extremum.neutral);
            for (int direction = 0; direction < edges.length; direction++) {
                for (int x = 0, cell = lattice.start(r); x < out.length; x++, cell++) {
                    out[x] = gather(edges[direction], cell, starts[direction], extremum, out[x]);
                }
            }
        });
        return VolumeImg.wrap(result, interval);
    }

    /** Offsets from the start of an edge to the pixels related to it. */
    private int[] related(int direction, Relation relation) {
        boolean ends = Objects.requireNonNull(relation, "relation") == Relation.ENDS;
        return ends ? new int[] {0, lattice.neighbours[direction]} : lattice.summits(direction);
    }

    private static float gather(float[] cells, int cell, int[] offsets, Extremum extremum, float start) {
        float result = start;
        for (int offset : offsets) {
            if (!Float.isNaN(cells[cell + offset])) result = extremum.of(result, cells[cell + offset]);
        }
        return result;
    }
}
