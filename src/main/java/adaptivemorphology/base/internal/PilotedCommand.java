package adaptivemorphology.base.internal;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.options.internal.Slider;
import ij.ImagePlus;
import org.scijava.plugin.Parameter;

/** A command whose elements follow a pilot image. */
public abstract class PilotedCommand extends OperationCommand {
    @Parameter(
            label = "Pilot blur (pixels)",
            description =
                    "The σ of the Gaussian that smooths the pilot, so that elements do not follow noise. 0 is no blur.",
            max = "" + Limits.RADIUS,
            persist = false)
    @Slider(from = 0, to = 5, step = 0.1)
    private double pilotSigma = 1;

    @Parameter(
            label = "Pilot image",
            description = "The image that shapes the elements. If empty, the image itself.",
            required = false,
            autoFill = false,
            persist = false)
    private ImagePlus pilotImage;

    protected final Pilot pilot(Slab slab) {
        return pilotImage == null ? Pilot.blurred(pilotSigma) : Pilot.of(slab.pilotFrom(pilotImage), pilotSigma);
    }

    /** One pilot for all channels. */
    protected final Pilot jointPilot(Slab slab) {
        return Pilot.ofChannels(pilotImage == null ? slab.channels() : slab.channelsOf(pilotImage), pilotSigma);
    }
}
