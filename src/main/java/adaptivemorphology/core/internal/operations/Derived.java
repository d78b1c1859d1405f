package adaptivemorphology.core.internal.operations;

import static adaptivemorphology.core.internal.rows.Extremum.MAX;
import static adaptivemorphology.core.internal.rows.Extremum.MIN;

import adaptivemorphology.core.Operation;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.threads.Job;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;

/** The operations that derive from an erosion and a dilation, for every family. */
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

    private Derived() {}

    /** The threshold, in grey units, matters to {@link Operation#EDGES} alone. */
    public static Volume apply(Operation operation, DualPair pair, Volume image, double threshold) {
        Volume f = CHAINS.contains(operation) ? image : image.stored();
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
                return sequential(pair.sizes(), f, MIN);
            case AASF:
                return ofDuals(first -> sequential(pair.sizes(), f, first), Pointwise::mean);
            default:
                Volume[] bounds = pair.erodeAndDilate(f);
                return ofBounds(operation, f, bounds[0], bounds[1], threshold);
        }
    }

    /** Alternates through the pairs in their order, starting each time with the opening for {@code MIN}. */
    public static Volume sequential(List<DualPair> sizes, Volume f, Extremum first) {
        Job.Steps steps = Job.steps(sizes.size());
        Volume result = f;
        for (DualPair pair : sizes) {
            Volume before = result;
            result = steps.next(() -> pair.alternate(before, first));
        }
        return result;
    }

    private static Volume ofBounds(Operation operation, Volume f, Volume eroded, Volume dilated, double threshold) {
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
                Volume gradient = Pointwise.difference(dilated, eroded);
                return Edges.find(laplacian(f, eroded, dilated), gradient, f.inGreyLevels(threshold));
            default:
                throw new AssertionError(operation);
        }
    }

    private static Volume ofDuals(Function<Extremum, Volume> filter, BinaryOperator<Volume> merge) {
        Job.Steps steps = Job.steps(2);
        return merge.apply(steps.next(() -> filter.apply(MIN)), steps.next(() -> filter.apply(MAX)));
    }

    private static Volume threeFilters(DualPair pair, Volume f, Extremum first) {
        Job.Steps steps = Job.steps(2);
        Volume two = steps.next(() -> pair.alternate(f, first));
        return steps.next(() -> pair.filter(two, first));
    }

    /** The median of three: for pseudo-openings either bound may be the lower one. */
    private static Volume clamp(Volume f, Volume a, Volume b) {
        return f.mapRows((r, out) -> {
            float[] value = f.row(r);
            float[] one = a.row(r);
            float[] other = b.row(r);
            for (int x = 0; x < out.length; x++) {
                out[x] = Math.min(Math.max(value[x], Math.min(one[x], other[x])), Math.max(one[x], other[x]));
            }
        });
    }

    private static Volume laplacian(Volume f, Volume eroded, Volume dilated) {
        return f.mapRows((r, out) -> {
            float[] value = f.row(r);
            float[] low = eroded.row(r);
            float[] high = dilated.row(r);
            for (int x = 0; x < out.length; x++) out[x] = (high[x] - value[x]) + (low[x] - value[x]);
        });
    }

    private static Volume toggle(Volume f, Volume eroded, Volume dilated) {
        return f.mapRows((r, out) -> {
            float[] value = f.row(r);
            float[] low = eroded.row(r);
            float[] high = dilated.row(r);
            for (int x = 0; x < out.length; x++) {
                float up = Math.abs(high[x] - value[x]);
                float down = Math.abs(value[x] - low[x]);
                out[x] = up < down ? high[x] : down < up ? low[x] : value[x];
            }
        });
    }
}
