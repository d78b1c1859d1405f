package adaptivemorphology.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.commands.internal.samples.Specimen;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.measure.ResultsTable;
import ij.process.ImageStatistics;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoCommandsTest {
    private static final String NUCLEI = "Auto Segment Nuclei";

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
