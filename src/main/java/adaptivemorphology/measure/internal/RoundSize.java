package adaptivemorphology.measure.internal;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.rows.Coarse;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.rows.Slope;
import adaptivemorphology.core.internal.rows.Smooth;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.tree.ComponentTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The radius of bright, round objects. The image is cut at many thresholds, and each oval piece with a sharp outline
 * votes for its radius. Brightness gives no extra votes, so one speck cannot outvote a field of dim objects. Large
 * pieces are sought in shrunken copies, in which the grains inside them have vanished.
 */
public final class RoundSize {
    /** Each copy is half as large as the last, and has a say on radii from this many of its pixels to twice as many. */
    private static final double LEAST_RADIUS = 5;
    /** A copy is searched in the few patches that have most contrast. This bounds the time. */
    private static final int PATCH = 160;

    private static final int PATCHES = 6;
    /** The ground is what a square of this half side fits under. It follows uneven light, but hardly a nucleus. */
    private static final double GROUND = 48;
    /** Each threshold is higher than the last by this share, counted from the ground. */
    private static final double STEP = 0.2;
    /** In σ of the noise: how far a piece must rise above its threshold. Noise hardly ever does. */
    private static final double OVER_NOISE = 5;
    /** Pieces this oval have no vote, and perfect ellipses a whole one. Two that touch come to about 0.85. */
    private static final double LEAST_OVAL = 0.85;
    /** A piece's outline must fall by its mean height within this share of its radius. A glow of light is softer. */
    private static final double WIDEST_EDGE = 0.8;
    /** Up to this radius in pixels, the microscope's blur may leave an object no edge. */
    private static final double LARGEST_SPOT = 12;
    /** A vote grows with this power of how sharp the outline is. So grains, which stand on a nucleus, count little. */
    private static final double BY_SHARPNESS = 6;
    /** An outline that falls by the mean height twice over within a radius has a whole vote. */
    private static final double SHARPEST = 2;
    /** A vote also grows with this power of the radius: far less than the area does. */
    private static final double BY_SIZE = 0.5;
    /** The outlines that vote most lie a little outside the object's own. */
    private static final double INWARD = 0.9;
    /** The spread of a vote, in the logarithm of the radius. Objects of one kind differ by about as much. */
    private static final double SPREAD = 0.25;
    /** A second size with this share of the votes is a rival. */
    private static final double RIVAL = 0.5;
    /** Recipes cope with objects up to this many times their radius, but not with much smaller ones. */
    private static final double TOLERATED = 3;

    /** In pixels, across the short axis; 0 if no round object stands out from the noise. */
    public final double radius;
    /** Another radius that fits about as well and is too far from the first to be served by it; else 0. */
    public final double rival;

    /** The noise is the σ of a pixel. */
    public RoundSize(List<Volume> planes, double noise) {
        List<double[]> votes = new ArrayList<>();
        List<Volume> copies = planes;
        for (int scale = 1;
                scale == 1 || Math.min(copies.get(0).width, copies.get(0).height) > 2 * LEAST_RADIUS;
                scale *= 2) {
            votes.addAll(votes(copies, scale, noise / scale));
            copies = Tiles.each(copies, plane -> new Coarse(2, plane).shrink(plane));
        }
        List<double[]> modes = modes(votes);
        double[] best =
                modes.stream().max(Comparator.comparingDouble(mode -> mode[1])).orElse(new double[2]);
        double[] sizes = modes.stream()
                .filter(mode -> mode[1] >= RIVAL * best[1])
                .mapToDouble(mode -> mode[0])
                .toArray();
        radius = Arrays.stream(sizes)
                .filter(size -> size * TOLERATED > best[0])
                .min()
                .orElse(0);
        rival = Arrays.stream(sizes)
                .filter(size -> size < radius || size > TOLERATED * radius)
                .max()
                .orElse(0);
    }

    /** Pairs of a radius's logarithm and a weight. */
    private static List<double[]> votes(List<Volume> copies, int scale, double noise) {
        Views views = new Views(copies, PATCH, PATCHES, noise);
        double left = noise * Smooth.noiseLeft(1, copies.get(0));
        List<double[]> votes = new ArrayList<>();
        Tiles.each(views.patches, patch -> votesIn(Gaussian.blur(patch, 1), scale, left))
                .forEach(votes::addAll);
        for (double[] vote : votes) vote[1] /= views.share;
        return votes;
    }

    private static List<double[]> votesIn(Volume patch, int scale, double noise) {
        Volume heights = Pointwise.difference(patch, Cuboid.openOverSides(patch, GROUND));
        double unit = OVER_NOISE * noise + Float.MIN_NORMAL;
        // Pixels within the noise of the ground are left out, which saves most of the work.
        Volume levels =
                PerPixel.map(heights, height -> height < unit ? Float.NaN : (int) (Math.log(height / unit + 1) / STEP));
        ComponentTree tree = new ComponentTree(VolumeImg.wrap(levels), Grid.DIAMOND);
        Piece[] pieces = pieces(tree, heights);
        List<double[]> votes = new ArrayList<>();
        for (int node = 0; node < pieces.length; node++) {
            Piece piece = pieces[node];
            int parent = tree.parent(node);
            double below = parent == ComponentTree.NONE ? unit : Math.max(unit, pieces[parent].lowest);
            double weight = piece.weight(scale, unit, below);
            if (weight > 0) votes.add(new double[] {Math.log(INWARD * scale * piece.shape.shortRadius()), weight});
            if (parent != ComponentTree.NONE) pieces[parent].add(piece);
        }
        return votes;
    }

    /** For each node, what its own pixels tell: those in no smaller node. They lie along its outline. */
    private static Piece[] pieces(ComponentTree tree, Volume heights) {
        Volume slopes = Slope.of(heights);
        Piece[] pieces = new Piece[tree.size()];
        Arrays.setAll(pieces, node -> new Piece());
        for (int y = 0; y < heights.height; y++) {
            int[] nodes = tree.nodesOfRow(y, 0);
            for (int x = 0; x < nodes.length; x++) {
                if (nodes[x] == ComponentTree.NONE) continue;
                Piece piece = pieces[nodes[x]];
                piece.add(x, y, heights.row(y)[x], slopes.row(y)[x]);
                if (isAtBorder(heights, x, y)) piece.onBorder++;
            }
        }
        return pieces;
    }

    private static boolean isAtBorder(Volume f, int x, int y) {
        return x == 0
                || y == 0
                || x == f.width - 1
                || y == f.height - 1
                || Float.isNaN(f.row(y)[x - 1] + f.row(y)[x + 1] + f.row(y - 1)[x] + f.row(y + 1)[x]);
    }

    /** The peaks of the votes' density, as pairs of a radius and a height. */
    private static List<double[]> modes(List<double[]> votes) {
        double step = SPREAD / 16;
        Volume density = Volume.read((int) (Math.log(Limits.RADIUS) / step), 1, 1, true, r -> {
            float[] bins = new float[(int) (Math.log(Limits.RADIUS) / step)];
            for (double[] vote : votes)
                bins[(int) Math.min(bins.length - 2, Math.round(vote[0] / step))] += (float) vote[1];
            return bins;
        });
        float[] bins = Gaussian.blur(density, SPREAD / step).row(0);
        List<double[]> modes = new ArrayList<>();
        for (int i = 1; i < bins.length - 1; i++) {
            if (bins[i] > bins[i - 1] && bins[i] >= bins[i + 1]) modes.add(new double[] {Math.exp(i * step), bins[i]});
        }
        return modes;
    }

    /** A connected set of the pixels above a threshold. Heights are counted from the ground. */
    private static final class Piece {
        final Moments shape = new Moments();
        int onBorder;
        private double sum;
        private float highest;
        private float lowest = Float.MAX_VALUE;
        private int onOutline;
        private double slopes;

        void add(int x, int y, float height, float slope) {
            shape.add(x, y, 0);
            sum += height;
            highest = Math.max(highest, height);
            lowest = Math.min(lowest, height);
            onOutline++;
            slopes += slope;
        }

        void add(Piece inner) {
            shape.add(inner.shape);
            sum += inner.sum;
            highest = Math.max(highest, inner.highest);
            onBorder += inner.onBorder;
        }

        /** It counts for the heights down to those of the next larger piece, as a share of its own mean. */
        double weight(int scale, double leastRise, double below) {
            if (highest - lowest < leastRise) return 0;
            double radius = shape.shortRadius();
            double mean = sum / shape.count();
            double sharpness = Math.min(SHARPEST, radius * slopes / onOutline / mean);
            boolean inRange = radius >= (scale == 1 ? 1.5 : LEAST_RADIUS) && radius < 2 * LEAST_RADIUS;
            boolean glow = radius * scale > LARGEST_SPOT && sharpness * WIDEST_EDGE < 1;
            if (!inRange || glow || onBorder > 2 * radius) return 0;
            return Math.max(0, shape.ovalness() - LEAST_OVAL)
                    * Math.pow(sharpness, BY_SHARPNESS)
                    * Math.pow(radius * scale, BY_SIZE)
                    / radius
                    * (lowest - below)
                    / mean;
        }
    }
}
