package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Coarse;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.rows.Smooth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;

/** Where estimates look: at a few large planes, at shrunken copies of them, and at the patches that show most. */
public final class Views {
    /** The side of a patch. It holds dozens of objects, once they are shrunk to a few pixels. */
    public static final int PATCH = 256;

    /** A copy with a shorter side holds no object together with its surroundings. */
    private static final int SMALLEST = 12;
    /** The side of a view, which holds the largest objects. */
    private static final int SIDE = 1024;
    /** This many views, or patches of them, are enough for an estimate, and bound its time. */
    private static final int COUNT = 4;
    /** This many places are looked over at most, in a huge image or in a series of tiny ones. */
    private static final int SEARCHED = 64;
    /** Patches are compared in cells of this side, which averages most noise away. */
    private static final int CELL = 4;

    /** A quarter of a Gaussian lies within this many σ of its mean. */
    private static final double LOWER_QUARTILE = 0.32;

    public final List<Volume> planes;
    /** The side of their pixels, in those of the image. */
    public final int scale;
    /** The σ of one of their pixels. */
    public final double noise;
    /** Their share of all that there is to see. */
    public final double share;

    private Views(List<Volume> planes, int scale, double noise, double share) {
        this.planes = planes;
        this.scale = scale;
        this.noise = noise;
        this.share = share;
    }

    /** Planes from all slices and frames. They cover a small image. */
    public static List<Volume> read(Samples samples) {
        Raster shape = samples.shape();
        double pixels = (double) shape.width * shape.height / boxes(shape, SIDE).size();
        return samples.tiles(SIDE, 1, (int) Math.min(SEARCHED, Math.max(2, COUNT * SIDE * SIDE / pixels)));
    }

    /**
     * The planes that were {@link #read}, once they are prepared. If they do not cover a large plane, the part of it
     * that shows most is added. So a lone object is seen.
     */
    public static Views of(List<Volume> read, Raster image, UnaryOperator<Volume> preparation, double noise) {
        Views views = new Views(new ArrayList<>(Tiles.each(read, preparation)), 1, noise, 1);
        List<Box> boxes = boxes(image, SIDE);
        if (image.is3D() || boxes.size() <= read.size()) return views;
        Volume best = null;
        double most = 0;
        for (int i = 0; i < boxes.size(); i += (boxes.size() + SEARCHED - 1) / SEARCHED) {
            Volume view = preparation.apply(image.read(boxes.get(i)));
            double shown = total(views.cut(view, SIDE));
            if (shown > most) best = view;
            most = Math.max(most, shown);
        }
        views.planes.add(best);
        return views;
    }

    /** Copies that are smaller by a power of two. */
    public Views shrunk(int times) {
        List<Volume> copies = Tiles.each(planes, plane -> new Coarse(times, plane).shrink(plane));
        return new Views(copies, scale * times, noise / times, share);
    }

    /** These views, and copies of half the size, a quarter and so on, for as long as they are of use. */
    public List<Views> octaves() {
        List<Views> octaves = new ArrayList<>();
        for (Views views = this; ; views = views.shrunk(2)) {
            octaves.add(views);
            if (Math.min(views.planes.get(0).width, views.planes.get(0).height) < 2 * SMALLEST) return octaves;
        }
    }

    /** The few patches of about that side that show most. */
    public Views busiest(int side) {
        List<Patch> all = new ArrayList<>();
        Tiles.each(planes, plane -> cut(plane, side)).forEach(all::addAll);
        all.sort(Comparator.comparingDouble(patch -> -patch.shown));
        List<Patch> best = all.subList(0, Math.min(COUNT, all.size()));
        List<Volume> patches = new ArrayList<>();
        for (Patch patch : best) patches.add(patch.plane.read(patch.box));
        return new Views(patches, scale, noise, share * total(best) / total(all));
    }

    /**
     * The σ of the bare ground after a blur of that σ, as it is seen. After a denoising, this is all that is left of
     * the noise. It is read from the calmest quarter of the pixels, so objects may cover most of the rest.
     */
    public double grain(double blur) {
        List<Volume> swings = Tiles.each(
                planes,
                plane -> PerPixel.map(
                        Gaussian.blur(plane, blur), Smooth.blur(plane, CELL * blur), (a, b) -> Math.abs(a - b)));
        return new Values(swings, Values.QUICK).quantile(0.25) / LOWER_QUARTILE;
    }

    private static double total(List<Patch> patches) {
        return patches.stream().mapToDouble(patch -> patch.shown).sum() + Float.MIN_NORMAL;
    }

    /** A cell shows 1 for each time that its height above its surroundings doubles beyond the range of the noise. */
    private List<Patch> cut(Volume plane, int side) {
        Volume cells = new Coarse(CELL, plane).shrink(plane);
        Volume heights = Pointwise.difference(cells, Cuboid.openOverCorners(cells, CELL));
        double least = 2 * Noise.CLEAR * noise / CELL + Float.MIN_NORMAL;
        List<Patch> patches = new ArrayList<>();
        for (Box box : boxes(plane, side)) {
            double shown = 0;
            for (int y = box.y / CELL; y < box.endY() / CELL; y++) {
                float[] row = heights.row(y);
                for (int x = box.x / CELL; x < box.endX() / CELL; x++) {
                    if (row[x] > least) shown += Math.getExponent(row[x] / least) + 1;
                }
            }
            patches.add(new Patch(plane, box, shown));
        }
        return patches;
    }

    /** Equal boxes of about that side, which cover a plane. */
    private static List<Box> boxes(Raster plane, int side) {
        int[] xs = borders(plane.width, side);
        int[] ys = borders(plane.height, side);
        List<Box> boxes = new ArrayList<>();
        for (int j = 1; j < ys.length; j++) {
            for (int i = 1; i < xs.length; i++) boxes.add(Box.between(xs[i - 1], ys[j - 1], 0, xs[i], ys[j], 1));
        }
        return boxes;
    }

    private static int[] borders(int length, int side) {
        long pieces = Math.max(1, Math.round((double) length / side));
        return LongStream.rangeClosed(0, pieces)
                .mapToInt(i -> (int) (length * i / pieces))
                .toArray();
    }

    private static final class Patch {
        final Volume plane;
        final Box box;
        final double shown;

        Patch(Volume plane, Box box, double shown) {
            this.plane = plane;
            this.box = box;
            this.shown = shown;
        }
    }
}
