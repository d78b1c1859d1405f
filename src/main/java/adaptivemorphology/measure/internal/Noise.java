package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The noise of an image, whose variance rises in a straight line with the value, as that of photons does. It is read
 * from the highest frequencies of the blocks that have least in their low ones (after Colom and Buades, 2013).
 */
public final class Noise {
    /** Enough blocks to tell the noise within a percent. A quick look takes an eighth of them. */
    public static final int ALL_BLOCKS = 20_000;

    /** In σ: what rises this far is no noise, even among millions of pixels. */
    public static final float CLEAR = 4;

    private static final int MOST_BINS = 12;
    /** A bin should hold this many blocks that do not overlap. */
    private static final int BLOCKS_PER_BIN = 8;

    private static final double QUIET_SHARE = 0.3;

    /** By rising mean. */
    private final List<Spectrum> blocks = new ArrayList<>();

    private final List<List<Spectrum>> bins = new ArrayList<>();
    private double slope;
    private double intercept;
    private double floor;
    /** How much more power the noise has at low frequencies than at the highest. */
    private double redness = 1;

    /** Measures it on planes; or, given a σ above 0, takes it to be white noise of that σ. */
    public Noise(List<Volume> planes, double sigma) {
        this(planes, sigma, ALL_BLOCKS);
    }

    public Noise(List<Volume> planes, double sigma, int mostBlocks) {
        cut(planes, mostBlocks);
        floor = sigma * sigma;
        if (sigma > 0 || bins.isEmpty()) return;
        fitLine();
        redness = redness();
    }

    private void cut(List<Volume> planes, int mostBlocks) {
        double pixels = planes.stream().mapToDouble(Volume::pixelCount).sum();
        int step = (int) Math.ceil(Math.sqrt(pixels / mostBlocks));
        int edges = 0;
        for (List<Spectrum> ofPlane : Tiles.each(planes, plane -> spectra(plane, step))) {
            for (Spectrum block : ofPlane) {
                if (!block.isBlank()) blocks.add(block);
                else if (block.energy(1, Spectrum.TOP) > 0) edges++;
            }
        }
        // What is left of a drawing are its corners, and they are no noise.
        if (blocks.size() <= edges / 4) blocks.clear();
        blocks.sort(Comparator.comparingDouble(block -> block.mean));
        int size = blocks.size();
        double apart = size * Math.min(1, Math.pow((double) step / Spectrum.SIDE, 2));
        int count = (int) Math.min(MOST_BINS, Math.ceil(apart / BLOCKS_PER_BIN));
        for (int i = 0; i < count; i++) bins.add(blocks.subList(size * i / count, size * (i + 1) / count));
    }

    private static List<Spectrum> spectra(Volume plane, int step) {
        List<Spectrum> spectra = new ArrayList<>();
        for (int y = 0; y + Spectrum.SIDE <= plane.height; y += step) {
            Job.checkpoint();
            for (int x = 0; x + Spectrum.SIDE <= plane.width; x += step) {
                Spectrum block = new Spectrum(plane, x, y);
                if (Double.isFinite(block.mean)) spectra.add(block);
            }
        }
        return spectra;
    }

    /** The line through two bins that has the least relative error at all, unless it hardly rises. */
    private void fitLine() {
        double[] means = perBin(bin -> mean(quietest(bin, 6), block -> block.mean));
        double[] variances = perBin(bin -> mean(quietest(bin, 6), block -> block.energy(8, Spectrum.TOP)));
        double least = quantile(variances, 0);
        floor = quantile(variances, 0.5);
        double best = error(means, variances, 0, 0, floor);
        for (int i = 0; i < means.length; i++) {
            for (int j = 0; j < i; j++) {
                double a = (variances[i] - variances[j]) / (means[i] - means[j]);
                double b = variances[i] - a * means[i];
                double lowest = Math.max(least, a * means[0] + b);
                double error = error(means, variances, a, b, lowest);
                if (!(a * means[means.length - 1] + b > 1.3 * lowest && error < best)) continue;
                best = error;
                slope = a;
                intercept = b;
                floor = lowest;
            }
        }
    }

    private static double error(double[] means, double[] variances, double a, double b, double lowest) {
        double sum = 0;
        for (int i = 0; i < means.length; i++) sum += Math.abs(Math.max(lowest, a * means[i] + b) / variances[i] - 1);
        return sum;
    }

    /**
     * Some cameras, and any resampling, leave noise that is weak at the highest frequencies. Unlike texture it is as
     * strong in the quiet blocks as in the others; and it is alike in all bins, or levels off at low frequencies.
     */
    private double redness() {
        double[] excesses = perBin(bin -> mean(quietest(bin, 2), b -> b.energy(3, 4) / white(b.mean)));
        double excess = quantile(excesses, 0.25);
        double alike = quantile(excesses, 0) / quantile(excesses, 0.5);
        double fall = quantile(perBin(bin -> median(bin, b -> b.energy(1, 2)) / median(bin, b -> b.energy(3, 4))), 0.5);
        double uneven = quantile(
                perBin(bin -> median(bin, b -> b.energy(3, 5)) / mean(quietest(bin, 2), b -> b.energy(3, 5))), 0.5);
        double shape = Math.max(ramp(fall, 3.4, 2.8), ramp(alike, 0.45, 0.65) * ramp(fall, 7, 5));
        double belief = ramp(excess, 2, 3) * ramp(uneven, 1.12, 1.02) * shape;
        // The spectrum is followed on towards the lowest frequencies.
        return belief > 0 ? Math.pow(excess * Math.pow(Math.max(1, Math.min(2, fall)), 2.5), belief) : 1;
    }

    private static double ramp(double value, double none, double all) {
        return Math.max(0, Math.min(1, (value - none) / (all - none)));
    }

    public boolean isZero() {
        return !(floor > 0);
    }

    /** The σ of the white noise that would disturb a blurred image as much, at that value. */
    public double sigma(double value) {
        return Math.sqrt(redness * white(value));
    }

    /** The variance at the highest frequencies, at that value. */
    public double white(double value) {
        return Math.max(floor, slope * value + intercept);
    }

    /** {@link #sigma} in the block of that rank by brightness, from 0 to 1. */
    public double sigmaAtRank(double share) {
        return sigma(blocks.isEmpty() ? 0 : blocks.get((int) (share * (blocks.size() - 1))).mean);
    }

    /** The σ of a single pixel at the median brightness. */
    public double typical() {
        if (redness == 1) return sigmaAtRank(0.5);
        return Math.sqrt(mean(quietest(bins.get(bins.size() / 2), 2), block -> block.energy(1, Spectrum.TOP)));
    }

    /** The image on a scale on which σ is 1 at every value: a square root, with a straight foot. */
    public Volume stabilised(Volume f) {
        double knee = slope > 0 ? (floor - intercept) / slope : blocks.isEmpty() ? 0 : blocks.get(0).mean;
        double lowest = sigma(knee);
        return PerPixel.map(f, value -> (float) (2 * (value - knee) / (sigma(value) + lowest)));
    }

    /** The power of the image's own coarse detail, in units of the noise's. */
    public double detail() {
        return Math.max(0, mean(blocks, b -> b.energy(1, 3) / white(b.mean)) / redness - 1);
    }

    /** The same for detail of three to four pixels. */
    public double fineDetail() {
        return Math.max(0, mean(blocks, b -> b.energy(4, 6) / white(b.mean)) / redness - 1);
    }

    /** The coarse detail of the median block. It is high in a clean image that is textured all over. */
    public double usualDetail() {
        return blocks.isEmpty() ? 0 : median(blocks, b -> b.energy(1, 3) / white(b.mean)) / redness;
    }

    private double[] perBin(ToDoubleFunction<List<Spectrum>> statistic) {
        double[] values = new double[bins.size()];
        Workers.forRanges(values.length, (from, to) -> {
            for (int i = from; i < to; i++) values[i] = statistic.applyAsDouble(bins.get(i));
        });
        return values;
    }

    private static List<Spectrum> quietest(List<Spectrum> bin, int highestOrder) {
        double limit = quantile(
                bin.stream().mapToDouble(b -> b.energy(1, highestOrder)).toArray(), QUIET_SHARE);
        return bin.stream().filter(b -> b.energy(1, highestOrder) <= limit).collect(Collectors.toList());
    }

    private static double mean(List<Spectrum> some, ToDoubleFunction<Spectrum> value) {
        return some.stream().mapToDouble(value).average().orElse(0);
    }

    private static double median(List<Spectrum> some, ToDoubleFunction<Spectrum> value) {
        return quantile(some.stream().mapToDouble(value).toArray(), 0.5);
    }

    private static double quantile(double[] values, double share) {
        return Arrays.stream(values).sorted().toArray()[(int) (share * values.length)];
    }
}
