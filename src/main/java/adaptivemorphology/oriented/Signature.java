package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.FloatOrder;

/**
 * A periodic cubic spline of one pixel's responses, by direction, and its peaks. The paper's takes the responses as its
 * coefficients (equation 20), and so never overshoots. That of the sharpened bank goes through them.
 */
final class Signature {
    /** Heights and angles, the highest first. */
    final long[] peaks;

    private final int count;
    private final boolean through;
    /** The spline's slope at a knot is the sum of these times the differences of the samples k to either side. */
    private final float[] slopeWeights;
    /** Three periods of them. Knots are counted in the middle one. */
    private final float[] samples;

    Signature(int count, boolean through) {
        this.through = through;
        this.count = count;
        samples = new float[3 * count];
        peaks = new long[count];
        slopeWeights = through ? new float[count / 2] : new float[] {0, 0.5f};
        double pole = Math.sqrt(3) - 2;
        for (int k = 1; through && k < slopeWeights.length; k++) {
            slopeWeights[k] =
                    (float) (-3 * (Math.pow(pole, k) - Math.pow(pole, count - k)) / (1 - Math.pow(pole, count)));
        }
    }

    void set(int direction, float response) {
        samples[direction] = response;
        samples[count + direction] = response;
        samples[2 * count + direction] = response;
    }

    /** The spline at an angle from 0 to under 1 half turn. */
    double at(double halfTurns) {
        int i = count + (int) (halfTurns * count);
        double t = halfTurns * count % 1;
        double rise = knot(i + 1) - knot(i);
        double start = slopeAt(i);
        double end = slopeAt(i + 1);
        return knot(i) + t * (start + t * (3 * rise - 2 * start - end + t * (start + end - 2 * rise)));
    }

    /** Lists a peak for each local maximum of the samples above that height, and counts them. Ripples are left out. */
    int peaksOfSamples(float hopeless) {
        int found = 0;
        for (int i = count; i < 2 * count; i++) {
            if (samples[i] > hopeless & samples[i] > samples[i - 1] & samples[i] >= samples[i + 1])
                list(refine(i), found++);
        }
        return found;
    }

    /** Lists every local maximum of the spline, and counts them. */
    int peaksOfSpline() {
        int found = 0;
        double end = slopeAt(count);
        for (int i = count; i < 2 * count; i++) {
            double start = end;
            end = slopeAt(i + 1);
            double t = summit(start, end, knot(i + 1) - knot(i));
            if (t > 0 && end == 0) t = middleOfTop(i + 1) - i;
            // A level knot is the peak of the piece before, whatever rounding makes of it here.
            if (!(t > (start == 0 ? 1e-3 : 0))) continue;
            double halfTurns = (i + t) / count % 1;
            list(FloatOrder.pack((float) at(halfTurns), Directions.code(halfTurns)), found++);
        }
        return found;
    }

    /** The middle of the level stretch that starts at a knot; NaN if the spline rises again after it. */
    private double middleOfTop(int first) {
        int last = first;
        while (last < first + count && knot(count + (last + 1) % count) == knot(first)) last++;
        return knot(count + (last + 1) % count) < knot(first) ? (first + last) / 2.0 : Double.NaN;
    }

    /**
     * Where from 0 to 1 a piece with those slopes at its ends turns downwards, or NaN. Knots go to the piece before.
     */
    private static double summit(double start, double end, double rise) {
        double square = 3 * rise - 2 * start - end;
        double cube = start + end - 2 * rise;
        double discriminant = square * square - 3 * cube * start;
        double root = Math.sqrt(Math.max(0, discriminant));
        double t = square > 0 ? -(square + root) / (3 * cube) : start / (root - square);
        if (start > 0 && end <= 0) return Math.min(1, t);
        return start > 0 == end > 0 && discriminant > 0 && t < 1 ? t : Double.NaN;
    }

    private void list(long peak, int listed) {
        int place = listed;
        for (; place > 0 && peaks[place - 1] < peak; place--) peaks[place] = peaks[place - 1];
        peaks[place] = peak;
    }

    /** The summit of the cubic piece that rises from knot i. */
    private long refine(int i) {
        float slope = slopeAt(i);
        int side = slope < 0 ? -1 : 1;
        float rise = samples[i + side] - samples[i];
        float start = Math.abs(slope);
        float end = side * slopeAt(i + side);
        float square = 3 * rise - 2 * start - end;
        float cube = start + end - 2 * rise;
        double root = Math.sqrt(Math.max(0, (double) square * square - 3.0 * cube * start)) - square;
        float t = root > start ? (float) (start / root) : 0;
        float height = samples[i] + t * (start + t * (square + t * cube));
        return FloatOrder.pack(height, Directions.code((i + side * (double) t) / count));
    }

    private double knot(int i) {
        return through ? samples[i] : ((double) samples[i - 1] + samples[i + 1] + 4.0 * samples[i]) / 6;
    }

    private float slopeAt(int i) {
        float slope = 0;
        for (int k = 1; k < slopeWeights.length; k++) slope += slopeWeights[k] * (samples[i + k] - samples[i - k]);
        return slope;
    }
}
