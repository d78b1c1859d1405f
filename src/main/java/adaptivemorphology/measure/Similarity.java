package adaptivemorphology.measure;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Limits;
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
        Volume f = VolumeImg.read(image);
        Volume truth = f.requireSameSize(VolumeImg.read(reference), "reference");
        double sum = 0;
        long count = 0;
        for (int r = 0; r < f.rowCount(); r++) {
            for (int x = 0; x < f.width; x++) {
                double error = (double) f.row(r)[x] - truth.row(r)[x];
                if (Double.isNaN(error)) continue;
                sum += error * error;
                count++;
            }
        }
        return 10 * Math.log10(range * range * count / sum);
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
        Volume f = VolumeImg.read(image);
        return new WindowMoments(f, f.requireSameSize(VolumeImg.read(reference), "reference")).meanSimilarity(range);
    }
}
