package adaptivemorphology.commands.internal.pictures;

import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.awt.Color;
import java.awt.Point;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** An orientation signature drawn around its pixel: a lobe points along each orientation. */
public final class PolarPlot {
    private PolarPlot() {}

    /**
     * The signature covers half a turn in equal steps. Its highest value gets the radius; if that is 0, there is no
     * plot.
     */
    public static List<Roi> around(Point pixel, double[] signature, double radius) {
        double highest = Arrays.stream(signature).max().orElse(0);
        if (highest <= 0) return Collections.emptyList();
        FloatPolygon curve = new FloatPolygon();
        for (int i = 0; i < 2 * signature.length; i++) {
            double length = radius * Math.max(0, signature[i % signature.length]) / highest;
            double angle = Math.PI * i / signature.length;
            // ImageJ draws an area's coordinates from the corners of pixels.
            curve.addPoint(pixel.x + 0.5 + length * Math.cos(angle), pixel.y + 0.5 - length * Math.sin(angle));
        }
        Roi plot = new PolygonRoi(curve, Roi.POLYGON);
        plot.setStrokeColor(Color.CYAN);
        return Collections.singletonList(plot);
    }
}
