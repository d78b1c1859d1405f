package adaptivemorphology.measure;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Survey;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjIntConsumer;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * How close an image is to a reference. The range is the span of possible values: 255 for 8-bit images. Pixels that are
 * NaN in either image are left out; a measure with nothing left to go by is NaN.
 */
public final class Similarity {
    private Similarity() {}

    /** The peak signal-to-noise ratio 10 log₁₀(range² / mean squared error), in dB; infinite for equal images. */
    public static double psnr(
            RandomAccessibleInterval<? extends RealType<?>> image,
            RandomAccessibleInterval<? extends RealType<?>> reference,
            double range) {
        Limits.positive("range", range);
        return -10
                * Math.log10(mean(
                        image,
                        reference,
                        Reach.NONE,
                        (f, truth, out) -> Workers.forEach(f.rowCount(), r -> {
                            double[] squares = new double[f.width];
                            Arrays.setAll(squares, x -> Math.pow(((double) f.row(r)[x] - truth.row(r)[x]) / range, 2));
                            out.accept(squares, r);
                        })));
    }

    /**
     * The mean structural similarity of Wang, Bovik, Sheikh and Simoncelli (2004), over the Gaussian windows (σ = 1.5,
     * 11 pixels a side) that lie wholly inside the image.
     */
    public static double ssim(
            RandomAccessibleInterval<? extends RealType<?>> image,
            RandomAccessibleInterval<? extends RealType<?>> reference,
            double range) {
        Limits.positive("range", range);
        return mean(
                image,
                reference,
                Reach.steps(WindowMoments.SIDE - 1),
                (f, truth, out) -> new WindowMoments(f, truth).similarities(range, out));
    }

    /** The mean of a measure in double precision: each value goes into two floats, whose sums are exact. */
    private static double mean(
            RandomAccessibleInterval<? extends RealType<?>> image,
            RandomAccessibleInterval<? extends RealType<?>> reference,
            Reach reach,
            Measure measure) {
        Raster f = VolumeImg.raster(image);
        Raster truth = f.requireSameSize(VolumeImg.raster(reference), "reference");
        List<Raster> parts = f.local(shape -> reach, Collections.singletonList(truth), 2, blocks -> {
            Volume block = blocks.get(0).stored();
            Volume rough = block.withHolesAs(0).mapRows((r, out) -> Arrays.fill(out, Float.NaN));
            Volume rest = rough.mapRows(rough::copyRow);
            measure.compute(block, blocks.get(1).stored(), (values, r) -> {
                for (int x = 0; x < values.length; x++) {
                    rough.row(r)[x] = (float) Math.min(values[x], Math.nextDown(Float.MAX_VALUE));
                    rest.row(r)[x] = (float) Math.min(values[x] - rough.row(r)[x], Math.nextDown(Float.MAX_VALUE));
                }
            });
            return Arrays.asList(rough, rest);
        });
        return Survey.mean(parts.get(0)) + Survey.mean(parts.get(1));
    }

    /** Hands over the values that it has, from the start of each row, with the row's index. */
    private interface Measure {
        void compute(Volume image, Volume reference, ObjIntConsumer<double[]> out);
    }
}
