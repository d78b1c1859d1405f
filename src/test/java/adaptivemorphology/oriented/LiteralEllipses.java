package adaptivemorphology.oriented;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.oriented.OrientationField.Method;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Random settings, and the ellipses that the manual gives for them. Of the product it takes only the public field. */
record LiteralEllipses(
        double major,
        double minor,
        double round,
        double junction,
        Method method,
        AxisLaw axes,
        Shortening shorten,
        int length,
        double sigma) {
    private static final double THRESHOLD = 31.4159;
    private static final Pilot PILOT = Pilot.blurred(0);

    static LiteralEllipses random(Random random, Method method, AxisLaw axes, Shortening shorten) {
        double minor = 0.5 + 1.5 * random.nextDouble();
        return new LiteralEllipses(
                minor + 7 * random.nextDouble(),
                minor,
                0.5 + 3 * random.nextDouble(),
                random.nextDouble(),
                method,
                axes,
                shorten,
                3 + 2 * random.nextInt(3),
                2 * random.nextDouble());
    }

    OrientedEllipseFilter filter() {
        return new OrientedEllipseFilter(major, minor, round)
                .field(field(method))
                .junction(junction)
                .axes(axes)
                .shorten(shorten)
                .pilot(PILOT);
    }

    private OrientationField field(Method chosen) {
        return new OrientationField(chosen).length(length).sigma(sigma).edgeThreshold(THRESHOLD);
    }

    /** For each pixel its ellipses, the strongest first. */
    List<List<Ellipse>> on(Pixels f, double zStep) {
        GreyImage image = f.image().withZStep(zStep);
        Orientations found = field(method).apply(image, PILOT);
        List<Pixels> angles = IntStream.range(0, method.ranks())
                .mapToObj(rank -> Pixels.of(found.angle(rank)))
                .toList();
        List<Pixels> elevations = IntStream.range(0, method.ranks())
                .mapToObj(rank -> f.depth() > 1 ? Pixels.of(found.elevation(rank)) : f.map(value -> 0))
                .toList();
        int levels = (int) Math.max(1, Math.ceil(2 * Math.max(Math.abs(major - round), Math.abs(round - minor))));
        Pixels thinness = roundness(f, zStep, found).map(share -> 1 - Math.round(share * levels) / (double) levels);
        Pixels kept = kept(f, image).map(share -> 1 - Math.round((1 - share) * 12) / 12.0);
        return IntStream.range(0, f.values().length)
                .mapToObj(p -> {
                    double across = round + thinness.get(p) * (minor - round);
                    if (thinness.get(p) == 0 || Double.isNaN(angles.get(0).get(p))) {
                        double radius = Math.min(round, across + 1);
                        return List.of(Ellipse.of(0, 0, radius, radius, zStep));
                    }
                    double along = across + thinness.get(p) * (major - minor) * kept.get(p);
                    return IntStream.range(0, angles.size())
                            .filter(rank -> !Double.isNaN(angles.get(rank).get(p)))
                            .mapToObj(rank -> Ellipse.of(
                                    f.depth() > 1
                                            ? angles.get(rank).get(p)
                                            : inSteps(angles.get(rank).get(p)),
                                    elevations.get(rank).get(p),
                                    along,
                                    across,
                                    zStep))
                            .toList();
                })
                .toList();
    }

    /** Angles are whole multiples of 0.005°, which are rounded to one of 4⌈2·major⌉ directions. */
    private double inSteps(double degrees) {
        int directions = 4 * (int) Math.ceil(2 * major);
        return 180.0 * (int) (Math.round(200 * degrees) * (1.0 / 36_000) * directions + 0.5) / directions;
    }

    private Pixels roundness(Pixels f, double zStep, Orientations found) {
        if (axes == AxisLaw.MAGNITUDE) {
            double strong = otsu(Pixels.of(found.strength()).values());
            return Pixels.of(found.strength()).map(strength -> Math.max(0, 1 - strength / strong));
        }
        Pixels magnitude = LiteralGradient.of(f, zStep).magnitude();
        Pixels edges = f.generate(p -> Double.isFinite(f.get(p)) && magnitude.get(p) > THRESHOLD ? 1 : 0);
        int[][] disk = new int[f.values().length][];
        Arrays.setAll(
                disk,
                p -> edges.inside()
                        .filter(q -> Literal.squaredDistance(f, p, q, zStep) <= 10)
                        .toArray());
        return distances(Literal.erode(Literal.dilate(edges, disk), disk), 0, Math.max(round, major / 2), zStep);
    }

    private Pixels kept(Pixels f, GreyImage image) {
        if (shorten == Shortening.NO || shorten == Shortening.AUTO && (method != Method.MULTIPLE || f.depth() > 1))
            return f.map(value -> 1);
        Pixels counts = Pixels.of(field(method == Method.LINE_BANK ? method : Method.MULTIPLE)
                .apply(image, PILOT)
                .count());
        return distances(counts, 1, major, 1).map(share -> Math.min(1, junction + share));
    }

    /** To the pixels that are above the floor, as a share of the reach. */
    private static Pixels distances(Pixels marks, double floor, double reach, double zStep) {
        int[] marked = marks.inside().filter(q -> marks.get(q) > floor).toArray();
        return marks.filter(p -> Arrays.stream(marked)
                .mapToDouble(q -> Math.sqrt(Literal.squaredDistance(marks, p, q, zStep)) / reach)
                .reduce(1, Math::min));
    }

    record Ellipse(double x, double y, double z, double along, double across, double zStep) {
        static Ellipse of(double degrees, double elevation, double along, double across, double zStep) {
            double angle = Math.toRadians(degrees);
            double flat = Math.cos(Math.toRadians(elevation));
            return new Ellipse(
                    flat * Math.cos(angle),
                    -flat * Math.sin(angle),
                    Math.sin(Math.toRadians(elevation)),
                    along,
                    across,
                    zStep);
        }

        /** It is 1 on the outline. */
        double form(int dx, int dy, int dz) {
            double lengthwise = Math.pow(x * dx + y * dy + z * dz * zStep, 2);
            double crosswise = dx * dx + dy * dy + dz * dz * zStep * zStep - lengthwise;
            return lengthwise / along / along + crosswise / across / across;
        }
    }

    /** Midway between the means of the best two classes, of values cut to 5 binary places and clipped at the top. */
    private static double otsu(double[] all) {
        double[] cut = Arrays.stream(all)
                .filter(Double::isFinite)
                .map(v -> v <= 0
                        ? 0
                        : Math.scalb(Math.floor(Math.scalb(v, 5 - Math.getExponent(v))), Math.getExponent(v) - 5))
                .sorted()
                .toArray();
        double top = cut[
                cut.length
                        - 1
                        - (int) (0.005 * Arrays.stream(cut).filter(v -> v > 0).count())];
        double[] values = Arrays.stream(cut).map(v -> Math.min(v, top)).toArray();
        double best = 0;
        double threshold = Double.POSITIVE_INFINITY;
        for (int n = 1; n < values.length; n++) {
            double low = Arrays.stream(values, 0, n).sum() / n;
            double high = Arrays.stream(values, n, values.length).sum() / (values.length - n);
            double variance = (high - low) * (high - low) * n * (values.length - n);
            if (values[n] == values[n - 1] || variance <= best) continue;
            best = variance;
            threshold = (float) ((low + high) / 2);
        }
        return threshold;
    }
}
