package adaptivemorphology.auto;

import adaptivemorphology.auto.internal.Scene;
import adaptivemorphology.auto.internal.Tracked;
import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.Domes;
import adaptivemorphology.core.internal.lattice.Masks;
import adaptivemorphology.core.internal.rows.Coarse;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Smooth;
import adaptivemorphology.measure.internal.Tiles;
import adaptivemorphology.measure.internal.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The recipe of {@link AutoSegmentNuclei}: take the ground away, flatten the grains, outline each object at a share of
 * its own brightness, and split those that touch. A {@link Judge} then says which are nuclei. All this is done on cells
 * of several pixels, so that large nuclei take no longer than small ones. Sizes are in radii.
 */
final class Nuclei {
    /** A radius spans from this many cells to twice as many, which is enough to show a neck. */
    private static final double CELLS = 4;
    /** The blur that calms the noise and still leaves the seam between two nuclei. */
    private static final double FINE = 0.1;
    /** The half side of the bright grains that are flattened, and the blur that hides them from the splitting. */
    private static final double GRAIN = 0.15;
    /** The blur that leaves only the body of a nucleus. */
    private static final double BODY = 0.25;
    /** The ground is what a square of this half side fits under. A clump of nuclei is narrower. */
    private static final double GROUND = 2.5;
    /** In σ: how far noise strays. An opening lies that far under the ground, and no outline is lower than that. */
    private static final float NOISE = 2;
    /** A soft outline lies at this share of the brightness, about where people draw it. */
    private static final float EDGE = 0.33f;
    /** A sharp outline lies a little higher, which keeps the area true. What is brighter than that is the core. */
    private static final float SHARP_EDGE = 0.4f;
    /** A volume grows faster than an area, so in a stack a sharp outline lies right at half height. */
    private static final float HALF = 0.5f;
    /** Nuclei part where they are dark or steep, too. Either counts as much as this depth. */
    private static final float SEAM = 0.4f;
    /** How much the depth must fall between two nuclei. A lobe of one nucleus makes less of a neck. */
    private static final float NECK = 0.12f;

    private final Scene scene;
    private final double cellSize;
    /** In cells. */
    private final double radius;

    /** A diameter, in cells: the longest way to a summit. */
    private final int steps;

    final Judge judge;

    Nuclei(Scene scene, double pixels, double sensitivity) {
        this.scene = scene;
        cellSize = pixels / CELLS;
        int side = new Coarse(cellSize, scene.views().planes.get(0)).side;
        radius = Math.max(1, pixels / side);
        steps = (int) Math.round(2 * radius);
        List<Regions> patches = Tiles.each(
                scene.views().shrunk(side).busiest(192).planes, cells -> new Regions(Tracked.of(cells), side * side));
        List<Candidate> sample = new ArrayList<>();
        List<Volume> heights = new ArrayList<>();
        for (Regions patch : patches) {
            sample.addAll(patch.candidates());
            heights.add(patch.height.pixels());
        }
        Values all = new Values(heights, Values.QUICK);
        judge = new Judge(
                sample, radius, side, sensitivity, all.upTo(all.quantile(0.5)).lowerSpread());
    }

    Tracked labels(Tracked image) {
        Tracked f = scene.prepared(image);
        int pixelsPerCell = new Coarse(cellSize, f.pixels()).pixelsPerCell();
        return f.onCells(
                cellSize,
                f,
                (cells, same) -> new Regions(cells, pixelsPerCell).judged(),
                (grid, cells) -> Outlines.drawn(grid, cells[0], cells[1], f.pixels()));
    }

    /** The steps from the cells to the candidates. */
    private final class Regions {
        /** The σ of the noise that the wide blur leaves. */
        private final Tracked noise;
        /** Above the ground. */
        private final Tracked height;

        private final Tracked fall;
        /** Above 0 within the outlines. */
        private final Tracked inside;

        private final Tracked labels;

        Regions(Tracked cells, int pixelsPerCell) {
            Tracked wide = cells.blur(BODY * radius);
            Tracked under = wide.onCells(
                    2,
                    f -> f.open(Cuboid::openOverSides, GROUND * radius / 2)
                            .blur(BODY * radius)
                            .filled(1));
            double left = Smooth.noiseLeft(BODY * radius, cells.pixels()) / Math.sqrt(pixelsPerCell);
            noise = under.map(level -> (float) (left * scene.noiseAt(level)));
            Tracked ground = under.plus(NOISE, noise);
            height = cells.blur(FINE * radius).minus(ground).map(wide.minus(ground), noise, Nuclei::blended);
            fall = wide.minus(ground).slope();
            Tracked flat = withoutGrains(height);
            Tracked brightness = brightnessUphill(flat);
            Tracked share = flat.map(brightness, (own, top) -> own / top);
            Tracked depth = withoutHoles(share.above(EDGE)).depth(GROUND * radius);
            inside = share.map(share.dilate(Math.max(2, BODY * radius)), depth, this::overOutline);
            labels = split(depth, share);
        }

        /** An edge is sharp if full brightness is near. Deeper in, dark spots belong to the nucleus. */
        private float overOutline(float share, float highestNearby, float depth) {
            float over =
                    share - Math.max(EDGE, (height.pixels().is3D() ? HALF : SHARP_EDGE) * Math.min(1, highestNearby));
            return depth > 1 + FINE * radius ? Math.max(over, EDGE) : over;
        }

        /** The first step of a levelling: an opening takes the grains away, and the outlines then grow back. */
        private Tracked withoutGrains(Tracked f) {
            return f.open(Cuboid::open, GRAIN * radius).dilate(BODY * radius).min(f);
        }

        /** That of the body to which each cell belongs. A bright neighbour beyond a valley has no say in it. */
        private Tracked brightnessUphill(Tracked flat) {
            return flat.blur(BODY * radius)
                    .then(shape -> Domes.reach(steps), f -> Domes.climbed(f, noise.pixels(), steps), noise)
                    .map(noise, (top, sigma) -> Math.max(top, NOISE * sigma / EDGE + Float.MIN_NORMAL));
        }

        /** Fills nucleoli, and the inside of a stained envelope. */
        private Tracked withoutHoles(Tracked mask) {
            int span = (int) (GROUND * radius);
            return mask.then(shape -> Reach.of(span, 0), f -> Masks.withoutGaps(f, span, Math.PI * radius * radius));
        }

        /** Cuts the mask where it or its cores are narrow, and where the image is dark or steep. */
        private Tracked split(Tracked depth, Tracked share) {
            float r = (float) radius;
            // What is left of a grain must not count as a second nucleus.
            Tracked capped = share.map(own -> Math.min(1, own));
            return capped.slope()
                    .map(capped, (steep, own) -> SEAM * r * (own - r * steep))
                    .plus(1, depth)
                    .plus(1, share.above(SHARP_EDGE).depth(GROUND * radius))
                    .blur(GRAIN * radius)
                    .then(
                            shape -> Domes.reach(steps),
                            relief -> Domes.of(relief, depth.pixels(), NECK * r, steps),
                            depth);
        }

        List<Candidate> candidates() {
            // A join depends on the neighbours of both halves, and all that must lie within the judge's reach.
            double longestOval = Judge.LONGEST * radius / 2;
            return new Candidates(labels.pixels(), height.pixels(), noise.pixels(), fall.pixels()).all(longestOval);
        }

        /** The labels, negative for what is no nucleus, and what lies inside. */
        Tracked[] judged() {
            UnaryOperator<Volume> verdicts = all -> {
                List<Candidate> candidates = candidates();
                float[] judged = new float[candidates.size() + 1];
                for (int i = 1; i < judged.length; i++) {
                    Candidate candidate = candidates.get(i - 1);
                    judged[i] = judge.accepts(candidate) ? candidate.label : -candidate.label;
                }
                return PerPixel.map(all, label -> judged[Labels.numberOf(label)]);
            };
            return new Tracked[] {labels.then(judge::reach, verdicts, height, noise, fall), inside};
        }
    }

    /** The fine blur where there is signal to spare, and the wide one near the noise. */
    private static float blended(float fine, float wide, float noise) {
        return wide <= 2 * NOISE * noise ? wide : fine + (wide - fine) * 2 * NOISE * noise / wide;
    }
}
