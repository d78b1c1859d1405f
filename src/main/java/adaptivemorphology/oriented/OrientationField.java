package adaptivemorphology.oriented;

import adaptivemorphology.core.Pilot;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.operations.PilotImages;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.settings.Label;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.settings.Names;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * A way to find the orientations of contours and filaments (Legaz-Aparicio, Verdú-Monedero and Angulo, 2018).
 * Setters change the field and return it; once it is set up, any number of threads may use it.
 *
 * <pre>new OrientationField(Method.MULTIPLE).length(13).apply(image).angle(0)</pre>
 */
public final class OrientationField {
    /** The longest line of {@link Method#MULTIPLE}. */
    public static final int MAX_LENGTH = 51;
    /** The widest blur. */
    public static final int MAX_SIGMA = 30;

    /** How orientations are estimated. */
    public enum Method {
        /** Up to four per pixel, from a bank of line openings of the edges. 2-D only. */
        MULTIPLE,
        /** One per pixel: the direction of least change of the structure tensor. */
        TENSOR,
        /** The tensor's orientation, spread from the edges by gradient vector flow. 2-D only. */
        @Label("ASGVF")
        ASGVF;

        /** How many orientations it can find at one pixel. */
        public int ranks() {
            return this == MULTIPLE ? Directions.MOST : 1;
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

    public OrientationField(Method method) {
        this.method = Objects.requireNonNull(method, "method");
    }

    /** The odd length of the lines of {@link Method#MULTIPLE}, which has 2(length − 1) directions; 9 by default. */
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

    /** The orientations of a plane, after a blur of one pixel. */
    public Orientations apply(RandomAccessibleInterval<? extends RealType<?>> image) {
        return apply(image, Pilot.blurred(1));
    }

    /** The orientations of a plane's pilot. */
    public Orientations apply(RandomAccessibleInterval<? extends RealType<?>> image, Pilot pilot) {
        Raster plane = VolumeImg.raster(image);
        if (plane.is3D()) {
            throw new IllegalArgumentException("An orientation field is 2-D only. Choose dimensions=2D for the angles"
                    + " in each slice, or filter in 3D with the Oriented Ellipse Filter and field=Tensor.");
        }
        List<Raster> maps =
                plane.local(shape -> reach(pilot, shape), Collections.emptyList(), method.ranks() + 2, block -> {
                    Volume f = block.get(0).stored();
                    return Orientations.maps(f, directions(gradient(f, pilot)), method.ranks());
                });
        return new Orientations(VolumeImg.wrap(maps, image));
    }

    Reach reach(Pilot pilot, Raster image) {
        int own = method == Method.MULTIPLE ? 3 * (length - 1) / 2 : method == Method.ASGVF ? 120 : 0;
        return PilotImages.reach(pilot, image)
                .plus(Gaussian.reach(sigma, image))
                .plus(Reach.steps(1 + own));
    }

    Gradient gradient(Volume image, Pilot pilot) {
        if (image.is3D() && method != Method.TENSOR) {
            throw new IllegalArgumentException(
                    "The " + method + " field is 2-D only. In 3D, choose field=Tensor; or choose dimensions=2D.");
        }
        return new Gradient(PilotImages.single(pilot, image), edgeThreshold);
    }

    Directions directions(Gradient gradient) {
        if (method == Method.MULTIPLE) return LineBank.directions(gradient, length, sigma);
        if (method == Method.ASGVF) return StructureTensor.flowDirections(gradient, sigma);
        return StructureTensor.directions(gradient, sigma);
    }
}
