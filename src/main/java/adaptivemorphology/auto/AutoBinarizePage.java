package adaptivemorphology.auto;

import adaptivemorphology.auto.internal.Scene;
import adaptivemorphology.auto.internal.Tracked;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.measure.internal.LineWidth;
import adaptivemorphology.structural.Polarity;

/**
 * Tells ink, 0, from paper, 255, on a stained or unevenly lit page. Each pixel toggles at the darkness of the edges
 * around it. Marks count only if they lead to a sharp edge, which stains and show-through lack.
 *
 * <pre>new AutoBinarizePage().apply(image)</pre>
 */
public final class AutoBinarizePage extends AutoFilter {
    private double stroke;

    /** The width of a typical stroke, in pixels. At 0, the default, it is measured. */
    public AutoBinarizePage stroke(double pixels) {
        stroke = Limits.inRange("stroke", pixels, 0, Limits.RADIUS);
        return this;
    }

    @Override
    public Recipe fit(Samples samples) {
        if (samples.shape().is3D()) throw new IllegalArgumentException("A page is 2-D. Pass each slice on its own.");
        if (stroke > 0) return recipe(stroke, "");
        LineWidth lines = new LineWidth(new Scene(samples, Polarity.DARK).views());
        return recipe(
                lines.pixels(),
                lines.doubt("stroke", "Little dark ink stands out: invert a light script, or set stroke."));
    }

    private static Recipe recipe(double width, String doubt) {
        return new Recipe(width, (image, doubts) -> {
            doubts.add(doubt);
            return Tracked.apply(image, new Ink(new Scene(image, Polarity.DARK), width)::page);
        });
    }
}
