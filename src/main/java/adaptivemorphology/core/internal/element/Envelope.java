package adaptivemorphology.core.internal.element;

import adaptivemorphology.core.internal.rows.Extremum;
import java.util.Arrays;

/** The upper envelope of the parabolas that stand on a line's pixels, in linear time. It keeps buffers. */
final class Envelope {
    /** The widest of the vectorised tests that thin out the pixels. */
    private static final int MARGIN = 8;

    private final double curvature;
    private final float sign;
    private final int length;
    /** The line times the sign, so that this is always a dilation. */
    private final float[] values;

    private final float[] padded;
    private final float[] before;
    private final float[] after;
    private final float[] clearance;
    private final int[] positions;
    /** Where each parabola of the envelope takes over from the one before. */
    private final double[] starts;

    private final double[] coordinates;

    Envelope(int length, double curvature, Extremum extremum) {
        this.curvature = curvature;
        this.length = length;
        sign = extremum.sign;
        values = new float[length];
        padded = new float[length + 2 * MARGIN];
        Arrays.fill(padded, Float.NEGATIVE_INFINITY);
        before = new float[length];
        after = new float[length];
        clearance = new float[length];
        positions = new int[length + 1];
        starts = new double[length + 1];
        coordinates = new double[length];
        Arrays.setAll(coordinates, i -> i);
    }

    /** The two arrays may be one. */
    void apply(float[] line, float[] out) {
        for (int i = 0; i < length; i++) values[i] = sign * line[i];
        int count = envelope(candidates());
        if (count == 0) System.arraycopy(line, 0, out, 0, length);
        starts[count] = length;
        for (int k = 0, i = 0; k < count; k++) {
            double centre = coordinates[positions[k]];
            double height = values[positions[k]];
            for (int end = (int) Math.min(length, starts[k + 1] + 1); i < end; i++) {
                double distance = coordinates[i] - centre;
                out[i] = sign * (float) (height - curvature * distance * distance);
            }
        }
    }

    /**
     * Lists the pixels whose parabola is not hidden by those of two others at equal distances. In noise that leaves few
     * for the loop that follows, whose branches no processor can predict.
     */
    private int candidates() {
        System.arraycopy(values, 0, padded, MARGIN, length);
        Arrays.fill(clearance, 0);
        for (int distance = 1; distance <= MARGIN; distance *= 2) {
            System.arraycopy(padded, MARGIN - distance, before, 0, length);
            System.arraycopy(padded, MARGIN + distance, after, 0, length);
            lower(clearance, before, values, after, Math.nextUp((float) (2 * curvature * distance * distance)));
        }
        int count = 0;
        for (int i = 0; i < length; i++) {
            positions[count] = i;
            // One if the clearance is still zero: not negative, nor the NaN of a pixel that is outside.
            count += (Float.floatToRawIntBits(clearance[i]) & Integer.MAX_VALUE) - 1 >>> 31;
        }
        return count;
    }

    private static void lower(float[] clearance, float[] before, float[] values, float[] after, float allowance) {
        for (int i = 0; i < clearance.length; i++) {
            clearance[i] = Math.min(clearance[i], (values[i] - before[i]) + (values[i] - after[i]) + allowance);
        }
    }

    /** Keeps the candidates that are on top somewhere, and returns their number. */
    private int envelope(int candidates) {
        double halfInverse = 0.5 / curvature;
        int top = -1;
        for (int c = 0; c < candidates; c++) {
            int position = positions[c];
            double x = coordinates[position];
            double start = Double.NEGATIVE_INFINITY;
            for (; top >= 0; top--) {
                double other = coordinates[positions[top]];
                start = ((double) values[positions[top]] - values[position]) * halfInverse / (x - other)
                        + 0.5 * (x + other);
                if (start > starts[top]) break;
            }
            positions[++top] = position;
            starts[top] = top == 0 ? Double.NEGATIVE_INFINITY : start;
        }
        return top + 1;
    }
}
