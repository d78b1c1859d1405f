package adaptivemorphology.auto;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** An {@link AutoFilter} with all its values measured. It never changes, and any number of threads may apply it. */
public final class Recipe {
    private final double measured;
    private final UnaryOperator<Raster> steps;

    Recipe(double measured, UnaryOperator<Raster> steps) {
        this.measured = measured;
        this.steps = steps;
    }

    /** A recipe of one local step. */
    Recipe(double measured, Function<Raster, Reach> reach, UnaryOperator<Volume> step) {
        this(measured, image -> image.local(reach, block -> step.apply(block.stored())));
    }

    /** The noise, radius, width or stroke that it works with, whether it was measured or given. */
    public double measured() {
        return measured;
    }

    public GreyImage apply(RandomAccessibleInterval<? extends RealType<?>> image) {
        return VolumeImg.wrap(steps.apply(VolumeImg.raster(image)), image);
    }
}
