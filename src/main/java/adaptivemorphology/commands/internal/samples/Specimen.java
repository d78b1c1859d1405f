package adaptivemorphology.commands.internal.samples;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.Pointwise;
import ij.ImagePlus;
import ij.ImageStack;
import ij.measure.Calibration;
import ij.process.ShortProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded fluorescent objects, as a microscope would see them: blurred, in uneven light, and with photon noise. */
public final class Specimen {
    /** The distance between slices, in pixels. */
    public static final double Z_STEP = 2;
    /** The camera's offset, and its counts for each photon. */
    static final int OFFSET = 100;

    static final int GAIN = 4;
    private static final double BLUR = 1;

    private final int side;
    private final int depth;
    private final float[][] photons;
    private final float[][] labels;
    private final Random random = new Random(1);
    private int count;

    private Specimen(int side, int depth) {
        this.side = side;
        this.depth = depth;
        photons = new float[side * depth][side];
        labels = new float[side * depth][side];
    }

    /** Mottled ellipsoids of 9 to 12 pixels in radius and unequal brightness. Some touch. */
    public static Specimen nuclei(int side, int depth) {
        Specimen specimen = new Specimen(side, depth);
        List<double[]> centres = new ArrayList<>();
        Random random = specimen.random;
        for (int tries = side * side / (depth > 1 ? 200 : 1300); tries > 0; tries--) {
            double z = depth > 1 ? 8 + (depth * Z_STEP - 18) * random.nextDouble() : 0;
            double[] at = {8 + (side - 16) * random.nextDouble(), 8 + (side - 16) * random.nextDouble(), z};
            if (centres.stream().anyMatch(other -> distance(at, other) < 23)) continue;
            centres.add(at);
            specimen.addNucleus(at);
        }
        return specimen;
    }

    /** Curved lines 3 pixels wide that cross, some faint. */
    public static Specimen filaments(int side) {
        Specimen specimen = new Specimen(side, 1);
        for (int line = side * side / 6000; line > 0; line--) specimen.addFilament();
        return specimen;
    }

    static double distance(double[] a, double[] b) {
        return Math.sqrt(square(a[0] - b[0]) + square(a[1] - b[1]) + square(a[2] - b[2]));
    }

    private static double square(double value) {
        return value * value;
    }

    private void addNucleus(double[] centre) {
        count++;
        double radius = 9 + 1.5 * random.nextDouble();
        double length = radius * (1 + 0.3 * random.nextDouble());
        double angle = Math.PI * random.nextDouble();
        double cos = StrictMath.cos(angle);
        double sin = StrictMath.sin(angle);
        double brightness = 14 + 22 * random.nextDouble();
        paint(centre, length, (dx, dy, dz) -> {
            double along = (dx * cos + dy * sin) / length;
            double across = (dy * cos - dx * sin) / radius;
            boolean inside = square(along) + square(across) + square(dz / radius) <= 1;
            return inside ? brightness * (0.5 + random.nextDouble()) : 0;
        });
    }

    private void addFilament() {
        count++;
        double[] at = {side * random.nextDouble(), side * random.nextDouble(), 0};
        double angle = 2 * Math.PI * random.nextDouble();
        double bend = 0;
        double brightness = 12 + 24 * random.nextDouble();
        for (int step = 0; step < 600; step++) {
            bend = 0.99 * bend + 0.001 * random.nextGaussian();
            angle += bend;
            at[0] += StrictMath.cos(angle) / 2;
            at[1] += StrictMath.sin(angle) / 2;
            paint(at, 1.5, (dx, dy, dz) -> square(dx) + square(dy) <= square(1.5) ? brightness : 0);
        }
    }

    private void paint(double[] centre, double reach, Shape shape) {
        for (int z = 0; z < depth; z++) {
            for (int y = (int) Math.max(0, centre[1] - reach); y <= Math.min(side - 1, centre[1] + reach); y++) {
                for (int x = (int) Math.max(0, centre[0] - reach); x <= Math.min(side - 1, centre[0] + reach); x++) {
                    double value = shape.at(x - centre[0], y - centre[1], z * Z_STEP - centre[2]);
                    if (value == 0) continue;
                    photons[z * side + y][x] = (float) value;
                    labels[z * side + y][x] = count;
                }
            }
        }
    }

    public int count() {
        return count;
    }

    /** Each object's number, on 0. */
    public Volume labels() {
        return volume(labels);
    }

    /** What the camera would show with no objects and no noise. */
    public Volume background() {
        return labels().mapRows((r, out) -> {
            for (int x = 0; x < side; x++) {
                double away = square((double) x / side - 0.35) + square((double) (r % side) / side - 0.4);
                out[x] = (float) (OFFSET + GAIN * (6 + 34 * StrictMath.exp(-5 * away)));
            }
        });
    }

    /** What it would show with no noise. */
    public Volume clean() {
        return Pointwise.weighted(background(), 1, Gaussian.blur(volume(photons), BLUR), GAIN);
    }

    /** What it shows. */
    public Volume noisy() {
        Volume clean = clean();
        return clean.mapRows((r, out) -> {
            SplittableRandom chance = new SplittableRandom(r);
            for (int x = 0; x < side; x++) out[x] = OFFSET + GAIN * poisson((clean.row(r)[x] - OFFSET) / GAIN, chance);
        });
    }

    /** Counts the arrivals of photons that are that many on average, up to a few hundred. */
    public static int poisson(double mean, SplittableRandom chance) {
        double limit = StrictMath.exp(-mean);
        int arrivals = 0;
        for (double product = chance.nextDouble(); product > limit; product *= chance.nextDouble()) arrivals++;
        return arrivals;
    }

    /** As a 16-bit image, with pixels of half a micron. */
    public static ImagePlus toImage(String title, Volume f) {
        ImageStack stack = new ImageStack(f.width, f.height);
        for (int z = 0; z < f.depth; z++) {
            ShortProcessor plane = new ShortProcessor(f.width, f.height);
            for (int y = 0; y < f.height; y++) {
                for (int x = 0; x < f.width; x++) plane.set(x, y, Math.round(f.row(y, z)[x]));
            }
            stack.addSlice(plane);
        }
        ImagePlus image = new ImagePlus(title, stack);
        Calibration calibration = image.getCalibration();
        calibration.setUnit("micron");
        calibration.pixelWidth = 0.5;
        calibration.pixelHeight = 0.5;
        calibration.pixelDepth = 0.5 * Z_STEP;
        image.setSlice((f.depth + 1) / 2);
        image.resetDisplayRange();
        return image;
    }

    private Volume volume(float[][] rows) {
        return Volume.read(side, side, depth, true, r -> rows[r].clone()).withZStep(Z_STEP);
    }

    private interface Shape {
        /** The photons at that offset from the centre; 0 outside. */
        double at(double dx, double dy, double dz);
    }
}
