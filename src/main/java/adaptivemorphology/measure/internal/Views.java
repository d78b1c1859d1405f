package adaptivemorphology.measure.internal;

import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Coarse;
import adaptivemorphology.core.internal.rows.Pointwise;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/** Where estimates look: at a few large planes, and within them at the patches that show most. */
public final class Views {
    /** The side of a view, which holds the largest objects, and how many such views are taken. */
    private static final int SIDE = 1024;

    private static final int COUNT = 4;
    /** This many places are looked over. It bounds the time on a huge image, or on a series of tiny ones. */
    private static final int SEARCHED = 64;
    /** Patches are compared in cells of this side, which averages most noise away. */
    private static final int CELL = 4;
    /** In σ: how far noise rises above its own opening. */
    private static final double RANGE_OF_NOISE = 8;

    public final List<Volume> patches = new ArrayList<>();
    /** Their share of what all patches show. */
    public final double share;

    /** Up to that many patches of about that side. The noise is the σ of a pixel. */
    public Views(List<Volume> planes, int side, int count, double noise) {
        List<Patch> all = new ArrayList<>();
        Tiles.each(planes, plane -> cut(plane, side, noise)).forEach(all::addAll);
        all.sort(Comparator.comparingDouble(patch -> -patch.shown));
        List<Patch> best = all.subList(0, Math.min(count, all.size()));
        for (Patch patch : best) patches.add(patch.plane.read(patch.box));
        share = total(best) / total(all);
    }

    /** Planes from all slices and frames. They cover a small image. */
    public static List<Volume> of(Samples samples) {
        Raster shape = samples.shape();
        double pixels = (double) shape.width * shape.height / boxes(shape, SIDE).size();
        return samples.tiles(SIDE, 1, (int) Math.min(SEARCHED, Math.max(2, COUNT * SIDE * SIDE / pixels)));
    }

    /**
     * Of a plane that is too large for the views to cover, the view that shows most once it is prepared. So a lone
     * object is seen. Of any other image, none.
     */
    public static List<Volume> busiest(Raster image, UnaryOperator<Volume> preparation, double noise) {
        List<Box> boxes = boxes(image, SIDE);
        if (image.is3D() || boxes.size() <= 2 || (double) image.width * image.height <= COUNT * SIDE * SIDE)
            return Collections.emptyList();
        Volume best = null;
        double most = -1;
        for (int i = 0; i < boxes.size(); i += (boxes.size() + SEARCHED - 1) / SEARCHED) {
            Volume view = preparation.apply(image.read(boxes.get(i)));
            double shown = total(cut(view, SIDE, noise));
            if (shown > most) best = view;
            most = Math.max(most, shown);
        }
        return Collections.singletonList(best);
    }

    private static double total(List<Patch> patches) {
        return patches.stream().mapToDouble(patch -> patch.shown).sum() + Float.MIN_NORMAL;
    }

    /** A cell shows 1 for each time that its height above its surroundings doubles beyond the noise. */
    private static List<Patch> cut(Volume plane, int side, double noise) {
        Volume cells = new Coarse(CELL, plane).shrink(plane);
        Volume heights = Pointwise.difference(cells, Cuboid.openOverCorners(cells, CELL));
        double least = RANGE_OF_NOISE * noise / CELL + Float.MIN_NORMAL;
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
        long across = Math.max(1, Math.round((double) plane.width / side));
        long down = Math.max(1, Math.round((double) plane.height / side));
        List<Box> boxes = new ArrayList<>();
        for (long y = 0; y < down; y++) {
            for (long x = 0; x < across; x++) {
                boxes.add(Box.between(
                        (int) (plane.width * x / across),
                        (int) (plane.height * y / down),
                        0,
                        (int) (plane.width * (x + 1) / across),
                        (int) (plane.height * (y + 1) / down),
                        1));
            }
        }
        return boxes;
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
