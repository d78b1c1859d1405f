package adaptivemorphology.structural;

import adaptivemorphology.core.Element;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.internal.element.FixedPair;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.threads.Job;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * Sorts details by size (Matheron, 1975): γₙ₋₁ − γₙ for bright ones and φₙ − φₙ₋₁ for dark ones, where size 0 is the
 * image. A digital disk is not a union of smaller ones, so its residues can be negative.
 *
 * <pre>new Granulometry(Element.HEXAGON, 8).residues(image, Polarity.BRIGHT)</pre>
 */
public final class Granulometry {
    private final Element element;
    private final int last;
    private double steepness = 1;

    public Granulometry(Element element, int last) {
        this.element = Objects.requireNonNull(element, "element");
        this.last = Limits.inRange("last", last, 1, Limits.LEVELS);
    }

    /** The steepness of the parabola, in grey units; 1 by default. */
    public Granulometry steepness(double value) {
        steepness = Limits.positive("steepness", value);
        return this;
    }

    /** The residues of sizes 1 to last. */
    public List<GreyImage> residues(RandomAccessibleInterval<? extends RealType<?>> image, Polarity polarity) {
        Raster f = VolumeImg.raster(image).kept();
        boolean bright = Objects.requireNonNull(polarity, "polarity") == Polarity.BRIGHT;
        float sign = bright ? -1 : 1;
        Job.Steps steps = Job.steps(last);
        List<Raster> residues = new ArrayList<>();
        Raster previous = f;
        for (int size = 1; size <= last; size++) {
            FixedPair pair = FixedPair.of(element, size, steepness, f);
            Raster filtered = steps.next(() -> pair.step(bright ? Operation.OPENING : Operation.CLOSING, f));
            residues.add(Pointwise.weighted(filtered, sign, previous, -sign));
            previous = filtered;
        }
        return VolumeImg.wrap(residues, image);
    }
}
