package adaptivemorphology.commands.internal.shared;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.base.internal.FilterCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.levelling.Levelling;
import adaptivemorphology.levelling.Marker;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Like;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.options.internal.UsedWhen;
import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.scijava.plugin.Parameter;

/** A levelling by one marker. */
public abstract class MarkerCommand extends FilterCommand {
    @Parameter(persist = false)
    @Like(PyramidCommand.class)
    private Grid grid = Grid.AUTO;

    @Parameter(
            label = "Marker",
            description = "The rough version of the image that decides what stays. AASF treats"
                    + " bright and dark details alike.",
            choices = {"AASF", "ASF", "Gaussian", "Median", "Image"},
            persist = false)
    @Essential
    private String marker = "AASF";

    @Parameter(
            label = "Marker size (pixels)",
            description = "Details up to about this radius are removed. Whole for AASF and ASF; σ for Gaussian.",
            min = "0.5",
            max = "" + Limits.RADIUS,
            persist = false)
    @UsedWhen("marker=AASF|ASF|Gaussian|Median")
    @Slider(from = 1, to = 30)
    @Essential
    private double size = 4;

    @Parameter(
            label = "Marker image",
            description = "Your own rough version of the image, of the same size and on the same grey scale.",
            autoFill = false,
            required = false,
            persist = false)
    @UsedWhen("marker=Image")
    @Essential
    private ImagePlus markerImage;

    protected abstract Levelling levelling();

    @Override
    protected final List<Level> levels() {
        return Level.single(Kind.GREY);
    }

    @Override
    protected final List<GreyImage> compute(Slab slab) {
        Levelling levelling = levelling().grid(grid);
        if (marker.equals("Image")) {
            return Collections.singletonList(levelling.apply(slab.image(), slab.from(markerImage, "marker_image")));
        }
        return Collections.singletonList(
                levelling.apply(slab.image(), Marker.valueOf(marker.toUpperCase(Locale.ROOT)), size));
    }

    @Override
    protected final double bytesPerPixel() {
        return 32;
    }
}
