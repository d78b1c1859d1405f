package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.auto.AutoFilter;
import adaptivemorphology.auto.AutoRemoveBackground;
import adaptivemorphology.base.internal.FilterCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.structural.Polarity;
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

    @Override
    public boolean ignores(String key) {
        return key.equals("unit");
    }

    @Override
    protected List<Level> levels() {
        boolean onZero = output == AutoRemoveBackground.Output.CORRECTED && polarity == Polarity.BRIGHT;
        return Level.single(onZero ? Kind.DIFFERENCE : Kind.GREY);
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        AutoFilter filter =
                new AutoRemoveBackground().radius(radius).polarity(polarity).output(output);
        return Fitted.apply(filter, slab, "radius", Fitted.PIXELS);
    }

    @Override
    protected double bytesPerPixel() {
        return 22;
    }
}
