package adaptivemorphology.core.internal.operations;

import static adaptivemorphology.core.internal.rows.Extremum.MAX;
import static adaptivemorphology.core.internal.rows.Extremum.MIN;

import adaptivemorphology.core.Operation;
import adaptivemorphology.core.internal.image.Chain;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** An operation that derives from an erosion and a dilation, for every family. */
public final class Derived {
    /** These read each of their images once, and so can be streamed. */
    private static final Set<Operation> CHAINS = EnumSet.of(
            Operation.EROSION,
            Operation.DILATION,
            Operation.OPENING,
            Operation.CLOSING,
            Operation.OPEN_THEN_CLOSE,
            Operation.CLOSE_THEN_OPEN,
            Operation.ASF);

    private final Operation operation;
    private final double threshold;

    /** The threshold, in grey units, matters to {@link Operation#EDGES} alone, which gives its candidates. */
    public Derived(Operation operation, double threshold) {
        this.operation = operation;
        this.threshold = threshold;
    }

    /** The operation as one more step of the chain that makes the pair. One erosion of each size has that reach. */
    public Raster by(Chain<? extends DualPair> pair, double size, DoubleFunction<Reach> ofSize) {
        return Chain.result(pair.then(shape -> reach(shape, size, ofSize), (made, block) -> by(made, block.get(0))));
    }

    /** The same for a pair that does not depend on the pixels. */
    public Raster by(DualPair pair, Raster image, Function<Raster, DoubleFunction<Reach>> ofSize, double size) {
        return image.local(shape -> reach(shape, size, ofSize.apply(shape)), block -> by(pair, block));
    }

    /** Runs the operation on a stand-in for the image, which adds up the reaches of the steps. */
    private Reach reach(Raster image, double size, DoubleFunction<Reach> ofSize) {
        return ReachMeter.of(image, meter -> by(ReachMeter.pair(size, ofSize), meter));
    }

    /** The operation, in as many steps as the pair takes. */
    public Raster by(DualPair pair, Raster image) {
        Raster f = CHAINS.contains(operation) ? image : image.kept();
        switch (operation) {
            case EROSION:
                return pair.apply(f, MIN);
            case DILATION:
                return pair.apply(f, MAX);
            case OPENING:
                return pair.filter(f, MIN);
            case CLOSING:
                return pair.filter(f, MAX);
            case WHITE_TOP_HAT:
                return Pointwise.difference(f, pair.filter(f, MIN));
            case BLACK_TOP_HAT:
                return Pointwise.difference(pair.filter(f, MAX), f);
            case OPEN_THEN_CLOSE:
                return pair.alternate(f, MIN);
            case CLOSE_THEN_OPEN:
                return pair.alternate(f, MAX);
            case AVERAGED:
                return ofDuals(first -> pair.alternate(f, first), Pointwise::mean);
            case CENTRE:
                return ofDuals(first -> threeFilters(pair, f, first), (a, b) -> clamp(f, a, b));
            case ASF:
                return sequential(pair, f, MIN);
            case AASF:
                return ofDuals(first -> sequential(pair, f, first), Pointwise::mean);
            default:
                Raster[] bounds = pair.erodeAndDilate(f);
                return ofBounds(f, bounds[0], bounds[1]);
        }
    }

    private static Raster sequential(DualPair pair, Raster f, Extremum first) {
        return pair.alternateThrough(pair.sizes(), f, first);
    }

    private Raster ofBounds(Raster f, Raster eroded, Raster dilated) {
        switch (operation) {
            case GRADIENT:
                return Pointwise.difference(dilated, eroded);
            case LAPLACIAN:
                return laplacian(f, eroded, dilated);
            case ENHANCE:
                return Pointwise.difference(f, laplacian(f, eroded, dilated));
            case TOGGLE_CONTRAST:
                return toggle(f, eroded, dilated);
            case EDGES:
                Raster gradient = Pointwise.difference(dilated, eroded);
                return Edges.candidates(laplacian(f, eroded, dilated), gradient, f.inGreyLevels(threshold));
            default:
                throw new AssertionError(operation);
        }
    }

    private static Raster ofDuals(Function<Extremum, Raster> filter, BinaryOperator<Raster> merge) {
        Job.Steps steps = Job.steps(2);
        return merge.apply(
                steps.next(() -> filter.apply(MIN).kept()),
                steps.next(() -> filter.apply(MAX).kept()));
    }

    private static Raster threeFilters(DualPair pair, Raster f, Extremum first) {
        Job.Steps steps = Job.steps(2);
        Raster two = steps.next(() -> pair.alternate(f, first));
        return steps.next(() -> pair.filter(two, first));
    }

    /** The median of three: for pseudo-openings either bound may be the lower one. */
    private static Raster clamp(Raster f, Raster a, Raster b) {
        return Pointwise.map(f, Arrays.asList(a, b), (rows, out) -> {
            float[] value = rows[0];
            float[] one = rows[1];
            float[] other = rows[2];
            for (int x = 0; x < out.length; x++) {
                out[x] = Math.min(Math.max(value[x], Math.min(one[x], other[x])), Math.max(one[x], other[x]));
            }
        });
    }

    private static Raster laplacian(Raster f, Raster eroded, Raster dilated) {
        return Pointwise.map(f, Arrays.asList(eroded, dilated), (rows, out) -> {
            float[] value = rows[0];
            float[] low = rows[1];
            float[] high = rows[2];
            for (int x = 0; x < out.length; x++) out[x] = (high[x] - value[x]) + (low[x] - value[x]);
        });
    }

    private static Raster toggle(Raster f, Raster eroded, Raster dilated) {
        return Pointwise.map(f, Arrays.asList(eroded, dilated), (rows, out) -> {
            float[] value = rows[0];
            float[] low = rows[1];
            float[] high = rows[2];
            for (int x = 0; x < out.length; x++) {
                float up = Math.abs(high[x] - value[x]);
                float down = Math.abs(value[x] - low[x]);
                out[x] = up < down ? high[x] : down < up ? low[x] : value[x];
            }
        });
    }
}
