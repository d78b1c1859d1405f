package adaptivemorphology.amoeba;

import adaptivemorphology.amoeba.GraphAmoebaFilter.Norm;
import java.util.Arrays;

/** What steps cost and how much a path may spend. Costs are whole, so that a path costs the same from both ends. */
final class Metric {
    private static final int PER_PIXEL = 256;
    /** Graph weights are scaled to a budget of this many bits, and sums of two still fit an int. */
    private static final int BUDGET_BITS = 28;
    /** Rounding graph weights up keeps the triangle inequality. */
    private static final double ROUND_UP = 1 - 0x1p-20;
    /** Keeps a path inside whose cost is the radius itself, written in decimals. */
    private static final double SLACK = 1 + 1e-12;

    /** The least cost that is too much; it also stands for all higher ones. */
    final int tooFar;
    /** The most steps in a path. */
    final int hops;

    private final double[] lengths;
    private final double gain;
    private final double rounding;
    private final Norm norm;

    private Metric(double budget, int hops, double[] lengths, double gain, double rounding, Norm norm) {
        this.tooFar = (int) (budget * SLACK) + 1;
        this.hops = hops;
        this.lengths = lengths;
        this.gain = Math.min(gain, Double.MAX_VALUE);
        this.rounding = rounding;
        this.norm = norm;
    }

    static Metric ofAmoeba(PilotGrid grid, StepLength length, double lambda, double radius) {
        double[] lengths = Arrays.stream(grid.steps)
                .mapToDouble(step -> PER_PIXEL * length.of(step, grid.zStep))
                .toArray();
        double gain = PER_PIXEL * lambda / grid.unit;
        return new Metric(PER_PIXEL * radius, Integer.MAX_VALUE, lengths, gain, 0.5, Norm.SUM);
    }

    /** Stored differences are scaled by a power of two, so those of whole-numbered pilots add up exactly. */
    static Metric ofGraph(PilotCells pilot, Norm norm, double lambda, double radius, int hops) {
        double limit = lambda == 0 ? 0 : Math.min(radius * pilot.unit / lambda, Double.MAX_VALUE);
        double gain = lambda == 0 ? 0 : Math.scalb(1.0, Math.min(BUDGET_BITS - 1 - Math.getExponent(limit), 999));
        return new Metric(limit * gain, hops, new double[pilot.directions()], gain, ROUND_UP, norm);
    }

    /** The cost of a step; too far for a NaN difference. Under the Max norm, any step that is allowed is free. */
    int cost(int direction, double difference) {
        double cost = lengths[direction] + gain * difference + rounding;
        return cost < tooFar ? (norm == Norm.SUM ? (int) cost : 0) : tooFar;
    }

    boolean countsHops() {
        return hops != Integer.MAX_VALUE;
    }

    int leastCost(int direction) {
        return cost(direction, 0);
    }

    /** Whether two steps are sure to be no better than the direct one that joins their ends, whatever the pilot. */
    boolean isDetour(int first, int second, int direct) {
        double lostInRounding = rounding == ROUND_UP ? 0 : 2;
        return norm == Norm.SUM && lengths[first] + lengths[second] - lengths[direct] >= lostInRounding;
    }

    /** An upper bound on the pixels in an amoeba. */
    double largestAmoeba(PilotGrid grid) {
        double pixels = 1;
        for (int axis = 0; axis < 3; axis++) {
            double reach = 0;
            for (int d = 0; d < lengths.length; d++) {
                if (grid.steps[d][axis] != 0) reach = Math.max(reach, Math.min(hops, (double) tooFar / leastCost(d)));
            }
            pixels *= Math.min(grid.size[axis], 2 * reach + 1);
        }
        return pixels;
    }
}
