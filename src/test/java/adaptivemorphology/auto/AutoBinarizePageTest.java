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
    void aBlankPageHasNoInk() {
        Pixels white = flat(400, 1, 200);
        Pixels lit = white.generate(p -> 100 + 0.3 * white.x(p));
        for (Pixels blank : List.of(white, lit)) {
            for (double noise : new double[] {0, 0.3, 2, 10}) {
                assertEquals(
                        255, mean(apply(new AutoBinarizePage(), Phantoms.rounded(Phantoms.noisy(blank, noise, 1)))));
            }
        }
    }
}
