package adaptivemorphology.oriented;

import static org.junit.jupiter.api.Assertions.assertEquals;

import adaptivemorphology.core.Operation;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.oriented.OrientationField.Method;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Pixels;
import java.util.Comparator;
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
