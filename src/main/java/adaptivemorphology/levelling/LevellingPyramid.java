package adaptivemorphology.levelling;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.threads.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * Levellings of an image by its markers of rising size (Angulo and Velasco-Forero, 2011).
 *
 * <p>Setters change the pyramid and return it. Once it is set up, any number of threads may apply it.
 *
 * <pre>new LevellingPyramid(2, 2, 8).apply(image)</pre>
 */
public final class LevellingPyramid {
    private final int first;
    private final int step;
    private final int last;
    private Levelling levelling = new Levelling(LevellingType.VISCOUS);
    private Marker marker = Marker.AASF;
    private boolean fromPreviousLevel;

    /** The scales are first, first + step, …, and always last. */
    public LevellingPyramid(int first, int step, int last) {
        this.first = Limits.inRange("first", first, 1, Limits.RADIUS);
        this.step = Limits.inRange("step", step, 1, Limits.RADIUS);
        this.last = Limits.inRange("last", last, 1, Limits.RADIUS);
        if (last < first) {
            throw new IllegalArgumentException("last (" + last + ") must not be smaller than first (" + first + ").");
        }
        if (scales().length > Limits.LEVELS) {
            throw new IllegalArgumentException("first, step and last give " + scales().length + " scales, but "
                    + Limits.LEVELS + " is the most. Take a larger step.");
        }
    }

    /** Viscous, on the automatic grid, by default. */
    public LevellingPyramid levelling(Levelling value) {
        levelling = Objects.requireNonNull(value, "levelling");
        return this;
    }

    /** The AASF by default. Markers are always made from the image itself. */
    public LevellingPyramid marker(Marker value) {
        marker = Objects.requireNonNull(value, "marker");
        return this;
    }

    /** If true, each level is a levelling of the one before, not of the image; false by default. */
    public LevellingPyramid fromPreviousLevel(boolean value) {
        fromPreviousLevel = value;
        return this;
    }

    /** A new pyramid like this one, with another last scale. */
    public LevellingPyramid endingAt(int scale) {
        return new LevellingPyramid(first, step, scale)
                .levelling(levelling)
                .marker(marker)
                .fromPreviousLevel(fromPreviousLevel);
    }

    public int[] scales() {
        return IntStream.rangeClosed(first, last)
                .filter(scale -> (scale - first) % step == 0 || scale == last)
                .toArray();
    }

    /** The levels, from fine to coarse. */
    public List<GreyImage> apply(RandomAccessibleInterval<? extends RealType<?>> image) {
        List<GreyImage> levels = new ArrayList<>();
        forEachLevel(image, (level, scale) -> levels.add(level));
        return levels;
    }

    /** Hands over each level with its scale as soon as it is ready, so that they need not all be kept. */
    public void forEachLevel(RandomAccessibleInterval<? extends RealType<?>> image, ObjIntConsumer<GreyImage> action) {
        Raster f = VolumeImg.raster(image).kept();
        MarkerSeries markers = levelling.markers(f, marker);
        Job.Steps steps = Job.steps(3 * scales().length);
        Raster source = f;
        for (int scale : scales()) {
            Raster level = level(source, markers, scale, steps);
            steps.run(() -> action.accept(VolumeImg.wrap(level, image), scale));
            if (fromPreviousLevel) source = level;
        }
    }

    private Raster level(Raster source, MarkerSeries markers, int scale, Job.Steps steps) {
        Raster rough = steps.next(() -> markers.ofSize(scale));
        return steps.next(() -> levelling.level(source, rough));
    }
}
