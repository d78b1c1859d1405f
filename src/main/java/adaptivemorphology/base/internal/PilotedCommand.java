package adaptivemorphology.base.internal;

import adaptivemorphology.adapter.internal.Block;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.options.internal.Slider;
import ij.ImagePlus;
import org.scijava.plugin.Parameter;

/** A command whose elements follow a pilot image. */
public abstract class PilotedCommand extends OperationCommand {
    /** For commands that have a pilot but no operation. */
    public static final String SIGMA_LABEL = "Pilot blur (pixels)";

    public static final String SIGMA_HELP =
            "The σ of the Gaussian that smooths the pilot, so that elements do not follow noise. 0 is no blur.";
    public static final String IMAGE_LABEL = "Pilot image";
    public static final String IMAGE_HELP = "The image that shapes the elements. If empty, the image itself.";

    @Parameter(label = SIGMA_LABEL, description = SIGMA_HELP, max = "" + Limits.RADIUS, persist = false)
    @Slider(from = 0, to = 5, step = 0.1)
    private double pilotSigma = 1;

    @Parameter(label = IMAGE_LABEL, description = IMAGE_HELP, required = false, persist = false)
    private ImagePlus pilotImage;

    /** The pilot of a block; the image may be null. */
    public static Pilot pilot(Block block, ImagePlus image, double sigma) {
        return image == null ? Pilot.blurred(sigma) : Pilot.of(block.from(image, "pilot"), sigma);
    }

    protected final Pilot pilot(Block block) {
        return pilot(block, pilotImage, pilotSigma);
    }

    /** One pilot for all channels. */
    protected final Pilot jointPilot(Block block) {
        return Pilot.ofChannels(
                pilotImage == null ? block.channels() : block.channelsOf(pilotImage, "pilot"), pilotSigma);
    }
}
