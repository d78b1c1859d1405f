package adaptivemorphology.structural;

import adaptivemorphology.core.Element;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.element.FixedPair;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Extremum;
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
        Volume f = VolumeImg.read(image);
        Extremum first = Objects.requireNonNull(polarity, "polarity") == Polarity.BRIGHT ? Extremum.MIN : Extremum.MAX;
        Job.Steps steps = Job.steps(last);
        List<Volume> residues = new ArrayList<>();
        Volume previous = f;
        for (DualPair pair : FixedPair.of(element, last, steepness, f).sizes()) {
            Volume filtered = steps.next(() -> pair.filter(f, first));
            residues.add(Pointwise.weighted(filtered, first.sign, previous, -first.sign));
            previous = filtered;
        }
        return VolumeImg.wrap(residues, image);
    }
}
