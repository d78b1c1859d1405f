package adaptivemorphology.filaments;

import static adaptivemorphology.filaments.Figures.line;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.adapter.internal.Findings;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.commands.internal.samples.Fibres;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TraceCommandTest {
    /** Fibres of 100 and 80 pixels cross at 95° and 25°. A pixel is half a micrometre. */
    private static ImagePlus cross() {
        ImagePlus image = Commands.imagePlus(Pixels.of(Figures.image(line(95, -50, 50), line(25, -40, 40))), 16);
        image.getCalibration().pixelWidth = 0.5;
        image.getCalibration().pixelHeight = 0.5;
        image.getCalibration().setUnit("um");
        return image;
    }

    private static ImageCommand run(String options, ImagePlus image) {
        return (ImageCommand) Commands.run("Auto Trace Filaments", options, image);
    }

    private static double summed(ImageCommand command, String heading) {
        return ((Number) command.findings().summaries.get(0).get(heading)).doubleValue();
    }

    @Test
    void eachFilamentHasACalibratedRow() {
        ResultsTable rows = run("measure=Yes", cross()).table();
        assertArrayEquals(new double[] {50, 40}, rows.getColumn("Length"), 1);
        assertArrayEquals(new double[] {1.53, 1.53}, rows.getColumn("Width"), 0.2);
        assertArrayEquals(new double[] {95, 25}, rows.getColumn("Angle"), 1);
        assertArrayEquals(new double[] {1, 1}, rows.getColumn("Tortuosity"), 0.01);
        assertTrue(rows.getValue("Mean", 0) > 1.5 * cross().getStatistics().mean);
    }

    @Test
    void theImageHasASummaryAndAPlot() {
        ImageCommand command = run("measure=Yes plot=Yes", cross());
        Map<String, Object> summary = command.findings().summaries.get(0);
        assertEquals(90, summed(command, "Total Length"), 1.8);
        assertEquals(summed(command, "Total Length") / 64 / 64, summed(command, "Length per area"), 1e-9);
        assertEquals(
                List.of(0.0, 1.0, 4.0),
                List.of(summed(command, "Branch points"), summed(command, "Crossings"), summed(command, "Ends")));
        // The sum of 100 at twice 95° and 80 at twice 25° is 64.3 long, and lies at twice 68.4°.
        assertEquals(68.4, summed(command, "Mean direction"), 2);
        assertEquals(64.3 / 180, summed(command, "Alignment"), 0.02);
        double[] directions = new double[Course.SECTORS];
        Findings.addDirections(summary.get(Findings.DIRECTIONS).toString(), directions);
        assertArrayEquals(new double[] {40, 50}, new double[] {directions[2], directions[9]}, 7);
        assertEquals(List.of("", "directions"), List.copyOf(command.results().keySet()));
    }

    @Test
    void roisAreLinesOfTheMeasuredLength() {
        ImageCommand command = run("measure=Yes rois=Yes", cross());
        List<Roi> rois = command.findings().rois;
        assertEquals(
                List.of("filament-1", "filament-2"),
                rois.stream().map(Roi::getName).toList());
        for (int i = 0; i < rois.size(); i++) {
            assertTrue(rois.get(i).isLine());
            assertEquals(2 * command.table().getValue("Length", i), rois.get(i).getLength(), 1);
        }
    }

    @Test
    void aSelectionLimitsTheLengthAndTheArea() {
        ImagePlus image = cross();
        image.setRoi(0, 0, 128, 64);
        ImageCommand command = run("measure=Yes", image);
        assertEquals(45, summed(command, "Total Length"), 1.5);
        assertEquals(summed(command, "Total Length") / 64 / 32, summed(command, "Length per area"), 1e-9);
    }

    @Test
    void aVolumeIsMeasuredWithItsOwnSliceSpacing() {
        ImagePlus image = Commands.sample("Simulated network 3D");
        double length = Fibres.network(160, 32, 1).length() * image.getCalibration().pixelWidth;
        assertEquals(1, summed(run("dimensions=3D", image), "Total Length") / length, 0.03);
    }
}
