package adaptivemorphology.oriented;

import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class QuadricTest {
    @Test
    void runsHoldThePixelsOfTheEllipsoidAndItsValues() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            double[] axis = Axes.vector(1 + random.nextInt(Axes.COUNT));
            double along = 0.5 + 6 * random.nextDouble();
            double across = 0.5 + 3 * random.nextDouble();
            double zStep = 0.5 + 2 * random.nextDouble();
            Pixels box = new Pixels(31, 31, 31, new double[31 * 31 * 31]);
            Pixels expected = box.generate(p -> {
                double[] d = {box.x(p) - 15, box.y(p) - 15, (box.z(p) - 15) * zStep};
                double t = d[0] * axis[0] + d[1] * axis[1] + d[2] * axis[2];
                double q = t * t / along / along + (d[0] * d[0] + d[1] * d[1] + d[2] * d[2] - t * t) / across / across;
                return q <= 1 ? 1 + q : 0;
            });
            Quadric form = Quadric.around(axis, along, across, zStep);
            Patchwork bounds = new Patchwork(VolumeImg.read(box.image()).withZStep(zStep), 1, 1, 1, 7);
            form.forRuns(1, bounds, (first, last, dy, dz, middle, least) -> {
                for (int dx = first; dx <= last; dx++) {
                    box.values()[Drawings.middle(box) + dx + 31 * (dy + 31 * dz)] =
                            1 + least + form.xx * Math.pow(dx - middle, 2);
                }
            });
            expected.assertMatches(box, 1e-9);
        }
    }

    @Test
    void theAxisOfLeastChangeIsFoundWithinTheGrid() {
        Random random = new Random(2);
        for (int trial = 0; trial < 500; trial++) {
            double[] v = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
            double length = Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]);
            Arrays.setAll(v, i -> v[i] / length);
            double[] tensor = {
                1.3 - v[0] * v[0], 1.3 - v[1] * v[1], 1.3 - v[2] * v[2], -v[0] * v[1], -v[0] * v[2], -v[1] * v[2]
            };
            double[] found = Axes.vector(Axes.ofLeastChange(tensor));
            double cosine = Math.abs(found[0] * v[0] + found[1] * v[1] + found[2] * v[2]);
            assertTrue(cosine >= Math.cos(Math.toRadians(3.4)), Arrays.toString(v));
        }
    }
}
