package adaptivemorphology.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.commands.internal.pictures.PolarPlot;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.oriented.AxisLaw;
import adaptivemorphology.oriented.BilateralFilter;
import adaptivemorphology.oriented.Combination;
import adaptivemorphology.oriented.EdgeDetector;
import adaptivemorphology.oriented.OrientationField;
import adaptivemorphology.oriented.OrientationField.Method;
import adaptivemorphology.oriented.OrientedEllipseFilter;
import adaptivemorphology.oriented.Profile;
import adaptivemorphology.oriented.Shortening;
import adaptivemorphology.structural.Polarity;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Line;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.awt.Color;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OrientedCommandsTest {
    private static final String ELLIPSES = "Oriented Ellipse Filter";
    private static final String FIELD = "Orientation Field";

    private final Pixels plane = Pixels.random(new Random(1), 30, 26, 1);
    private final ImagePlus stack = Commands.imagePlus(Pixels.random(new Random(2), 9, 8, 7), 8);
    /** Stripes that rise to the right at 45°. */
    private final ImagePlus stripes = Commands.imagePlus(
            new Pixels(48, 48, 1, new double[48 * 48]).generate(p -> (p % 48 + p / 48) % 12 < 4 ? 190 : 60), 8);

    private void assertRuns(GreyImage expected, String label, String options, ImagePlus image) {
        Commands.pixels(Commands.result(label, options + " result=32-bit", image))
                .assertMatches(expected, 0);
    }

    @Test
    void theEllipseOptionsReachTheFilter() {
        ImagePlus image = Commands.imagePlus(plane, 8);
        assertRuns(new OrientedEllipseFilter(5, 1, 3).apply(Operation.AVERAGED, plane.image()), ELLIPSES, "", image);
        OrientedEllipseFilter filter = new OrientedEllipseFilter(4, 1.5, 2)
                .field(new OrientationField(Method.MULTIPLE).length(5).sigma(2).edgeThreshold(4))
                .combine(Combination.UNION)
                .profile(Profile.QUADRATIC)
                .time(0.01)
                .junction(0.5)
                .pilot(Pilot.blurred(0.5));
        assertRuns(
                filter.apply(Operation.CLOSING, plane.image()),
                ELLIPSES,
                "operation=Closing major=4 minor=1.5 round=2 length=5 sigma=2 edge_threshold=4 combine=Union"
                        + " profile=Quadratic time=0.01 junction=0.5 pilot_sigma=0.5",
                image);
    }

    @Test
    void thePapersOptionsReachTheFilter() {
        OrientedEllipseFilter filter = new OrientedEllipseFilter(5, 1, 3)
                .field(new OrientationField(Method.LINE_BANK)
                        .length(3)
                        .edges(EdgeDetector.CANNY)
                        .peak(0.8))
                .axes(AxisLaw.MAGNITUDE)
                .shorten(Shortening.YES)
                .polarity(Polarity.DARK);
        assertRuns(
                filter.apply(Operation.AVERAGED, plane.image()),
                ELLIPSES,
                "field=[Line bank] length=3 edges=Canny peak=0.8 axes=Magnitude shorten=Yes polarity=Dark",
                Commands.imagePlus(plane, 8));
    }

    @Test
    void theResponsesAndThePolarPlotPeakAlongTheStripes() {
        ImageStack responses =
                Commands.result(FIELD, "output=Responses", stripes).getStack();
        assertEquals(16, responses.size());
        assertEquals("45 degrees", responses.getSliceLabel(5));
        assertTrue(responses.getVoxel(24, 24, 4) > 10 * responses.getVoxel(24, 24, 12) + 1);

        OrientedEllipseCommand command = new OrientedEllipseCommand();
        command.setImage(stripes);
        double[] signature = command.signatures(command.currentSlab()).apply(24, 24);
        assertEquals(responses.getVoxel(24, 24, 4), signature[45], 1e-4);
        Roi plot = PolarPlot.around(new java.awt.Point(24, 24), signature, 20).get(0);
        FloatPolygon curve = plot.getFloatPolygon();
        assertEquals(24.5 + 20 / Math.sqrt(2), curve.xpoints[45], 0.1);
        assertEquals(24.5 - 20 / Math.sqrt(2), curve.ypoints[45], 0.1);
        assertEquals(24.5, curve.xpoints[135], 0.1);
    }

    @Test
    void theFieldOfAVolumeHasAnElevation() {
        ImagePlus result = Commands.result(FIELD, "dimensions=3D", stack);
        assertEquals(3 * 7, result.getStackSize());
        assertTrue(Arrays.asList(result.getStack().getSliceLabels()).contains("Elevation"));
    }

    @Test
    void ellipsoidsFollowTheCalibration() {
        stack.getCalibration().pixelDepth = 2;
        OrientedEllipseFilter filter = new OrientedEllipseFilter(5, 1, 3).field(new OrientationField(Method.TENSOR));
        assertRuns(
                filter.apply(Operation.AVERAGED, Commands.pixels(stack).image().withZStep(2)),
                ELLIPSES,
                "dimensions=3D",
                stack);
    }

    @Test
    void theBilateralOptionsReachTheFilter() {
        ImagePlus image = Commands.imagePlus(plane, 8);
        assertRuns(
                new BilateralFilter(5, 3, 20).apply(Operation.OPENING, plane.image()),
                "Bilateral Morphology",
                "",
                image);
        assertRuns(
                new BilateralFilter(3, 2, 9).cutoff(0.4).apply(Operation.OPENING, plane.image()),
                "Bilateral Morphology",
                "radius=3 sigma_space=2 sigma_range=9 cutoff=0.4",
                image);
        assertRuns(
                new BilateralFilter(5, 3, 20).profile(Profile.QUADRATIC).apply(Operation.OPENING, plane.image()),
                "Bilateral Morphology",
                "profile=Quadratic",
                image);
    }

    @Test
    void refusalsNameTheCause() {
        String[][] cases = {
            {FIELD, "dimensions=3D field=Multiple output=Responses", "in 2D"},
            {ELLIPSES, "dimensions=3D profile=Geodesic", "profile=Quadratic"},
            {ELLIPSES, "dimensions=3D shorten=Yes", "shorten=Auto"},
            {ELLIPSES, "dimensions=3D field=ASGVF", "ASGVF field is 2-D only"},
            {ELLIPSES, "dimensions=3D field=Tensor major=21", "major must be from 0.5 to 20"},
            {ELLIPSES, "minor=6", "minor must not exceed major"},
            {ELLIPSES, "length=8", "length must be odd"},
            {ELLIPSES, "operation=ASF major=2.5", "major must be a whole number"},
            {ELLIPSES, "profile=Quadratic time=50", "Lower time"},
            {FIELD, "dimensions=3D field=[Line bank]", "dimensions=2D"},
            {FIELD, "output=Responses field=Tensor", "no responses"},
            {"Bilateral Morphology", "profile=Geodesic", "Flat, Quadratic"},
            {"Bilateral Morphology", "dimensions=3D radius=21", "radius must be from 0.5 to 20"}
        };
        for (String[] bad : cases) {
            String message = Commands.refusal(bad[0], bad[1], stack);
            assertTrue(message.contains(bad[2]), message);
        }
    }

    @Test
    void theFieldGivesAnglesTheirCountAndStrokes() {
        ImagePlus result = Commands.result(FIELD, "", stripes);
        assertEquals("Count", result.getStack().getSliceLabel(5));
        assertEquals(45, result.getStack().getVoxel(24, 24, 0), 0.5);
        assertEquals(Double.NaN, result.getStack().getVoxel(24, 24, 1));
        assertEquals(1, result.getStack().getVoxel(24, 24, 4));
        assertEquals(16, result.getOverlay().size());
        Line stroke = (Line) result.getOverlay().get(5);
        assertEquals(-1, (stroke.y2d - stroke.y1d) / (stroke.x2d - stroke.x1d), 0.02);
        assertEquals(2, Commands.result(FIELD, "field=Tensor", stripes).getStackSize());
        assertNull(Commands.result(FIELD, "output=Count spacing=0", stripes).getOverlay());
    }

    @Test
    void theColourViewShowsTheAngleAsHueInsideTheSelection() {
        stripes.setRoi(new Roi(12, 12, 24, 24));
        ImagePlus result = Commands.result(FIELD, "output=Colour", stripes);
        int[] rgb = result.getPixel(24, 24);
        assertEquals(24, result.getBitDepth());
        assertEquals(45 / 180.0, Color.RGBtoHSB(rgb[0], rgb[1], rgb[2], null)[0], 0.01);
        assertEquals(0, result.getProcessor().get(3, 3) & 0xffffff);
        assertEquals(4, result.getOverlay().size());
    }
}
