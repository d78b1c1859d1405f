package adaptivemorphology.filaments;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Survey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The numbers of a {@link Network}, as far as it lies in a region. */
public final class Measurements {
    private final Network network;
    private final Point voxel;
    private final List<Course> courses = new ArrayList<>();
    private final Course total = new Course();
    /** Of the branch points, crossings and ends. */
    private final int[] counts = new int[3];

    private final double room;

    Measurements(Network network, Raster region, Point voxel) {
        this.network = network;
        this.voxel = voxel;
        long pixels = region.byBlocks() || region.hasHoles()
                ? Survey.counts(region, 1, key -> 0)[0]
                : region.bounds().pixelCount();
        room = pixels * voxel.x * voxel.y * (region.is3D() ? voxel.z : 1);
        List<List<Point>> marks = Arrays.asList(network.branchPoints, network.crossings, network.ends);
        List<Point> places = new ArrayList<>();
        network.lines.forEach(places::addAll);
        marks.forEach(places::addAll);
        BitSet outside = pixels == region.bounds().pixelCount() ? new BitSet() : outside(places, region);
        int place = 0;
        for (List<Point> line : network.lines) {
            Course course = new Course();
            for (int i = 0; i < line.size(); i++, place++) {
                if (i == 0 || outside.get(place)) continue;
                Point step = line.get(i).minus(line.get(i - 1)).times(voxel.x, voxel.y, voxel.z);
                course.add(step);
                total.add(step);
            }
            courses.add(course);
        }
        for (int kind = 0; kind < counts.length; kind++) {
            for (int i = 0; i < marks.get(kind).size(); i++) counts[kind] += outside.get(place++) ? 0 : 1;
        }
    }

    private static BitSet outside(List<Point> places, Raster region) {
        float[][] values = Probe.read(region, places, 0, (probe, i) -> new float[] {probe.nearest(places.get(i))});
        BitSet outside = new BitSet();
        for (int i = 0; i < values.length; i++) outside.set(i, Float.isNaN(values[i][0]));
        return outside;
    }

    /** Of the filament with that number. */
    public Course of(int number) {
        return courses.get(number - 1);
    }

    /** The median of that filament's full width at half its height. */
    public double width(int number) {
        return Widths.median(Arrays.stream(network.widths().get(number - 1))) * voxel.x;
    }

    /** Of all filaments together. */
    public Course total() {
        return total;
    }

    /** The total length per area, or in 3-D per volume. */
    public double density() {
        return total.length() / room;
    }

    /** How many filaments end on another. */
    public int branchPoints() {
        return counts[0];
    }

    /** How often two filaments touch, and both go on. */
    public int crossings() {
        return counts[1];
    }

    /** The ends that are neither on another filament nor at the side of the image. */
    public int ends() {
        return counts[2];
    }
}
