package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.FloatOrder;
import adaptivemorphology.core.internal.rows.Extremum;
import java.util.Arrays;

/** The responses of a row of pixels by direction, and the peaks of the periodic cubic spline through them. */
final class Signature {
    /** The paper's one half loses the stem of a T, whose edges begin only beyond the bar. */
    private static final float WEAKEST_PEAK = 0.2f;

    /** By direction, then by column. */
    final float[][] responses;

    private final int count;
    private final float floor;
    private final float[] highest;
    /** The spline's slope at a knot is the sum of these times the differences of the samples k to either side. */
    private final float[] slopeWeights;
    /** One pixel's responses, three periods of them. */
    private final float[] samples;

    private final long[] peaks;
    private final char[][] rows = new char[Directions.MOST][];

    /** Pixels whose responses all stay under the floor have no orientation. */
    Signature(int count, int width, float floor) {
        this.count = count;
        this.floor = floor;
        responses = new float[count][width];
        highest = new float[width];
        samples = new float[3 * count];
        peaks = new long[count];
        slopeWeights = new float[count / 2];
        double pole = Math.sqrt(3) - 2;
        for (int k = 1; k < slopeWeights.length; k++) {
            slopeWeights[k] =
                    (float) (-3 * (Math.pow(pole, k) - Math.pow(pole, count - k)) / (1 - Math.pow(pole, count)));
        }
    }

    /** Stores the orientations of the columns from … to − 1 of row y. */
    void findPeaks(Directions result, int y, int from, int to) {
        Arrays.fill(highest, 0);
        Arrays.fill(rows, null);
        for (float[] response : responses) Extremum.MAX.combine(highest, response, highest, highest.length);
        for (int x = from; x < to; x++) {
            if (highest[x - from] <= floor) continue;
            int found = peaksAt(x - from);
            if (found == 0) continue;
            float strongest = FloatOrder.valueOf(peaks[0]);
            result.strength[y][x] = strongest;
            for (int rank = 0; rank < Math.min(found, rows.length); rank++) {
                if (FloatOrder.valueOf(peaks[rank]) < WEAKEST_PEAK * strongest) break;
                if (rows[rank] == null) rows[rank] = result.ranks[rank].writableRow(y);
                rows[rank][x] = (char) peaks[rank];
            }
        }
    }

    /** Lists heights and angles, the highest first. Only peaks of the samples count, not the ripples between them. */
    private int peaksAt(int column) {
        for (int i = 0; i < count; i++) {
            float value = responses[i][column];
            samples[i] = value;
            samples[count + i] = value;
            samples[2 * count + i] = value;
        }
        float hopeless = highest[column] * WEAKEST_PEAK / 2;
        int found = 0;
        for (int i = count; i < 2 * count; i++) {
            if (!(samples[i] > hopeless & samples[i] > samples[i - 1] & samples[i] >= samples[i + 1])) continue;
            long peak = refine(i);
            int place = found++;
            for (; place > 0 && peaks[place - 1] < peak; place--) peaks[place] = peaks[place - 1];
            peaks[place] = peak;
        }
        return found;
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

    private float slopeAt(int i) {
        float slope = 0;
        for (int k = 1; k < slopeWeights.length; k++) slope += slopeWeights[k] * (samples[i + k] - samples[i - k]);
        return slope;
    }
}
