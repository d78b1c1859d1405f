package adaptivemorphology.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.commands.internal.samples.Specimen;
import adaptivemorphology.files.internal.ImageFiles;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import ij.process.ImageProcessor;
import ij.process.ImageStatistics;
import ij.process.LUT;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoCommandsTest {
    private static final String NUCLEI = "Auto Segment Nuclei";

    private static final String PAGE = "Auto Binarize Page";

    /** The sample, and a second channel that is twice as bright. */
    private static ImagePlus twoChannels() {
        ImagePlus image = Commands.sample("Simulated nuclei");
        ImageStack stack = image.getStack();
        stack.addSlice(image.getProcessor().duplicate());
        stack.getProcessor(2).multiply(2);
        image.setStack(stack, 2, 1, 1);
        return image;
    }

    @Test
    void theTableSaysWhatImageJMeasuresInTheRois() {
        ImagePlus image = twoChannels();
        image.getCalibration().xOrigin = 10;
        image.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {-25, 0.25}, "photons");
        ImageCommand command = (ImageCommand) Commands.run(NUCLEI, "channels=1 measure=Yes rois=Yes", image);
        ResultsTable table = command.table();
        ImagePlus labels = Commands.mainResult(command);
        assertEquals(1, labels.getStackSize());
        assertEquals(Specimen.nuclei(384, 1).count(), table.size());
        for (int row = 0; row < table.size(); row++) {
            Roi roi = command.findings().rois.get(row);
            labels.setRoi(roi);
            assertEquals(row + 1, table.getValue("Label", row));
            assertEquals(row + 1, labels.getStatistics().mean);
            for (int c = 1; c <= 2; c++) {
                image.setSlice(c);
                image.setRoi(roi);
                ImageStatistics inside = image.getAllStatistics();
                assertEquals(inside.area, table.getValue("Area", row));
                assertEquals(inside.xCentroid, table.getValue("X", row), 1e-9);
                assertEquals(inside.yCentroid, table.getValue("Y", row), 1e-9);
                assertEquals(inside.mean, table.getValue("Mean C" + c, row), 1e-6);
                assertEquals(inside.mean * inside.pixelCount, table.getValue("Total C" + c, row), 1e-3);
            }
        }
    }

    @Test
    void aStackGivesCalibratedVolumes() {
        MorphologyCommand command =
                Commands.run(NUCLEI, "dimensions=3D measure=Yes", Commands.sample("Simulated nuclei 3D"));
        Pixels labels = Commands.pixels(Commands.mainResult(command));
        int[] first = labels.inside().filter(p -> labels.get(p) == 1).toArray();
        assertEquals(Specimen.nuclei(160, 24).count(), command.table().size());
        assertEquals(first.length * 0.25, command.table().getValue("Volume", 0));
        assertEquals(
                Arrays.stream(first).map(labels::z).average().orElseThrow(),
                command.table().getValue("Z", 0),
                1e-9);
    }

    @Test
    void theInfoHasEachChannelsValueAndTypingItInGivesTheSame() {
        String info = Commands.result("Auto Denoise", "", twoChannels()).getInfoProperty();
        String[] noise =
                info.replaceAll("(?s).*Measured noise = (.*?)\n.*", "$1").split(", ");
        assertEquals(2, Double.parseDouble(noise[1]) / Double.parseDouble(noise[0]), 0.01);
        ImagePlus image = Commands.sample("Simulated nuclei");
        ImagePlus measured = Commands.result(NUCLEI, "", image);
        String radius = measured.getInfoProperty().replaceAll("(?s).*Measured radius = (\\S+) pixels.*", "$1");
        Commands.pixels(measured).assertMatches(Commands.pixels(Commands.result(NUCLEI, "radius=" + radius, image)), 0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Auto Enhance Filaments:width=4",
                "Auto Segment Nuclei:radius=9",
                "Auto Remove Background:radius=9",
                "Auto Binarize Page:stroke=4"
            })
    void aDimFrameBesideABrightOneGetsTheAnswerThatItGetsAlone(String call) {
        String[] words = call.split(":");
        ImagePlus series = twoChannels();
        series.setDimensions(1, 1, 2);
        series.getStack().getProcessor(2).multiply(10);
        ImagePlus together = Commands.result(words[0], words[1], series);
        ImagePlus alone = Commands.result(words[0], words[1], Commands.sample("Simulated nuclei"));
        Commands.pixels(alone)
                .assertMatches(
                        Commands.pixels(new ImagePlus("", together.getStack().getProcessor(1))), 0);
    }

    @Test
    void aPageIsReadAsItIsShownAndComesOutBlackOnWhite(@TempDir Path folder) throws IOException {
        ImageProcessor grey = Commands.sample("Text").getProcessor();
        Pixels usual = Commands.pixels(Commands.result(PAGE, "", new ImagePlus("", grey)));
        ImageProcessor whiteIsZero = grey.duplicate();
        whiteIsZero.invert();
        whiteIsZero.invertLut();
        ImageProcessor shuffled = grey.duplicate();
        shuffled.xor(0x55);
        byte[] palette = new byte[256];
        for (int i = 0; i < 256; i++) palette[i] = (byte) (i ^ 0x55);
        shuffled.setLut(new LUT(palette, palette, palette));
        for (ImagePlus page :
                List.of(new ImagePlus("", whiteIsZero), new ImagePlus("", shuffled), blackOnGlass(grey, folder))) {
            ImagePlus result = Commands.result(PAGE, "", page);
            usual.assertMatches(Commands.pixels(result), 0);
            LUT shown = result.getProcessor().getLut();
            assertEquals(List.of(0xff000000, 0xffffffff), List.of(shown.getRGB(0), shown.getRGB(255)));
        }
    }

    /** A PNG that is black all over, and as opaque as the page is dark. */
    private static ImagePlus blackOnGlass(ImageProcessor page, Path folder) throws IOException {
        ColorModel model = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY),
                true,
                false,
                Transparency.TRANSLUCENT,
                DataBuffer.TYPE_BYTE);
        WritableRaster raster = model.createCompatibleWritableRaster(page.getWidth(), page.getHeight());
        for (int p = 0; p < page.getPixelCount(); p++)
            raster.setSample(p % page.getWidth(), p / page.getWidth(), 1, 255 - page.get(p));
        Path file = folder.resolve("page.png");
        ImageIO.write(new BufferedImage(model, raster, false, null), "png", file.toFile());
        return ImageFiles.open(file, Long.MAX_VALUE);
    }

    @Test
    void aCorrectedChannelCanStandBesideTheOthersOnTheirScale() {
        ImagePlus image = twoChannels();
        image.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {-25, 0.25}, "photons");
        Pixels alone = Commands.pixels(Commands.result("Auto Remove Background", "channels=2 result=32-bit", image));
        Pixels both = Commands.pixels(
                Commands.result("Auto Remove Background", "channels=2 result=32-bit others=Keep", image));
        int plane = 384 * 384;
        both.generate(p -> p < plane ? image.getStack().getProcessor(1).get(p) / 4.0 - 25 : alone.get(p - plane))
                .assertMatches(both, 1e-3);
    }

    @Test
    void theBlotchesOfADenoisedGroundAreNoNuclei() {
        ImagePlus clean = Commands.result("Auto Denoise", "result=32-bit", Commands.sample("Simulated nuclei"));
        ImagePlus flat = Commands.result("Auto Remove Background", "result=32-bit", clean);
        assertEquals(
                Specimen.nuclei(384, 1).count(),
                Commands.run(NUCLEI, "measure=Yes", flat).table().size());
    }

    @Test
    void aColourScanGivesOnePageAndAStackOfPagesIsNoVolume() {
        ImagePlus grey = Commands.sample("Text");
        ImagePlus page = Commands.result(
                "Auto Binarize Page",
                "",
                new ImagePlus("scan", grey.getProcessor().convertToRGB()));
        assertEquals(List.of(8, 1), List.of(page.getBitDepth(), page.getStackSize()));
        String refusal =
                Commands.refusal("Auto Binarize Page", "dimensions=3D", Commands.sample("Simulated nuclei 3D"));
        assertTrue(refusal.contains("dimensions=2D"), refusal);
    }
}
