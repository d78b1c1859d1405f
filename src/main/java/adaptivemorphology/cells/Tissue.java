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
    private static final double WINDOW = 4;
    /** Regions under this share of a typical cell need stronger walls. */
    private static final double SMALL = 0.6;
    /** A region at the image's edge is empty space if it is as large as this many cells. */
    private static final double EMPTY_AT_EDGE = 12;
    /** So is one of any size that runs along this share of the edge: it surrounds the cells. */
    private static final double SURROUNDING = 0.6;
    /** Elsewhere it must be this large: a wound or a lumen. */
    private static final double EMPTY_INSIDE = 40;
    /** With nuclei, a region that has none stays apart only behind walls this much stronger than usual. */
    private static final double WITHOUT_NUCLEUS = 1.25;

    final Stop stop;

    private final double radius;
    private final Walls walls;
    private final float leastSpread;

    Tissue(Samples samples, Walls walls, double radius) {
        this.walls = walls;
        this.radius = radius;
        Raster shape = samples.shape();
        // Each tile holds some hundred cells, as far as that is quick.
        int side = (int) Math.max(32, shape.is3D() ? Math.min(192, 10 * radius) : Math.min(1024, 36 * radius));
        int depth = shape.is3D() ? (int) Math.max(4, side / 2 / shape.zStep) : 1;
        List<Volume> tiles = Busiest.tiles(samples, side, depth, 2);
        List<Volume> evidence = Tiles.each(tiles, tile -> walls.evidence(tile).value());
        leastSpread = Walls.leastSpread(evidence);
        List<Volume> reliefs = Tiles.each(evidence, tile -> walls.standardised(tile, WINDOW * radius, leastSpread));
        stop = new Stop(reliefs, smallSize(radius / walls.cell(), reliefs.get(0)));
    }

    static double smallSize(double radius, Raster shape) {
        return SMALL * cellSize(radius, shape);
    }

    /** In pixels. A thin stack cuts the cells short. */
    private static double cellSize(double radius, Raster shape) {
        return Math.PI * radius * radius * Math.max(1, Math.min(shape.depth, 4 * radius / 3 / shape.zStep));
    }

    /** The cells at any sensitivity, numbered from 1 in reading order. */
    DoubleFunction<Raster> cells(Raster image) {
        Raster relief = walls.relief(image, WINDOW * radius, leastSpread).kept();
        Hierarchy joins = new Hierarchy(relief, Basins.of(relief), smallSize(radius, image), 0);
        return sensitivity -> {
            Hierarchy.Cut cut = joins.cut(stop.at(sensitivity));
            int[] cells =
                    cut.regions().filter(region -> !isEmpty(cut, region, image)).toArray();
            return cut.labels(region -> Math.max(0, Arrays.binarySearch(cells, region) + 1));
        };
    }

    /** One cell for each nucleus, under its number. Each nucleus is one region from the start, and lies low. */
    DoubleFunction<Raster> cells(Raster image, Labels nuclei) {
        Raster relief = Steps.each(
                        walls.relief(image, WINDOW * radius, leastSpread),
                        nuclei.image,
                        (height, nucleus) -> nucleus > 0 ? Math.min(height, 0) : height)
                .kept();
        Labels basins = Basins.of(relief);
        int seeds = nuclei.count;
        Raster parts = Steps.each(
                basins.image,
                nuclei.image,
                (basin, nucleus) ->
                        nucleus > 0 ? nucleus : basin > 0 ? Labels.labelOf(Labels.numberOf(basin) + seeds) : 0);
        Hierarchy joins =
                new Hierarchy(relief, new Labels(parts, (long) seeds + basins.count), smallSize(radius, image), seeds);
        return sensitivity ->
                joins.cut(WITHOUT_NUCLEUS * stop.at(sensitivity)).labels(region -> region <= seeds ? region : 0);
    }

    private boolean isEmpty(Hierarchy.Cut cut, int region, Raster image) {
        double cells = cut.size(region) / cellSize(radius, image);
        double rim = 2.0 * (image.width + image.height) * image.depth;
        return cut.atRim(region) > SURROUNDING * rim || cells > (cut.atRim(region) > 0 ? EMPTY_AT_EDGE : EMPTY_INSIDE);
    }
}
