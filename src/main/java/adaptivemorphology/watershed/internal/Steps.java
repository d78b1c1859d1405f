package adaptivemorphology.watershed.internal;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.PerPixel;
import java.util.Collections;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Short forms of {@link Raster#local}, for steps on one or two volumes. */
public final class Steps {
    private Steps() {}

    /** A step in which each pixel depends on itself alone. */
    public static Raster each(Raster f, UnaryOperator<Volume> step) {
        return near(f, shape -> Reach.NONE, step);
    }

    /** The result has the holes of the first image. */
    public static Raster each(Raster f, Raster g, PerPixel.OfTwo function) {
        return near(f, g, shape -> Reach.NONE, (a, b) -> PerPixel.map(a, b, function));
    }

    public static Raster near(Raster f, Function<Raster, Reach> reach, UnaryOperator<Volume> step) {
        return f.local(reach, block -> step.apply(block.stored()));
    }

    public static Raster near(Raster f, Raster g, Function<Raster, Reach> reach, BinaryOperator<Volume> step) {
        return f.local(
                        reach,
                        Collections.singletonList(g),
                        1,
                        in -> Collections.singletonList(
                                step.apply(in.get(0).stored(), in.get(1).stored())))
                .get(0);
    }
}
