package adaptivemorphology.viscous;

import adaptivemorphology.core.internal.Extremum;
import adaptivemorphology.core.internal.Job;
import adaptivemorphology.core.internal.Lattice;
import adaptivemorphology.core.internal.Neighbourhood;
import adaptivemorphology.core.internal.Pair;
import adaptivemorphology.core.internal.Volume;
import adaptivemorphology.core.internal.Workers;
import java.util.Arrays;
import java.util.List;

/** The pseudo-erosion ξ and the pseudo-dilation τ. */
final class PseudoPair implements Pair {
    private final Lattice lattice;
    private final Route route;
    private final boolean centred;
    private final int size;
    private final int[][] summits;

    PseudoPair(Lattice lattice, Route route, boolean centred, int size) {
        this.lattice = lattice;
        this.route = route;
        this.centred = centred;
        this.size = size;
        summits = new int[lattice.neighbours.length][];
        Arrays.setAll(summits, lattice::summits);
    }

    @Override
    public Volume apply(Volume f, Extremum extremum) {
        float[][] cells = {lattice.load(f, extremum.sign, Float.NaN), null};
        cells[1] = cells[0].clone();
        Job.Steps steps = Job.steps(size);
        for (int i = 0; i < size; i++) {
            float[] source = cells[i % 2];
            float[] target = cells[1 - i % 2];
            steps.run(() -> Workers.forRanges(lattice.rowCount, (from, to) -> dilate(source, from, to, target)));
        }
        return f.mapRows((r, out) -> {
            lattice.read(cells[size % 2], lattice.start(r), out);
            for (int x = 0; x < out.length; x++) out[x] *= extremum.sign;
        });
    }

    @Override
    public List<Pair> sizes() {
        return Pair.upTo("size", size, n -> new PseudoPair(lattice, route, centred, n));
    }

    private void dilate(float[] source, int fromRow, int toRow, float[] target) {
        Neighbourhood unit = new Neighbourhood(lattice);
        float[] row = new float[lattice.width];
        float[] own = new float[lattice.width];
        for (int r = fromRow; r < toRow; r++) {
            Job.checkpoint();
            int start = lattice.start(r);
            if (route == Route.OPPOSITE) unit.overOppositeEdges(source, start, row);
            else unit.overOwnEdges(source, start, row);
            lattice.read(source, start, own);
            // The NaN of outside cells has spread to just the pixels that lack a neighbour.
            for (int x = 0; x < row.length; x++) {
                if (Float.isNaN(own[x])) row[x] = Float.NaN;
                else if (Float.isNaN(row[x])) row[x] = besideTheOutside(source, start + x);
            }
            if (centred) Extremum.MAX.combine(row, own, row, row.length);
            System.arraycopy(row, 0, target, start, row.length);
        }
    }

    private float besideTheOutside(float[] cells, int cell) {
        float best = Float.NEGATIVE_INFINITY;
        for (int k = 0; k < summits.length; k++) {
            float end = cells[cell + lattice.neighbours[k]];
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
