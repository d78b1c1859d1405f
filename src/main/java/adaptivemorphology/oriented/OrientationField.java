package adaptivemorphology.oriented;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.core.internal.image.Chain;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.operations.PilotImages;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.settings.Label;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.settings.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * A way to find the orientations of contours and filaments (Legaz-Aparicio, Verdú-Monedero and Angulo, 2018).
 * Setters change the field and return it; once it is set up, any number of threads may use it.
 *
 * <pre>new OrientationField(Method.MULTIPLE).length(13).apply(image).angle(0)</pre>
 */
public final class OrientationField {
    /** The longest line of a bank. */
    public static final int MAX_LENGTH = 51;
    /** The widest blur. */
    public static final int MAX_SIGMA = 30;

    /** How orientations are estimated. */
    public enum Method {
        /** Up to four per pixel, from a bank of line openings of the edges; in a volume, from their votes. */
        MULTIPLE,
        /** One per pixel: the direction of least change of the structure tensor. */
        TENSOR,
        /** The tensor's orientation, spread from the edges by gradient vector flow. 2-D only. */
        @Label("ASGVF")
        ASGVF,
        /** Up to four per pixel, by the bank as the paper has it; Multiple sharpens it. 2-D only. */
        LINE_BANK;

        /** How many orientations it can find at one pixel. */
        public int ranks() {
            return this == MULTIPLE || this == LINE_BANK ? Directions.MOST : 1;
        }

        @Override
        public String toString() {
            return Names.of(this);
        }
    }

    private final Method method;
    private int length = 9;
    private double sigma = 3;
    private double edgeThreshold;
    private EdgeDetector edges = EdgeDetector.GRADIENT;
    private double peak = 0.5;

    public OrientationField(Method method) {
        this.method = Objects.requireNonNull(method, "method");
    }

    /** The odd length of the lines of a bank, which has 2(length − 1) directions; 9 by default. */
    public OrientationField length(int pixels) {
        Limits.inRange("length", pixels, 3, MAX_LENGTH);
        if (pixels % 2 == 0) throw new IllegalArgumentException("length must be odd, not " + pixels + ".");
        length = pixels;
        return this;
    }

    /** The Gaussian over which orientations are pooled; 3 by default. */
    public OrientationField sigma(double pixels) {
        sigma = Limits.inRange("sigma", pixels, 0, MAX_SIGMA);
        return this;
    }

    /** The gradient above which a pixel is an edge, in grey units per pixel; 0, the default, is automatic. */
    public OrientationField edgeThreshold(double value) {
        edgeThreshold = Limits.inRange("edge_threshold", value, 0, Limits.NUMBER);
        return this;
    }

    /** Those of {@link Method#LINE_BANK}; the thresholded gradient by default. */
    public OrientationField edges(EdgeDetector value) {
        edges = Objects.requireNonNull(value, "edges");
        return this;
    }

    /** The share of a pixel's highest peak that others must reach in {@link Method#LINE_BANK}; 0.5 by default. */
    public OrientationField peak(double share) {
        peak = Limits.inRange("peak", share, 0, 1);
        return this;
    }

    /** The orientations of an image, after a blur of one pixel. */
    public Orientations apply(RandomAccessibleInterval<? extends RealType<?>> image) {
        return apply(image, Pilot.blurred(1));
    }

    /** The orientations of an image's pilot. In a volume the method must be Multiple or Tensor. */
    public Orientations apply(RandomAccessibleInterval<? extends RealType<?>> image, Pilot pilot) {
        Raster whole = VolumeImg.raster(image);
        int count = 2 + method.ranks() * (whole.is3D() ? 2 : 1);
        List<Raster> maps = gradient(whole, pilot)
                .then(shape -> reach(shape, false), found -> directions(found, true))
                .results(count, (directions, block) -> Orientations.maps(block.image(), directions));
        return new Orientations(VolumeImg.wrap(maps, image), method.ranks());
    }

    /** The blurred openings of a bank, in grey units per pixel. The n-th of N is that at 180° · n / N. */
    public List<GreyImage> responses(RandomAccessibleInterval<? extends RealType<?>> image, Pilot pilot) {
        requireBank(VolumeImg.raster(image));
        int count = LineBank.directions(length);
        List<Raster> maps = gradient(VolumeImg.raster(image), pilot)
                .then(shape -> reach(shape, false), this::scanned)
                .results(
                        count,
                        (rows, block) -> Arrays.stream(rows)
                                .map(block.image().withUnit(() -> 1)::adopt)
                                .collect(Collectors.toList()));
        return VolumeImg.wrap(maps, image);
    }

    private float[][][] scanned(Gradient gradient) {
        float[][][] rows = new float[LineBank.directions(length)][gradient.pilot.height][gradient.pilot.width];
        LineBank.scan(gradient, length, sigma, isSharpened(), () -> (responses, y, from, to) -> {
            for (int n = 0; n < rows.length; n++) System.arraycopy(responses[n], 0, rows[n][y], from, to - from);
        });
        return rows;
    }

    /** The signatures of a bank. */
    public SignatureMap signatures(RandomAccessibleInterval<? extends RealType<?>> image, Pilot pilot) {
        requireBank(VolumeImg.raster(image));
        Gradient gradient = gradient(VolumeImg.read(image), pilot).value();
        return (x, y) -> {
            Limits.inRange("x", x, 0, gradient.pilot.width - 1);
            Limits.inRange("y", y, 0, gradient.pilot.height - 1);
            float[] responses = LineBank.at(gradient, length, sigma, isSharpened(), x, y);
            Signature signature = new Signature(responses.length, isSharpened());
            for (int n = 0; n < responses.length; n++) signature.set(n, responses[n]);
            return IntStream.range(0, 180)
                    .mapToDouble(degrees -> signature.at(degrees / 180.0))
                    .toArray();
        };
    }

    /** Whether it is Multiple, whose ellipses are shortened unless the user says otherwise. */
    boolean isSharpened() {
        return method == Method.MULTIPLE;
    }

    /** How far {@link #directions}, and perhaps {@link #junctions}, read the gradient. */
    Reach reach(Raster image, boolean withJunctions) {
        int ofBank = method.ranks() > 1 || withJunctions ? 3 * (length - 1) / 2 : 0;
        int ofFlow = method == Method.ASGVF ? StructureTensor.FLOW_REACH : 0;

        return (image.is3D() && ofBank > 0 ? Votes.reach(length, image) : Reach.steps(Math.max(ofBank, ofFlow)))
                .plus(Gaussian.reach(sigma, image));
    }

    Chain<Gradient> gradient(Raster image, Pilot pilot) {
        requireFit(image);
        return Gradient.of(PilotImages.single(pilot, image), edgeThreshold, detector());
    }

    Directions directions(Gradient gradient, boolean withStrength) {
        if (method == Method.TENSOR) return StructureTensor.directions(gradient, sigma, withStrength);
        if (method == Method.ASGVF) return StructureTensor.flowDirections(gradient, sigma, withStrength);
        return ofBank(gradient, isSharpened(), withStrength);
    }

    /** The second orientations: those that were found, or, for a field that finds one, those of Multiple. */
    Layer junctions(Gradient gradient, Directions found) {
        return (method.ranks() > 1 ? found : ofBank(gradient, true, false)).ranks[1];
    }

    private Directions ofBank(Gradient gradient, boolean sharpened, boolean withStrength) {
        if (gradient.pilot.is3D()) return Votes.directions(gradient, length, sigma, withStrength);
        Directions result = new Directions(gradient.pilot, Directions.MOST, withStrength);
        LineBank.scan(
                gradient,
                length,
                sigma,
                sharpened,
                () -> new Peaks(result, length, sharpened, gradient.threshold, peak));
        return result;
    }

    private EdgeDetector detector() {
        return method == Method.LINE_BANK ? edges : EdgeDetector.GRADIENT;
    }

    private void requireFit(Raster image) {
        if (!image.is3D() || method == Method.TENSOR || method == Method.MULTIPLE) return;
        throw new IllegalArgumentException("The " + method
                + " field is 2-D only. In 3D, choose field=Tensor or Multiple; or choose dimensions=2D.");
    }

    private void requireBank(Raster image) {
        if (method.ranks() > 1 && !image.is3D()) return;
        throw new IllegalArgumentException("The " + method + " field has no responses by direction"
                + (image.is3D() ? " in 3D" : "") + ". Choose field=Multiple or Line bank, in 2D.");
    }
}
