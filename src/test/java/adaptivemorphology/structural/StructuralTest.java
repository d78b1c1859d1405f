package adaptivemorphology.structural;

import adaptivemorphology.core.Element;
import adaptivemorphology.core.FixedElementFilter;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.MorphologicalFilter;
import adaptivemorphology.core.Operation;
import adaptivemorphology.levelling.LevellingPyramid;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Pixels;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class StructuralTest {
    private static final LevellingPyramid PYRAMID = new LevellingPyramid(1, 2, 4);

    private static Pixels image(boolean volume, long seed) {
        Random random = new Random(seed);
        return (volume ? Pixels.randomVolume(random, 10) : Pixels.randomPlane(random, 40)).perhapsWithHoles(random);
    }

    @Property(tries = 20, seed = "1")
    void theLayersSumToTheImage(@ForAll boolean volume, @ForAll long seed) {
        Pixels f = image(volume, seed);
        Decomposition parts = new Decomposition(f.image(), PYRAMID);
        Pixels sum = Pixels.of(parts.cartoon());
        for (GreyImage texture : parts.textures()) sum = sum.combine(Pixels.of(texture), Double::sum);
        f.assertMatches(sum, 0);
        f.assertMatches(Pixels.of(parts.cartoon()).combine(Pixels.of(parts.texture()), Double::sum), 0);
        Pixels.of(parts.structure()).map(s -> s + parts.constant()).assertMatches(parts.cartoon(), 1e-4);
        Pixels.of(parts.cartoon())
                .combine(Pixels.of(parts.textures().get(1)), (cartoon, texture) -> cartoon + 3 * texture)
                .assertMatches(parts.equalized(0, 3, 0), 0);
    }

    @Property(tries = 30, seed = "2")
    void eachLayerIsFilteredAtItsOwnScale(
            @ForAll Element element, @ForAll @IntRange(max = 3) int index, @ForAll long seed) {
        Operation operation = List.of(Operation.EROSION, Operation.DILATION, Operation.OPENING, Operation.CLOSING)
                .get(index);
        Pixels f = image(element != Element.HEXAGON && seed % 2 == 0, seed);
        Decomposition parts = new Decomposition(f.image(), PYRAMID);
        Pixels sum = Pixels.of(new FixedElementFilter(element, 4).apply(operation, parts.structure()))
                .map(s -> s + parts.constant());
        for (int n = 0; n < 3; n++) {
            GreyImage term = new FixedElementFilter(element, PYRAMID.scales()[n])
                    .apply(operation, parts.textures().get(n));
            sum = sum.combine(Pixels.of(term), Double::sum);
        }
        MorphologicalFilter filter = new StructurallyAdaptiveFilter(element, PYRAMID);
        sum.assertMatches(filter.apply(operation, f.image()), 1e-3);
        Laws.assertDual(filter, f, 0);
    }

    @Example
    void composedOperationsDecomposeAfresh() {
        Pixels f = Pixels.random(new Random(1), 40, 60, 1);
        MorphologicalFilter filter = new StructurallyAdaptiveFilter(Element.HEXAGON, PYRAMID);
        Laws.apply(filter, Operation.CLOSING, Laws.apply(filter, Operation.OPENING, f))
                .assertMatches(Laws.apply(filter, Operation.OPEN_THEN_CLOSE, f), 0);
        Laws.apply(filter, Operation.DILATION, f)
                .combine(Laws.apply(filter, Operation.EROSION, f), (a, b) -> a - b)
                .assertMatches(Laws.apply(filter, Operation.GRADIENT, f), 0);
        Laws.assertSameOnAnyThreads(() -> filter.apply(Operation.CENTRE, f.image()));
    }

    @Example
    void aGranulometrySortsDetailsByTheirWidth() {
        Pixels bright = Pixels.plane(13, 0, 0, 0, 5, 0, 0, 0, 7, 7, 7, 0, 0, 0);
        Granulometry sieve = new Granulometry(Element.SQUARE, 2);
        for (List<GreyImage> residues : List.of(
                sieve.residues(bright.image(), Polarity.BRIGHT),
                sieve.residues(bright.negated().image(), Polarity.DARK))) {
            bright.map(value -> value == 5 ? 5 : 0).assertMatches(residues.get(0), 0);
            bright.map(value -> value == 7 ? 7 : 0).assertMatches(residues.get(1), 0);
        }
    }
}
