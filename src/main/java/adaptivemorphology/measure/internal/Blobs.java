package adaptivemorphology.measure.internal;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.element.Cuboid;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.rows.Coarse;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.tree.ComponentTree;
import java.util.Arrays;
import java.util.List;

/** Tells round objects from lines of the same width. */
public final class Blobs {
    /** A blob is at least this {@linkplain Moments#ovalness oval}, and at most this many times as long as wide. */
    private static final double OVAL = 0.9;

    private static final double STUBBY = 3;

    private Blobs() {}

    /** Whether most of the bright detail of that width, in pixels, lies in blobs. */
    public static boolean prevail(Views views, double width) {
        int side = new Coarse(width / 4, views.planes.get(0)).side;
        List<Volume> details = Tiles.each(views.shrunk(side).busiest(Views.PATCH / 2).planes, patch -> {
            Volume smooth = Gaussian.blur(patch, 1);
            return Pointwise.difference(smooth, Cuboid.open(smooth, 1.5 * width / side));
        });
        float threshold = new Values(details, Values.QUICK).split();
        double lead = 0;
        for (Volume detail : details) {
            for (Moments piece : pieces(PerPixel.map(detail, height -> height > threshold ? 1 : Float.NaN))) {
                boolean stubby = piece.count() < STUBBY * Math.PI * Math.pow(piece.shortRadius(), 2);
                lead += stubby && piece.ovalness() > OVAL ? piece.count() : -piece.count();
            }
        }
        return lead > 0;
    }

    private static Moments[] pieces(Volume mask) {
        ComponentTree tree = new ComponentTree(VolumeImg.wrap(mask), Grid.SQUARE);
        Moments[] pieces = new Moments[tree.size()];
        Arrays.setAll(pieces, node -> new Moments());
        for (int y = 0; y < mask.height; y++) {
            int[] nodes = tree.nodesOfRow(y, 0);
            for (int x = 0; x < nodes.length; x++) {
                if (nodes[x] != ComponentTree.NONE) pieces[nodes[x]].add(x, y, 0);
            }
        }
        return pieces;
    }
}
