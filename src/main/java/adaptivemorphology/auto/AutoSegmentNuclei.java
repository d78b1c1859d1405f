package adaptivemorphology.auto;

import adaptivemorphology.auto.internal.Scene;
import adaptivemorphology.auto.internal.Tracked;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.measure.internal.Ballot;
import adaptivemorphology.measure.internal.RoundSize;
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
        if (radius > 0) return recipe(radius, "");
        Ballot sizes = RoundSize.of(new Scene(samples, polarity).views());
        if (sizes.size() > 0) return recipe(sizes.size(), sizes.doubt("radius"));
        return new Recipe(0, (image, doubts) -> {
            doubts.add("Nothing round stands out from the noise: check polarity, or set radius.");
            return Tracked.label(image, f -> f.pointwise(any -> PerPixel.map(any.withHolesAs(0), value -> 0)));
        });
    }

    private Recipe recipe(double size, String doubtOfSize) {
        Polarity sought = polarity;
        double keenness = sensitivity;
        return new Recipe(size, (image, doubts) -> {
            Nuclei nuclei = new Nuclei(new Scene(image, sought), size, keenness);
            doubts.add(nuclei.judge.doubt());
            doubts.add(doubtOfSize);
            return Tracked.label(image, nuclei::labels);
        });
    }
}
