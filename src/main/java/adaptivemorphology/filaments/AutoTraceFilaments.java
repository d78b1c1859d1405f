package adaptivemorphology.filaments;

import adaptivemorphology.auto.AutoEnhanceFilaments;
import adaptivemorphology.auto.Recipe;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.structural.Polarity;
import java.util.List;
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
        return trace(new Enhanced(once, enhancer().fit(once)));
    }

    /** The first step. Fit it once to treat all images of a series alike. */
    public AutoEnhanceFilaments enhancer() {
        return new AutoEnhanceFilaments().width(width).polarity(polarity);
    }

    /** The other steps. */
    public Network trace(Enhanced enhanced) {
        Raster image = VolumeImg.raster(enhanced.image).kept();
        Scale scale = new Scale(enhanced.width, polarity == Polarity.DARK ? -1 : 1, image);
        double least = shortest > 0 ? shortest : USUAL_SHORTEST * scale.width;
        List<Strand> strands = Tracer.trace(enhanced.lines, image, scale, least, sensitivity);
        Junctions network = new Junctions(strands, scale);
        String doubt = enhanced.doubt.isEmpty() ? Doubt.about(strands, network, image, scale) : enhanced.doubt;
        return new Network(network, image, enhanced.image, scale, doubt);
    }

    /** An image after the first step, which does not depend on the sensitivity. */
    public static final class Enhanced {
        private final GreyImage image;
        private final Raster lines;
        private final double width;
        private String doubt = "";

        /** The recipe is that of the {@link AutoTraceFilaments#enhancer}. */
        public Enhanced(GreyImage image, Recipe recipe) {
            this.image = image;
            lines = VolumeImg.raster(recipe.apply(image, sentence -> doubt = sentence));
            width = recipe.measured();
        }
    }
}
