package adaptivemorphology.amoeba;

import adaptivemorphology.core.ElementMap;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.MorphologicalFilter;
import adaptivemorphology.core.internal.image.Chain;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.operations.Derived;
import java.util.function.BiFunction;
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
        return VolumeImg.wrap(
                overAmoebas(VolumeImg.raster(image), (amoebas, f) -> amoebas.compute(f, LaneValues::mean)), image);
    }

    /** The median over each amoeba; of an even count, the mean of the middle two. */
    public final GreyImage median(RandomAccessibleInterval<? extends RealType<?>> image) {
        return VolumeImg.wrap(
                overAmoebas(VolumeImg.raster(image), (amoebas, f) -> amoebas.compute(f, LaneValues::median)), image);
    }

    /** The amoebas that this filter uses on the image. */
    public final ElementMap elements(RandomAccessibleInterval<? extends RealType<?>> image) {
        Volume f = VolumeImg.read(image);
        return amoebasOf(f).value().elements(f);
    }

    @Override
    protected final Raster derive(Derived operation, Raster image) {
        return operation.by(amoebasOf(image), size(), size -> reach(size, image));
    }

    private Raster overAmoebas(Raster image, BiFunction<Amoebas, Volume, Volume> statistic) {
        return Chain.result(amoebasOf(image)
                .then(shape -> reach(size(), shape), (amoebas, block) -> statistic.apply(amoebas, block.image())));
    }

    abstract Chain<Amoebas> amoebasOf(Raster image);

    /** What an alternate sequential filter counts up to. */
    abstract double size();

    /** How far an amoeba of that size can stretch. */
    abstract Reach reach(double size, Raster image);
}
