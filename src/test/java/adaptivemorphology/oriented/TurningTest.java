package adaptivemorphology.oriented;

import static org.junit.jupiter.api.Assertions.assertEquals;

import adaptivemorphology.core.Operation;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.oriented.OrientationField.Method;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The law that a turned image gives the turned result, at 45 angles. */
class TurningTest {
    private static final int STEP = 4;

    @ParameterizedTest
    @CsvSource({
        "MULTIPLE, GRADIENT, 3",
        "TENSOR, GRADIENT, 3",
        "ASGVF, GRADIENT, 3",
        "LINE_BANK, GRADIENT, 6",
        "LINE_BANK, CANNY, 7"
    })
    void aStraightEdgeHasOneOrientation(Method method, EdgeDetector edges, double tolerance) {
        for (int degrees = 0; degrees < 180; degrees += STEP) {
            Pixels f = Drawings.draw(56, degrees, (u, v) -> v > 0);
            Orientations found = new OrientationField(method).edges(edges).apply(f.image());
            assertEquals(1, Pixels.of(found.count()).get(Drawings.middle(f)), "at " + degrees);
            double angle = Pixels.of(found.angle(0)).get(Drawings.middle(f));
            assertEquals(0, Drawings.between(angle, degrees), tolerance, "at " + degrees);
        }
    }

    /** Rods through the middle of a volume, which are turned together about a slanted axis. */
    @ParameterizedTest
    @CsvSource({"1, 0", "1, 90", "1, 50", "2.5, 0", "2.5, 90", "2.5, 60"})
    void rodsThatCrossInAVolumeHaveAnOrientationEach(double zStep, double apart) {
        Random random = new Random(1);
        int depth = (int) (31 / zStep) | 1;
        Pixels shape = new Pixels(31, 31, depth, new double[31 * 31 * depth]);
        for (int turn = 0; turn < 10; turn++) {
            double angle = 180 * random.nextDouble();
            double elevation = Math.toDegrees(Math.asin(2 * random.nextDouble() - 1));
            List<double[]> rods = Stream.of(0.0, apart)
                    .distinct()
                    .map(more -> axis(angle, elevation + more))
                    .toList();
            Pixels f = shape.generate(p -> {
                double[] at = {shape.x(p) - 15, shape.y(p) - 15, (shape.z(p) - depth / 2) * zStep};
                return rods.stream()
                        .mapToDouble(rod -> 100 * Math.exp((Math.pow(dot(at, rod), 2) - dot(at, at)) / 6))
                        .max()
                        .orElseThrow();
            });
            Orientations found =
                    new OrientationField(Method.MULTIPLE).apply(f.image().withZStep(zStep));
            int middle = Drawings.middle(f);
            assertEquals(rods.size(), Pixels.of(found.count()).get(middle), angle + ", " + elevation);
            for (double[] rod : rods) {
                double nearest = IntStream.range(0, rods.size())
                        .mapToObj(rank -> axis(
                                Pixels.of(found.angle(rank)).get(middle),
                                Pixels.of(found.elevation(rank)).get(middle)))
                        .mapToDouble(axis -> Math.toDegrees(Math.acos(Math.min(1, Math.abs(dot(axis, rod))))))
                        .min()
                        .orElseThrow();

                assertEquals(0, nearest, 8, angle + ", " + elevation);
            }
        }
    }

    private static double[] axis(double angle, double elevation) {
        double flat = Math.cos(Math.toRadians(elevation));
        return new double[] {
            flat * Math.cos(Math.toRadians(angle)),
            -flat * Math.sin(Math.toRadians(angle)),
            Math.sin(Math.toRadians(elevation))
        };
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    /** Close stripes give every pixel the same thin ellipse. */
    @ParameterizedTest
    @CsvSource({"FLAT, 10", "QUADRATIC, 31.6", "GEODESIC, 31.6"})
    void aPointSpreadsAsFarAtEveryAngle(Profile profile, double reach) {
        Pixels flat = new Pixels(101, 101, 1, new double[101 * 101]);
        int middle = Drawings.middle(flat);
        for (int degrees = 1; degrees < 180; degrees += STEP) {
            double turn = Math.toRadians(degrees);
            Pixels stripes =
                    flat.generate(p -> 100 * Math.sin(0.7 * (flat.x(p) * Math.sin(turn) + flat.y(p) * Math.cos(turn))));
            OrientedEllipseFilter filter = new OrientedEllipseFilter(10, profile == Profile.FLAT ? 1.5 : 0.5, 2)
                    .field(new OrientationField(Method.TENSOR))
                    .profile(profile)
                    .time(0.02)
                    .pilot(Pilot.of(stripes.image(), 0));
            Pixels spread = Laws.apply(filter, Operation.DILATION, flat.generate(p -> p == middle ? 250 : 0));
            int farthest = flat.inside()
                    .filter(p -> spread.get(p) > 0)
                    .boxed()
                    .max(Comparator.comparingDouble(p -> Literal.squaredDistance(flat, p, middle, 1)))
                    .orElseThrow();
            assertEquals(
                    1, Math.sqrt(Literal.squaredDistance(flat, farthest, middle, 1)) / reach, 0.15, "at " + degrees);
            double angle = Math.toDegrees(Math.atan2(50 - flat.y(farthest), flat.x(farthest) - 50));
            assertEquals(0, Drawings.between(angle, degrees), 6, "at " + degrees);
        }
    }
}
