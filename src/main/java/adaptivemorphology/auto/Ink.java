package adaptivemorphology.auto;

import adaptivemorphology.auto.internal.Scene;
import adaptivemorphology.auto.internal.Tracked;
import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.Masks;
import adaptivemorphology.core.internal.rows.Coarse;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.Slope;
import adaptivemorphology.core.internal.rows.Smooth;
import adaptivemorphology.measure.internal.Noise;
import adaptivemorphology.measure.internal.Tiles;
import adaptivemorphology.measure.internal.Values;
import adaptivemorphology.measure.internal.Views;
import java.util.List;

/**
 * The recipe of {@link AutoBinarizePage}. It works on the negative, in which ink is bright. First it finds how much
 * darker than the paper each pixel is. Then it marks those that are dark enough, and keeps the marks that are joined to
 * a sharp edge.
 */
final class Ink {
    /** Strokes from this width to twice as much are blurred by 1 pixel. Others are blurred in proportion. */
    private static final double USUAL_STROKE = 3.5;
    /** The paper and the edges are blurred this many times as much as the ink. */
    private static final double WIDER = 1.5;
    /** In strokes: the half side of a square that does not fit into a stroke of the text. */
    private static final double PAPER = 1.5;
    /** In strokes: the size of a letter. The strokes of a heading may be twice as wide as that. */
    private static final double LETTER = 6;
    /** What is lighter than this share of the page's threshold is bare paper. */
    private static final float BARE = 0.6f;
    /** In strokes: how far a faint mark may run from a sharp edge, as a hairline does from its letter. */
    private static final double FAINT_RUN = 16;
    /** A mark is darker than this share of the edges nearby, plus the next share of its darkest neighbour. */
    private static final float OF_EDGES = 0.55f;
    /** Also the faintest mark of all, as a share of the page's threshold. */
    private static final float OF_DARKEST = 0.2f;
    /** This many times the page's threshold is surely ink. The same goes for the slope of a sharp edge. */
    private static final float SURE = 1.6f;
    /** On grainy paper, a mark must be darker and an edge steeper, by this many times the grain. */
    private static final float PER_GRAIN = 1.35f;

    /** What is darker than the paper by less than this share cannot be read, however clean the scan. */
    private static final float VISIBLE = 0.05f;

    /** The strokes of a heading are at least this share as dark as their darkest spot. A highlighter's band is not. */
    private static final float ALIKE = 0.6f;

    private final Scene scene;
    private final double stroke;
    private final double blur;
    /** The value of the darkest ink, and how much darker than most of the paper it is. */
    private final float black;

    private final float range;
    /** The darkness of bare paper, and of the faintest sharp edge. */
    private final float bare;

    private final float faintest;
    /** Otsu's thresholds of the page's darkness and of its slopes. */
    private final float threshold;

    private final float slope;
    /** The slope of a sharp edge. */
    private final float sharp;

    Ink(Scene scene, double stroke) {
        this.scene = scene;
        this.stroke = stroke;
        blur = Math.max(Math.min(1, stroke / USUAL_STROKE), stroke / (2 * USUAL_STROKE));
        List<Volume> patches = scene.views().busiest(Views.PATCH).planes;
        Values values = new Values(Tiles.each(patches, patch -> Gaussian.blur(patch, 1)));
        black = values.quantile(0.999);
        range = black - values.quantile(0.5) + Float.MIN_NORMAL;
        List<Volume> darknesses =
                Tiles.each(patches, patch -> darkness(Tracked.of(patch)).pixels());
        Values all = new Values(darknesses);
        float split = all.split();
        Values paper =
                all.upTo(Math.max(split, all.quantile(0.5) + 3 * all.upTo(split).lowerSpread()));
        bare = paper.quantile(0.5);
        double noise = scene.groundNoise * Smooth.noiseLeft(blur, patches.get(0)) / (1.5 * range);
        // The busiest patches may all lie in one rough corner, so the calmer parts of the page set a limit.
        double calm = scene.views().shrunk(2).grain(blur / 2) / (1.5 * range);
        float spread = (float) Math.max(noise, Math.min(calm, paper.lowerSpread()));
        threshold = Math.max(split - bare, Noise.CLEAR * spread);
        faintest = Math.max(VISIBLE, 2 * Noise.CLEAR * spread);
        Values slopes = new Values(Tiles.each(darknesses, Slope::of));
        slope = slopes.split();
        sharp = Math.min(SURE * slope, slopes.above(slope).quantile(0.9));
    }

    /** 0 for ink, and 255 for paper. */
    Tracked page(Tracked input) {
        int steps = (int) (FAINT_RUN * stroke);
        return marks(darkness(scene.prepared(input)).map(value -> value - bare))
                .then(shape -> Reach.steps(steps), marks -> Masks.nearSeeds(marks.withHolesAs(0), steps))
                .map(ink -> 255 * (1 - ink));
    }

    /** How much darker than the paper around it each pixel is, as a share of the light that the paper gets there. */
    private Tracked darkness(Tracked f) {
        double cell = new Coarse(2 * Math.max(1, blur), f.pixels()).side;
        Tracked paper = f.onCells(cell, cells -> paper(cells, cell));
        return f.smooth(blur).map(paper, (value, under) -> (value - under) / (Math.max(0, black - under) + range / 2));
    }

    /**
     * An opening wipes out the letters and follows the stains. What it leaves is a heading if it is half black, with no
     * much darker ink on it. There, a wider opening is taken.
     */
    private Tracked paper(Tracked cells, double cell) {
        double sigma = WIDER * blur / cell;
        Tracked near = cells.blur(sigma).open(Cuboid::openOverCorners, (PAPER * stroke + 1) / cell);
        Tracked far = near.open(Cuboid::openOverCorners, LETTER * stroke / cell);
        Tracked darkest = near.map(far, cells, (fine, wide, own) -> fine - wide > range / 2 ? own - wide : 0)
                .dilate(LETTER * stroke / cell);
        Tracked heading =
                near.map(far, darkest, (fine, wide, most) -> fine - wide > Math.max(range / 2, ALIKE * most) ? 1 : 0);
        return near.map(far, heading.dilate(2 * sigma), (fine, wide, isHeading) -> isHeading > 0 ? wide : fine)
                .blur(sigma)
                .filled(1);
    }

    /** 1 where a pixel is dark enough for ink, and 2 where it is on a sharp edge too. */
    private Tracked marks(Tracked darkness) {
        Tracked slopes = darkness.slope();
        Tracked darkest = darkness.dilate(blur);
        Tracked edges = darkness.mean(slopes.map(slopes, (a, b) -> a * b), WIDER * blur, Float.MIN_NORMAL);
        Tracked grain = grain(slopes, darkest);
        Tracked levels = edges.map(
                darkest,
                grain,
                (edge, most, rough) -> Math.max(
                        Math.min(SURE * threshold, OF_EDGES * edge + OF_DARKEST * most),
                        (OF_DARKEST + PER_GRAIN * rough / slope) * threshold));
        Tracked kinds = slopes.map(
                darkest,
                grain,
                (steep, most, rough) ->
                        most > faintest && steep >= Math.max(sharp + PER_GRAIN * rough, Noise.CLEAR * rough) ? 2 : 1);
        return darkness.map(levels, kinds, (value, level, kind) -> value > level ? kind : 0);
    }

    /** The mean slope of the bare paper, over a few letters. */
    private Tracked grain(Tracked slopes, Tracked darkest) {
        double cell = new Coarse(2 * Math.max(1, blur), slopes.pixels()).side;
        return slopes.onCells(
                cell,
                darkest,
                (steep, most) -> steep.mean(
                                most.map(value -> value < BARE * threshold ? 1 : 0),
                                LETTER * stroke / cell,
                                Background.SCARCE)
                        .filled(1));
    }
}
