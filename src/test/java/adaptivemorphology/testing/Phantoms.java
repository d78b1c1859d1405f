package adaptivemorphology.testing;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import javax.imageio.ImageIO;

/** Seeded images with a known truth. {@link #main} writes those of {@code test-images/}. */
public final class Phantoms {
    private static final int SIZE = 192;
    private static final double DARK = 60;
    private static final double BRIGHT = 190;

    private Phantoms() {}

    public static void main(String[] arguments) throws IOException {
        for (Map.Entry<String, Pixels> phantom : files().entrySet()) {
            Pixels f = phantom.getValue();
            BufferedImage picture = new BufferedImage(f.width(), f.height(), BufferedImage.TYPE_BYTE_GRAY);
            picture.getRaster().setPixels(0, 0, f.width(), f.height(), f.values());
            ImageIO.write(picture, "png", new File("test-images", phantom.getKey()));
        }
    }

    public static Map<String, Pixels> files() {
        Pixels spots = spots(1);
        Pixels lit = spots.filter(p -> 20 + 0.5 * spots.x(p) + 0.2 * spots.y(p) + spots.get(p) / 255 * 60);
        return Map.of(
                "chequerboard.png", chequerboard(20),
                "line-grid.png", lineGrid(20),
                "filaments.png", rounded(noisy(filaments(), 6, 2)),
                "spots.png", rounded(noisy(lit, 5, 3)),
                "spots-truth.png", spots);
    }

    /** Squares of 24 pixels, turned by that many degrees. */
    public static Pixels chequerboard(double degrees) {
        return turned(degrees, (u, v) -> (Math.floor(u / 24) + Math.floor(v / 24)) % 2 == 0 ? DARK : BRIGHT);
    }

    /** Lines 3 pixels wide and 20 apart, in two directions. */
    public static Pixels lineGrid(double degrees) {
        return turned(degrees, (u, v) -> modulo(u, 20) < 3 || modulo(v, 20) < 3 ? BRIGHT : DARK);
    }

    public static Pixels noisy(Pixels f, double sigma, long seed) {
        Random random = new Random(seed);
        return f.map(value -> value + sigma * random.nextGaussian());
    }

    /** As an 8-bit image would store it. */
    public static Pixels rounded(Pixels f) {
        return f.map(value -> Math.max(0, Math.min(255, Math.round(value))));
    }

    /** Rings 3 pixels wide, so all angles, with gaps of 5 pixels every 40. */
    private static Pixels filaments() {
        return turned(0, (u, v) -> {
            double radius = StrictMath.hypot(u, v);
            double ring = Math.floor(radius / 18) * 18;
            boolean gap = modulo(StrictMath.atan2(v, u) * ring, 40) < 5;
            return ring > 0 && ring < SIZE / 2 - 3 && radius - ring < 3 && !gap ? BRIGHT : DARK;
        });
    }

    /** A mask of 36 disks with radii from 2 to 5 that do not touch. */
    private static Pixels spots(long seed) {
        double[] jitter = new Random(seed).doubles(3 * 36).toArray();
        return turned(0, (u, v) -> {
            int cell = 3 * (int) (Math.floor(u / 32 + 3) + 6 * Math.floor(v / 32 + 3));
            double dx = modulo(u, 32) - 8 - 16 * jitter[cell];
            double dy = modulo(v, 32) - 8 - 16 * jitter[cell + 1];
            return StrictMath.hypot(dx, dy) <= 2 + 3 * jitter[cell + 2] ? 255 : 0;
        });
    }

    private static Pixels turned(double degrees, DoubleBinaryOperator pattern) {
        double cos = StrictMath.cos(Math.toRadians(degrees));
        double sin = StrictMath.sin(Math.toRadians(degrees));
        Pixels shape = new Pixels(SIZE, SIZE, 1, new double[SIZE * SIZE]);
        return shape.generate(p -> {
            double x = shape.x(p) - SIZE / 2;
            double y = shape.y(p) - SIZE / 2;
            return pattern.applyAsDouble(x * cos - y * sin, x * sin + y * cos);
        });
    }

    private static double modulo(double value, double period) {
        return value - period * Math.floor(value / period);
    }
}
