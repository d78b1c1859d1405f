package adaptivemorphology.testing;

import static adaptivemorphology.core.Operation.CLOSING;
import static adaptivemorphology.core.Operation.DILATION;
import static adaptivemorphology.core.Operation.EROSION;
import static adaptivemorphology.core.Operation.OPENING;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.MorphologicalFilter;
import adaptivemorphology.core.Operation;
import java.util.Random;
import java.util.function.Supplier;
import net.imglib2.parallel.Parallelization;

/** The laws of morphology, as assertions. An adaptive filter must have a given pilot. */
public final class Laws {
    private Laws() {}

    public static Pixels apply(MorphologicalFilter filter, Operation operation, Pixels f) {
        return Pixels.of(filter.apply(operation, f.image()));
    }

    /** δf ≤ g exactly when f ≤ εg: which is to say that both are increasing, and δε ≤ identity ≤ εδ. */
    public static void assertAdjoint(MorphologicalFilter filter, Pixels f, Random random, double tolerance) {
        Pixels higher = f.map(value -> value + random.nextInt(40));
        Pixels eroded = apply(filter, EROSION, f);
        Pixels dilated = apply(filter, DILATION, f);
        assertTrue(eroded.isBelow(apply(filter, EROSION, higher), tolerance), "the erosion is increasing");
        assertTrue(dilated.isBelow(apply(filter, DILATION, higher), tolerance), "the dilation is increasing");
        assertTrue(apply(filter, DILATION, eroded).isBelow(f, tolerance), "δεf ≤ f");
        assertTrue(f.isBelow(apply(filter, EROSION, dilated), tolerance), "f ≤ εδf");
    }

    public static void assertIdempotent(MorphologicalFilter filter, Pixels f, double tolerance) {
        for (Operation operation : new Operation[] {OPENING, CLOSING}) {
            Pixels once = apply(filter, operation, f);
            once.assertMatches(apply(filter, operation, once), tolerance);
        }
    }

    /** εf = −δ(−f). */
    public static void assertDual(MorphologicalFilter filter, Pixels f, double tolerance) {
        apply(filter, EROSION, f)
                .assertMatches(apply(filter, DILATION, f.negated()).negated(), tolerance);
    }

    public static void assertSameOnAnyThreads(Supplier<GreyImage> computation) {
        Pixels alone = Pixels.of(Parallelization.runSingleThreaded(computation::get));
        for (int threads : new int[] {2, 7}) {
            alone.assertMatches(Parallelization.runWithNumThreads(threads, computation::get), 0);
        }
    }
}
