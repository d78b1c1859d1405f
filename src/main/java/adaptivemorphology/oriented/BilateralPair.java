package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Chords;
import adaptivemorphology.core.internal.rows.Chords.Chord;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Bilateral erosion and dilation, one offset at a time for a whole row, in loops that HotSpot vectorises. */
final class BilateralPair implements DualPair {
    private final Volume pilot;
    private final double radius;
    private final double sigmaSpace;
    private final double sigmaRange;
    private final Profile profile;
    /** The highest cost inside a flat element. */
    private final double budget;

    private final float rangeScale;

    BilateralPair(Volume pilot, double radius, double sigmaSpace, double sigmaRange, Profile profile, double budget) {
        this.pilot = pilot;
        this.radius = radius;
        this.sigmaSpace = sigmaSpace;
        this.sigmaRange = sigmaRange;
        this.profile = profile;
        this.budget = budget;
        rangeScale = (float) (Math.sqrt(0.5) / (sigmaRange * pilot.unit()));
    }

    @Override
    public Volume apply(Raster image, Extremum extremum) {
        Volume f = image.stored();
        Map<Chord, float[]> terms = new LinkedHashMap<>();
        for (Chord chord : Chords.ofDisk(radius, f)) terms.put(chord, termsOf(chord, f.zStep));
        float unit = profile == Profile.FLAT ? 0 : (float) f.unit();
        float sign = extremum.sign;
        Volume signed = sign > 0
                ? f
                : f.mapRows((r, out) -> {
                    float[] row = f.row(r);
                    for (int x = 0; x < out.length; x++) out[x] = -row[x];
                });
        Volume values = signed.withHolesOf(pilot).withHolesAs(Float.NEGATIVE_INFINITY);
        Volume guide = pilot.withHolesAs(0);
        return f.mapBands(0, () -> {
            Rows rows = new Rows(values, guide, terms, unit);
            return (r, out) -> {
                rows.compute(r, out);
                for (int x = 0; x < out.length; x++) out[x] *= sign;
                for (int x = 0; pilot.hasHoles() && x < out.length; x++) {
                    if (Float.isNaN(pilot.row(r)[x])) out[x] = f.row(r)[x];
                }
            };
        });
    }

    @Override
    public List<DualPair> sizes() {
        return DualPair.upTo(
                "radius", radius, n -> new BilateralPair(pilot, n, sigmaSpace, sigmaRange, profile, budget));
    }

    /** The largest difference in the pilot that a flat element allows at that spatial cost. */
    private float tolerance(double spatialCost) {
        float allowed = (float) (budget - spatialCost);
        int bits = 0;
        // Bit by bit, so that it agrees with the cost to the last rounding.
        for (int bit = 1 << 30; bit > 0; bit >>= 1) {
            float scaled = Float.intBitsToFloat(bits | bit) * rangeScale;
            if (scaled * scaled <= allowed) bits |= bit;
        }
        return Float.intBitsToFloat(bits);
    }

    /** For each dx from 0 on that the element has in the chord: the tolerance if it is flat, else the spatial cost. */
    private float[] termsOf(Chord chord, double zStep) {
        double across = (double) chord.dy * chord.dy + chord.dz * zStep * chord.dz * zStep;
        double[] costs = IntStream.rangeClosed(0, chord.reach)
                .mapToDouble(dx -> (across + dx * dx) / (2 * sigmaSpace * sigmaSpace))
                .filter(cost -> profile != Profile.FLAT || cost <= budget)
                .toArray();
        float[] terms = new float[costs.length];
        for (int dx = 0; dx < terms.length; dx++)
            terms[dx] = profile == Profile.FLAT ? tolerance(costs[dx]) : (float) costs[dx];
        return terms;
    }

    /**
     * Works on values whose sign makes the extremum a maximum. A hole of the pilot is alone in its element.
     *
     * <p>It takes one dx at a time, and moves the row of centres by that. The many rows of the element then need no
     * moving.
     */
    private final class Rows implements Volume.RowKernel {
        private final Volume values;
        private final Volume guide;
        private final Map<Chord, float[]> terms;
        private final float unit;
        private final int reach;
        private final float[] centres = new float[pilot.width];
        private final float[] best = new float[pilot.width];
        private final float[] moved = new float[pilot.width];

        Rows(Volume values, Volume guide, Map<Chord, float[]> terms, float unit) {
            this.values = values;
            this.guide = guide;
            this.terms = terms;
            this.unit = unit;
            reach = terms.values().stream()
                    .mapToInt(ofDx -> ofDx.length - 1)
                    .max()
                    .getAsInt();
        }

        @Override
        public void compute(int index, float[] out) {
            values.copyRow(index, out);

            for (int dx = -reach; dx <= reach; dx++) {
                Job.checkpoint();
                int count = out.length - Math.abs(dx);
                System.arraycopy(guide.row(index), Math.max(0, -dx), centres, Math.max(0, dx), count);
                Arrays.fill(best, Float.NEGATIVE_INFINITY);
                offerAll(index, Math.abs(dx));
                Arrays.fill(moved, Float.NEGATIVE_INFINITY);
                System.arraycopy(best, Math.max(0, dx), moved, Math.max(0, -dx), count);
                Extremum.MAX.combine(out, moved, out, out.length);
            }
        }

        private void offerAll(int index, int dx) {
            terms.forEach((chord, ofDx) -> {
                int row = dx < ofDx.length ? chord.rowFrom(index, values) : -1;
                if (row < 0) return;
                if (profile == Profile.FLAT) offerFlat(values.row(row), guide.row(row), centres, ofDx[dx], best);
                else offerQuadratic(values.row(row), guide.row(row), ofDx[dx]);
            });
        }

        private void offerQuadratic(float[] offers, float[] guides, float spatialCost) {
            float scale = rangeScale;
            float depth = unit;
            for (int x = 0; x < best.length; x++) {
                float difference = (guides[x] - centres[x]) * scale;
                best[x] = Math.max(best[x], offers[x] - depth * (difference * difference + spatialCost));
            }
        }
    }

    /** Any excess overflows to an infinite penalty: a comparison would keep the loop from being vectorised. */
    private static void offerFlat(float[] offers, float[] guides, float[] centres, float tolerance, float[] best) {
        for (int x = 0; x < best.length; x++) {
            float excess = Math.abs(guides[x] - centres[x]) - tolerance;
            best[x] = Math.max(best[x], offers[x] - (excess + Math.abs(excess)) * Float.MAX_VALUE * Float.MAX_VALUE);
        }
    }
}
