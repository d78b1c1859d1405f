package adaptivemorphology.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.launcher.Judges;
import adaptivemorphology.options.internal.Option;
import adaptivemorphology.runner.internal.BlockRunner;
import adaptivemorphology.runner.internal.Crew;
import adaptivemorphology.runner.internal.Workspace;
import adaptivemorphology.table.internal.CsvWriter;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.measure.Measurements;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.awt.Point;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjectsCommandsTest {
    private static final ImagePlus RAW = Commands.sample("Simulated nuclei");
    private static final ImagePlus NUCLEI = Commands.result("Auto Segment Nuclei", "", RAW);

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"1, pixel", "2, unit"})
    void aBlankUnitGetsAName(double pixelWidth, String name) {
        ImagePlus labels = NUCLEI.duplicate();
        labels.setCalibration(new Calibration());
        labels.getCalibration().setUnit(" ");
        labels.getCalibration().pixelWidth = pixelWidth;
        assertEquals(name, Commands.run("Measure Objects", "", labels).table().getStringValue("Unit", 0));
    }

    @Test
    void theMeasuresAreImageJsOwn() {
        ImagePlus labels = NUCLEI.duplicate();
        ImagePlus raw = RAW.duplicate();
        Calibration size = new Calibration();
        size.pixelWidth = size.pixelHeight = 0.3;
        size.xOrigin = 12;
        size.setInvertY(true);
        labels.setCalibration(size);
        raw.setCalibration(size);
        raw.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {-7, 0.5}, "photons");
        ResultsTable ours = command("Measure Objects", "", labels, raw).table();
        ResultsTable theirs = new ResultsTable();
        for (Roi roi : ((ImageCommand) Commands.run("Auto Segment Nuclei", "rois=Yes", RAW)).findings().rois) {
            raw.setRoi(roi);
            new Analyzer(
                            raw,
                            Measurements.AREA
                                    | Measurements.CENTROID
                                    | Measurements.MEAN
                                    | Measurements.STD_DEV
                                    | Measurements.MIN_MAX
                                    | Measurements.ELLIPSE,
                            theirs)
                    .measure();
        }
        assertTrue(ours.size() > 30);
        for (String heading : "Area X Y Mean StdDev Min Max Major Minor Angle".split(" ")) {
            assertArrayEquals(theirs.getColumn(heading), ours.getColumn(heading), 1e-4, heading);
        }
    }

    @Test
    void theMeasuresAreScikitImages() throws Exception {
        IJ.saveAsTiff(NUCLEI.duplicate(), folder.resolve("labels.tif").toString());
        IJ.saveAsTiff(RAW.duplicate(), folder.resolve("raw.tif").toString());
        List<String> lines = Judges.run("regionprops.py", folder.resolve("labels.tif"), folder.resolve("raw.tif"));
        ImagePlus labels = NUCLEI.duplicate();
        labels.setCalibration(null);
        ResultsTable ours = command("Measure Objects", "", labels, RAW).table();
        String[] headings = lines.get(0).split(",");
        for (int i = 0; i < headings.length; i++) {
            int column = i;
            double[] theirs = lines.stream()
                    .skip(1)
                    .mapToDouble(line -> Double.parseDouble(line.split(",")[column]))
                    .toArray();
            assertArrayEquals(theirs, ours.getColumn(headings[i]), 1e-6, headings[i]);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Measure Objects, ''",
        "Grow Objects, distance=6.5",
        "Filter Objects, keep=[Median C2 > 0 and Neighbours > 1]",
        "Compare Objects, ''",
        "Outline Objects, ''"
    })
    void blocksGiveTheSameTableAndPixels(String label, String options) throws IOException {
        for (String dimensions : List.of("2D", "3D")) {
            Random random = new Random(3);
            Pixels shape = Pixels.random(random, 41, 37, 20);
            ImagePlus labels = Commands.imagePlus(
                    shape.generate(p -> Math.sin(shape.x(p) * 0.4 + shape.z(p)) > 0.8
                            ? 0
                            : 70_000 + (shape.x(p) + shape.z(p)) / 11 * 7 + shape.y(p) / 10),
                    32);
            labels.setDimensions(1, 10, 2);
            labels.getCalibration().pixelDepth = 2.5;
            ImagePlus grey =
                    Commands.imagePlus(Pixels.random(random, 41, 37, 40).map(value -> (value - 128) / 7.0), 32);
            grey.setDimensions(2, 10, 2);
            List<Object> outcomes = new ArrayList<>();
            for (int side : new int[] {0, 9}) {
                try (Workspace workspace = new Workspace(folder.resolve("blocks"), () -> "")) {
                    ImageCommand command = prepared(label, options + " dimensions=" + dimensions, labels, grey);
                    if (side > 0) command.setBlocks(new BlockRunner(workspace, side, Crew.LOCAL));
                    command.run();
                    List<Object> outcome = new ArrayList<>(command.findings().rows);
                    command.regions()
                            .values()
                            .forEach(result -> outcome.add(
                                    Arrays.hashCode(Commands.pixels(result).values())));
                    assertFalse(outcome.isEmpty());
                    outcomes.add(List.of(outcome, command.info()));
                }
            }
            assertEquals(outcomes.get(0), outcomes.get(1), dimensions);
        }
    }

    @Test
    void releasedColumnsComeFirstAndNothingFoundLeavesTheHeadings() {
        String headings = "Image Label Area X Y Mean Total Unit Perimeter Major Minor Angle"
                + " Roundness Border Neighbours Median StdDev Min Max";
        for (ImagePlus image : List.of(RAW, IJ.createImage("blank", "8-bit black", 40, 40, 1))) {
            ResultsTable table =
                    Commands.run("Auto Segment Nuclei", "measure=Yes", image).table();
            assertEquals(headings, String.join(" ", table.getHeadings()));
        }
    }

    @Test
    void aDepthInAnotherUnitIsConverted() {
        ImagePlus cube = IJ.createImage("cube", "8-bit white", 4, 4, 4);
        cube.getCalibration().setUnit("micron");
        cube.getCalibration().setZUnit("nm");
        cube.getCalibration().pixelDepth = 500;
        assertEquals(
                32,
                Commands.run("Measure Objects", "dimensions=3D", cube).table().getValue("Volume", 0),
                1e-6);
    }

    @Test
    void outlinesAreDrawnOnAllChannelsOfTheIntensityImage() {
        ImagePlus two = IJ.createHyperStack("two", RAW.getWidth(), RAW.getHeight(), 2, 1, 1, 16);
        ImagePlus drawn = Commands.mainResult(command("Outline Objects", "", NUCLEI, two));
        assertEquals(List.of(2, 16), List.of(drawn.getNChannels(), drawn.getBitDepth()));
        assertEquals(NUCLEI.getStatistics().max, drawn.getOverlay().size());
        Roi last = drawn.getOverlay().get(drawn.getOverlay().size() - 1);
        assertEquals(0, last.getCPosition() + last.getPosition());
        for (Point at : last)
            assertEquals(NUCLEI.getStatistics().max, NUCLEI.getProcessor().getf(at.x, at.y));
    }

    @Test
    void theTableGoesIntoTheGraphCommand() throws IOException {
        ResultsTable table = command("Measure Objects", "", NUCLEI, RAW).table();
        CsvWriter.write(table, folder.resolve("cells.csv"));
        String options = "file=[" + folder.resolve("cells.csv") + "] value=Mean";
        assertEquals(
                table.size(),
                Commands.run("Graph Morphology on Table", options, null).table().size());
    }

    @ParameterizedTest
    @CsvSource({"Measure Objects", "Grow Objects", "Filter Objects", "Outline Objects", "Compare Objects"})
    void whatIsNoLabelImageIsRefused(String label) {
        ImagePlus smooth = RAW.duplicate();
        smooth.getProcessor().blurGaussian(2);
        ImagePlus fractions = Commands.imagePlus(Commands.pixels(NUCLEI).map(value -> value / 2), 32);
        for (ImagePlus image : List.of(
                RAW, smooth, fractions, new ImagePlus("", RAW.getProcessor().convertToRGB()))) {
            String message = assertThrows(IllegalArgumentException.class, () -> command(label, "", image, RAW))
                    .getMessage();
            assertTrue(message.matches("The image is (neither labels nor a mask|RGB).*"), message);
        }
    }

    @Test
    void theFlatZonesOfNoiseAreLabelsAllTheSame() {
        ImagePlus noise =
                Commands.imagePlus(Pixels.random(new Random(1), 60, 60, 1).map(value -> value % 3), 8);
        MorphologyCommand zones = Commands.run("Flat Zones", "", noise);
        assertEquals(
                zones.table().getValue("Flat zones", 0),
                Commands.run("Measure Objects", "", Commands.mainResult(zones))
                        .table()
                        .size());
    }

    @Test
    void anImageOfAnotherSizeIsRefused() {
        ImagePlus small = IJ.createImage("small", 9, 9, 1, 8);
        String message = assertThrows(
                        IllegalArgumentException.class, () -> command("Measure Objects", "", NUCLEI, small))
                .getMessage();
        assertTrue(message.startsWith("The intensity image \"small\" is 9x9"), message);
    }

    private static MorphologyCommand command(String label, String options, ImagePlus labels, ImagePlus grey) {
        return Commands.run(prepared(label, options, labels, grey), labels);
    }

    /** Any other labels that the command takes are these, moved by three pixels. */
    private static ImageCommand prepared(String label, String options, ImagePlus labels, ImagePlus grey) {
        ImageCommand command = (ImageCommand) Catalog.find(label);
        command.options().set(options);
        command.setImage(labels);
        ImagePlus moved = labels.duplicate();
        for (int n = 1; n <= moved.getStackSize(); n++)
            moved.getStack().getProcessor(n).translate(3, 0);
        for (Option option : command.options().all()) {
            if (option.type() == ImagePlus.class) option.setValue(option.key.equals("intensity_image") ? grey : moved);
        }
        return command;
    }
}
