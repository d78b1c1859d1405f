package adaptivemorphology.amoeba;

import adaptivemorphology.core.ElementMap;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.MorphologicalFilter;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.operations.DualPair;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * A filter whose element A(x) holds the pixels that a cheap enough path joins to x. As y is in A(x) exactly when x is
 * in A(y), the minimum and the maximum over A(x) are an adjoint erosion and dilation.
 *
 * <p>Paths stay inside the image, and cannot enter a pixel that is NaN or infinite in the image or the pilot.
 */
public abstract class AbstractAmoebaFilter extends MorphologicalFilter {
    AbstractAmoebaFilter() {}

    /** The mean over each amoeba. */
    public final GreyImage mean(RandomAccessibleInterval<? extends RealType<?>> image) {
        return VolumeImg.map(
                image, f -> reach(Operation.EROSION, f), f -> amoebasOf(f).compute(f, LaneValues::mean));
    }

    /** The median over each amoeba; of an even count, the mean of the middle two. */
    public final GreyImage median(RandomAccessibleInterval<? extends RealType<?>> image) {
        return VolumeImg.map(
                image, f -> reach(Operation.EROSION, f), f -> amoebasOf(f).compute(f, LaneValues::median));
    }

    /** The amoebas that this filter uses on the image. */
    public final ElementMap elements(RandomAccessibleInterval<? extends RealType<?>> image) {
        Volume f = VolumeImg.read(image);
        return amoebasOf(f).elements(f);
    }

    @Override
    protected final DualPair pairFor(Raster image) {
        return amoebasOf(image.stored());
    }

    abstract Amoebas amoebasOf(Volume image);
}
