package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.FloatOrder;
import adaptivemorphology.core.internal.rows.Extremum;
import java.util.Arrays;

/** Stores the peaks of a bank's signatures as orientations. */
final class Peaks implements LineBank.Reader {
    /** Sharpened responses under this share of the edge threshold are only the far tail of the blur. */
    private static final float FAINTEST = 0.005f;
    /** The paper's one half loses the stem of a T, whose edges begin only beyond the bar. */
    private static final float WEAKEST_SHARPENED = 0.2f;

    private final Directions result;
    private final Signature signature;
    private final boolean sharpened;
    private final float floor;
    private final float weakest;
    private final char[][] rows = new char[Directions.MOST][];
    private float[] highest = {};

    /** The share of the highest peak that others must reach is that of the paper's bank. */
    Peaks(Directions result, int length, boolean sharpened, float edgeThreshold, double share) {
        this.result = result;
        this.sharpened = sharpened;
        signature = new Signature(LineBank.directions(length), sharpened);
        floor = sharpened ? FAINTEST * edgeThreshold : 0;
        weakest = sharpened ? WEAKEST_SHARPENED : (float) share;
    }

    @Override
    public void read(float[][] responses, int y, int from, int to) {
        if (highest.length == 0) highest = new float[responses[0].length];
        Arrays.fill(highest, 0);
        Arrays.fill(rows, null);
        for (int i = 0; i < responses.length; i += 2) {
            Extremum.MAX.combine(highest, responses[i], responses[i + 1], highest, highest.length);
        }
        for (int x = from; x < to; x++) {
            if (highest[x - from] <= floor) continue;
            for (int i = 0; i < responses.length; i++) signature.set(i, responses[i][x - from]);
            int found =
                    sharpened ? signature.peaksOfSamples(highest[x - from] * weakest / 2) : signature.peaksOfSpline();
            if (found > 0) store(Math.min(found, rows.length), x, y);
        }
    }

    private void store(int found, int x, int y) {
        float strongest = FloatOrder.valueOf(signature.peaks[0]);
        if (result.strength != null) result.strength[y][x] = strongest;
        for (int rank = 0; rank < found; rank++) {
            if (FloatOrder.valueOf(signature.peaks[rank]) < weakest * strongest) break;
            if (rows[rank] == null) rows[rank] = result.ranks[rank].writableRow(y);
            rows[rank][x] = (char) signature.peaks[rank];
        }
    }
}
