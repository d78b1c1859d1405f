package adaptivemorphology.cells;

import adaptivemorphology.core.internal.element.Depth;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Survey;
import adaptivemorphology.core.internal.rows.PerPixel;
import adaptivemorphology.watershed.internal.Steps;

/** The nuclei from which cells grow, and how far they may grow. */
final class Seeds {
    /** A cell's radius is at least this many radii of its nucleus. */
    private static final double PER_NUCLEUS = 2;
    /** No part of a cell with walls lies more than this many of its radii from its nucleus. */
    private static final double FARTHEST = 3;

    /** That of a typical cell, in pixels. */
    final double radius;

    final Raster labels;

    /** The radius is 0 if only the nuclei tell it. */
    Seeds(Labels nuclei, double radius) {
        labels = nuclei.image;
        double share = Survey.mean(Steps.each(labels, f -> PerPixel.map(f, label -> label > 0 ? 1 : 0)));
        double size = share * labels.bounds().pixelCount() / Math.max(1, nuclei.count) / Math.PI;
        double ofNucleus = labels.is3D() ? Math.cbrt(size * labels.zStep * 3 / 4) : Math.sqrt(size);
        this.radius = Math.max(radius, PER_NUCLEUS * Math.max(1, ofNucleus));
    }

    /** In pixels. */
    float farthest() {
        return (float) (FARTHEST * radius);
    }

    /** From the nearest nucleus. Beyond {@link #farthest} they soon stop growing. */
    Raster distances() {
        return Steps.near(
                labels,
                shape -> Reach.distance(farthest() + 2, shape),
                f -> Depth.of(PerPixel.map(f, nucleus -> nucleus > 0 ? 0 : 1), farthest() + 1));
    }
}
