package adaptivemorphology.objects;

import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.objects.internal.Histogram;
import adaptivemorphology.objects.internal.Shapes;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * How well found objects agree with true ones. Two match if their intersection is over half of their union. It never
 * changes.
 *
 * <pre>new Agreement(labels, truth).f1()</pre>
 */
public final class Agreement {
    private final Shapes found;
    private final Shapes truth;
    private final int splits;
    private final int merges;
    private int matched;
    private double overlaps;

    public Agreement(
            RandomAccessibleInterval<? extends RealType<?>> labels,
            RandomAccessibleInterval<? extends RealType<?>> reference) {
        found = new Shapes(VolumeImg.raster(labels).kept());
        truth = new Shapes(found.labels
                .requireSameSize(VolumeImg.raster(reference), "reference")
                .kept());
        double[][] holders = holders(found, truth);
        splits = holdingSeveral(found, holders);
        merges = holdingSeveral(truth, holders(truth, found));
        for (int row = 0; row < found.size(); row++) {
            double shared = holders[1][row];
            if (shared == 0) continue;
            double union = found.get(row).pixels()
                    + truth.get(truth.rowOf((float) holders[0][row])).pixels()
                    - shared;
            if (2 * shared <= union) continue;
            matched++;
            overlaps += shared / union;
        }
    }

    /** For each object, the label of the other that holds most of it, and how many pixels that is. */
    private static double[][] holders(Shapes objects, Shapes others) {
        return objects.measure(
                others.labels,
                Arrays.asList(
                        Histogram::commonestLabel,
                        values -> values.commonestLabel() > 0 ? values.count(values.commonestLabel()) : 0));
    }

    private static int holdingSeveral(Shapes objects, double[][] holders) {
        Set<Double> once = new HashSet<>();
        Set<Double> twice = new HashSet<>();
        for (int row = 0; row < objects.size(); row++) {
            if (2 * holders[1][row] > objects.get(row).pixels() && !once.add(holders[0][row]))
                twice.add(holders[0][row]);
        }
        return twice.size();
    }

    public int found() {
        return found.size();
    }

    public int inReference() {
        return truth.size();
    }

    public int matched() {
        return matched;
    }

    /** 1 if neither image has an object. */
    public double f1() {
        return found() + inReference() == 0 ? 1 : 2.0 * matched / (found() + inReference());
    }

    /** The share of found objects that match; NaN if none were found. */
    public double precision() {
        return (double) matched / found();
    }

    /** The share of true objects that match; NaN if there are none. */
    public double recall() {
        return (double) matched / inReference();
    }

    /** The mean intersection over union of the matches; NaN if there are none. */
    public double meanIou() {
        return overlaps / matched;
    }

    /** How many true objects hold over half each of two or more found ones. */
    public int splits() {
        return splits;
    }

    /** How many found objects hold over half each of two or more true ones. */
    public int merges() {
        return merges;
    }
}
