package adaptivemorphology.auto;

import adaptivemorphology.auto.internal.Scene;
import adaptivemorphology.core.internal.image.Samples;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.measure.internal.Ballot;
import adaptivemorphology.measure.internal.StrokeWidth;
import adaptivemorphology.structural.Polarity;
import java.util.List;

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
        Scene scene = new Scene(samples, Polarity.DARK);
        List<Volume> planes = scene.planes(samples);
        double width = stroke > 0 ? stroke : Ballot.rounded(StrokeWidth.of(planes));
        Ink ink = new Ink(scene, planes, width);
        return new Recipe(width, (image, doubts) -> image.local(ink::reach, block -> ink.page(block.stored())));
    }
}
