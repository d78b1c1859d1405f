package adaptivemorphology.oriented;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.element.FixedPair;
import adaptivemorphology.core.internal.image.Chain;
import adaptivemorphology.core.internal.image.Otsu;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;

/** The gradient of a pilot, and the edges that it marks. */
final class Gradient {
    final Volume pilot;
    /** Along x, y (downwards) and, in 3-D, z. */
    final Volume[] components;

    final float threshold;
    /** The magnitude, at least on the edges. They are the pixels where this is above the floor. */
    final Volume edges;

    final float floor;
    /** The edges as a bank opens them. A digital line rarely fits a crest of one pixel, so crests are widened. */
    final Volume wideEdges;

    private Gradient(Slopes slopes, float threshold, boolean canny) {
        this.threshold = threshold;
        pilot = slopes.pilot;
        components = slopes.components;
        edges = canny ? Canny.edges(components, slopes.magnitude, threshold) : slopes.magnitude;
        floor = canny ? 0 : threshold;
        wideEdges = canny
                ? FixedPair.of(Grid.DIAMOND, 1, edges)
                        .apply(edges, Extremum.MAX)
                        .stored()
                : edges;
    }

    /** A threshold of 0 asks for Otsu's. */
    static Chain<Gradient> of(Chain<Volume> pilot, double threshold, EdgeDetector detector) {
        boolean canny = detector == EdgeDetector.CANNY;
        Chain<Slopes> slopes = pilot.then(shape -> reach(canny), Slopes::new);
        float used = threshold > 0
                ? (float) threshold
                : Otsu.threshold(slopes.then(shape -> Reach.NONE, found -> found.pilot.withValuesOf(found.magnitude)));
        return slopes.then(shape -> Reach.NONE, found -> new Gradient(found, used, canny));
    }

    private static Reach reach(boolean canny) {
        if (canny) throw Reach.unlimited("Canny's hysteresis", "choose edges=Gradient");
        return Reach.steps(1);
    }
}
