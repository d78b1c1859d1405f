package adaptivemorphology.oriented;

import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.function.BiPredicate;

/** Figures of 190 on 60 with smooth outlines, turned counter-clockwise about the middle pixel. */
final class Drawings {
    private static final int SAMPLES = 4;

    private Drawings() {}

    static Pixels draw(int size, double degrees, BiPredicate<Double, Double> inside) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return new Pixels(size, size, 1, new double[size * size]).generate(p -> {
            int hits = 0;
            for (int i = 0; i < SAMPLES * SAMPLES; i++) {
                double x = p % size - size / 2 + (i % SAMPLES + 0.5) / SAMPLES - 0.5;
                double y = size / 2 - p / size + (i / SAMPLES + 0.5) / SAMPLES - 0.5;
                if (inside.test(x * cos + y * sin, y * cos - x * sin)) hits++;
            }
            return 60 + 130.0 * hits / SAMPLES / SAMPLES;
        });
    }

    /** Rays of that width from the middle. */
    static Pixels arms(double degrees, double width, double... angles) {
        double[] cos =
                Arrays.stream(angles).map(a -> Math.cos(Math.toRadians(a))).toArray();
        double[] sin =
                Arrays.stream(angles).map(a -> Math.sin(Math.toRadians(a))).toArray();
        return draw(40, degrees, (u, v) -> {
            for (int i = 0; i < angles.length; i++) {
                double behind = Math.min(0, u * cos[i] + v * sin[i]);
                double aside = v * cos[i] - u * sin[i];
                if (behind * behind + aside * aside <= width * width / 4) return true;
            }
            return false;
        });
    }

    static int middle(Pixels f) {
        return (f.depth() / 2 * f.height() + f.height() / 2) * f.width() + f.width() / 2;
    }

    static double between(double degrees, double others) {
        return Math.abs(Math.IEEEremainder(degrees - others, 180));
    }
}
