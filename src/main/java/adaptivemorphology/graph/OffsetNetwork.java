package adaptivemorphology.graph;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.RowStream;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The grids and the Radius graph, whose edges are implicit. Their weights are not stored either: a row of them is
 * worked out in cache whenever a step needs it, so memory does not grow with the number of neighbours.
 */
final class OffsetNetwork implements Network {
    private final Volume shape;
    private final List<Offset> evenRows;
    private final List<Offset> oddRows;
    private final Weighting weighting;
    private final List<Volume> pilot;
    private final float[] factors;

    OffsetNetwork(Volume shape, List<Offset> evenRows, List<Offset> oddRows, Weighting weighting) {
        this.shape = shape;
        this.evenRows = evenRows;
        this.oddRows = oddRows;
        this.weighting = weighting;
        pilot = weighting.isConstant() ? Collections.emptyList() : weighting.channels();
        factors = weighting.isConstant() ? new float[0] : weighting.factors();
    }

    @Override
    public int mostNeighbours() {
        return evenRows.size();
    }

    @Override
    public int neighbours(int vertex, int[] out) {
        int x = vertex % shape.width;
        int y = vertex / shape.width % shape.height;
        int z = vertex / shape.width / shape.height;
        int count = 0;
        for (Offset offset : y % 2 == 0 ? evenRows : oddRows) {
            int row = offset.rowFrom(y, z, shape);
            int column = x + offset.dx;
            if (row >= 0 && column >= 0 && column < shape.width) out[count++] = row * shape.width + column;
        }
        return count;
    }

    @Override
    public double stepsPerTime(Norm norm, Volume f, Box box) {
        return norm == Norm.INFINITY ? 1 : norm.finish(evenRows.size());
    }

    @Override
    public Volume evolve(Volume f, Flow flow) {
        int reach = evenRows.stream().mapToInt(offset -> offset.dy).max().orElse(0);
        return RowStream.acrossHoles(
                        f,
                        flow.extremum.neutral,
                        whole -> RowStream.repeat(
                                whole, flow.steps, reach, input -> new Step(f, flow, input.around(reach))))
                .stored();
    }

    /** One band of one step. Holes and the outside hold the neutral value, which pulls at nothing. */
    private final class Step implements Volume.RowKernel {
        private final Volume f;
        private final Flow flow;
        private final IntFunction<float[]> before;
        private final RowPull pull;
        private final float[] conductances;
        private final float[] buffer;

        Step(Volume f, Flow flow, IntFunction<float[]> before) {
            this.f = f;
            this.flow = flow;
            this.before = before;
            pull = flow.isFlat() ? null : new RowPull(flow, f.width);
            conductances = new float[f.width];
            buffer = new float[f.width];
            Arrays.fill(conductances, 1);
        }

        @Override
        public void compute(int r, float[] out) {
            int y = r % f.height;
            float[] centre = before.apply(r);
            if (flow.isFlat()) System.arraycopy(centre, 0, out, 0, f.width);
            int visited = 0;
            for (Offset offset : y % 2 == 0 ? evenRows : oddRows) {
                if (visited++ % 256 == 0) Job.checkpoint();
                int other = offset.rowFrom(y, r / f.height, f);
                if (other < 0) continue;
                if (!pilot.isEmpty()) weigh(r, other, offset.dx);
                float[] neighbour = Offset.shifted(before.apply(other), offset.dx, flow.extremum.neutral, buffer);
                if (flow.isFlat()) flow.extremum.combine(out, neighbour, out, f.width);
                else pull.add(centre, neighbour, conductances);
            }
            if (!flow.isFlat()) pull.move(centre, out);
            if (f.hasHoles()) neutralise(f.row(r), out);
        }

        private void weigh(int r, int other, int dx) {
            boolean holes = false;
            for (int c = 0; c < factors.length; c++) {
                Volume channel = pilot.get(c);
                float[] there = Offset.shifted(channel.row(other), dx, 0, buffer);
                if (c == 0) setSquares(channel.row(r), there, factors[c], conductances);
                else addSquares(channel.row(r), there, factors[c], conductances);
                holes |= channel.hasHoles();
            }
            weighting.conduct(conductances, holes);
        }

        private void neutralise(float[] original, float[] out) {
            for (int x = 0; x < out.length; x++) {
                if (Float.isNaN(original[x])) out[x] = flow.extremum.neutral;
            }
        }
    }

    private static void setSquares(float[] a, float[] b, float factor, float[] out) {
        for (int x = 0; x < out.length; x++) {
            float difference = (a[x] - b[x]) * factor;
            out[x] = difference * difference;
        }
    }

    static void addSquares(float[] a, float[] b, float factor, float[] out) {
        for (int x = 0; x < out.length; x++) {
            float difference = (a[x] - b[x]) * factor;
            out[x] += difference * difference;
        }
    }
}
