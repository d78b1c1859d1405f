package adaptivemorphology.oriented;

import adaptivemorphology.core.ElementMap;
import adaptivemorphology.core.MorphologicalFilter;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.core.internal.image.Block;
import adaptivemorphology.core.internal.image.Chain;
import adaptivemorphology.core.internal.image.Otsu;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.operations.Derived;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.oriented.QuadraticKernel.Paraboloids;
import adaptivemorphology.structural.Polarity;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * Morphology by ellipses that lie along the contours of a pilot, several at a junction (Legaz-Aparicio, Verdú-Monedero
 * and Angulo, 2018). With the element A(x), εf(x) is the minimum of f over A(x), and δf(x) the maximum of f(y) over the
 * y with x ∈ A(y). In a volume the elements are ellipsoids, and the field is Tensor or Multiple.
 *
 * <pre>new OrientedEllipseFilter(8, 1, 1).apply(Operation.CLOSING, image)</pre>
 */
public final class OrientedEllipseFilter extends MorphologicalFilter {
    /** The longest semi-axis in a plane. */
    public static final int MAX_SEMI_AXIS = 100;

    private static final int MAX_SEMI_AXIS_3D = 20;
    /** How many times further than the longest flat element a quadratic one may reach. */
    private static final int MAX_QUADRATIC_REACH = 4;

    private final double major;
    private final double minor;
    private final double round;
    private OrientationField field = new OrientationField(OrientationField.Method.MULTIPLE);
    private Combination combination = Combination.EACH;
    private Profile profile = Profile.FLAT;
    private AxisLaw axes = AxisLaw.DISTANCE;
    private Shortening shortening = Shortening.AUTO;
    private Polarity polarity = Polarity.BRIGHT;
    private double junction = 0.15;
    private double time = 0.005;
    private Pilot pilot = Pilot.blurred(1);

    /**
     * The semi-axes, in x pixels, go from (major, minor) on an edge to (round, round) at a distance of round, or of
     * half of major if that is more.
     */
    public OrientedEllipseFilter(double major, double minor, double round) {
        this.major = Limits.inRange("major", major, 0.5, MAX_SEMI_AXIS);
        this.minor = Limits.inRange("minor", minor, 0.5, MAX_SEMI_AXIS);
        this.round = Limits.inRange("round", round, 0.5, MAX_SEMI_AXIS);
        if (minor > major) {
            throw new IllegalArgumentException(
                    "minor must not exceed major, but " + Names.of(minor) + " is above " + Names.of(major) + ".");
        }
    }

    /** Multiple orientations with their defaults, unless set. */
    public OrientedEllipseFilter field(OrientationField value) {
        field = Objects.requireNonNull(value, "field");
        return this;
    }

    /** {@link Combination#EACH} by default. */
    public OrientedEllipseFilter combine(Combination value) {
        combination = Objects.requireNonNull(value, "combine");
        return this;
    }

    /**
     * {@link Profile#FLAT} by default. The quadratic profile is b(x, y) = −u (y − x)ᵀS(x)(y − x) / 2t down to −255 u,
     * with δf(x) = max f(y) + b(x, y) and εf(x) = min f(y) − b(y, x). The geodesic one has the square of the shortest
     * path in place of the quadratic form.
     */
    public OrientedEllipseFilter profile(Profile value) {
        profile = Objects.requireNonNull(value, "profile");
        return this;
    }

    /** The t of the profiles that are not flat, which are 1 / 2t grey units deep on the ellipse; 0.005 by default. */
    public OrientedEllipseFilter time(double value) {
        time = Limits.positive("time", value);
        return this;
    }

    /**
     * The share of their elongation that ellipses keep where orientations meet; 0.15 by default, which spares corners.
     * With 1, as in the paper, they keep their length, and link gaps at crossings too.
     */
    public OrientedEllipseFilter junction(double share) {
        junction = Limits.inRange("junction", share, 0, 1);
        return this;
    }

    /** By the distance from the edges, unless set. */
    public OrientedEllipseFilter axes(AxisLaw value) {
        axes = Objects.requireNonNull(value, "axes");
        return this;
    }

    /** To which fields {@link #junction} applies; {@link Shortening#AUTO} by default. */
    public OrientedEllipseFilter shorten(Shortening value) {
        shortening = Objects.requireNonNull(value, "shorten");
        return this;
    }

    /**
     * Bright by default. Dark gives the dual: it inverts the image, applies the dual operation, and inverts again. So
     * an opening then links dark filaments as a closing links bright ones.
     */
    public OrientedEllipseFilter polarity(Polarity value) {
        polarity = Objects.requireNonNull(value, "polarity");
        return this;
    }

    /** The image blurred by one pixel, unless set. */
    public OrientedEllipseFilter pilot(Pilot value) {
        pilot = Objects.requireNonNull(value, "pilot");
        return this;
    }

    /** The union of the ellipses at each pixel of the image, whatever the profile. */
    public ElementMap elements(RandomAccessibleInterval<? extends RealType<?>> image) {
        Volume volume = VolumeImg.read(image);
        return new EllipseMap(volume, layoutFor(volume).value());
    }

    @Override
    protected Raster derive(Derived operation, Raster image) {
        if (profile == Profile.GEODESIC && image.is3D()) {
            throw new IllegalArgumentException("The Geodesic profile is 2-D only. In 3D, choose profile=Quadratic.");
        }
        if (profile != Profile.FLAT) checkQuadraticReach(image);
        Chain<DualPair> pair = Job.steps(2)
                .next(() -> layoutFor(image))
                .then(shape -> Reach.NONE, (layout, block) -> scaledPair(block.image(), layout, 1));
        double stretch = profile == Profile.FLAT ? 1 : Math.sqrt(Paraboloids.limit(time));
        double longest = Math.max(major, round);
        return operation.by(
                pair, major, size -> Reach.distance(Math.max(0.5, longest * size / major) * stretch + 1, image));
    }

    /** ASF and AASF keep the field, and scale all semi-axes by 1 / major, 2 / major, and so on. */
    private DualPair scaledPair(Volume image, EllipseChoice layout, double scale) {
        Supplier<List<DualPair>> sizes = () -> DualPair.upTo("major", major, n -> scaledPair(image, layout, n / major));
        if (profile == Profile.GEODESIC) {
            double reach = layout.table.reach(scale) * Math.sqrt(Paraboloids.limit(time));
            return new GeodesicPair(
                    layout, () -> new Paraboloids(layout.table, scale, time, image.unit()), reach, combination, sizes);
        }
        // As in the paper, a flat erosion reads the pixel's own element (equation 32), and a quadratic dilation (24).
        Extremum gathering = profile == Profile.FLAT == (polarity == Polarity.BRIGHT) ? Extremum.MIN : Extremum.MAX;
        return new EllipsePair(
                () -> profile == Profile.FLAT
                        ? ScaledEllipses.flat(layout, scale, gathering, image)
                        : ScaledEllipses.quadratic(layout, scale, time, gathering, image),
                combination,
                sizes);
    }

    private Chain<EllipseChoice> layoutFor(Raster image) {
        if (image.is3D()) {
            Limits.inRange("In 3D at this z step, major", major, 0.5, longestSemiAxis(image));
            Limits.inRange("In 3D at this z step, round", round, 0.5, longestSemiAxis(image));
        }
        if (image.is3D() && shortening == Shortening.YES) {
            throw new IllegalArgumentException("Ellipses are shortened in 2-D only. In 3D, choose shorten=Auto.");
        }
        EllipseTable table = new EllipseTable(major, minor, round, image);
        Job.Steps steps = Job.steps(2);
        Chain<Contours> contours = steps.next(() -> Job.steps(5)
                .next(() -> field.gradient(image, pilot))
                .then(shape -> field.reach(shape, shortens(shape)), Contours::new));
        float strong =
                axes == AxisLaw.MAGNITUDE ? Otsu.threshold(contours.then(shape -> Reach.NONE, Contours::strength)) : 0;
        return steps.next(() ->
                contours.then(shape -> EllipseChoice.reach(Math.max(major, round), shape), (found, block) -> {
                    EllipseChoice.Shares roundness = axes == AxisLaw.MAGNITUDE
                            ? EllipseChoice.byMagnitude(found.strength(block), strong)
                            : EllipseChoice.byDistance(found.edges, found.floor, table);
                    return new EllipseChoice(
                            block.image(), table, found.directions, roundness, found.junctions, junction);
                }));
    }

    private boolean shortens(Raster image) {
        return shortening == Shortening.YES || shortening == Shortening.AUTO && field.isSharpened() && !image.is3D();
    }

    /** What the ellipses need of the pilot. The rest of its gradient can then go. */
    private final class Contours {
        final Directions directions;
        final Layer junctions;
        final Volume edges;
        final float floor;

        Contours(Gradient gradient) {
            directions = field.directions(gradient, axes == AxisLaw.MAGNITUDE);
            junctions = shortens(gradient.pilot) ? field.junctions(gradient, directions) : null;
            edges = gradient.edges;
            floor = gradient.floor;
        }

        Volume strength(Block block) {
            return block.image().adopt(directions.strength);
        }
    }

    private static double longestSemiAxis(Raster image) {
        return image.is3D() ? MAX_SEMI_AXIS_3D * Math.min(1, image.zStep) : MAX_SEMI_AXIS;
    }

    private void checkQuadraticReach(Raster image) {
        double reach = Math.max(major, round) * Math.sqrt(Paraboloids.limit(time));
        double allowed = MAX_QUADRATIC_REACH * longestSemiAxis(image);
        if (reach <= allowed) return;
        throw new IllegalArgumentException("With time=" + Names.of(time) + " the " + profile + " profile reaches "
                + Names.of(Math.ceil(reach)) + " pixels, and the limit is " + Names.of(allowed)
                + ". Lower time, major or round.");
    }
}
