package adaptivemorphology.commands.internal.samples;

import adaptivemorphology.core.internal.image.Volume;
import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;

/** Fluorescent fibres whose every point is known. Points are {x, y, z} in pixel widths, and one apart. */
public final class Fibres {
    /** The σ of the microscope's blur, within a slice and across the slices. It makes a fibre 3 pixels wide. */
    private static final double BLUR = 1.3;

    private static final double DEPTH_BLUR = 2.2;
    private static final double GROUND = 30;
    /** Nobody could tell fibres apart that stay within this distance for more than that many points. */
    private static final double CLOSE = 5;

    private static final int MOST_CLOSE = 22;

    public final List<double[][]> curves = new ArrayList<>();
    private final int side;
    private final int depth;
    private final float[][] photons;

    /** With no fibres yet. Slices are {@link Specimen#Z_STEP} apart. */
    public Fibres(int side, int depth) {
        this.side = side;
        this.depth = depth;
        photons = new float[side * depth][side];
    }

    /** Gently bent fibres of unequal brightness that cross. Every fifth branches off the one before it. */
    public static Fibres network(int side, int depth, long seed) {
        Fibres fibres = new Fibres(side, depth);
        Random random = new Random(seed);
        int count = side * side / (depth > 1 ? 2000 : 9000);
        for (int tries = 0; fibres.curves.size() < count; tries++) {
            double[][] curve = fibres.grow(random, fibres.curves.size() % 5 == 4 && tries % 50 < 40);
            if (fibres.hasRoomFor(curve)) fibres.add(curve, 25 + 35 * random.nextDouble());
        }
        return fibres;
    }

    /** The title may hold "3d", and may end in "truth". */
    public static ImagePlus open(String title) {
        Fibres fibres = title.contains("3d") ? network(160, 32, 1) : network(448, 1, 1);
        ImagePlus image = Specimen.toImage(title, title.endsWith("truth") ? fibres.labels() : fibres.noisy());
        double length = fibres.length() * image.getCalibration().pixelWidth;
        image.setProperty(
                "Info",
                String.format(Locale.ROOT, "True count = %d\nTrue length = %.1f\n", fibres.curves.size(), length));
        return image;
    }

    private double[][] grow(Random random, boolean branch) {
        double[] at = {side * random.nextDouble(), side * random.nextDouble(), top() * random.nextDouble()};
        double angle = 2 * Math.PI * random.nextDouble();
        if (branch) {
            double[][] trunk = curves.get(curves.size() - 1);
            int fork = trunk.length / 4 + random.nextInt(trunk.length / 2);
            at = trunk[fork];
            angle = StrictMath.atan2(trunk[fork + 1][1] - at[1], trunk[fork + 1][0] - at[0])
                    + (random.nextBoolean() ? 1 : -1) * (0.7 + 0.6 * random.nextDouble());
        }
        double slope = depth > 1 ? 0.6 * random.nextGaussian() : 0;
        double bend = 0;
        double[][] curve = new double[depth > 1 ? 50 + random.nextInt(80) : 100 + random.nextInt(200)][];
        for (int i = 0; i < curve.length; i++) {
            curve[i] = at;
            bend = 0.97 * bend + 0.002 * random.nextGaussian();
            angle += bend;
            double flat = StrictMath.cos(slope);
            at = new double[] {
                at[0] + flat * StrictMath.cos(angle),
                at[1] + flat * StrictMath.sin(angle),
                at[2] + StrictMath.sin(slope)
            };
        }
        return curve;
    }

    private double top() {
        return (depth - 1) * Specimen.Z_STEP;
    }

    private boolean hasRoomFor(double[][] curve) {
        for (double[] at : curve) {
            if (Math.min(at[0], at[1]) < 6 || Math.max(at[0], at[1]) > side - 7) return false;
            if (depth > 1 && (at[2] < 4 || at[2] > top() - 4)) return false;
        }
        return curves.stream()
                .filter(other -> Specimen.distance(other[0], curve[0]) < other.length + curve.length)
                .allMatch(other ->
                        Arrays.stream(curve).filter(at -> isClose(at, other)).count() <= MOST_CLOSE);
    }

    private static boolean isClose(double[] at, double[][] curve) {
        // No point can be close before the curve has covered the distance.
        for (int i = 0; i < curve.length; i += 1 + (int) (Specimen.distance(at, curve[i]) - CLOSE)) {
            if (Specimen.distance(at, curve[i]) < CLOSE) return true;
        }
        return false;
    }

    /** A fibre that is that many photons above the ground along its middle. */
    public Fibres add(double[][] curve, double brightness) {
        curves.add(curve);
        for (int i = 0; i < curve.length; i++) {
            shine(curve[i], brightness / Math.sqrt(2 * Math.PI) / BLUR / (i % (curve.length - 1) == 0 ? 2 : 1));
        }
        return this;
    }

    private void shine(double[] at, double peak) {
        for (int z = 0; z < depth; z++) {
            double dz = (z * Specimen.Z_STEP - at[2]) / DEPTH_BLUR;
            if (Math.abs(dz) > 4) continue;
            for (int y = (int) Math.max(0, at[1] - 4 * BLUR); y < Math.min(side, at[1] + 4 * BLUR); y++) {
                for (int x = (int) Math.max(0, at[0] - 4 * BLUR); x < Math.min(side, at[0] + 4 * BLUR); x++) {
                    double squared = ((x - at[0]) * (x - at[0]) + (y - at[1]) * (y - at[1])) / BLUR / BLUR + dz * dz;
                    photons[z * side + y][x] += (float) (peak * StrictMath.exp(-squared / 2));
                }
            }
        }
    }

    /** Of all fibres, in pixels. */
    public double length() {
        return curves.stream().mapToInt(curve -> curve.length - 1).sum();
    }

    /** Each fibre's number along its centre line, on 0. */
    public Volume labels() {
        float[][] rows = new float[side * depth][side];
        for (int number = curves.size(); number > 0; number--) {
            for (double[] at : curves.get(number - 1)) {
                rows[(int) (Math.round(at[2] / Specimen.Z_STEP) * side + Math.round(at[1]))][(int) Math.round(at[0])] =
                        number;
            }
        }
        return Volume.read(side, side, depth, true, r -> rows[r]).withZStep(Specimen.Z_STEP);
    }

    /** What the camera shows. */
    public Volume noisy() {
        return Volume.read(side, side, depth, true, r -> {
                    SplittableRandom chance = new SplittableRandom(r);
                    float[] row = new float[side];
                    for (int x = 0; x < side; x++) {
                        row[x] = Specimen.OFFSET + Specimen.GAIN * Specimen.poisson(GROUND + photons[r][x], chance);
                    }
                    return row;
                })
                .withZStep(Specimen.Z_STEP);
    }
}
