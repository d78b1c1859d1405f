package adaptivemorphology.toggle;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.internal.element.FixedPair;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Objects;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * The scaled toggle of Dorini and Leite. ψ₁ and ψ₂ are k iterations of the 3×3 (or 3×3×3) dilation and erosion that
 * cost u/σ at the neighbours and nothing at the centre, u being the grey unit. Differences under 10⁻⁷ u are ties. NaN
 * pixels are walls. A toggle never changes, and any number of threads may apply it.
 *
 * <pre>new Toggle(0.25, 10).binarize(page)</pre>
 */
public final class Toggle {
    private static final double TIE = 1e-7;

    private final double sigma;
    private final int iterations;

    public Toggle(double sigma, int iterations) {
        this.sigma = Limits.positive("sigma", sigma);
        this.iterations = Limits.inRange("iterations", iterations, 1, Limits.ITERATIONS);
    }

    /** The nearer of ψ₁ and ψ₂ to the image; the image itself on a tie. */
    public GreyImage simplify(RandomAccessibleInterval<? extends RealType<?>> image) {
        return VolumeImg.map(image, f -> Reach.steps(iterations), this::simplified);
    }

    /** 255 where ψ₁ is at least as near as ψ₂, else 0; also 0 at NaN pixels. */
    public GreyImage binarize(RandomAccessibleInterval<? extends RealType<?>> image) {
        return VolumeImg.map(image, f -> Reach.steps(iterations), f -> {
            double tie = f.inGreyLevels(TIE);
            float[][] rows = bounds(f).decide((row, high, negatedLow, offset, out) -> {
                for (int x = 0; x < out.length; x++) {
                    double lean = lean(row[x], high[offset + x], negatedLow[offset + x]);
                    if (!Double.isNaN(lean)) out[x] = 255 * signBit(lean - tie);
                }
            });
            return f.withHolesAs(0).adopt(rows);
        });
    }

    /**
     * The watershed of the simplified image's 3×3 gradient, from its minima that are deeper than h grey units. Every
     * finite pixel gets a label from 1 on, in no particular order; the others get 0.
     */
    public GreyImage segment(RandomAccessibleInterval<? extends RealType<?>> image, double h) {
        return segment(image, h, Markers.GRADIENT_MINIMA);
    }

    /** The same watershed from other markers. */
    public GreyImage segment(RandomAccessibleInterval<? extends RealType<?>> image, double h, Markers markers) {
        Objects.requireNonNull(markers, "markers");
        Limits.inRange("h", h, 0, Limits.NUMBER);
        Volume f = VolumeImg.raster(image).whole("A watershed", "use Toggle Simplify and then Flat Zones");
        Job.Steps steps = Job.steps(2);
        Volume[] reliefs = steps.next(() -> reliefs(simplified(f), markers));
        return VolumeImg.wrap(steps.next(() -> Watershed.of(reliefs[0], reliefs[1], f.inGreyLevels(h))), image);
    }

    /** The gradient, and the image whose minima are the markers. */
    private static Volume[] reliefs(Volume simple, Markers markers) {
        Volume gradient = FixedPair.of(Grid.SQUARE, 1, simple)
                .step(Operation.GRADIENT, simple)
                .stored();
        if (markers != Markers.MAXIMA) return new Volume[] {gradient, markers == Markers.MINIMA ? simple : gradient};
        Volume negated = simple.mapRows((r, out) -> {
            for (int x = 0; x < out.length; x++) out[x] = -simple.row(r)[x];
        });
        return new Volume[] {gradient, negated};
    }

    private Volume simplified(Volume f) {
        double tie = f.inGreyLevels(TIE);
        return f.adopt(bounds(f).decide((row, high, negatedLow, offset, out) -> {
            float[] choices = new float[3];
            for (int x = 0; x < out.length; x++) {
                // A table, not branches: on a noisy image no processor can predict them.
                double lean = lean(row[x], high[offset + x], negatedLow[offset + x]);
                choices[0] = (float) high[offset + x];
                choices[1] = row[x];
                choices[2] = (float) -negatedLow[offset + x];
                out[x] = choices[1 - signBit(lean + tie) + signBit(tie - lean)];
            }
        }));
    }

    private ScaledBounds bounds(Volume f) {
        return new ScaledBounds(f, f.unit() / sigma, iterations);
    }

    /** (ψ₁ − f) − (f − ψ₂): negative where the pixel is nearer to ψ₁. */
    private static double lean(double f, double high, double negatedLow) {
        return (high - f) - (f + negatedLow);
    }

    private static int signBit(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }
}
