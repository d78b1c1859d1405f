package adaptivemorphology.commands.internal.pictures;

import adaptivemorphology.filaments.Course;
import adaptivemorphology.filaments.Network;
import ij.ImagePlus;
import ij.gui.Plot;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Traced filaments for the eye: as lines, and as a plot of their directions. */
public final class FilamentPicture {
    private FilamentPicture() {}

    /** Hands over a filament's line with its slice; in a volume, a piece for each slice that it passes. */
    public static void line(Network network, int number, ObjIntConsumer<Roi> canvas) {
        double[][] points = network.points(number);
        FloatPolygon piece = new FloatPolygon();
        for (int i = 0; i < points.length; i++) {
            // ImageJ draws a line's coordinates from the centres of pixels.
            piece.addPoint(points[i][0], points[i][1]);
            int slice = (int) Math.round(points[i][2]);
            if (i + 1 < points.length && Math.round(points[i + 1][2]) == slice) continue;
            if (piece.npoints > 1) {
                Roi line = new PolygonRoi(piece, Roi.FREELINE);
                line.setName("filament-" + number);
                canvas.accept(line, slice);
            }
            piece = new FloatPolygon();
            piece.addPoint(points[i][0], points[i][1]);
        }
    }

    /** Of lengths as {@link Course#directions} gives them. */
    public static ImagePlus directions(double[] lengths, String unit) {
        Plot plot = new Plot("Directions", "Angle (degrees)", "Length (" + unit + ")");
        plot.setColor("black", "gray");
        plot.add(
                "bar",
                IntStream.range(0, lengths.length)
                        .mapToDouble(i -> 180 * (i + 0.5) / lengths.length)
                        .toArray(),
                lengths);
        plot.setLimits(0, 180, 0, Double.NaN);
        return plot.getImagePlus();
    }
}
