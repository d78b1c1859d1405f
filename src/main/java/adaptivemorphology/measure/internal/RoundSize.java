package adaptivemorphology.measure.internal;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.rows.Slope;
import adaptivemorphology.core.internal.rows.Smooth;
import adaptivemorphology.tree.ComponentTree;
import java.util.ArrayList;
import java.util.Arrays;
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
    private static final int PATCH = 192;
    /** The ground is what a square of this half side fits under. It follows uneven light, but hardly a nucleus. */
    private static final double GROUND = 48;
    /** Each threshold is higher than the last by this share, counted from the ground. */
    private static final double STEP = 0.2;
    /** In σ of the noise: how far a piece must rise above its threshold. Noise hardly ever does. */
    private static final double OVER_NOISE = 5;
    /** Pieces this oval have no vote, and perfect ellipses a whole one. Clumps and whole cells are less oval. */
    private static final double LEAST_OVAL = 0.95;
    /** A piece whose radius is this share of the view may be a glow of light. It needs a whole vote for sharpness. */
    private static final double GLOW = 0.1;
    /** A vote grows with this power of how sharp the outline is. So grains, which stand on a nucleus, count little. */
    private static final double BY_SHARPNESS = 6;
    /** An outline that falls by this many mean heights within a radius has a whole vote. */
    private static final double SHARPEST = 1.5;
    /** A vote also grows with this power of the radius: far less than the area does. */
    private static final double BY_SIZE = 0.75;
    /** The outlines that vote most lie a little outside the object's own. */
    private static final double INWARD = 0.9;

    private RoundSize() {}

    /** The votes for the radius across the short axis. There are none if no round object stands out from the noise. */
    public static Ballot of(Views views) {
        Ballot ballot = new Ballot();
        for (Views octave : views.octaves()) {
            Views patches = octave.busiest(PATCH);
            double noise = octave.noise * Smooth.noiseLeft(1, patches.planes.get(0));
            for (List<double[]> votes :
                    Tiles.each(patches.planes, f -> votesIn(Gaussian.blur(f, 1), octave.scale, noise))) {
                for (double[] vote : votes) ballot.add(vote[0], vote[1] / patches.share);
            }
        }
        return ballot;
    }

    /** Pairs of a radius and a weight. */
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
            double weight = piece.weight(scale, Math.min(patch.width, patch.height), unit, below);
            if (weight > 0) votes.add(new double[] {INWARD * scale * piece.shape.shortRadius(), weight});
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
        double weight(int scale, int side, double leastRise, double below) {
            if (highest - lowest < leastRise) return 0;
            double radius = shape.shortRadius();
            double mean = sum / shape.count();
            double sharpness = Math.min(SHARPEST, radius * slopes / onOutline / mean);
            boolean inRange = radius >= (scale == 1 ? 1.5 : LEAST_RADIUS) && radius < 2 * LEAST_RADIUS;
            boolean glow = scale > 1 && radius > GLOW * side && sharpness < SHARPEST;
            if (!inRange || glow || onBorder > 2 * radius) return 0;
            return Math.pow(Math.max(0, shape.ovalness() - LEAST_OVAL), 2)
                    * Math.pow(sharpness, BY_SHARPNESS)
                    * Math.pow(radius * scale, BY_SIZE)
                    / radius
                    * (lowest - below)
                    / mean;
        }
    }
}
