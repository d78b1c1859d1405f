package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.auto.AutoEnhanceFilaments;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Like;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.structural.Polarity;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs {@link AutoEnhanceFilaments}. */
@Plugin(
        type = Command.class,
        label = "Auto Enhance Filaments",
        description = "Measures the width of fibres, vessels or neurites, and shows them bright on 0.",
        visible = false,
        headless = true)
public final class AutoEnhanceFilamentsCommand extends ImageCommand {
    @Parameter(
            label = "Width (pixels, 0 = measure)",
            description = "The full width of a typical filament. Those up to three times as wide are kept.",
            max = "" + Limits.RADIUS,
            persist = false)
    @Essential
    @Slider(from = 0, to = 20)
    private double width;

    @Parameter(persist = false)
    @Like(AutoRemoveBackgroundCommand.class)
    private Polarity polarity = Polarity.BRIGHT;

    @Override
    public boolean ignores(String key) {
        return key.equals("unit");
    }

    @Override
    protected boolean seesBrightness() {
        return true;
    }

    @Override
    protected List<Level> levels() {
        return Level.single(Kind.MEASURE);
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        return Fitted.apply(new AutoEnhanceFilaments().width(width).polarity(polarity), slab, "width", Fitted.PIXELS);
    }

    @Override
    protected double bytesPerPixel() {
        return 34;
    }
}
