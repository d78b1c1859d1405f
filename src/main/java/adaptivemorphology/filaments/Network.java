package adaptivemorphology.filaments;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.VolumeImg;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** The filaments that {@link AutoTraceFilaments} found. Numbers go from 1, in the reading order of the ends. */
public final class Network {
    private static final Comparator<Point> READING_ORDER = Comparator.<Point>comparingLong(point -> Math.round(point.z))
            .thenComparingLong(point -> Math.round(point.y))
            .thenComparingDouble(point -> point.x);

    /** All in columns, rows and slices. */
    final List<List<Point>> lines = new ArrayList<>();

    final List<Point> branchPoints;
    final List<Point> crossings;
    final List<Point> ends;
    private final Raster image;
    private final Interval interval;
    private final Scale scale;
    private final String doubt;
    private List<double[]> widths;

    Network(Junctions found, Raster image, Interval interval, Scale scale, String doubt) {
        this.image = image;
        this.interval = interval;
        this.scale = scale;
        this.doubt = doubt;
        for (List<Point> traced : found.lines) {
            List<Point> line = scale.inPixels(traced);
            if (READING_ORDER.compare(line.get(0), line.get(line.size() - 1)) > 0) Collections.reverse(line);
            lines.add(line);
        }
        lines.sort(Comparator.comparing(line -> line.get(0), READING_ORDER));
        branchPoints = scale.inPixels(found.branchPoints);
        crossings = scale.inPixels(found.crossings);
        ends = scale.inPixels(found.ends);
    }

    public int count() {
        return lines.size();
    }

    /** Why the result may be wrong, and what to set; empty if there is no reason to think so. */
    public String doubt() {
        return doubt;
    }

    /** The points {column, row, slice} of the filament with that number. A pixel's centre is at whole numbers. */
    public double[][] points(int number) {
        return lines.get(number - 1).stream()
                .map(point -> new double[] {point.x, point.y, point.z})
                .toArray(double[][]::new);
    }

    /** Labels one pixel wide, on 0. Where two filaments cross, the pixel has the lower number. */
    public GreyImage centreLines() {
        return VolumeImg.wrap(Drawing.centreLines(image, lines), interval);
    }

    /** The same, with each filament as wide as it is at each place. */
    public GreyImage mask() {
        return VolumeImg.wrap(
                Drawing.bodies(
                        image, lines, widths().stream().map(Widths::steadied).collect(Collectors.toList())),
                interval);
    }

    /** In x pixels. */
    public Measurements measure() {
        return new Measurements(this, image, new Point(1, 1, image.zStep));
    }

    /** With voxels of that size, and only where the region, an image of the same size, is not NaN. */
    public Measurements measure(
            RandomAccessibleInterval<? extends RealType<?>> region, double width, double height, double depth) {
        return new Measurements(
                this, image.requireSameSize(VolumeImg.raster(region), "region"), new Point(width, height, depth));
    }

    synchronized List<double[]> widths() {
        if (widths == null) widths = Widths.of(lines, image, scale);
        return widths;
    }
}
