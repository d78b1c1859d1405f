package adaptivemorphology.watershed.internal;

import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Survey;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.settings.Names;
import java.util.Collections;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Short forms of {@link Raster#local}, for steps on one or two volumes. */
public final class Steps {
    private Steps() {}

    /** A caller's label image, with its highest label as the count. Holes become 0, and other values are refused. */
    public static Labels asLabels(Raster image) {
        Raster labels =
                each(image, f -> PerPixel.map(f.withHolesAs(0), Steps::asLabel)).kept();
        return new Labels(labels, (long) Survey.range(labels)[1]);
    }

    private static float asLabel(float value) {
        if (value >= 0 && value <= 1 << 24 && value == (int) value) return value;
        throw new IllegalArgumentException(
                "Labels must be whole numbers from 0 to 16777216, but one is " + Names.of(value) + ".");
    }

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
