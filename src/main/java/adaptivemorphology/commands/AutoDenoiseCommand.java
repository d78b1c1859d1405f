package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.auto.AutoDenoise;
import adaptivemorphology.base.internal.FilterCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Slider;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs {@link AutoDenoise}. */
@Plugin(
        type = Command.class,
        label = "Auto Denoise",
        description = "Measures the noise and removes it. The mean brightness stays.",
        visible = false,
        headless = true)
public final class AutoDenoiseCommand extends FilterCommand {
    @Parameter(
            label = "Method",
            description = "Patches averages pixels whose surroundings look alike, and is best on most images. Amoeba"
                    + " averages up to the nearest edge, and never mixes separate objects.",
            persist = false)
    @Essential
    private AutoDenoise.Method method = AutoDenoise.Method.PATCHES;

    @Parameter(
            label = "Strength",
            description = "Less keeps more grain and faint detail; more gives a smoother image.",
            max = "" + AutoDenoise.STRONGEST,
            persist = false)
    @Slider(from = 0, to = 3, step = 0.1)
    @Essential
    private double strength = 1;

    @Parameter(
            label = "Noise (0 = measure)",
            description = "The standard deviation of the noise, in stored values. Measured, it may rise with the"
                    + " brightness; the value shown is that at the median brightness.",
            persist = false)
    @Essential
    private double noise;

    @Override
    public boolean ignores(String key) {
        return key.equals("unit");
    }

    @Override
    protected List<Level> levels() {
        return Level.single(Kind.GREY);
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        return Fitted.apply(new AutoDenoise().method(method).strength(strength).noise(noise), slab, "noise", "");
    }

    @Override
    protected double bytesPerPixel() {
        return 20;
    }
}
