package adaptivemorphology.levelling;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Objects;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * Removes what a marker lacks, and keeps the contours of all else in place (Meyer, 1998; Meyer and Angulo, 2007).
 * Where the marker m is below the image f, the result is the limit of g ← g ∨ (f ∧ αg) from g = m; elsewhere it is the
 * dual limit. NaN pixels, of the image or of the marker, are walls, and keep the image's value.
 *
 * <p>Setters change the levelling and return it. Once it is set up, any number of threads may apply it.
 *
 * <pre>new Levelling(LevellingType.VISCOUS).apply(image, Marker.AASF, 4)</pre>
 */
public final class Levelling {
    private final LevellingType type;
    private Grid grid = Grid.AUTO;
    private double slope = 1;

    public Levelling(LevellingType type) {
        this.type = Objects.requireNonNull(type, "type");
    }

    /** {@code AUTO} by default. */
    public Levelling grid(Grid value) {
        grid = Objects.requireNonNull(value, "grid");
        return this;
    }

    /** The slope of the two lambda types, in grey units; 1 by default. */
    public Levelling slope(double value) {
        slope = Limits.inRange("slope", value, 0, Limits.NUMBER);
        return this;
    }

    /** With a marker made from the image. The size must be whole for the ASF and the AASF. */
    public GreyImage apply(RandomAccessibleInterval<? extends RealType<?>> image, Marker marker, double size) {
        Limits.inRange("size", size, 0.5, Limits.RADIUS);
        Raster f = VolumeImg.raster(image).kept();
        Job.Steps steps = Job.steps(2);
        MarkerSeries markers = markers(f, marker);
        Raster rough = steps.next(() -> markers.ofSize(size));
        return VolumeImg.wrap(steps.next(() -> level(f, rough)), image);
    }

    public GreyImage apply(
            RandomAccessibleInterval<? extends RealType<?>> image,
            RandomAccessibleInterval<? extends RealType<?>> marker) {
        Raster f = VolumeImg.raster(image);
        return VolumeImg.wrap(level(f, f.requireSameSize(VolumeImg.raster(marker), "marker")), image);
    }

    MarkerSeries markers(Raster f, Marker marker) {
        return new MarkerSeries(f, Objects.requireNonNull(marker, "marker"), gridFor(f));
    }

    Raster level(Raster f, Raster marker) {
        Grid used = gridFor(f);
        boolean sloped = type == LevellingType.LAMBDA || type == LevellingType.LAMBDA_BILEVELLING;
        float step = sloped ? (float) f.inGreyLevels(slope) : 0;
        return f.settle(
                marker,
                type == LevellingType.VISCOUS ? 3 : 1,
                (image, rough, state) ->
                        Halves.limit(Spread.of(type, new Layers(image, used)), step, image, rough, state));
    }

    private Grid gridFor(Raster f) {
        Grid used = Lattice.resolve(grid, f);
        if (type.compareTo(LevellingType.BILEVELLING) >= 0) Lattice.requireTriangles(used, "Bilevellings");
        return used;
    }
}
