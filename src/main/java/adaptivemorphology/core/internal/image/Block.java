package adaptivemorphology.core.internal.image;

import java.util.AbstractList;
import java.util.List;

/**
 * What a local step is handed: its declared inputs, in their order, each cut to the same window. In memory the window
 * is the whole image.
 */
public final class Block extends AbstractList<Raster> {
    /** Where the inputs lie in the whole image: the core with the step's reach around it. */
    public final Box window;
    /** The pixels that the step answers for, counted from the window's corner. Cores cover the image once. */
    public final Box core;

    private final List<Raster> declared;
    private final List<? extends Raster> cut;
    private Volume image;

    /** Both boxes are counted from the corner of the whole image. */
    public Block(List<Raster> declared, List<? extends Raster> cut, Box window, Box core) {
        this.declared = declared;
        this.cut = cut;
        this.window = window;
        this.core = core.relativeTo(window);
    }

    static Block whole(List<Raster> inputs) {
        return new Block(inputs, inputs, inputs.get(0).bounds(), inputs.get(0).bounds());
    }

    /** The first input, in memory. */
    public Volume image() {
        if (image == null) image = get(0).stored();
        return image;
    }

    /** This block's part of a declared input, in memory. */
    public Volume of(Raster input) {
        return get(declared.indexOf(input)).stored();
    }

    @Override
    public Raster get(int index) {
        return cut.get(index);
    }

    @Override
    public int size() {
        return cut.size();
    }
}
