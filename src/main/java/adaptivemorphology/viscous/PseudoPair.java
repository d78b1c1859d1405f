package adaptivemorphology.viscous;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.RowStream;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.lattice.Neighbourhood;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Extremum;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** The pseudo-erosion ξ and the pseudo-dilation τ. */
final class PseudoPair implements DualPair {
    /** Room for a centre row of either parity, with a row above and below. */
    private static final int WINDOW_ROWS = 4;

    private final Grid grid;
    private final Route route;
    private final boolean centred;
    private final int size;

    PseudoPair(Grid grid, Route route, boolean centred, int size) {
        this.grid = grid;
        this.route = route;
        this.centred = centred;
        this.size = size;
    }

    @Override
    public Raster apply(Raster f, Extremum extremum) {
        boolean byCubes = grid == Grid.SQUARE && route == Route.OPPOSITE && centred;
        return RowStream.repeat(
                f, size, 1, input -> byCubes ? new CubeStep(input, extremum) : new Step(input, extremum.sign));
    }

    @Override
    public List<DualPair> sizes() {
        return DualPair.upTo("size", size, n -> new PseudoPair(grid, route, centred, n));
    }

    /** Dilates sign · f once, on a small lattice that holds just the rows around the current one. */
    private final class Step implements Volume.RowKernel {
        private final Raster f;
        private final float sign;
        private final IntFunction<float[]> rows;
        private final int reachZ;
        private final Lattice window;
        private final Neighbourhood unit;
        private final int[][] summits;
        /** NaN outside the image. */
        private final float[] cells;

        private final float[] buffer;

        Step(Raster f, float sign) {
            this.f = f;
            this.sign = sign;
            rows = f.around(1);
            reachZ = f.is3D() ? 1 : 0;
            window = new Lattice(grid, f.width, WINDOW_ROWS, 2 * reachZ + 1);
            unit = new Neighbourhood(window);
            summits = window.summits();
            cells = new float[window.size];
            Arrays.fill(cells, Float.NaN);
            buffer = new float[f.width];
        }

        @Override
        public void compute(int index, float[] out) {
            int y = index % f.height;
            int centre = reachZ * WINDOW_ROWS + 2 - y % 2;
            boolean whole = load(y, index / f.height, centre) && !f.hasHoles();
            int start = window.start(centre);
            if (route == Route.OPPOSITE) unit.overOppositeEdges(cells, start, out);
            else unit.overOwnEdges(cells, start, out);
            // The NaN of outside cells has spread to just the pixels that lack a neighbour.
            for (int x = 0; x < out.length; x += whole ? Math.max(1, out.length - 1) : 1) {
                if (Float.isNaN(out[x])) out[x] = besideTheOutside(start + x);
            }
            if (centred) Extremum.MAX.combine(out, window.read(cells, start, buffer), out, out.length);
            multiply(out, sign, out);
        }

        /** Returns whether all the rows are in the image. */
        private boolean load(int y, int z, int centre) {
            boolean allInside = true;
            for (int dz = -reachZ; dz <= reachZ; dz++) {
                for (int dy = -1; dy <= 1; dy++) {
                    boolean inside = y + dy >= 0 && y + dy < f.height && z + dz >= 0 && z + dz < f.depth;
                    if (inside) multiply(rows.apply((z + dz) * f.height + y + dy), sign, buffer);
                    else Arrays.fill(buffer, Float.NaN);
                    System.arraycopy(buffer, 0, cells, window.start(centre + dz * WINDOW_ROWS + dy), f.width);
                    allInside &= inside;
                }
            }
            return allInside;
        }

        private float besideTheOutside(int cell) {
            float best = Float.NEGATIVE_INFINITY;
            for (int k = 0; k < summits.length; k++) {
                float end = cells[cell + window.neighbours[k]];
                float lowest = Float.POSITIVE_INFINITY;
                float highest = Float.NEGATIVE_INFINITY;
                for (int offset : summits[k]) {
                    if (cells[cell + offset] < lowest) lowest = cells[cell + offset];
                    if (cells[cell + offset] > highest) highest = cells[cell + offset];
                }
                if (Float.isNaN(end) || lowest > highest) continue;
                best = Math.max(best, route == Route.OPPOSITE ? Math.min(end, highest) : lowest);
            }
            // A pixel in no triangle keeps its value.
            return best == Float.NEGATIVE_INFINITY ? cells[cell] : best;
        }
    }

    private static void multiply(float[] row, float factor, float[] out) {
        for (int x = 0; x < out.length; x++) out[x] = factor * row[x];
    }
}
