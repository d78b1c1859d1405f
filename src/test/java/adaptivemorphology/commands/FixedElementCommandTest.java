package adaptivemorphology.commands;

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
}
