package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.auto.AutoBinarizePage;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Slider;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs {@link AutoBinarizePage}. */
@Plugin(
        type = Command.class,
        label = "Auto Binarize Page",
        description = "Measures the strokes, and tells ink from stained or unevenly lit paper.",
        visible = false,
        headless = true)
public final class AutoBinarizePageCommand extends ImageCommand {
    @Parameter(
            label = "Stroke (pixels, 0 = measure)",
            description = "The width of a typical stroke. Raise it if large letters come out hollow.",
            max = "" + Limits.RADIUS,
            persist = false)
    @Essential
    @Slider(from = 0, to = 20)
    private double stroke;

    @Override
    public boolean ignores(String key) {
        return key.matches("unit|dimensions|z_step");
    }

    @Override
    protected boolean seesBrightness() {
        return true;
    }

    @Override
    protected boolean seesAsShown() {
        return true;
    }

    @Override
    protected List<Level> levels() {
        return Level.single(Kind.MASK);
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        if (slab.is3D()) throw new IllegalArgumentException("Pages are 2-D. Use dimensions=2D for a stack of them.");
        return Fitted.apply(new AutoBinarizePage().stroke(stroke), slab, "stroke", Fitted.PIXELS);
    }

    @Override
    protected double bytesPerPixel() {
        return 36;
    }
}
