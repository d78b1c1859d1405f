package adaptivemorphology.filaments;

import adaptivemorphology.auto.AutoEnhanceFilaments;
import adaptivemorphology.auto.Recipe;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.structural.Polarity;
import java.util.Objects;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * Traces fibres, vessels and neurites. A filament keeps its number through gaps and crossings. Setters change the
 * tracer and return it.
 *
 * <pre>new AutoTraceFilaments().apply(image).measure().total().length()</pre>
 */
public final class AutoTraceFilaments {
    /** In widths. Anything shorter is a grain or a spur. */
    private static final double USUAL_SHORTEST = 3;

    private double width;
    private double shortest;
    private Polarity polarity = Polarity.BRIGHT;
    private double sensitivity = 1;

    /** The full width of a typical filament, in pixels. At 0, the default, it is measured. */
    public AutoTraceFilaments width(double pixels) {
        width = Limits.inRange("width", pixels, 0, Limits.RADIUS);
        return this;
    }

    /** Shorter filaments are left out. At 0, the default, it is three widths. */
    public AutoTraceFilaments shortest(double pixels) {
        shortest = Limits.inRange("shortest", pixels, 0, Limits.NUMBER);
        return this;
    }

    /** That of the filaments; Bright by default. */
    public AutoTraceFilaments polarity(Polarity value) {
        polarity = Objects.requireNonNull(value, "polarity");
        return this;
    }

    /** Above 1, the default, fainter filaments are found; from 0.1 to 10. */
    public AutoTraceFilaments sensitivity(double value) {
        sensitivity = Limits.inRange("sensitivity", value, 0.1, 10);
        return this;
    }

    public Network apply(RandomAccessibleInterval<? extends RealType<?>> image) {
        GreyImage once = VolumeImg.wrap(VolumeImg.raster(image), image);
        Recipe enhancement = enhancer().fit(once);
        return apply(once, enhancement.apply(once), enhancement.measured());
    }

    /** The first step. Fit it once to treat all images of a series alike. */
    public AutoEnhanceFilaments enhancer() {
        return new AutoEnhanceFilaments().width(width).polarity(polarity);
    }

    /** The other steps, given the result of the {@link #enhancer} and the width that it worked with. */
    public Network apply(GreyImage image, GreyImage enhanced, double typicalWidth) {
        Raster pixels = VolumeImg.raster(image).kept();
        Scale scale = new Scale(typicalWidth, polarity == Polarity.DARK ? -1 : 1, pixels);
        Tracer tracer = new Tracer(
                pixels.requireSameSize(VolumeImg.raster(enhanced), "enhanced image"),
                pixels,
                scale,
                shortest > 0 ? shortest : USUAL_SHORTEST * scale.width,
                sensitivity);
        return new Network(new Junctions(tracer.strands, scale), pixels, image, scale, "");
    }
}
