package adaptivemorphology.adapter.internal;

import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.core.GreyImage;
import java.util.List;
import java.util.function.Function;

/** What a command does with each slab. */
public final class Computation {
    final List<Level> levels;
    final double bytesPerPixel;
    final Function<Slab, List<GreyImage>> function;

    /** The function gives one image for each level, and needs that much heap at its peak for each pixel. */
    public Computation(List<Level> levels, double bytesPerPixel, Function<Slab, List<GreyImage>> function) {
        this.levels = levels;
        this.bytesPerPixel = bytesPerPixel;
        this.function = function;
    }
}
