package adaptivemorphology.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.amoeba.AmoebaFilter;
import adaptivemorphology.amoeba.GraphAmoebaFilter;
import adaptivemorphology.amoeba.GraphAmoebaFilter.Graph;
import adaptivemorphology.amoeba.GraphAmoebaFilter.Norm;
import adaptivemorphology.amoeba.StepLength;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.ImagePlus;
import ij.plugin.filter.RankFilters;
import ij.process.ColorProcessor;
import ij.process.ImageProcessor;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class AmoebaCommandsTest {
    private static final String AMOEBA = "Amoeba Filter";

    private final Pixels f = Pixels.random(new Random(1), 12, 9, 4);
    private final GreyImage volume = f.image().withZStep(2);

    private void assertResults(String label, Map<String, GreyImage> expected) {
        ImagePlus image = Commands.imagePlus(f, 8);
        image.getCalibration().pixelDepth = 2;
        expected.forEach((options, result) -> Commands.pixels(
                        Commands.result(label, options + " dimensions=3D result=32-bit", image))
                .assertMatches(result, 0));
    }

    @Test
    void amoebaFilterPassesItsOptionsOn() {
        AmoebaFilter other =
                new AmoebaFilter(3).lambda(0.05).length(StepLength.CHAMFER).pilot(Pilot.blurred(0));
        assertResults(
                AMOEBA,
                Map.of(
                        "", new AmoebaFilter(5).median(volume),
                        "operation=Mean radius=3 lambda=0.05 length=Chamfer pilot_sigma=0", other.mean(volume),
                        "operation=Closing", new AmoebaFilter(5).apply(Operation.CLOSING, volume)));
    }

    @Test
    void graphAmoebaFilterPassesItsOptionsOn() {
        GraphAmoebaFilter other =
                new GraphAmoebaFilter(2, 7).graph(Graph.GRID).norm(Norm.MAX).lambda(0.5);
        assertResults(
                "Graph Amoeba Filter",
                Map.of(
                        "", new GraphAmoebaFilter(10, 20).apply(Operation.OPENING, volume),
                        "operation=Median graph=Grid norm=Max hops=2 radius=7 lambda=0.5", other.median(volume)));
    }

    @Test
    void aJointPilotMakesNoFalseColours() {
        // The edge is strong in red and weak in green, so on its own green is blurred across it.
        ColorProcessor twoColours = new ColorProcessor(12, 6);
        for (int p = 0; p < 72; p++) twoColours.set(p, p % 12 < 6 ? 0x204060 : 0xe04860);
        ImagePlus image = new ImagePlus("colours", twoColours);
        String options = "operation=Mean pilot_sigma=0 pilot_channels=";
        Commands.pixels(image).assertMatches(Commands.pixels(Commands.result(AMOEBA, options + "Joint", image)), 0);
        ImagePlus separate = Commands.result(AMOEBA, options + "Separate", image);
        assertNotEquals(0x40, separate.getPixel(5, 3)[1]);
    }

    @Test
    void showsTheElementAtAPixel() {
        AmoebaCommand command = new AmoebaCommand();
        command.options().set("radius=3 pilot_sigma=0");
        command.setImage(Commands.imagePlus(Pixels.plane(7, 9, 9, 9, 9, 9, 200, 9), 8));
        int[] columns = command.elements(command.currentSlab()).at(4, 0, 0).stream()
                .mapToInt(pixel -> pixel[0])
                .sorted()
                .toArray();
        assertEquals("[1, 2, 3, 4]", Arrays.toString(columns));
    }

    @Test
    void denoisesThePhotographBetterThanAnyPlainMedian() {
        Pixels truth = Commands.pixels(Commands.sample("Camera"));
        Random random = new Random(1);
        ImagePlus noisy = Commands.imagePlus(truth.map(value -> value + 25 * random.nextGaussian()), 8);
        double bestMedian = DoubleStream.of(1, 1.5, 2, 2.5, 3)
                .map(radius -> {
                    ImageProcessor plane = noisy.getProcessor().duplicate();
                    new RankFilters().rank(plane, radius, RankFilters.MEDIAN);
                    return psnr(new ImagePlus("median", plane), truth);
                })
                .max()
                .orElseThrow();
        for (String operation : new String[] {"Mean", "Median"}) {
            ImagePlus result = Commands.result(AMOEBA, "radius=7 lambda=0.15 operation=" + operation, noisy);
            assertTrue(psnr(result, truth) > bestMedian + 0.5, operation);
        }
    }

    private static double psnr(ImagePlus image, Pixels truth) {
        Pixels squares = Commands.pixels(image).combine(truth, (a, b) -> (a - b) * (a - b));
        return 10
                * Math.log10(
                        255 * 255 / Arrays.stream(squares.values()).average().orElseThrow());
    }
}
