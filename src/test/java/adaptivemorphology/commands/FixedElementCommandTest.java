package adaptivemorphology.commands;

import adaptivemorphology.core.Operation;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.ImagePlus;
import ij.plugin.filter.RankFilters;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FixedElementCommandTest {
    @Property(tries = 40, seed = "1")
    void theDiskEqualsImageJsMinimumAndMaximum(
            @ForAll @IntRange(min = 1, max = 20) int radius, @ForAll boolean maximum, @ForAll long seed) {
        Random random = new Random(seed);
        ImagePlus image = Commands.imagePlus(Pixels.randomPlane(random, 60), 8 << random.nextInt(3));
        ImagePlus ours = Commands.result(
                "Fixed Element Filter", "radius=" + radius + " operation=" + (maximum ? "Dilation" : "Erosion"), image);
        new RankFilters().rank(image.getProcessor(), radius, maximum ? RankFilters.MAX : RankFilters.MIN);
        Commands.pixels(image).assertMatches(Commands.pixels(ours), 0);
    }

    /** These take another kernel than floats, which are tested against the definition. */
    @Property(tries = 60, seed = "1")
    void squaresOnWholeNumbersGiveWhatFloatsDo(@ForAll long seed, @ForAll Operation operation, @ForAll boolean deep) {
        Random random = new Random(seed);
        Pixels f = Pixels.random(random, 1 + random.nextInt(40), 1 + random.nextInt(70), 2)
                .generate(p -> random.nextInt(deep ? 65536 : 256));
        String options = "element=Square operation=[" + operation + "] radius="
                + (1 + random.nextInt(random.nextBoolean() ? 4 : 45));
        new Subject("Fixed Element Filter").assertAsOnFloats(Commands.imagePlus(f, deep ? 16 : 8), options);
    }
}
