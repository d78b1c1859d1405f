package adaptivemorphology.objects;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Block;
import adaptivemorphology.core.internal.image.FloatOrder;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Summary;
import adaptivemorphology.core.internal.image.Survey;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.lattice.RegionLabels;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.Collections;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * An image that is said to hold objects. Labels are taken as they are, a binary mask is numbered by its connected
 * parts, and a grey image is refused.
 */
public final class LabelledImage {
    /** Whole grey values have at most 16 bits. Two more bins count higher labels, and values that are none. */
    private static final int HIGHER = 1 << 16;

    private static final int INVALID = HIGHER + 1;
    /** With fewer values than this, an image is a map of classes rather than a picture. */
    private static final int FEWEST_GREYS = 8;
    /** The pixels of a picture differ from their neighbours this often; those of objects only at borders. */
    private static final double RESTLESS = 0.25;
    /** Each value of a picture is scattered over more patches than this; a label has about one. */
    private static final double SCATTERED = 2;

    private final GreyImage labels;
    private final boolean mask;

    /** {@code role} is what a refusal calls the image. */
    public LabelledImage(RandomAccessibleInterval<? extends RealType<?>> image, String role) {
        Raster f = VolumeImg.raster(image).kept();
        long[] counts = Survey.counts(f, INVALID + 1, key -> binOf(FloatOrder.value(key)));
        if (counts[INVALID] > 0) throw refusal(role, "it has values that are negative or not whole");
        int[] used = IntStream.range(1, INVALID).filter(bin -> counts[bin] > 0).toArray();
        long pixels = Arrays.stream(counts, 1, INVALID).sum();
        if (used.length >= FEWEST_GREYS && counts[HIGHER] == 0 && isPicture(f, pixels, used.length)) {
            throw refusal(role, "its " + used.length + " values are scattered as those of a grey image are");
        }
        boolean binary = used.length == 1 && (used[0] == 1 || used[0] == 255 || used[0] == HIGHER - 1);
        Labels parts = binary ? f.label(shape -> Reach.NONE, LabelledImage::parts) : null;
        // A lone object may be what a filter has left, and keeps its number.
        mask = binary && parts.count > 1;
        labels = VolumeImg.wrap(mask ? parts.image : f, image);
    }

    public GreyImage labels() {
        return labels;
    }

    /** Whether the image was a mask of several parts. Pixels that touch at a corner are in one part. */
    public boolean wasMask() {
        return mask;
    }

    private static int binOf(float value) {
        return value < 0 || value != Math.rint(value) ? INVALID : (int) Math.min(value, HIGHER);
    }

    private static IllegalArgumentException refusal(String role, String reason) {
        return new IllegalArgumentException("The " + role + " is neither labels nor a mask: " + reason
                + ". Segment it first, for instance with Auto Segment Nuclei.");
    }

    private static boolean isPicture(Raster f, long pixels, int values) {
        long[] found = f.survey(
                shape -> Reach.steps(1), Collections.emptyList(), Summary.Merge.SUM, LabelledImage::stepsAndPatches);
        return found[0] > RESTLESS * pixels && found[1] > SCATTERED * values;
    }

    /** How many pixels follow one of another label along x, and how many start a patch of their own. */
    private static long[] stepsAndPatches(Block block) {
        Volume f = block.image();
        LongAdder steps = new LongAdder();
        LongAdder patches = new LongAdder();
        Workers.forRanges(block.core.height * block.core.depth, (from, to) -> {
            for (int i = from; i < to; i++) {
                int r = block.core.rowIn(f.bounds(), i);
                float[] row = f.row(r);
                for (int x = Math.max(1, block.core.x); x < block.core.endX(); x++) {
                    if (!(row[x] > 0 && row[x - 1] > 0) || row[x] == row[x - 1]) continue;
                    steps.increment();
                    if (!continuesPatch(f, r, x)) patches.increment();
                }
            }
        });
        return new long[] {steps.sum(), patches.sum()};
    }

    private static boolean continuesPatch(Volume f, int r, int x) {
        float value = f.row(r)[x];
        if (r >= f.height && f.row(r - f.height)[x] == value) return true;
        if (r % f.height == 0) return false;
        float[] above = f.row(r - 1);
        return above[x - 1] == value || above[x] == value || x + 1 < f.width && above[x + 1] == value;
    }

    private static Volume parts(Volume f) {
        Lattice lattice = new Lattice(f, Grid.SQUARE);
        float[] values = lattice.load(f, 1, 0);
        RegionLabels parts = new RegionLabels(lattice);
        for (int cell = 0; cell < values.length; cell++) {
            if (values[cell] > 0 && parts.labels[cell] == 0) parts.grow(cell, (from, to) -> values[to] > 0);
        }
        return parts.inOrder(f);
    }
}
