package adaptivemorphology.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.graph.Graph;
import adaptivemorphology.graph.GraphPdeFilter;
import adaptivemorphology.graph.Norm;
import adaptivemorphology.graph.Scheme;
import adaptivemorphology.graph.Weight;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.ImagePlus;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GraphPdeCommandTest {
    private static final String LABEL = "Graph PDE Morphology";

    @Test
    void passesItsOptionsOn() {
        Pixels f = Pixels.random(new Random(1), 9, 8, 4);
        ImagePlus image = Commands.imagePlus(f, 8);
        image.getCalibration().pixelDepth = 2;
        Map<String, GraphPdeFilter> filters = Map.of(
                "", new GraphPdeFilter(Graph.ofGrid(Grid.DIAMOND)),
                "graph=Square norm=1 sigma=50",
                        new GraphPdeFilter(Graph.ofGrid(Grid.SQUARE))
                                .norm(Norm.ONE)
                                .sigma(50),
                "graph=Radius tau=2.5 scheme=Flat time=1",
                        new GraphPdeFilter(Graph.ofRadius(2.5))
                                .scheme(Scheme.FLAT)
                                .time(1),
                "graph=Nonlocal k=3 patch_radius=1 search_radius=2 weight=Inverse pilot_sigma=0",
                        new GraphPdeFilter(Graph.nonlocal(3, 1, 2))
                                .weight(Weight.INVERSE)
                                .pilot(Pilot.blurred(0)));
        filters.forEach((options, filter) -> Commands.pixels(
                        Commands.result(LABEL, options + " dimensions=3D result=32-bit", image))
                .assertMatches(filter.apply(Operation.OPENING, f.image().withZStep(2)), 0));
    }

    @Test
    void regionsAreFilteredByTheirMeans() {
        ImagePlus image = Commands.imagePlus(Pixels.plane(6, 10, 30, 5, 5, 99, 98), 16);
        ImagePlus labels = Commands.imagePlus(Pixels.plane(6, 1, 1, 2, 2, 0, 0), 8);
        Pixels.plane(6, 15, 15, 0, 0, 0, 0).assertMatches(topHat(image, labels, "Background"), 0);
        Pixels.plane(6, 15, 15, 0, 0, 93.5, 93.5).assertMatches(topHat(image, labels, "Region"), 0);
        image.getLocalCalibration().setSigned16BitCalibration();
        Pixels.plane(6, 15, 15, 0, 0, 0, 0).assertMatches(topHat(image, labels, "Background"), 0);
    }

    private static Pixels topHat(ImagePlus image, ImagePlus labels, String zero) {
        MorphologyCommand command = Catalog.find(LABEL);
        command.options().set("operation=[White top-hat] graph=Regions scheme=Flat result=32-bit label_zero=" + zero);
        command.options().get("label_image").setValue(labels);
        return Commands.pixels(Commands.mainResult(Commands.run(command, image)));
    }

    @Test
    void theTopHatOfAnApproximateOpeningIsSigned() {
        ImagePlus image = Commands.imagePlus(Pixels.random(new Random(2), 20, 20, 1), 8);
        Pixels topHat = Commands.pixels(Commands.result(LABEL, "operation=[White top-hat]", image));
        assertTrue(Arrays.stream(topHat.values()).anyMatch(value -> value < 0));
        assertEquals(8, Commands.result(LABEL, "operation=Gradient", image).getBitDepth());
    }

    @Test
    void regionsNeedALabelImage() {
        ImagePlus image = Commands.imagePlus(Pixels.plane(1, 1), 8);
        assertTrue(Commands.refusal(LABEL, "graph=Regions", image).contains("needs a label_image"));
    }
}
