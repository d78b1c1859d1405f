package adaptivemorphology.auto;

import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.structural.Polarity;
import java.util.Objects;

/**
 * Finds nuclei and other round objects, splits those that touch, and numbers them from 1 in reading order.
 *
 * <pre>new AutoSegmentNuclei().apply(image)</pre>
 */
public final class AutoSegmentNuclei extends AutoFilter {
    /** The stated limit on the sensitivity, and on its inverse. */
    public static final int KEENEST = 10;

    private double radius;
    private Polarity polarity = Polarity.BRIGHT;
    private double sensitivity = 1;

    /** That of a typical nucleus across its short axis, in pixels. At 0, the default, it is measured. */
    public AutoSegmentNuclei radius(double pixels) {
        radius = Limits.inRange("radius", pixels, 0, Limits.RADIUS);
        return this;
    }

    /** That of the nuclei; Bright by default. */
    public AutoSegmentNuclei polarity(Polarity value) {
        polarity = Objects.requireNonNull(value, "polarity");
        return this;
    }

    /** At 2, nuclei may be half as bright as at 1, the default. */
    public AutoSegmentNuclei sensitivity(double value) {
        sensitivity = Limits.inRange("sensitivity", value, 1.0 / KEENEST, KEENEST);
        return this;
    }

    @Override
    public Recipe fit(Samples samples) {
        Scene scene = new Scene(samples, polarity, 0);
        double size = radius > 0 ? radius : Scene.rounded(scene.radius(samples));
        if (size == 0) return new Recipe(0, shape -> Reach.NONE, f -> PerPixel.map(f.withHolesAs(0), value -> 0));
        Nuclei usual = new Nuclei(scene, scene.tiles(samples, size), size, sensitivity);
        Nuclei nuclei = usual.hasSeenObjects || samples.shape().is3D()
                ? usual
                : new Nuclei(scene, scene.mostPromising(samples), size, sensitivity);
        return new Recipe(size, image -> image.label(nuclei::reach, nuclei::find).image);
    }
}
