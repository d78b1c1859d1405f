package adaptivemorphology.filaments;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.measure.internal.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** The full width at half the height above the ground, from profiles across the lines within their slices. */
final class Widths {
    /** A profile goes this many typical widths to either side, in this many steps. */
    private static final double SPAN = 3;

    private static final int STEPS = 18;
    /** Its mean is taken with this many profiles before and after it. They are half a width apart. */
    private static final int POOLED = 4;
    /** A running median takes this many before and after. */
    private static final int STEADIED = 20;
    /** What linear interpolation adds to the square of a width: 8 ln 2 times its variance of 1/6. */
    private static final double INTERPOLATION = 8 * Math.log(2) / 6;

    private Widths() {}

    /** For each line, the width in pixels at equal steps from end to end. NaN where it has no height. */
    static List<double[]> of(List<List<Point>> lines, Raster image, Scale scale) {
        List<Point> places = new ArrayList<>();
        List<Point> normals = new ArrayList<>();
        int[] starts = new int[lines.size() + 1];
        double step = SPAN * scale.width / STEPS;
        for (int line = 0; line < lines.size(); line++) {
            List<Point> even = Curve.even(lines.get(line), scale.width / 2);
            for (int i = 0; i < even.size(); i++) {
                Point along = Curve.tangent(even, i);
                normals.add(new Point(along.y, Double.MIN_NORMAL - along.x, 0)
                        .unit()
                        .times(step));
            }
            places.addAll(even);
            starts[line + 1] = places.size();
        }
        float[][] profiles = Probe.read(image, places, SPAN * scale.width, (probe, place) -> {
            float[] profile = new float[2 * STEPS + 1];
            for (int i = 0; i < profile.length; i++) {
                profile[i] =
                        scale.sign * (float) probe.between(places.get(place).plus(i - STEPS, normals.get(place)));
            }
            return profile;
        });
        List<double[]> widths = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            double[] along = new double[starts[line + 1] - starts[line]];
            for (int i = 0; i < along.length; i++) {
                double[] mean = mean(
                        profiles,
                        starts[line] + Math.max(0, i - POOLED),
                        starts[line] + Math.min(along.length, i + POOLED + 1));
                double seen = step * (toHalfHeight(mean, 1) + toHalfHeight(mean, -1));
                along[i] = Math.sqrt(Math.max(1, seen * seen - INTERPOLATION));
            }
            widths.add(along);
        }
        return widths;
    }

    /** A running median, without the swellings where a neighbour comes near. */
    static double[] steadied(double[] widths) {
        double[] steady = new double[widths.length];
        Arrays.setAll(steady, i -> {
            int from = Math.max(0, Math.min(widths.length - 2 * STEADIED, i - STEADIED));
            return median(Arrays.stream(widths, from, Math.min(widths.length, from + 2 * STEADIED)));
        });
        return steady;
    }

    /** Of those that are known; NaN if none is. */
    static double median(DoubleStream widths) {
        return Values.median(widths.filter(width -> width > 0).toArray(), Double.NaN);
    }

    /** Holes are left out. */
    private static double[] mean(float[][] profiles, int from, int to) {
        double[] mean = new double[2 * STEPS + 1];
        for (int i = 0; i < mean.length; i++) {
            int count = 0;
            for (int p = from; p < to; p++) {
                if (Float.isNaN(profiles[p][i])) continue;
                mean[i] += profiles[p][i];
                count++;
            }
            mean[i] /= count;
        }
        return mean;
    }

    /** The steps from the middle to one side. The ground is the lowest point of that side. */
    private static double toHalfHeight(double[] profile, int side) {
        double ground = profile[STEPS];
        for (int i = 1; i <= STEPS; i++) {
            if (profile[STEPS + side * i] < ground) ground = profile[STEPS + side * i];
        }
        double half = (profile[STEPS] + ground) / 2;
        for (int i = 1; i <= STEPS; i++) {
            double outer = profile[STEPS + side * i];
            if (outer < half) return i - (half - outer) / (profile[STEPS + side * (i - 1)] - outer);
        }
        return Double.NaN;
    }
}
