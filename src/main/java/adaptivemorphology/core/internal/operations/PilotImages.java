package adaptivemorphology.core.internal.operations;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.core.internal.image.Chain;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.threads.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The first step of every adaptive filter: its pilot becomes an input, and is blurred. */
public final class PilotImages {
    private PilotImages() {}

    /**
     * The blurred channels for filtering that image, each with its own unit. They may have holes where the image has
     * none, and the other way round.
     */
    public static Chain<List<Volume>> channels(Pilot pilot, Raster image) {
        return onDemand(pilot, image).then(shape -> Reach.NONE, Supplier<List<Volume>>::get);
    }

    /** The same for a filter that may not need them. */
    public static Chain<Supplier<List<Volume>>> onDemand(Pilot pilot, Raster image) {
        List<Raster> given = new ArrayList<>();
        for (GreyImage channel : pilot.channels()) given.add(image.requireSameSize(VolumeImg.raster(channel), "pilot"));
        if (given.isEmpty()) given.add(image);
        Chain<Volume> inputs = Chain.of(image);
        for (Raster channel : given) inputs = inputs.reading(channel);
        return inputs.then(
                shape -> Gaussian.reach(pilot.sigma(), shape),
                (f, block) -> () -> given.stream()
                        .map(channel -> blur(block.of(channel).withZStep(f.zStep), pilot.sigma()))
                        .collect(Collectors.toList()));
    }

    /** For filters that take one channel only. */
    public static Chain<Volume> single(Pilot pilot, Raster image) {
        if (pilot.channels().size() > 1)
            throw new IllegalArgumentException("This filter takes a pilot of one channel.");
        return channels(pilot, image).then(shape -> Reach.NONE, blurred -> blurred.get(0));
    }

    /** A blur is cheap beside the filter that follows, which needs the progress bar. */
    private static Volume blur(Volume channel, double sigma) {
        return Job.steps(50).next(() -> Gaussian.blur(channel, sigma));
    }
}
