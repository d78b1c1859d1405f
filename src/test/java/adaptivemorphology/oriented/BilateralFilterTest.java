package adaptivemorphology.oriented;

import adaptivemorphology.core.Element;
import adaptivemorphology.core.FixedElementFilter;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BilateralFilterTest {
    @Test
    void itMatchesTheDefinitionAndObeysTheLaws() {
        Random random = new Random(1);
        for (int trial = 0; trial < 40; trial++) {
            Pixels whole = trial % 4 < 2 ? Pixels.randomPlane(random, 14) : Pixels.randomVolume(random, 6);
            Pixels f = whole.perhapsWithHoles(random);
            Pixels pilot = whole.map(value -> value + random.nextInt(30)).perhapsWithHoles(random);
            double radius = 0.5 + 4 * random.nextDouble();
            double space = 0.5 + 3 * random.nextDouble();
            double range = 3 + 30 * random.nextDouble();
            double cutoff = random.nextDouble() / 2;
            double zStep = 0.5 + 2 * random.nextDouble();
            Profile profile = Profile.values()[trial % 2];
            BilateralFilter filter = new BilateralFilter(radius, space, range)
                    .profile(profile)
                    .cutoff(cutoff)
                    .pilot(Pilot.of(pilot.image().withUnit(2), 0));
            Pixels expected = f.filter(p -> f.inside()
                    .mapToDouble(q -> {
                        double d = Literal.squaredDistance(f, p, q, zStep);
                        double cost =
                                d / 2 / space / space + Math.pow((pilot.get(p) - pilot.get(q)) / 2 / range, 2) / 2;
                        if (p == q || d > radius * radius + 1 || !Double.isFinite(cost)) return f.get(p);
                        if (profile == Profile.FLAT) return Math.exp(-cost) >= cutoff ? f.get(q) : f.get(p);
                        return f.get(q) - 3 * cost;
                    })
                    .max()
                    .orElseThrow());
            double tolerance = profile == Profile.FLAT ? 0 : 1e-3;
            expected.assertMatches(
                    filter.apply(Operation.DILATION, f.image().withUnit(3).withZStep(zStep)), tolerance);
            Laws.assertDual(filter, f, tolerance);
            Laws.assertAdjoint(filter, f, random, tolerance);
            Laws.assertIdempotent(filter, f, tolerance);
        }
    }

    @Test
    void withoutACutoffItIsTheDisk() {
        GreyImage image = Pixels.random(new Random(2), 30, 40, 1).image();
        Pixels.of(new FixedElementFilter(Element.DISK, 3).apply(Operation.AASF, image))
                .assertMatches(new BilateralFilter(3, 3, 20).cutoff(0).apply(Operation.AASF, image), 0);
        Laws.assertSameOnAnyThreads(() -> new BilateralFilter(3, 3, 20).apply(Operation.CENTRE, image));
    }
}
