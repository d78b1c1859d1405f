package adaptivemorphology.auto.internal;

import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.element.Depth;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Coarse;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.rows.Slope;
import adaptivemorphology.core.internal.rows.Smooth;
import java.util.Arrays;
import java.util.Collections;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * An image in the middle of a recipe. A recipe is a function from one of these to another, and is run in two ways. With
 * pixels, each operator computes. Without, each adds its reach to the longest reach of its inputs. So the margin of a
 * block follows from the recipe itself, through its branches and its coarser grids.
 */
public final class Tracked {
    private static final Function<Raster, Reach> OWN_PIXEL = shape -> Reach.NONE;

    /** While the reach is sought, a single column of voxels that tells the z step. */
    private final Volume pixels;
    /** On this image's grid; null while pixels are computed. */
    private final Reach reach;

    private Tracked(Volume pixels, Reach reach) {
        this.pixels = pixels;
        this.reach = reach;
    }

    public static Tracked of(Volume pixels) {
        return new Tracked(pixels, null);
    }

    /** The recipe as one local step. */
    public static Raster apply(Raster image, UnaryOperator<Tracked> recipe) {
        return image.local(reachOf(recipe), block -> recipe.apply(of(block.stored())).pixels);
    }

    /** The same for a recipe that takes a second image. */
    public static Raster apply(Raster image, Raster other, BinaryOperator<Tracked> recipe) {
        return image.local(
                        reachOf(f -> recipe.apply(f, f)),
                        Collections.singletonList(other),
                        1,
                        in -> Collections.singletonList(recipe.apply(
                                        of(in.get(0).stored()), of(in.get(1).stored()))
                                .pixels))
                .get(0);
    }

    /** The same for a recipe that gives labels. */
    public static Raster label(Raster image, UnaryOperator<Tracked> recipe) {
        return image.label(reachOf(recipe), block -> recipe.apply(of(block)).pixels).image;
    }

    private static Function<Raster, Reach> reachOf(UnaryOperator<Tracked> recipe) {
        return shape -> recipe.apply(new Tracked(column(shape), Reach.NONE)).reach;
    }

    /** A stand-in with the depth and the z step of an image. */
    public static Volume column(Raster shape) {
        return Volume.read(1, 1, shape.depth, true, r -> new float[1]).withZStep(shape.zStep);
    }

    public Volume pixels() {
        return pixels;
    }

    /** Any operator, with its reach. It may read the {@link #pixels} of the other images that are named. */
    public Tracked then(Function<Raster, Reach> itsReach, UnaryOperator<Volume> operator, Tracked... others) {
        if (reach == null) return of(operator.apply(pixels));
        Reach longest = reach;
        for (Tracked other : others) longest = longest.max(other.reach);
        return new Tracked(pixels, longest.plus(itsReach.apply(pixels)));
    }

    /** The same for an operator that reads no neighbours. */
    public Tracked pointwise(UnaryOperator<Volume> operator, Tracked... others) {
        return then(OWN_PIXEL, operator, others);
    }

    public Tracked map(PerPixel.OfOne function) {
        return pointwise(f -> PerPixel.map(f, function));
    }

    public Tracked map(Tracked b, PerPixel.OfTwo function) {
        return pointwise(a -> PerPixel.map(a, b.pixels, function), b);
    }

    public Tracked map(Tracked b, Tracked c, PerPixel.OfThree function) {
        return pointwise(a -> PerPixel.map(a, b.pixels, c.pixels, function), b, c);
    }

    public Tracked plus(float weight, Tracked other) {
        return pointwise(f -> Pointwise.weighted(f, 1, other.pixels, weight), other);
    }

    public Tracked minus(Tracked other) {
        return plus(-1, other);
    }

    public Tracked min(Tracked other) {
        return pointwise(f -> Pointwise.extremum(Extremum.MIN, f, other.pixels), other);
    }

    /** 1 above the level, and 0 elsewhere. */
    public Tracked above(float level) {
        return pointwise(f -> f.mapRows((r, out) -> {
            float[] row = f.row(r);
            for (int x = 0; x < out.length; x++) out[x] = row[x] > level ? 1 : 0;
        }));
    }

    /** See {@link Depth#of}. */
    public Tracked depth(double limit) {
        return then(shape -> Reach.distance(limit, shape), mask -> Depth.of(mask, limit));
    }

    /** An exact Gaussian. */
    public Tracked blur(double sigma) {
        return then(shape -> Gaussian.reach(sigma, shape), f -> Gaussian.blur(f, sigma));
    }

    /** A Gaussian that costs no more when it is wide. */
    public Tracked smooth(double sigma) {
        return then(shape -> Smooth.reach(sigma, shape), f -> Smooth.blur(f, sigma));
    }

    /** See {@link Smooth#mean}. */
    public Tracked mean(Tracked weights, double sigma, float least) {
        return then(shape -> Smooth.reach(sigma, shape), f -> Smooth.mean(f, weights.pixels, sigma, least), weights);
    }

    /** See {@link Smooth#filled}. */
    public Tracked filled(double sigma) {
        return then(shape -> Smooth.reach(sigma, shape), f -> Smooth.filled(f, sigma));
    }

    public Tracked slope() {
        return then(shape -> Slope.REACH, Slope::of);
    }

    public Tracked erode(double radius) {
        return then(shape -> Cuboid.reach(radius, shape), f -> Cuboid.erode(f, radius));
    }

    public Tracked dilate(double radius) {
        return then(shape -> Cuboid.reach(radius, shape), f -> Cuboid.dilate(f, radius));
    }

    /** By one of the openings of {@link Cuboid}. */
    public Tracked open(BiFunction<Volume, Double, Volume> opening, double radius) {
        return then(shape -> Cuboid.reach(radius, shape).times(2), f -> opening.apply(f, radius));
    }

    /** Runs a recipe on cells of up to that many pixels a side, and interpolates its result. */
    public Tracked onCells(double size, UnaryOperator<Tracked> recipe) {
        return onCells(size, this, (cells, same) -> recipe.apply(cells));
    }

    /** The same for a recipe that takes a second image. */
    public Tracked onCells(double size, Tracked other, BinaryOperator<Tracked> recipe) {
        return onCells(
                size,
                other,
                (a, b) -> new Tracked[] {recipe.apply(a, b)},
                (grid, results) -> grid.enlarge(results[0], pixels));
    }

    /** The same for a recipe with several results, which are brought back to pixels together. */
    public Tracked onCells(
            double size,
            Tracked other,
            BiFunction<Tracked, Tracked, Tracked[]> recipe,
            BiFunction<Coarse, Volume[], Volume> back) {
        Coarse grid = new Coarse(size, pixels);
        Tracked cells = new Tracked(grid.shrink(pixels), reach == null ? null : Reach.NONE);
        Tracked[] results = recipe.apply(cells, other == this || reach != null ? cells : of(grid.shrink(other.pixels)));
        return then(
                shape -> grid.reach(any -> cells.pointwise(f -> f, results).reach, shape),
                f -> back.apply(
                        grid, Arrays.stream(results).map(Tracked::pixels).toArray(Volume[]::new)),
                other);
    }
}
