package adaptivemorphology.auto;

import static adaptivemorphology.auto.Scenes.apply;
import static adaptivemorphology.auto.Scenes.assertBelow;
import static adaptivemorphology.auto.Scenes.blurred;
import static adaptivemorphology.auto.Scenes.error;
import static adaptivemorphology.auto.Scenes.flat;
import static adaptivemorphology.auto.Scenes.mean;
import static adaptivemorphology.auto.Scenes.of;
import static adaptivemorphology.auto.Scenes.photons;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.commands.internal.samples.Specimen;
import adaptivemorphology.structural.Polarity;
import adaptivemorphology.testing.Phantoms;
import adaptivemorphology.testing.Pixels;
import java.util.List;
import org.junit.jupiter.api.Test;

class AutoRemoveBackgroundTest {
    private static AutoRemoveBackground background() {
        return new AutoRemoveBackground().output(AutoRemoveBackground.Output.BACKGROUND);
    }

    /** The noise has a σ of 10 to 25. */
    @Test
    void findsTheBackgroundUnderNucleiAndFilamentsInPlanesAndStacks() {
        for (Specimen specimen : List.of(Scenes.NUCLEI, Scenes.FILAMENTS, Specimen.nuclei(160, 12))) {
            assertBelow(3, error(apply(background(), of(specimen.noisy())), of(specimen.background())));
        }
    }

    @Test
    void emptyAreasAverageZeroAlsoAfterDenoisingAndAtFewPhotons() {
        Pixels near = blurred(of(Scenes.NUCLEI.labels()), 1);
        Pixels noisy = of(Scenes.NUCLEI.noisy());
        for (Pixels f : List.of(noisy, apply(new AutoDenoise(), noisy))) {
            Pixels corrected = apply(new AutoRemoveBackground(), f);
            assertEquals(
                    0,
                    mean(corrected.combine(near, (value, object) -> object > 0 ? Double.NaN : value)),
                    f == noisy ? 0.5 : 1);
        }
        assertEquals(0, mean(apply(new AutoRemoveBackground(), photons(flat(200, 1, 0.5)))), 0.005);
    }

    @Test
    void aSmallRadiusLeavesTheSpotsOfANucleusAndNoRim() {
        Pixels shape = flat(160, 1, 0);
        Pixels fromCentre = shape.generate(p -> Math.hypot(shape.x(p) - 80, shape.y(p) - 80));
        Pixels f = blurred(fromCentre.map(d -> d < 2.5 ? 900 : d < 40 ? 500 : 100), 1);
        Pixels spots = apply(new AutoRemoveBackground().radius(3), Phantoms.noisy(f, 10, 1));
        Scenes.assertAbove(300, spots.get(80 * 160 + 80));
        for (int ring = 30; ring < 46; ring++) {
            int radius = ring;
            assertEquals(0, mean(spots.combine(fromCentre, (value, d) -> (int) d == radius ? value : Double.NaN)), 12);
        }
    }

    @Test
    void aDarkObjectInALitWellEndsOnAnEvenGroundWithNoWedges() {
        Pixels shape = flat(200, 1, 0);
        Pixels fromCentre = shape.generate(p -> Math.hypot(shape.x(p) - 100, shape.y(p) - 100));
        Pixels fromObject = shape.generate(p -> Math.hypot(shape.x(p) - 120, shape.y(p) - 80));
        Pixels well = fromCentre.combine(fromObject, (d, e) -> d > 97 ? 5 : (230 - d * d / 90) * (e < 10 ? 0.3 : 1));
        Pixels even =
                apply(new AutoRemoveBackground().polarity(Polarity.DARK), Phantoms.noisy(blurred(well, 1.5), 1, 1));
        Pixels ground = even.generate(
                p -> fromObject.get(p) < 16 || Math.abs(fromCentre.get(p) - 97) < 7 ? Double.NaN : even.get(p));
        assertBelow(2, error(ground, flat(200, 1, mean(ground))));
        assertBelow(mean(ground) - 140, even.get(80 * 200 + 120));
        assertTrue(mean(ground) > 150);
    }
}
