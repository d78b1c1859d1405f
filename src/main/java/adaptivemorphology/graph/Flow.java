package adaptivemorphology.graph;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Survey;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.settings.Names;

/** One erosion or dilation of one image, as a number of equal steps. */
final class Flow {
    final Extremum extremum;
    /** Null in the flat scheme, which has no use for the fields after {@code steps} either. */
    final Norm norm;

    final int steps;
    final double stepLength;
    /** The range of the image. Steps clamp to it, because rounding alone could leave it. */
    final float lowest;

    final float highest;

    private Flow(Extremum extremum, Norm norm, int steps, double time, float lowest, float highest) {
        this.extremum = extremum;
        this.norm = norm;
        this.steps = steps;
        stepLength = time / steps;
        this.lowest = lowest;
        this.highest = highest;
    }

    static Flow flat(Extremum extremum, int steps) {
        return new Flow(extremum, null, steps, steps, 0, 0);
    }

    static Flow pde(Extremum extremum, Norm norm, double time, double stepsPerTime, Raster f) {
        double steps = Math.ceil(time * Math.max(1, stepsPerTime));
        if (steps > Limits.NUMBER) {
            throw new IllegalArgumentException("time " + Names.of(time) + " takes " + Names.of(steps)
                    + " steps on this graph, more than the limit of " + Limits.NUMBER
                    + ". Lower time, the weights or the number of neighbours, or choose norm Infinity.");
        }
        float[] range = Survey.range(f);
        return new Flow(extremum, norm, (int) steps, time, range[0], range[1]);
    }

    boolean isFlat() {
        return norm == null;
    }
}
