package adaptivemorphology.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.ImagePlus;
import java.util.List;
import org.junit.jupiter.api.Test;

class MeasuringCommandsTest {
    @Test
    void granulometryGivesResiduesATableAndAPlot() {
        ImagePlus image = Commands.imagePlus(Pixels.plane(13, 0, 0, 0, 13, 0, 0, 0, 13, 13, 13, 0, 0, 0), 8);
        MorphologyCommand command = Commands.run("Granulometry", "element=Square last=2", image);
        assertEquals(List.of("", "plot"), List.copyOf(command.results().keySet()));
        assertEquals(2, Commands.mainResult(command).getNSlices());
        assertArrayEquals(new double[] {1, 3}, command.table().getColumn("Mean residue"));
        assertArrayEquals(new double[] {0.25, 0.75}, command.table().getColumn("Share"));
    }

    @Test
    void flatZonesAreCountedInTheSelection() {
        ImagePlus image = Commands.imagePlus(Pixels.plane(5, 1, 1, 2, 7, 1), 8);
        assertEquals(4, Commands.run("Flat Zones", "", image).table().getValue("Flat zones", 0));
        assertEquals(3, Commands.run("Flat Zones", "slope=1", image).table().getValue("Flat zones", 0));
        image.setRoi(0, 0, 3, 1);
        assertEquals(2, Commands.run("Flat Zones", "", image).table().getValue("Flat zones", 0));
    }

    @Test
    void compareImagesReportsEveryPlane() {
        MorphologyCommand command = Catalog.find("Compare Images");
        command.options().get("reference").setValue(Commands.imagePlus(Pixels.plane(2, 10, 10), 8));
        Commands.run(command, Commands.imagePlus(new Pixels(2, 1, 2, new double[] {10, 10, 61, 61}), 8));
        assertArrayEquals(
                new double[] {Double.POSITIVE_INFINITY, 20 * Math.log10(5)},
                command.table().getColumn("PSNR"),
                1e-9);
        assertArrayEquals(new double[] {1, 2}, command.table().getColumn("Slice"));
        assertTrue(command.results().isEmpty());
    }

    @Test
    void theEqualizerWantsOneGainForEachScale() {
        ImagePlus image = Commands.sample("Spots");
        Commands.pixels(image).assertMatches(Commands.pixels(Commands.result("Scale Equalizer", "last=4", image)), 0);
        assertEquals(
                "gains has 2 values, but needs one for each of the 4 scales [2, 4, 6, 8].",
                Commands.refusal("Scale Equalizer", "gains=0,2", image));
        assertTrue(
                Commands.refusal("Scale Equalizer", "gains=[0,5; 1,5]", image).contains("with a point"));
    }
}
