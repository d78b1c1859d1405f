package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.commands.internal.objects.Census;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.watershed.MarkerWatershed;
import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs {@link MarkerWatershed}. */
@Plugin(
        type = Command.class,
        label = "Marker Watershed",
        description = "Floods the image from labelled markers, so that regions meet on its bright crests.",
        visible = false,
        headless = true)
public final class MarkerWatershedCommand extends ImageCommand {
    @Parameter(
            label = "Marker image",
            description = "Labels, or a mask of which each connected part is one marker.",
            autoFill = false,
            persist = false)
    @Essential
    private ImagePlus markerImage;

    @Parameter(
            label = "Mask image",
            description = "Only pixels that are above 0 in this image are flooded.",
            required = false,
            autoFill = false,
            persist = false)
    @Essential
    private ImagePlus maskImage;

    @Parameter(
            label = "Viscosity (pixels)",
            description = "Gaps in a wall that a disk of this radius cannot pass hold the flood back.",
            max = "" + Limits.RADIUS,
            persist = false)
    @Slider(from = 0, to = 20)
    @Essential
    private double viscosity;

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
        return Level.single(Kind.LABELS);
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        if (markerImage == null) throw new IllegalArgumentException("Choose a marker_image: the labels to flood from.");
        GreyImage markers = Census.labels(slab, markerImage, "marker image");
        MarkerWatershed watershed = new MarkerWatershed().viscosity(viscosity);
        return Collections.singletonList(
                maskImage == null
                        ? watershed.apply(slab.image(), markers)
                        : watershed.apply(slab.image(), markers, slab.labelsFrom(maskImage, "mask image")));
    }

    @Override
    protected double bytesPerPixel() {
        return 48;
    }
}
