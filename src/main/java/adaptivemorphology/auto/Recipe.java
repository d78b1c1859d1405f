package adaptivemorphology.auto;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.VolumeImg;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * An {@link AutoFilter} with its size, or for {@link AutoDenoise} its noise, measured. Thresholds follow each image
 * that it is applied to. It never changes, and any number of threads may apply it.
 */
public final class Recipe {
    private final double measured;
    private final Steps steps;

    Recipe(double measured, Steps steps) {
        this.measured = measured;
        this.steps = steps;
    }

    /** The noise, radius, width or stroke that it works with, whether it was measured or given. */
    public double measured() {
        return measured;
    }

    public GreyImage apply(RandomAccessibleInterval<? extends RealType<?>> image) {
        return apply(image, doubt -> {});
    }

    /** The same, and hands over a sentence that names the setting to change if the result is in doubt. */
    public GreyImage apply(RandomAccessibleInterval<? extends RealType<?>> image, Consumer<String> doubt) {
        List<String> doubts = new ArrayList<>();
        Raster result = steps.apply(VolumeImg.raster(image), doubts);
        doubts.stream().filter(sentence -> !sentence.isEmpty()).findFirst().ifPresent(doubt);
        return VolumeImg.wrap(result, image);
    }

    /** Computes the result, and adds its doubts to the list, the gravest first. Empty ones do not count. */
    interface Steps {
        Raster apply(Raster image, List<String> doubts);
    }
}
