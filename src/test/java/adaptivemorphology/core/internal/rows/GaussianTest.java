package adaptivemorphology.core.internal.rows;

import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.testing.Pixels;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GaussianTest {
    private static final double SIGMA = 1.3;
    private static final double Z_STEP = 2;

    private static double weight(int distance, double sigma) {
        return Math.abs(distance) > (int) (4 * sigma + 0.5) ? 0 : Math.exp(-0.5 * Math.pow(distance / sigma, 2));
    }

    private static int clamp(int position, int size) {
        return Math.max(0, Math.min(size - 1, position));
    }

    private static double literal(Pixels f, int p) {
        double sum = 0;
        double weights = 0;
        for (int k = 0; k < 11 * 11 * 11; k++) {
            int dx = k % 11 - 5;
            int dy = k / 11 % 11 - 5;
            int dz = k / 121 - 5;
            int row = clamp(f.z(p) + dz, f.depth()) * f.height() + clamp(f.y(p) + dy, f.height());
            double value = f.get(row * f.width() + clamp(f.x(p) + dx, f.width()));
            if (!Double.isFinite(value)) continue;
            double weight = weight(dx, SIGMA) * weight(dy, SIGMA) * weight(dz, SIGMA / Z_STEP);
            sum += weight * value;
            weights += weight;
        }
        return sum / weights;
    }

    @Property(tries = 20, seed = "1")
    void blursAsDefined(@ForAll boolean volume, @ForAll long seed) {
        Random random = new Random(seed);
        Pixels f = (volume ? Pixels.randomVolume(random, 7) : Pixels.randomPlane(random, 15)).perhapsWithHoles(random);
        f.filter(p -> literal(f, p))
                .assertMatches(VolumeImg.map(f.image().withZStep(Z_STEP), v -> Gaussian.blur(v, SIGMA)), 1e-3);
    }
}
