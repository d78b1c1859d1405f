package adaptivemorphology.runner.internal;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Summary;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Feeds a computation its images, and sees its steps through. As it stands, it has each image whole. */
public class Runner {
    /** The image that the computation gets for a source: streamed, or else in memory. */
    public Raster feed(Raster source) {
        return source.band(source.bounds());
    }

    /** What gives the summaries of that many sources together, such as the frames of a series. */
    public Function<Summary, long[]> surveyor(int parts, IntFunction<Raster> source) {
        return summary -> summary.of(parts, source);
    }

    /** Does the work that is only planned so far. After it, any part of these can be read, by any thread. */
    public void finish(List<Raster> results) {}
}
