package adaptivemorphology.adapter.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.adapter.internal.input.Request;
import adaptivemorphology.adapter.internal.pixels.PixelRows;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.adapter.internal.pixels.Spool;
import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.VirtualStack;
import ij.measure.Calibration;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdapterTest {
    private static final String FILTER = "Fixed Element Filter";
    private static final String PYRAMID = "Levelling Pyramid";

    private static ImagePlus hyperstack(int channels, int slices, int frames) {
        ImagePlus image = Commands.imagePlus(Pixels.random(new Random(1), 9, 8, channels * slices * frames), 16);
        image.setDimensions(channels, slices, frames);
        return channels > 1 ? new CompositeImage(image, IJ.COMPOSITE) : image;
    }

    @Test
    void roundsHalfUpAndClips() {
        byte[] bytes = new byte[6];
        PixelRows.write(new float[] {0.5f, 2.5f, Math.nextDown(0.5f), -3, 300, Float.NaN}, bytes, 0, 0, new float[6]);
        assertArrayEquals(new byte[] {1, 3, 0, 0, (byte) 255, 0}, bytes);
        short[] shorts = new short[3];
        PixelRows.write(new float[] {65534.5f, 1e9f, Math.nextDown(40000.5f)}, shorts, 0, 0, new float[3]);
        assertArrayEquals(new short[] {-1, -1, (short) 40000}, shorts);
    }

    @Test
    void aResultKeepsCalibrationColoursAndLabelsAndSaysWhatMadeIt() {
        CompositeImage image = (CompositeImage) hyperstack(2, 3, 1);
        image.getCalibration().pixelWidth = 0.25;
        image.getCalibration().setUnit("nm");
        LUT magenta = LUT.createLutFromColor(Color.MAGENTA);
        magenta.min = 5;
        magenta.max = 99;
        image.setChannelLut(magenta, 2);
        image.getStack().setSliceLabel("fourth", 4);
        image.setProperty("Info", "objective = 63x");

        CompositeImage result = (CompositeImage) Commands.result(FILTER, "element=Parabola", image);
        assertArrayEquals(image.getDimensions(), result.getDimensions());
        assertEquals(image.getCalibration().toString(), result.getCalibration().toString());
        assertEquals(Color.MAGENTA.getRGB(), result.getChannelLut(2).getRGB(255));
        assertEquals(99, result.getChannelLut(2).max);
        assertEquals("fourth", result.getStack().getSliceLabel(4));
        assertTrue(
                result.getInfoProperty()
                        .matches("(?s)Adaptive Morphology \\d[.\\d]+\nrun\\(\"Fixed Element Filter...\","
                                + " \"operation=Opening element=Parabola radius=3 .*"
                                + "\nGrey unit = [.\\d]+, [.\\d]+\n\nobjective = 63x"),
                result.getInfoProperty());
    }

    @ParameterizedTest
    @CsvSource({"1,1,1, 1,4,1, 1", "2,3,1, 2,3,4, 1", "1,3,2, 4,3,2, 1", "2,1,2, 2,4,2, 1", "2,3,2, 2,3,2, 4"})
    void levelsGoAlongTheFirstUnusedAxis(int c, int z, int t, int resultC, int resultZ, int resultT, int images) {
        ImagePlus image = hyperstack(c, z, t);
        List<ImagePlus> results =
                List.copyOf(Commands.run(PYRAMID, "", image).results().values());
        assertEquals(images, results.size());
        ImagePlus last = results.get(images - 1);
        assertArrayEquals(new int[] {9, 8, resultC, resultZ, resultT}, last.getDimensions());
        ImagePlus lastPlane = new ImagePlus("", image.getStack().getProcessor(c * z * t));
        assertArrayEquals(
                (short[]) Commands.result("Levelling", "type=Viscous size=8", lastPlane)
                        .getProcessor()
                        .getPixels(),
                (short[]) last.getStack().getPixels(last.getStackSize()));
    }

    @Test
    void theOffsetOfSignedValuesReachesGreyResultsButNotDifferences() {
        ImagePlus image = Commands.imagePlus(Pixels.plane(3, 32758, 32798, 32758), 16);
        image.getCalibration().setSigned16BitCalibration();
        for (String type : List.of("[Same type]", "32-bit")) {
            assertEquals(-10, value(Commands.result(FILTER, "result=" + type, image), 1));
            assertEquals(40, value(Commands.result(FILTER, "operation=[White top-hat] result=" + type, image), 1));
        }
        assertEquals(-40, value(Commands.result(FILTER, "operation=Laplacian", image), 1));
        ImagePlus layers = Commands.result("Structural Decomposition", "output=[Cartoon and texture]", image);
        // The AASF of so small an image is the mean of its extremes.
        assertArrayEquals(
                new double[] {10, 10, 10, -20, 20, -20}, Commands.pixels(layers).values());
    }

    @Test
    void differencesKeepTheSlopeOfACalibration() {
        ImagePlus image = Commands.imagePlus(Pixels.plane(3, 10, 50, 10), 8);
        image.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {100, 0.5}, "photons");
        for (String type : List.of("[Same type]", "32-bit")) {
            ImagePlus topHat = Commands.result(FILTER, "operation=[White top-hat] result=" + type, image);
            assertEquals(20, value(topHat, 1));
            assertEquals("photons", topHat.getCalibration().getValueUnit());
        }
    }

    private static double value(ImagePlus image, int x) {
        return image.getCalibration().getCValue((double) image.getProcessor().getf(x));
    }

    @Test
    void theVoxelDepthSetsTheZStep() {
        ImagePlus image = Commands.imagePlus(new Pixels(1, 1, 5, new double[] {9, 0, 0, 0, 0}), 8);
        image.getCalibration().pixelWidth = 0.1;
        image.getCalibration().pixelDepth = 0.2;
        ImagePlus result = Commands.result(FILTER, "operation=Dilation radius=4 dimensions=3D", image);
        assertArrayEquals(new double[] {9, 9, 9, 0, 0}, Commands.pixels(result).values());
    }

    @Test
    void oneUnitServesAllSlicesOfAChannel() {
        ImagePlus image = Commands.imagePlus(new Pixels(2, 1, 2, new double[] {0, 0, 510, 510}), 16);
        assertEquals("2", ((ImageCommand) Commands.run("Toggle Simplify", "", image)).unitsUsed());
    }

    @Test
    void aMarkerOfAnotherSizeIsNamed() {
        MorphologyCommand command = Catalog.find("Levelling");
        command.options().set("marker=Image");
        command.options().get("marker_image").setValue(hyperstack(1, 2, 1));
        assertEquals(
                "The marker_image \"image\" is 9x8, 2 slices, but the image is 9x8, 3 slices."
                        + " They must have the same size.",
                assertThrows(IllegalArgumentException.class, () -> Commands.run(command, hyperstack(1, 3, 1)))
                        .getMessage());
    }

    @Test
    void workThatCannotFitIsRefusedBeforeAPixelIsRead() {
        VirtualStack huge = new VirtualStack(1000, 1000) {
            @Override
            public int getSize() {
                return 900;
            }

            @Override
            public ImageProcessor getProcessor(int n) {
                assertEquals(1, n, "only the plane on display is read");
                return new ByteProcessor(1000, 1000);
            }

            @Override
            public String getSliceLabel(int n) {
                return null;
            }
        };
        String refusal = Commands.refusal("Granulometry", "last=256 dimensions=3D", new ImagePlus("huge", huge));
        assertTrue(
                refusal.matches("This needs about \\d{6} MB of memory, but only \\d+ MB are free. Give Java .*"),
                refusal);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16, 24, 32})
    void aSpooledResultEqualsOneInMemoryAndLeavesNoFile(int bitDepth, @TempDir Path folder) throws IOException {
        ImagePlus image = IJ.createImage("noise", (bitDepth == 24 ? "RGB" : bitDepth + "-bit") + " noise", 20, 10, 3);
        ImageCommand command = (ImageCommand) Catalog.find(PYRAMID);
        try (Spool spool = new Spool(folder, 0)) {
            command.setSpool(spool);
            ImagePlus spooled = Commands.mainResult(Commands.run(command, image));
            assertTrue(spooled.getStack().isVirtual());
            Commands.pixels(Commands.result(PYRAMID, "", image)).assertMatches(Commands.pixels(spooled), 0);
        }
        assertEquals(0, folder.toFile().list().length);
    }

    @Test
    void estimatesAreKnownByTheirKeyAndMadeOnce() {
        ImageCommand command = (ImageCommand) Catalog.find(FILTER);
        command.setImage(hyperstack(1, 2, 1));
        Slab slab = command.currentSlab();
        List<String> keys = List.of("width", "noise", "width");
        assertEquals(
                List.of(0, 1, 0),
                IntStream.range(0, 3)
                        .mapToObj(i -> slab.estimate(keys.get(i), samples -> i))
                        .toList());
    }

    @Test
    void aDoubtNamesItsFrames() {
        Adapter adapter = new Adapter(RegionImage.of(hyperstack(1, 1, 9)), new Request());
        adapter.run(
                new Computation(List.of(), 4, slab -> {
                    slab.doubt(slab.position().get("Frame").equals(2) ? "" : "Set radius.");
                    return List.of();
                }),
                null,
                null);
        assertEquals(
                Set.of("Unsure of frame 1, frame 3, frame 4, frame 5, frame 6 and 3 more: Set radius."),
                adapter.findings.notes);
    }
}
