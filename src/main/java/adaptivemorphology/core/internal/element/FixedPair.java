package adaptivemorphology.core.internal.element;

import adaptivemorphology.core.Element;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.operations.StreamingPair;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.settings.Limits;
import java.util.List;

/** Erosion and dilation by an element that is the same everywhere. It skips holes, and reaches across them. */
public abstract class FixedPair implements StreamingPair {
    final double radius;

    FixedPair(double radius) {
        this.radius = radius;
    }

    /** The pair for images like this one, whose grey unit scales the parabola. */
    public static DualPair of(Element element, double radius, double steepness, Volume like) {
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
    public static DualPair of(Grid grid, int size, Volume like) {
        return new PolygonPair(Lattice.resolve(grid, like), size);
    }

    @Override
    public final Volume apply(Volume f, Extremum extremum) {
        return f.withValuesOf(applyToWhole(f.withHolesAs(extremum.neutral), extremum));
    }

    @Override
    public final List<DualPair> sizes() {
        return DualPair.upTo("radius", radius, this::ofSize);
    }

    /** The image has no holes, but may hold the neutral value. */
    abstract Volume applyToWhole(Volume f, Extremum extremum);

    abstract DualPair ofSize(int size);
}
