package adaptivemorphology.tree;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.settings.Label;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.settings.Names;
import java.util.Objects;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * Removes the bright or dark details of fewer pixels than an area, whatever their shape (Vincent, 1993). No outline
 * moves. NaN pixels are walls. Setters change the filter and return it.
 *
 * <pre>new AreaFilter(50).apply(image, AreaFilter.Operation.OPENING)</pre>
 */
public final class AreaFilter {
    private final int area;
    private Grid grid = Grid.SQUARE;

    /** The pixels, or in 3-D the voxels, of the smallest detail that stays. */
    public AreaFilter(int area) {
        this.area = Limits.inRange("area", area, 1, Limits.PIXELS);
    }

    /** {@code SQUARE} by default. */
    public AreaFilter grid(Grid value) {
        grid = Objects.requireNonNull(value, "grid");
        return this;
    }

    public GreyImage apply(RandomAccessibleInterval<? extends RealType<?>> image, Operation operation) {
        return VolumeImg.wrap(apply(VolumeImg.raster(image), Objects.requireNonNull(operation, "operation")), image);
    }

    private Raster apply(Raster f, Operation operation) {
        switch (operation) {
            case OPENING:
                return opened(f);
            case CLOSING:
                return closed(f);
            case OPEN_THEN_CLOSE:
                return closed(opened(f));
            case WHITE_TOP_HAT:
                return Pointwise.difference(f, opened(f));
            default:
                return Pointwise.difference(closed(f), f);
        }
    }

    /** A set of pixels that leads further than the area has more pixels than that. */
    private Raster opened(Raster f) {
        Grid used = Lattice.resolve(grid, f);
        return f.local(shape -> Reach.steps(area - 1), block -> {
            ComponentTree tree = new ComponentTree(VolumeImg.wrap(block.stored()), used);
            double[] areas = tree.areas();
            return VolumeImg.raster(tree.keep(node -> areas[node] >= area));
        });
    }

    private Raster closed(Raster f) {
        return negated(opened(negated(f)));
    }

    private static Raster negated(Raster f) {
        return Pointwise.weighted(f, -1, f, 0);
    }

    /** What the filter gives. */
    public enum Operation {
        /** The image without its small bright details. */
        OPENING,
        /** The image without its small dark details. */
        CLOSING,
        /** Both, in that order. */
        OPEN_THEN_CLOSE,
        /** What the opening removes. */
        @Label("White top-hat")
        WHITE_TOP_HAT,
        /** What the closing fills in. */
        @Label("Black top-hat")
        BLACK_TOP_HAT;

        @Override
        public String toString() {
            return Names.of(this);
        }
    }
}
