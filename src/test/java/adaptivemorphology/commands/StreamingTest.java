package adaptivemorphology.commands;

import static adaptivemorphology.core.Operation.DILATION;
import static adaptivemorphology.core.Operation.EROSION;

import adaptivemorphology.core.Element;
import adaptivemorphology.core.FixedElementFilter;
import adaptivemorphology.core.MorphologicalFilter;
import adaptivemorphology.core.Operation;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Pixels;
import adaptivemorphology.viscous.MicroViscousFilter;
import adaptivemorphology.viscous.Route;
import ij.Prefs;
import java.util.Random;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Commands chain their passes over bands of rows. That must equal erosions and dilations done one at a time. */
class StreamingTest {
    @Property(tries = 60, seed = "1")
    void fixedElements(@ForAll Element element, @ForAll long seed) {
        assertChains(
                "Fixed Element Filter",
                "element=" + element + " steepness=24 radius=",
                n -> new FixedElementFilter(element, n).steepness(24),
                seed);
    }

    @Property(tries = 20, seed = "2")
    void pseudoOperators(@ForAll Route route, @ForAll long seed) {
        assertChains("Micro-viscous Filter", "route=" + route + " size=", n -> new MicroViscousFilter(route, n), seed);
    }

    private static void assertChains(String label, String options, IntFunction<MorphologicalFilter> ofSize, long seed) {
        Random random = new Random(seed);
        Pixels f = Pixels.random(random, 1 + random.nextInt(12), 1 + random.nextInt(600), 1);
        int size = 1 + random.nextInt(4);
        Pixels expected = f;
        for (int n = 1; n <= size; n++) {
            for (Operation step : new Operation[] {EROSION, DILATION, DILATION, EROSION}) {
                expected = Laws.apply(ofSize.apply(n), step, expected);
            }
        }
        int usual = Prefs.getThreads();
        try {
            for (int threads = 1; threads <= 3; threads++) {
                Prefs.setThreads(threads);
                String all = options + size + " operation=ASF unit=1 result=32-bit";
                expected.assertMatches(
                        Commands.pixels(Commands.result(label, all, Commands.imagePlus(f, 4 << threads))), 0);
            }
        } finally {
            Prefs.setThreads(usual);
        }
    }
}
