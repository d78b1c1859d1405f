package adaptivemorphology.cells;

import adaptivemorphology.auto.internal.Scene;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.measure.internal.Busiest;
import adaptivemorphology.measure.internal.Tiles;
import adaptivemorphology.watershed.internal.Hierarchy;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;

/** Measures a membrane stain by segmenting a few planes roughly: how thick its walls are, and how large its cells. */
final class WallSurvey {

    private static final int SIDE = 448;
    private static final int TILES = 2;
    /** The σ that are tried, in pixels. */
    private static final double[] SIGMAS = {1, 1.4, 2, 2.8, 4, 5.6};
    /** If a tile is fewer radii wide than this, or the thickest walls win, a larger scale is tried as well. */
    private static final int FEWEST_RADII = 10;

    /** The larger tiles are this many times as wide, and are tried with walls twice as thick. */
    private static final int LARGER = 3;
    /** Until the cells are measured: their radius, and the window of the relief, in σ. */
    private static final double FIRST_RADIUS = 6;

    private static final double FIRST_WINDOW = 50;
    /** A strength that lies between most walls and most clutter. */
    private static final double FIRST_STOP = 1.55;
    /** Walls are sought among what is narrower than this, in σ. With more room, small nuclei would pass for them. */
    private static final double WIDEST = 4;
    /** Strengths are divided by this power of σ, so that thinner walls win a near tie. */
    private static final double THIN_FIRST = 0.02;
    /** A few strong walls must not outvote a network, so this many walls at the stop's strength are added to each. */
    private static final int PRIOR_WALLS = 5;

    /** That of the Gaussian which suits the walls, in pixels. */
    final double sigma;
    /** Of a typical cell, in pixels; 0 if no walls were found. */
    final double radius;
    /** The mean strength of the walls. It is greatest at the σ that suits them. */
    final double strength;
    /** The share of the planes that is not in the largest region of each, which may be empty space. */
    final double cover;

    private final List<Volume> planes;

    private WallSurvey(Scene scene, List<Volume> planes, double sigma) {
        this.planes = planes;
        this.sigma = sigma;
        Walls walls = new Walls(scene, sigma, WIDEST, planes.get(0));
        List<Volume> evidence = walls.evidence(planes);
        Standard standard = new Standard(evidence, FIRST_WINDOW * sigma / walls.cell());
        TypicalCell typical = new TypicalCell(FIRST_RADIUS * sigma / walls.cell(), evidence.get(0));
        List<Hierarchy> joins = Tiles.each(evidence, tile -> {
            Volume relief = standard.relief(tile);
            return Standard.joins(relief, typical);
        });
        double[] left = joins.stream()
                .flatMapToDouble(Hierarchy::strengths)
                .filter(s -> s >= FIRST_STOP)
                .toArray();
        strength = (Arrays.stream(left).sum() + PRIOR_WALLS * FIRST_STOP) / (left.length + PRIOR_WALLS);
        long[] sizes =
                joins.stream().flatMapToLong(WallSurvey::allButLargest).sorted().toArray();
        radius = walls.cell() * typicalRadius(sizes);
        cover = Arrays.stream(sizes).sum()
                / evidence.stream().mapToDouble(Volume::pixelCount).sum();
    }

    /** The survey at the σ that suits the walls. */
    static WallSurvey of(Samples samples, Scene scene) {
        WallSurvey usual = best(samples, scene, 1);
        boolean cramped = usual.radius * FEWEST_RADII > SIDE || usual.sigma == SIGMAS[SIGMAS.length - 1];
        return cramped || usual.radius == 0 ? best(samples, scene, LARGER) : usual;
    }

    /** Whether the same planes show stronger walls of the same thickness as another scene sees them. */
    boolean isWeakerThan(Scene other) {
        return strength < new WallSurvey(other, planes, sigma).strength;
    }

    private static WallSurvey best(Samples samples, Scene scene, int scale) {
        List<Volume> planes = Busiest.tiles(samples, scale * SIDE, 1, scale > 1 ? 1 : TILES);
        return Arrays.stream(SIGMAS)
                .mapToObj(sigma -> new WallSurvey(scene, planes, scale == 1 ? sigma : 2 * sigma))
                .max(Comparator.comparingDouble(survey -> survey.strength * Math.pow(survey.sigma, -THIN_FIRST)))
                .get();
    }

    private static LongStream allButLargest(Hierarchy joins) {
        Hierarchy.Cut cut = joins.cut(FIRST_STOP);
        return cut.regions()
                .mapToLong(cut::size)
                .sorted()
                .limit(Math.max(0, cut.regions().count() - 1));
    }

    /** The median of the radii of these rising sizes, each weighted by itself so that crumbs count for little. */
    private static double typicalRadius(long[] sizes) {
        double[] radii = Arrays.stream(sizes)
                .mapToDouble(size -> Math.sqrt(size / Math.PI))
                .toArray();
        double half = Arrays.stream(radii).sum() / 2;
        for (double radius : radii) {
            half -= radius;
            if (half <= 0) return radius;
        }
        return 0;
    }
}
