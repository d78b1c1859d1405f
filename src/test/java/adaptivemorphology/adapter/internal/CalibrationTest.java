package adaptivemorphology.adapter.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lengths and grey values mean what their calibration says. */
class CalibrationTest {
    private static final String BALL = "operation=Dilation radius=6 dimensions=3D";

    private static ImagePlus spot(double width, String unit, double depth, String zUnit) {
        ImagePlus image = IJ.createImage("spot", 15, 15, 45, 8);
        image.getStack().setVoxel(7, 7, 22, 255);
        image.getCalibration().pixelWidth = width;
        image.getCalibration().pixelDepth = depth;
        image.getCalibration().setUnit(unit);
        image.getCalibration().setZUnit(zUnit);
        return image;
    }

    private static long slicesReached(ImagePlus result) {
        return IntStream.range(0, 45)
                .filter(z -> result.getStack().getVoxel(7, 7, z) > 0)
                .count();
    }

    @ParameterizedTest
    @CsvSource({
        "100, nm, 0.3, micron, '', 3, 5",
        "0.1, µm, 300, nm, '', 3, 5",
        "0.0001, mm, 0.3, um, '', 3, 5",
        "2, furlong, 4, , '', 2, 7",
        "0.0104166, inch, 1, , '', 1, 13",
        "0.004, cm, 1, , '', 1, 13",
        "0.25, micron, 1, , '', 4, 3",
        "100, nm, 5, sec, z_step=2, 2, 7"
    })
    void aBallSpansTheSlicesWithinItsRadius(
            double width, String unit, double depth, String zUnit, String option, int step, int slices) {
        ImagePlus result =
                Commands.result("Fixed Element Filter", BALL + " " + option, spot(width, unit, depth, zUnit));
        assertEquals(slices, slicesReached(result));
        assertTrue(result.getInfoProperty().contains("\nZ step = " + step + "\n"), result.getInfoProperty());
    }

    @Test
    void unitsThatCannotBeComparedAreRefused() {
        String refusal = Commands.refusal("Fixed Element Filter", BALL, spot(1, "nm", 1, "sec"));
        assertTrue(refusal.contains("sec") && refusal.contains("z_step"), refusal);
    }

    @Test
    void saysWhen3DActsAs2D() {
        for (String label : List.of("Fixed Element Filter", "Amoeba Filter", "Bilateral Morphology")) {
            assertTrue(Commands.result(label, "dimensions=3D", spot(1, "nm", 9, null))
                    .getInfoProperty()
                    .contains("acts as 2D"));
            assertEquals(
                    -1,
                    Commands.result(label, "dimensions=3D", spot(1, "nm", 3, null))
                            .getInfoProperty()
                            .indexOf("Note"));
            assertTrue(Commands.result(label, "dimensions=3D", IJ.createImage("", 5, 5, 1, 8))
                    .getInfoProperty()
                    .contains("one slice"));
        }
    }

    @ParameterizedTest
    @CsvSource({"-1024, 1, 0", "50, -0.25, 0", "3, 2, 0.5"})
    void anImageAndItsOwnFloatDuplicateAreTheSame(double offset, double slope, double curve) {
        ImagePlus image = Commands.imagePlus(Pixels.random(new Random(1), 20, 18, 1), 16);
        image.getCalibration()
                .setFunction(
                        curve == 0 ? Calibration.STRAIGHT_LINE : Calibration.POLY2,
                        curve == 0 ? new double[] {offset, slope} : new double[] {offset, slope, curve},
                        "HU");
        ImagePlus floats = Commands.imagePlus(Commands.pixels(image).map(image.getCalibration()::getCValue), 32);
        for (List<ImagePlus> pair : List.of(List.of(image, floats), List.of(floats, image))) {
            MorphologyCommand levelling = Catalog.find("Levelling");
            levelling.options().set("marker=Image");
            levelling.options().get("marker_image").setValue(pair.get(1));
            Commands.pixels(pair.get(0))
                    .assertMatches(Commands.pixels(Commands.mainResult(Commands.run(levelling, pair.get(0)))), 0);
            MorphologyCommand compare = Catalog.find("Compare Images");
            compare.options().get("reference").setValue(pair.get(1));
            assertEquals(
                    Double.POSITIVE_INFINITY,
                    Commands.run(compare, pair.get(0)).table().getValue("PSNR", 0));
        }
    }
}
