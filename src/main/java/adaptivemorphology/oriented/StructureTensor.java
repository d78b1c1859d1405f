package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;

/** One orientation per pixel, from the blurred products of the gradient's components. */
final class StructureTensor {
    /** Each step diffuses by a Gaussian of one pixel. */
    private static final int FLOW_STEPS = 30;
    /** A Gaussian is cut at 4σ. */
    static final int FLOW_REACH = 4 * FLOW_STEPS;
    /** Fainter tensors, in squared grey units per squared pixel, are rounding noise. */
    private static final double FAINTEST = 1e-8;

    private StructureTensor() {}

    static Directions directions(Gradient gradient, double sigma, boolean withStrength) {
        if (gradient.pilot.is3D()) return ofVolume(gradient, sigma, withStrength);
        return ofPlane(doubledAngle(gradient, sigma), withStrength);
    }

    /**
     * ASGVF (Verdú-Monedero and Angulo, 2008): the doubled-angle vectors diffuse, and are drawn back to their start
     * by the square of their length, as in gradient vector flow.
     */
    static Directions flowDirections(Gradient gradient, double sigma, boolean withStrength) {
        Volume[] start = doubledAngle(gradient, sigma);
        double scale = Math.pow(gradient.threshold, 4);
        Volume hold = start[0].mapRows((r, out) -> {
            for (int x = 0; x < out.length; x++) {
                double squared = square(start[0].row(r)[x]) + square(start[1].row(r)[x]);
                out[x] = squared == 0 ? 0 : (float) (squared / (squared + scale));
            }
        });
        Volume[] flow = start.clone();
        Job.Steps steps = Job.steps(2 * FLOW_STEPS);
        for (int step = 0; step < 2 * FLOW_STEPS; step++) {
            int axis = step % 2;
            Volume spread = steps.next(() -> Gaussian.blur(flow[axis], 1));
            flow[axis] = spread.mapRows((r, out) -> blend(spread.row(r), start[axis].row(r), hold.row(r), out));
        }
        return ofPlane(flow, withStrength);
    }

    private static void blend(float[] a, float[] b, float[] shareOfB, float[] out) {
        for (int x = 0; x < out.length; x++) out[x] = a[x] + shareOfB[x] * (b[x] - a[x]);
    }

    private static double square(double value) {
        return value * value;
    }

    /** The averaged squared gradient, as a vector at twice the angle of the contour. */
    private static Volume[] doubledAngle(Gradient gradient, double sigma) {
        Volume x = gradient.components[0];
        Volume y = gradient.components[1];
        Volume mixed = product(x, y);
        Volume[] vector = {Pointwise.difference(product(y, y), product(x, x)), Pointwise.sum(mixed, mixed)};
        Job.Steps steps = Job.steps(4);
        Arrays.setAll(vector, i -> steps.next(() -> Gaussian.blur(vector[i], sigma)));
        return vector;
    }

    private static Volume product(Volume a, Volume b) {
        return a.mapRows((r, out) -> {
            float[] one = a.row(r);
            float[] other = b.row(r);
            for (int x = 0; x < out.length; x++) out[x] = one[x] * other[x];
        });
    }

    private static Directions ofPlane(Volume[] doubled, boolean withStrength) {
        Directions result = new Directions(doubled[0], 1, withStrength);
        Workers.forEach(doubled[0].height, y -> {
            float[] cos = doubled[0].row(y);
            float[] sin = doubled[1].row(y);
            char[] codes = result.ranks[0].writableRow(y);
            for (int x = 0; x < codes.length; x++) {
                double length = Math.sqrt(square(cos[x]) + square(sin[x]));
                if (length < FAINTEST) continue;
                codes[x] = Directions.code(Math.atan2(sin[x], cos[x]) / (2 * Math.PI));
                if (withStrength) result.strength[y][x] = (float) Math.sqrt(length);
            }
        });
        return result;
    }

    private static Directions ofVolume(Gradient gradient, double sigma, boolean withStrength) {
        Volume[] g = gradient.components;
        int[][] factors = {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}};
        Volume[] tensor = new Volume[factors.length];
        Job.Steps steps = Job.steps(2 * tensor.length);
        Arrays.setAll(tensor, i -> steps.next(() -> Gaussian.blur(product(g[factors[i][0]], g[factors[i][1]]), sigma)));
        Directions result = new Directions(g[0], 1, withStrength);
        Workers.forEach(g[0].rowCount(), r -> {
            char[] codes = result.ranks[0].writableRow(r);
            double[] entries = new double[tensor.length];
            for (int x = 0; x < codes.length; x++) {
                for (int i = 0; i < entries.length; i++) entries[i] = tensor[i].row(r)[x];
                if (entries[0] + entries[1] + entries[2] < FAINTEST) continue;
                codes[x] = Axes.ofLeastChange(entries);
                if (withStrength) result.strength[r][x] = strength(entries, Axes.vector(codes[x]));
            }
        });
        return result;
    }

    /** The root of what the other eigenvalues have over that of the axis, as in a plane. */
    private static float strength(double[] t, double[] a) {
        double along = t[0] * a[0] * a[0]
                + t[1] * a[1] * a[1]
                + t[2] * a[2] * a[2]
                + 2 * (t[3] * a[0] * a[1] + t[4] * a[0] * a[2] + t[5] * a[1] * a[2]);
        return (float) Math.sqrt(Math.max(0, t[0] + t[1] + t[2] - 3 * along));
    }
}
