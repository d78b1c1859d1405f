package adaptivemorphology.auto;

import static adaptivemorphology.auto.Scenes.apply;
import static adaptivemorphology.auto.Scenes.assertAbove;
import static adaptivemorphology.auto.Scenes.dice;
import static adaptivemorphology.auto.Scenes.flat;
import static adaptivemorphology.auto.Scenes.mean;
import static adaptivemorphology.auto.Scenes.measured;
import static adaptivemorphology.auto.Scenes.of;
import static adaptivemorphology.auto.Scenes.page;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.testing.Phantoms;
import adaptivemorphology.testing.Pixels;
import java.util.List;
import org.junit.jupiter.api.Test;

class AutoBinarizePageTest {
    @Test
    void findsTheInkAndNeitherStainNorShowThrough() {
        Pixels page = apply(new AutoBinarizePage(), page());
        assertTrue(page.inside().allMatch(p -> page.get(p) == 0 || page.get(p) == 255));
        assertAbove(0.9, dice(page.map(value -> 255 - value), of(Scenes.FILAMENTS.labels())));
        assertEquals(3.7, measured(new AutoBinarizePage(), page()), 1);
    }

    @Test
    void aPageThatIsBinaryKeepsItsInk() {
        Pixels ink = of(Scenes.FILAMENTS.labels());
        Pixels page = apply(new AutoBinarizePage(), ink.map(label -> label > 0 ? 0 : 255));
        assertAbove(0.93, dice(page.map(value -> 255 - value), ink));
    }

    @Test
    void aRoughMarginHidesNoInkElsewhere() {
        Pixels shape = flat(1024, 1, 0);
        Pixels ink = shape.generate(p -> shape.x(p) < 700 && shape.y(p) % 128 > 119 ? 1 : 0);
        Pixels rough = Scenes.blurred(Phantoms.noisy(shape, 600, 1), 3);
        Pixels f = shape.generate(p -> shape.x(p) < 768 ? 200 - 120 * ink.get(p) : 140 + rough.get(p));
        Pixels page = apply(new AutoBinarizePage().stroke(8), Phantoms.noisy(f, 3, 2));
        assertAbove(0.9, dice(page.generate(p -> shape.x(p) < 740 ? 255 - page.get(p) : 0), ink));
    }

    @Test
    void aBlankPageHasNoInk() {
        Pixels white = flat(400, 1, 200);
        Pixels lit = white.generate(p -> 100 + 0.3 * white.x(p));
        for (Pixels blank : List.of(white, lit, Scenes.blurred(Phantoms.noisy(white, 40, 3), 2))) {
            for (double noise : new double[] {0, 0.3, 2, 10}) {
                assertEquals(
                        255, mean(apply(new AutoBinarizePage(), Phantoms.rounded(Phantoms.noisy(blank, noise, 1)))));
            }
        }
    }
}
