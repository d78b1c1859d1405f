package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.measure.Similarity;
import adaptivemorphology.options.internal.Essential;
import ij.ImagePlus;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Measures the {@link Similarity} to a reference. */
@Plugin(
        type = Command.class,
        label = "Compare Images",
        description = "Adds the PSNR and SSIM against a reference image to the Results table.",
        visible = false,
        headless = true)
public final class CompareImagesCommand extends ImageCommand {
    @Parameter(
            label = "Reference",
            description = "The true image, of the same size.",
            autoFill = false,
            persist = false)
    @Essential
    private ImagePlus reference;

    @Parameter(
            label = "Range (0 = automatic)",
            description = "The span of possible values, which is the peak of the PSNR. Automatic: 255 grey units of"
                    + " the reference, so 255 for 8-bit and RGB.",
            max = "1e38",
            persist = false)
    @Essential
    private double range;

    @Override
    protected List<Level> levels() {
        return Collections.emptyList();
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        GreyImage truth = slab.from(reference, "reference");
        GreyImage image = slab.selected(slab.image());
        double span = range > 0 ? range : 255 * truth.unit();
        Map<String, Object> row = slab.newRow();
        row.put("Reference", reference.getTitle());
        row.put("Range", span);
        row.put("PSNR", Similarity.psnr(image, truth, span));
        row.put("SSIM", Similarity.ssim(image, truth, span));
        return Collections.emptyList();
    }

    @Override
    protected double bytesPerPixel() {
        return 24;
    }
}
