package adaptivemorphology.cells;

import adaptivemorphology.auto.internal.Scene;
import adaptivemorphology.core.Element;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.internal.element.FixedPair;
import adaptivemorphology.core.internal.image.Chain;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Coarse;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.rows.Smooth;
import adaptivemorphology.measure.internal.Tiles;
import adaptivemorphology.oriented.internal.Crests;
import java.util.List;
import java.util.function.Function;

/** Brings out the walls of one thickness. */
final class Walls {
    /** In σ of a wall. What holds a disk of this radius is no wall: a nucleus, or the glow of the cytoplasm. */
    static final double WIDEST = 6.5;
    /** The blurs before and after that test. Together they make about one σ, which suits a wall best. */
    private static final double FIRST_BLUR = 0.5;

    private static final double SECOND_BLUR = 0.75;
    /** Half the stretch of wall over which its curvature is averaged. That bridges gaps. */
    private static final double STRETCH = 3;
    /** The weight of the curvature, beside that of the brightness. It favours lines over patches. */
    private static final double CREST = 1.6;
    /** Thick walls are worked on in a shrunken image, in which their σ is at least this many pixels. */
    private static final double FINEST = 1.5;

    private final Scene scene;
    private final double widest;
    private final Coarse grid;
    /** The walls' σ in cells of the grid. */
    private final double fine;

    /** The σ is that of the Gaussian which suits the walls, in pixels. {@code widest} is as {@link #WIDEST}. */
    Walls(Scene scene, double sigma, double widest, Raster shape) {
        this.scene = scene;
        this.widest = widest;
        grid = new Coarse(sigma / FINEST, shape);
        fine = sigma / grid.side;
    }

    /** The side, in pixels, of the cells in which {@link #evidence} is given. */
    int cell() {
        return grid.side;
    }

    List<Volume> evidence(List<Volume> tiles) {
        return Tiles.each(tiles, tile -> evidence(tile).value());
    }

    /** How much each cell of the grid looks like a wall. The square root evens out bright walls and dim ones. */
    private Chain<Volume> evidence(Raster image) {
        FixedPair disk = FixedPair.of(Element.DISK, widest * fine, 0, image);
        return Chain.of(image)
                .then(shape -> Scene.REACH, f -> scene.prepared(f))
                .then(onGrid(cells -> Smooth.reach(fine, cells)), f -> Smooth.filled(grid.shrink(f), fine))
                .then(
                        onGrid(cells -> Gaussian.reach(FIRST_BLUR * fine, cells)),
                        f -> Gaussian.blur(f, FIRST_BLUR * fine))
                .then(
                        onGrid(cells -> Reach.distance(widest * fine, cells).times(2)),
                        f -> disk.step(Operation.WHITE_TOP_HAT, f).stored())
                .then(
                        onGrid(cells -> Gaussian.reach(SECOND_BLUR * fine, cells)),
                        f -> Gaussian.blur(PerPixel.map(f, value -> (float) Math.sqrt(value)), SECOND_BLUR * fine))
                .then(
                        onGrid(cells -> Crests.reach(STRETCH * fine)),
                        f -> Pointwise.weighted(f, 1, Crests.of(f, STRETCH * fine), (float) (CREST * fine * fine)));
    }

    /** The relief at the image's size, with holes for its padding. */
    Raster relief(Raster image, Standard standard) {
        return Chain.result(evidence(image)
                .then(
                        onGrid(standard::reach),
                        (f, block) -> grid.enlarge(standard.relief(f), scene.seen(block.image()))));
    }

    private Function<Raster, Reach> onGrid(Function<Raster, Reach> inCells) {
        return shape -> grid.reach(inCells, shape);
    }
}
