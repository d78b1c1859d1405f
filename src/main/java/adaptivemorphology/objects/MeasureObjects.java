package adaptivemorphology.objects;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.objects.internal.Crofton;
import adaptivemorphology.objects.internal.Ellipsoid;
import adaptivemorphology.objects.internal.Histogram;
import adaptivemorphology.objects.internal.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * Measures the objects of a label image: each whole number above 0 is one. Setters change the measurer and return it.
 *
 * <pre>new MeasureObjects().voxel(0.3, 0.3, 1).intensities(channels).apply(labels).column("Mean C2")</pre>
 */
public final class MeasureObjects {
    private static final String[] POSITIONS = {"X", "Y", "Z"};
    private static final List<String> INTENSITIES = Arrays.asList("Mean", "Total", "Median", "StdDev", "Min", "Max");
    private static final List<ToDoubleFunction<Histogram>> OF_VALUES = Arrays.asList(
            Histogram::mean, Histogram::total, Histogram::median, Histogram::deviation, Histogram::min, Histogram::max);
    /** So many of the intensities stand before the columns of shape. */
    private static final int LEADING = 2;

    private final List<Raster> channels = new ArrayList<>();
    private Raster parents;
    private double[] voxel;
    private double[] origin = new double[3];

    /** The size of a pixel. By default it is 1 wide and high, and as deep as the labels' z step. */
    public MeasureObjects voxel(double width, double height, double depth) {
        voxel = new double[] {width, height, depth};
        for (double side : voxel) Limits.positive("The size of a pixel", Math.abs(side));
        return this;
    }

    /** The position, in pixels, that counts as 0. A side of the voxel that is negative makes its axis run backwards. */
    public MeasureObjects origin(double x, double y, double z) {
        origin = new double[] {x, y, z};
        return this;
    }

    /** Adds Mean, Total, Median, StdDev, Min and Max; for several channels "Mean C1" and so on. */
    public MeasureObjects intensities(List<? extends RandomAccessibleInterval<? extends RealType<?>>> images) {
        channels.clear();
        images.forEach(image -> channels.add(VolumeImg.raster(image)));
        return this;
    }

    /** Adds Parent: the object of these labels that holds most of each, or 0 if none holds any. */
    public MeasureObjects parents(RandomAccessibleInterval<? extends RealType<?>> labels) {
        parents = VolumeImg.raster(labels);
        return this;
    }

    public ObjectTable apply(RandomAccessibleInterval<? extends RealType<?>> labels) {
        Raster image = VolumeImg.raster(labels).kept();
        channels.forEach(channel -> image.requireSameSize(channel, "intensity image"));
        if (parents != null) image.requireSameSize(parents, "parent image");
        Job.Steps steps = Job.steps(1 + channels.size());
        Shapes shapes = steps.next(() -> new Shapes(image));
        List<double[][]> values = new ArrayList<>();
        for (Raster channel : channels) values.add(steps.next(() -> shapes.measure(channel, OF_VALUES)));
        double[] sides = Arrays.copyOf(voxel == null ? new double[] {1, 1, image.zStep} : voxel, image.is3D() ? 3 : 2);

        Map<String, IntToDoubleFunction> columns = new LinkedHashMap<>();
        addPlace(columns, shapes, sides);
        addIntensities(columns, values, 0, LEADING);
        addForm(columns, shapes, Arrays.stream(sides).map(Math::abs).toArray());
        addIntensities(columns, values, LEADING, INTENSITIES.size());
        if (parents != null) {
            double[] held = shapes.measure(parents, Collections.singletonList(Histogram::commonestLabel))[0];
            columns.put("Parent", row -> held[row]);
        }
        return new ObjectTable(shapes, columns);
    }

    private void addPlace(Map<String, IntToDoubleFunction> columns, Shapes shapes, double[] sides) {
        double area = Math.abs(sides[0] * sides[1]);
        columns.put("Label", row -> shapes.get(row).label());
        if (sides.length == 2) columns.put("Area", row -> shapes.get(row).pixels() * area);
        else columns.put("Volume", row -> shapes.get(row).pixels() * area * Math.abs(sides[2]));
        for (int i = 0; i < sides.length; i++) {
            int axis = i;
            // As in ImageJ, a pixel's centre is at +0.5, but the first slice is at 0.
            double half = axis < 2 ? 0.5 : 0;
            double zero = origin[axis];
            columns.put(POSITIONS[axis], row -> (shapes.get(row).centre(axis) + half - zero) * sides[axis]);
        }
    }

    private static void addForm(Map<String, IntToDoubleFunction> columns, Shapes shapes, double[] sides) {
        boolean plane = sides.length == 2;
        Crofton outline = new Crofton(sides);
        IntFunction<Ellipsoid> fitted = row -> new Ellipsoid(shapes.get(row), sides);
        Box inner = shapes.labels.bounds().grown(-1, plane ? 0 : -1);
        columns.put(plane ? "Perimeter" : "Surface", row -> outline.of(shapes.get(row)));
        columns.put("Major", row -> fitted.apply(row).axes[0]);
        if (!plane) columns.put("Middle", row -> fitted.apply(row).axes[1]);
        columns.put("Minor", row -> fitted.apply(row).axes[sides.length - 1]);
        columns.put("Angle", row -> fitted.apply(row).angle());
        if (!plane) columns.put("Tilt", row -> fitted.apply(row).tilt());
        columns.put("Roundness", row -> fitted.apply(row).roundness());
        columns.put("Border", row -> inner.holds(shapes.get(row).bounds()) ? 0 : 1);
        columns.put("Neighbours", row -> shapes.get(row).neighbours());
    }

    private static void addIntensities(
            Map<String, IntToDoubleFunction> columns, List<double[][]> values, int from, int to) {
        for (int c = 0; c < values.size(); c++) {
            for (int m = from; m < to; m++) {
                double[] cells = values.get(c)[m];
                columns.put(INTENSITIES.get(m) + (values.size() > 1 ? " C" + (c + 1) : ""), row -> cells[row]);
            }
        }
    }
}
