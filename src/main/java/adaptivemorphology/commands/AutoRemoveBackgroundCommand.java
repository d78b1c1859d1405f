package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.auto.AutoFilter;
import adaptivemorphology.auto.AutoRemoveBackground;
import adaptivemorphology.auto.internal.Tracked;
import adaptivemorphology.base.internal.FilterCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.structural.Polarity;
import ij.measure.Calibration;
import java.util.Collections;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs {@link AutoRemoveBackground}. */
@Plugin(
        type = Command.class,
        label = "Auto Remove Background",
        description = "Measures the objects' size, and evens out the background between them.",
        visible = false,
        headless = true)
public final class AutoRemoveBackgroundCommand extends FilterCommand {
    @Parameter(
            label = "Radius (pixels, 0 = measure)",
            description = "The radius of the objects to keep. What is over three times as large counts as background.",
            max = "" + Limits.RADIUS,
            persist = false)
    @Essential
    @Slider(from = 0, to = 100)
    private double radius;

    @Parameter(
            label = "Polarity",
            description = "Bright for fluorescence; Dark for objects on a light ground, as in brightfield.",
            persist = false)
    @Essential
    private Polarity polarity = Polarity.BRIGHT;

    @Parameter(
            label = "Output",
            description = "Corrected puts bright objects on 0, and dark ones on an even, light ground. To measure"
                    + " intensities, take a 32-bit result: other types cut off the noise below 0.",
            persist = false)
    @Essential
    private AutoRemoveBackground.Output output = AutoRemoveBackground.Output.CORRECTED;

    @Parameter(
            label = "Other channels",
            description = "Whether channels that were not chosen are copied into a result that has its objects on 0.",
            choices = {"Leave out", "Keep"},
            persist = false)
    private String others = "Leave out";

    @Override
    public boolean ignores(String key) {
        return key.equals("unit");
    }

    @Override
    protected List<Level> levels() {
        return Level.single(isOnZero() && others.equals("Leave out") ? Kind.DIFFERENCE : Kind.GREY);
    }

    private boolean isOnZero() {
        return output == AutoRemoveBackground.Output.CORRECTED && polarity == Polarity.BRIGHT;
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        AutoFilter filter =
                new AutoRemoveBackground().radius(radius).polarity(polarity).output(output);
        List<GreyImage> result = Fitted.apply(filter, slab, "radius", Fitted.PIXELS);
        Calibration scale = slab.calibration();
        if (!isOnZero() || others.equals("Leave out") || scale.getFunction() != Calibration.STRAIGHT_LINE)
            return result;
        // All channels share one calibration, so the ground must get the stored value that it shows as 0.
        float zero = (float) (-scale.getCoefficients()[0] / scale.getCoefficients()[1]);
        Raster shifted = Tracked.apply(VolumeImg.raster(result.get(0)), f -> f.map(value -> value + zero));
        return Collections.singletonList(VolumeImg.wrap(shifted));
    }

    @Override
    protected double bytesPerPixel() {
        return 22;
    }
}
