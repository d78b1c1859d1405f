package adaptivemorphology.graph;

import java.util.Arrays;

/** The Euler step for a row of pixels: the norm of their neighbours' pulls, gathered one direction at a time. */
final class RowPull {
    private final Flow flow;
    /** The direction of the flow, times a power of two that keeps squares of huge and tiny values in range. */
    private final float scale;

    private final float[] total;

    RowPull(Flow flow, int width) {
        this.flow = flow;
        int exponent = 50 - Math.getExponent((double) flow.highest - flow.lowest);
        scale = Math.scalb(flow.extremum.sign, Math.max(-80, Math.min(80, exponent)));
        total = new float[width];
    }

    void add(float[] centre, float[] neighbour, float[] conductance) {
        if (flow.norm == Norm.TWO) addSquares(centre, neighbour, conductance, scale, total);
        else if (flow.norm == Norm.ONE) addPulls(centre, neighbour, conductance, scale, total);
        else keepLargest(centre, neighbour, conductance, scale, total);
    }

    /** Writes the row after the step, and gets ready for the next row. */
    void move(float[] centre, float[] out) {
        if (flow.norm == Norm.TWO) takeRoots(total);
        move(centre, total, (float) (flow.stepLength / scale), flow.lowest, flow.highest, out);
        Arrays.fill(total, 0);
    }

    private static void addSquares(float[] centre, float[] neighbour, float[] conductance, float scale, float[] total) {
        for (int x = 0; x < total.length; x++) {
            float pull = Math.max((neighbour[x] - centre[x]) * scale, 0) * conductance[x];
            total[x] += pull * pull;
        }
    }

    private static void addPulls(float[] centre, float[] neighbour, float[] conductance, float scale, float[] total) {
        for (int x = 0; x < total.length; x++) {
            total[x] += Math.max((neighbour[x] - centre[x]) * scale, 0) * conductance[x];
        }
    }

    private static void keepLargest(
            float[] centre, float[] neighbour, float[] conductance, float scale, float[] total) {
        for (int x = 0; x < total.length; x++) {
            total[x] = Math.max(total[x], Math.max((neighbour[x] - centre[x]) * scale, 0) * conductance[x]);
        }
    }

    private static void takeRoots(float[] total) {
        for (int x = 0; x < total.length; x++) total[x] = (float) Math.sqrt(total[x]);
    }

    private static void move(float[] centre, float[] speed, float time, float lowest, float highest, float[] out) {
        for (int x = 0; x < out.length; x++) out[x] = Math.max(lowest, Math.min(highest, centre[x] + time * speed[x]));
    }
}
