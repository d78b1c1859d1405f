package adaptivemorphology.cells;

import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.measure.internal.Busiest;
import adaptivemorphology.measure.internal.Tiles;
import adaptivemorphology.watershed.internal.Basins;
import adaptivemorphology.watershed.internal.Hierarchy;
import adaptivemorphology.watershed.internal.Steps;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;

/** Cells from their walls: a relief, its basins, and the merging of basins across weak borders. */
final class Tissue {
    /** The relief is standardised over this many radii: several cells, so that it always sees walls. */
    private static final double WINDOW = 5;
    /** A large cell is one that this share of the regions inside the image does not exceed. */
    private static final double LARGE = 0.95;
    /** A region at the image's edge is empty space if it is as large as this many large cells. */
    private static final double EMPTY_AT_EDGE = 3;
    /** Elsewhere it must be this large: a wound or a lumen. */
    private static final double EMPTY_INSIDE = 8;
    /** One of any size is empty space if it runs along this share of the edge: it surrounds the cells. */
    private static final double SURROUNDING = 0.6;
    /** With nuclei, a region that has none stays apart only behind walls this much stronger than usual. */
    private static final double WITHOUT_NUCLEUS = 1.25;

    final Stop stop;

    private final double radius;
    private final Walls walls;
    private final Standard standard;

    Tissue(Samples samples, Walls walls, double radius) {
        this.walls = walls;
        this.radius = radius;
        Raster shape = samples.shape();
        // Each tile holds some hundred cells, as far as that is quick.
        int side = (int) Math.max(32, shape.is3D() ? Math.min(128, 10 * radius) : Math.min(1024, 36 * radius));
        int depth = shape.is3D() ? (int) Math.max(4, side / 2 / shape.zStep) : 1;
        List<Volume> evidence = walls.evidence(Busiest.tiles(samples, side, depth, 2));
        standard = new Standard(evidence, WINDOW * radius / walls.cell());
        List<Volume> reliefs = Tiles.each(evidence, standard::relief);
        stop = new Stop(reliefs, new TypicalCell(radius / walls.cell(), reliefs.get(0)));
    }

    /** The cells at any sensitivity, numbered from 1 in reading order. */
    DoubleFunction<Raster> cells(Raster image) {
        Raster relief = walls.relief(image, standard).kept();
        TypicalCell typical = new TypicalCell(radius, image);
        Hierarchy joins = Standard.joins(relief, typical);
        long edge = 2L * (image.width + image.height) * image.depth;
        return sensitivity -> {
            Hierarchy.Cut cut = joins.cut(stop.at(sensitivity));
            int[] cells = notEmpty(cut, typical, edge);
            return cut.labels(region -> Math.max(0, Arrays.binarySearch(cells, region) + 1));
        };
    }

    private static int[] notEmpty(Hierarchy.Cut cut, TypicalCell typical, long edge) {
        long[] inner = cut.regions()
                .filter(region -> cut.atRim(region) == 0)
                .mapToLong(cut::size)
                .sorted()
                .toArray();
        double large = Math.max(typical.size, inner.length == 0 ? 0 : inner[(int) (LARGE * (inner.length - 1))]);
        return cut.regions()
                .filter(region -> cut.size(region) <= large * (cut.atRim(region) > 0 ? EMPTY_AT_EDGE : EMPTY_INSIDE))
                .filter(region -> cut.atRim(region) <= SURROUNDING * edge)
                .toArray();
    }

    /**
     * One cell for each nucleus, under its number. Each nucleus is one region from the start, and lies low. So does all
     * that is too far from any nucleus: it keeps cells from leaking into empty space.
     */
    DoubleFunction<Raster> cells(Raster image, Labels nuclei) {
        int space = nuclei.count + 1;
        Seeds near = new Seeds(nuclei, radius);
        Raster seeds = Steps.each(
                        nuclei.image,
                        near.distances(),
                        (nucleus, distance) -> distance < near.farthest() ? nucleus : Labels.labelOf(space))
                .kept();
        Raster relief = Steps.each(
                        walls.relief(image, standard), seeds, (height, seed) -> seed > 0 ? Math.min(height, 0) : height)
                .kept();
        Labels basins = Basins.of(relief);
        Raster parts = Steps.each(
                basins.image,
                seeds,
                (basin, seed) -> basin == 0 ? 0 : seed > 0 ? seed : Labels.labelOf(Labels.numberOf(basin) + space));
        Hierarchy joins = new Hierarchy(
                relief, new Labels(parts, (long) space + basins.count), new TypicalCell(radius, image), space);
        return sensitivity ->
                joins.cut(WITHOUT_NUCLEUS * stop.at(sensitivity)).labels(region -> region < space ? region : 0);
    }
}
