package adaptivemorphology.core.internal.element;

import adaptivemorphology.core.Element;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.RowStream;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.operations.Derived;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.settings.Limits;
import java.util.List;
import java.util.function.DoubleFunction;

/** Erosion and dilation by an element that is the same everywhere. It skips holes, and reaches across them. */
public abstract class FixedPair implements DualPair {
    final double radius;

    FixedPair(double radius) {
        this.radius = radius;
    }

    /** The pair for images like this one, whose grey unit scales the parabola. */
    public static FixedPair of(Element element, double radius, double steepness, Raster like) {
        if (element == Element.DISK) return new DiskPair(radius);
        if (element == Element.PARABOLA) return new ParabolaPair(radius, like.inGreyLevels(steepness));
        if (element == Element.HEXAGON && like.is3D()) {
            throw new IllegalArgumentException(
                    "The Hexagon element is 2-D only. In 3D, choose element Disk, Square, Diamond or Parabola.");
        }
        Grid grid = element == Element.HEXAGON ? Grid.HEXAGONAL : Grid.valueOf(element.name());
        return of(grid, Limits.whole("radius", radius, "the " + element), like);
    }

    /** The pair of a grid's own element. */
    public static FixedPair of(Grid grid, int size, Raster like) {
        return new PolygonPair(Lattice.resolve(grid, like), size);
    }

    @Override
    public final Raster apply(Raster f, Extremum extremum) {
        return RowStream.acrossHoles(f, extremum.neutral, whole -> applyToWhole(whole, extremum));
    }

    @Override
    public final List<DualPair> sizes() {
        return DualPair.upTo("radius", radius, this::ofSize);
    }

    /** The operation as one local step. */
    public final Raster step(Operation operation, Raster image) {
        return step(new Derived(operation, 0), image);
    }

    public final Raster step(Derived operation, Raster image) {
        return operation.by(this, image, this::reachOfSize, radius);
    }

    /** That of one erosion of this image, or of any whose values lie within its range. */
    abstract DoubleFunction<Reach> reachOfSize(Raster image);

    /** The image has no holes, but may hold the neutral value. */
    abstract Raster applyToWhole(Raster f, Extremum extremum);

    abstract DualPair ofSize(int size);
}
