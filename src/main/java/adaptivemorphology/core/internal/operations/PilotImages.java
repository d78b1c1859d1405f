package adaptivemorphology.core.internal.operations;

import adaptivemorphology.core.Pilot;
import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Part;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.threads.Job;
import java.util.ArrayList;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/** The one implementation of {@link Pilot}. */
public final class PilotImages implements Pilot {
    private final List<Raster> given = new ArrayList<>();
    private final double sigma;

    public PilotImages(List<? extends RandomAccessibleInterval<? extends RealType<?>>> channels, double sigma) {
        this.sigma = Limits.inRange("pilot_sigma", sigma, 0, Limits.RADIUS);
        for (RandomAccessibleInterval<? extends RealType<?>> channel : channels) given.add(VolumeImg.raster(channel));
    }

    /**
     * The blurred channels for filtering that image, each with its own unit. They may have holes where the image has
     * none, and the other way round.
     */
    public static List<Volume> channels(Pilot pilot, Volume image) {
        PilotImages self = (PilotImages) pilot;
        List<Volume> channels = new ArrayList<>();
        Box block = Part.window();
        for (Raster channel : self.given) channels.add(block == null ? channel.stored() : channel.read(block));
        if (channels.isEmpty()) channels.add(image);
        channels.replaceAll(channel -> image.requireSameSize(channel, "pilot").withZStep(image.zStep));
        // A blur is cheap beside the filter that follows, which needs the progress bar.
        channels.replaceAll(channel -> Job.steps(50).next(() -> Gaussian.blur(channel, self.sigma)));
        return channels;
    }

    /** That of the blur. */
    public static Reach reach(Pilot pilot, Raster image) {
        PilotImages self = (PilotImages) pilot;
        for (Raster channel : self.given) image.requireSameSize(channel, "pilot");
        return Gaussian.reach(self.sigma, image);
    }

    /** The channels, for filters that take one channel only. */
    public static Volume single(Pilot pilot, Volume image) {
        List<Volume> channels = channels(pilot, image);
        if (channels.size() > 1) throw new IllegalArgumentException("This filter takes a pilot of one channel.");
        return channels.get(0);
    }
}
