package adaptivemorphology.base.internal;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.core.ElementMap;
import java.util.function.BiFunction;

/** An {@link ImageCommand} whose dialog can show the element at the pixel under the pointer. */
public interface Inspectable {
    ElementMap elements(Slab slab);

    /** The orientation signature at each x and y, over half a turn in equal steps; empty if there is none. */
    default BiFunction<Integer, Integer, double[]> signatures(Slab slab) {
        return (x, y) -> new double[0];
    }
}
