package adaptivemorphology.commands.internal.shared;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.amoeba.AbstractAmoebaFilter;
import adaptivemorphology.base.internal.Inspectable;
import adaptivemorphology.base.internal.PilotedCommand;
import adaptivemorphology.core.ElementMap;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Pilot;
import ij.ImagePlus;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.scijava.plugin.Parameter;

/** What both kinds of amoeba offer: Mean and Median, a pilot over all channels, and a look at the elements. */
public abstract class AbstractAmoebaCommand extends PilotedCommand implements Inspectable {
    protected static final String MEAN = "Mean";
    protected static final String MEDIAN = "Median";

    @Parameter(
            label = "Pilot channels",
            description = "Separate gives each channel its own amoebas. Joint gives all the same ones, from the"
                    + " differences in all channels, so that no false colours appear.",
            choices = {"Separate", "Joint"},
            persist = false)
    private String pilotChannels = "Separate";

    /** The filter, set up from the options. */
    protected abstract AbstractAmoebaFilter filterWith(Slab slab, Pilot pilot);

    /** The image as the filter's graph sees it. */
    protected GreyImage input(Slab slab) {
        return slab.image();
    }

    @Override
    protected final AbstractAmoebaFilter filter(Slab slab) {
        return filterWith(slab, isJoint() ? jointPilot(slab) : pilot(slab));
    }

    @Override
    protected final List<String> ownOperations() {
        return Arrays.asList(MEAN, MEDIAN);
    }

    @Override
    protected final List<GreyImage> compute(Slab slab) {
        AbstractAmoebaFilter filter = filter(slab);
        GreyImage input = input(slab);
        if (derivedOperation() != null) return apply(filter, input);
        return Collections.singletonList(operation.equals(MEAN) ? filter.mean(input) : filter.median(input));
    }

    @Override
    public final ElementMap elements(Slab slab) {
        return filter(slab).elements(slab.image());
    }

    @Override
    protected double bytesPerPixel() {
        ImagePlus given = (ImagePlus) options().get("pilot_image").value();
        ImagePlus pilot = given == null ? image() : given;
        int channels = isJoint() ? pilot.getNChannels() * (pilot.getBitDepth() == 24 ? 3 : 1) : 1;
        return (given == null ? 12 : 16) + 12 * channels + bytesOfOperation();
    }

    private boolean isJoint() {
        return pilotChannels.equals("Joint");
    }
}
