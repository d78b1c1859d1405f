package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Chords;
import adaptivemorphology.core.internal.rows.Chords.Chord;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Arrays;
import java.util.List;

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
        List<Chord> chords = Chords.ofDisk(radius, f);
        float unit = profile == Profile.FLAT ? 0 : (float) f.unit();
        return f.mapBands(0, () -> new Rows(f, extremum, chords, unit));
    }

    @Override
    public List<DualPair> sizes() {
        return DualPair.upTo(
                "radius", radius, n -> new BilateralPair(pilot, n, sigmaSpace, sigmaRange, profile, budget));
    }

    /** Works on values whose sign makes the extremum a maximum. A hole of the pilot is alone in its element. */
    private final class Rows implements Volume.RowKernel {
        private final Volume f;
        private final float sign;
        private final List<Chord> chords;
        private final int margin;
        private final float unit;
        private final float[] paddedValues;
        private final float[] paddedGuide;
        private final float[] centre = new float[pilot.width];
        private final float[] values = new float[pilot.width];
        private final float[] costs = new float[pilot.width];

        Rows(Volume f, Extremum extremum, List<Chord> chords, float unit) {
            this.f = f;
            this.unit = unit;
            this.chords = chords;
            sign = extremum.sign;
            margin = chords.get(0).reach;
            paddedValues = new float[f.width + 2 * margin];
            paddedGuide = new float[paddedValues.length];
            Arrays.fill(paddedValues, Float.NEGATIVE_INFINITY);
        }

        @Override
        public void compute(int index, float[] out) {
            load(index);
            System.arraycopy(paddedGuide, margin, centre, 0, f.width);
            System.arraycopy(paddedValues, margin, out, 0, f.width);
            for (Chord chord : chords) {
                int row = chord.rowFrom(index, f);
                if (row < 0) continue;
                Job.checkpoint();
                load(row);
                double across = (double) chord.dy * chord.dy + chord.dz * f.zStep * chord.dz * f.zStep;
                for (int dx = -chord.reach; dx <= chord.reach; dx++) {
                    offer(dx, (across + dx * dx) / (2 * sigmaSpace * sigmaSpace), out);
                }
            }
            for (int x = 0; x < out.length; x++) {
                out[x] = Float.isNaN(pilot.row(index)[x]) ? f.row(index)[x] : sign * out[x];
            }
        }

        private void load(int row) {
            float[] own = f.row(row);
            float[] guide = pilot.row(row);
            for (int x = 0; x < own.length; x++) values[x] = sign * own[x];
            System.arraycopy(values, 0, paddedValues, margin, f.width);
            System.arraycopy(guide, 0, paddedGuide, margin, f.width);
            if (!f.hasHoles() && !pilot.hasHoles()) return;
            for (int x = 0; x < own.length; x++) {
                if (!Float.isNaN(own[x]) && !Float.isNaN(guide[x])) continue;
                paddedValues[margin + x] = Float.NEGATIVE_INFINITY;
                paddedGuide[margin + x] = 0;
            }
        }

        private void offer(int dx, double spatialCost, float[] best) {
            if (profile == Profile.FLAT && spatialCost > budget) return;
            System.arraycopy(paddedValues, margin + dx, values, 0, f.width);
            System.arraycopy(paddedGuide, margin + dx, costs, 0, f.width);
            rangeCosts(costs, centre, rangeScale);
            if (profile == Profile.FLAT) offerFlat(values, costs, (float) (budget - spatialCost), best);
            else offerQuadratic(values, costs, (float) spatialCost, unit, best);
        }
    }

    private static void rangeCosts(float[] guide, float[] centre, float scale) {
        for (int x = 0; x < guide.length; x++) {
            float difference = (guide[x] - centre[x]) * scale;
            guide[x] = difference * difference;
        }
    }

    /** Any excess overflows to an infinite penalty: a comparison would keep the loop from being vectorised. */
    private static void offerFlat(float[] values, float[] costs, float allowed, float[] best) {
        for (int x = 0; x < best.length; x++) {
            best[x] =
                    Math.max(best[x], values[x] - Math.max(costs[x] - allowed, 0) * Float.MAX_VALUE * Float.MAX_VALUE);
        }
    }

    private static void offerQuadratic(float[] values, float[] costs, float spatialCost, float unit, float[] best) {
        for (int x = 0; x < best.length; x++) best[x] = Math.max(best[x], values[x] - unit * (costs[x] + spatialCost));
    }
}
