package adaptivemorphology.core.internal.operations;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.threads.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * An erosion and a dilation, from which {@link Derived} builds every other operation. An image-dependent pair holds
 * its pilot, so all steps of an operation use the same elements.
 */
public interface DualPair {
    /** The dilation for {@code MAX}, the erosion for {@code MIN}. */
    Raster apply(Raster f, Extremum extremum);

    /** The erosion, then the dilation. Override it where the two share work. */
    default Raster[] erodeAndDilate(Raster f) {
        Job.Steps steps = Job.steps(2);
        return new Raster[] {
            steps.next(() -> apply(f, Extremum.MIN).kept()),
            steps.next(() -> apply(f, Extremum.MAX).kept())
        };
    }

    /** The opening for {@code MIN}, the closing for {@code MAX}. */
    default Raster filter(Raster f, Extremum first) {
        Job.Steps steps = Job.steps(2);
        Raster half = steps.next(() -> apply(f, first));
        return steps.next(() -> apply(half, first.opposite()));
    }

    /** Open then close for {@code MIN}, close then open for {@code MAX}. */
    default Raster alternate(Raster f, Extremum first) {
        Job.Steps steps = Job.steps(2);
        Raster half = steps.next(() -> filter(f, first));
        return steps.next(() -> filter(half, first.opposite()));
    }

    /** Alternates by each of these pairs in turn. They are of this pair's kind. */
    default Raster alternateThrough(List<DualPair> pairs, Raster f, Extremum first) {
        Job.Steps steps = Job.steps(pairs.size());
        Raster result = f;
        for (DualPair pair : pairs) {
            Raster before = result;
            result = steps.next(() -> pair.alternate(before, first));
        }
        return result;
    }

    /** The pairs of an alternate sequential filter, from the smallest up to this one. */
    List<DualPair> sizes();

    /** The pairs of size 1, 2, … size, for {@link #sizes}. The size must be whole; {@code name} is its option. */
    static List<DualPair> upTo(String name, double size, IntFunction<DualPair> ofSize) {
        int last = Limits.whole(name, size, "ASF and AASF");
        List<DualPair> pairs = new ArrayList<>();
        for (int n = 1; n <= last; n++) pairs.add(ofSize.apply(n));
        return pairs;
    }
}
