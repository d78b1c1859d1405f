package adaptivemorphology.cells;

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
import adaptivemorphology.measure.internal.Values;
import adaptivemorphology.oriented.internal.Crests;
import java.util.List;
import java.util.function.Function;

/**
 * Makes a relief in which walls of one thickness stand equally high, however bright they are. Its unit is the local
 * spread of values. The local mean lies at 1, the inside of a cell below that, and a clear wall at about 2.5.
 */
final class Walls {
    /** In σ of a wall. What holds a disk of this radius is no wall: a nucleus, or the glow of the cytoplasm. */
    static final double WIDEST = 6.5;
    /** The blurs before and after that test. Together they make one σ, which suits a wall best. */
    private static final double FIRST_BLUR = 0.5;

    private static final double SECOND_BLUR = 0.85;
    /** Half the stretch of wall over which its curvature is averaged. That bridges gaps. */
    private static final double STRETCH = 3.5;
    /** The weight of the curvature, beside that of the brightness. It favours lines over patches. */
    private static final double CREST = 1.6;
    /** Thick walls are worked on in a shrunken image, in which their σ is at least this many pixels. */
    private static final double FINEST = 1.5;
    /** The local spread counts as at least this share of the tissue's, so that noise in empty space stays low. */
    private static final double LEAST_SPREAD = 0.4;

    /** That of the Gaussian which suits the walls, in pixels. */
    final double sigma;

    private final double widest;
    private final float sign;
    private final Coarse grid;
    /** The same σ in cells of the grid. */
    private final double fine;

    /** {@code widest} is in σ, as {@link #WIDEST} is. The sign is −1 for dark walls. */
    Walls(double sigma, double widest, float sign, Raster shape) {
        this.widest = widest;
        this.sigma = sigma;
        this.sign = sign;
        grid = new Coarse(sigma / FINEST, shape);
        fine = sigma / grid.side;
    }

    /** The side of the cells in which {@link #evidence} is given. */
    int cell() {
        return grid.side;
    }

    /** How much each cell looks like a wall. The square root evens out bright walls and dim ones. */
    Chain<Volume> evidence(Raster image) {
        FixedPair disk = FixedPair.of(Element.DISK, widest * fine, 0, image);
        return Chain.of(image)
                .then(onGrid(cells -> Smooth.reach(fine, cells)), f -> Smooth.filled(grid.shrink(f), fine))
                .then(
                        onGrid(cells -> Gaussian.reach(FIRST_BLUR * fine, cells)),
                        f -> Gaussian.blur(PerPixel.map(f, value -> sign * value), FIRST_BLUR * fine))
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

    /** What the local spread counts as at least, from the evidence of tiles that may be mostly empty. */
    static float leastSpread(List<Volume> evidence) {
        Values values = new Values(evidence);
        // In a tissue these two lie about three standard deviations apart.
        double spread = (values.quantile(0.99) - values.quantile(0.2)) / 3;
        return (float) Math.max(Float.MIN_NORMAL, LEAST_SPREAD * spread);
    }

    /** The relief, at the image's size. The window, in pixels, is the σ of what counts as local. */
    Raster relief(Raster image, double window, float leastSpread) {
        return Chain.result(evidence(image)
                .then(
                        onGrid(cells -> Smooth.reach(window / grid.side, cells)),
                        (f, block) -> grid.enlarge(standardised(f, window, leastSpread), block.image())));
    }

    Volume standardised(Volume evidence, double window, float leastSpread) {
        return PerPixel.map(
                evidence,
                Smooth.blur(evidence, window / grid.side),
                Smooth.blur(PerPixel.map(evidence, value -> value * value), window / grid.side),
                (value, mean, square) -> {
                    float local = (float) Math.sqrt(Math.max(0, square - mean * mean));
                    return (value - mean + local) / Math.max(leastSpread, local);
                });
    }

    private Function<Raster, Reach> onGrid(Function<Raster, Reach> inCells) {
        return shape -> grid.reach(inCells, shape);
    }
}
