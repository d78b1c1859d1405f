package adaptivemorphology.oriented;

import static adaptivemorphology.core.Operation.CLOSING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.Operation;
import adaptivemorphology.oriented.OrientationField.Method;
import adaptivemorphology.testing.Laws;
import adaptivemorphology.testing.Literal;
import adaptivemorphology.testing.Phantoms;
import adaptivemorphology.testing.Pixels;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What the ellipses are for. */
class FilamentsTest {
    private static final double HALFWAY = 125;

    private static double psnr(Pixels clean, long seed, Method method, Shortening shortening) {
        OrientedEllipseFilter filter = new OrientedEllipseFilter(11, 1, 6)
                .field(new OrientationField(method))
                .shorten(shortening);
        Pixels result = Laws.apply(filter, Operation.AVERAGED, Phantoms.rounded(Phantoms.noisy(clean, 25.5, seed)));
        double error = clean.inside()
                .mapToDouble(p -> Math.pow(result.get(p) - clean.get(p), 2))
                .average()
                .orElseThrow();
        return 10 * Math.log10(255 * 255 / error);
    }

    @Test
    void shorteningDenoisesJunctionsWhateverTheField() {
        for (Pixels clean : List.of(Phantoms.chequerboard(20), Phantoms.lineGrid(30))) {
            double full = psnr(clean, 1, Method.TENSOR, Shortening.NO);
            double shortened = psnr(clean, 1, Method.TENSOR, Shortening.YES);
            assertTrue(full >= 19.6 && shortened >= full + 2.5, full + ", " + shortened);
            double several = psnr(clean, 1, Method.MULTIPLE, Shortening.AUTO);
            assertTrue(several >= full + 1.8 && several <= shortened + 0.2, several + ", " + shortened);
        }
    }

    @Test
    void impulsesDoNotSwampAFlatArea() {
        Random random = new Random(1);
        Pixels f = new Pixels(80, 80, 1, new double[6400])
                .map(value -> random.nextInt(20) > 0 ? 128 : 255 * random.nextInt(2));
        Pixels result = Laws.apply(new OrientedEllipseFilter(11, 1, 6), Operation.OPEN_THEN_CLOSE, f);
        assertTrue(result.inside().filter(p -> result.get(p) != 128).count() < 64);
    }

    @Test
    void aClosingLinksGapsAndLeavesParallelLinesApart() {
        OrientedEllipseFilter filter = new OrientedEllipseFilter(10, 0.5, 3).junction(1);
        for (int degrees = 0; degrees < 180; degrees += 7) {
            // Two lines 2 pixels wide, their middles 5 apart, with a gap in one or in both.
            boolean both = degrees % 2 == 0;
            Pixels f = Drawings.draw(
                    48, degrees, (u, v) -> Math.abs(Math.abs(v) - 2.5) < 1 && (Math.abs(u) > 3 || v < 0 && !both));
            Pixels start = Drawings.draw(48, degrees, (u, v) -> v > 0 && u < -10);
            Pixels end = Drawings.draw(48, degrees, (u, v) -> v > 0 && u > 10);
            Pixels other = Drawings.draw(48, degrees, (u, v) -> v < 0);
            Pixels closed = Laws.apply(filter, CLOSING, f);
            assertFalse(connects(f, start, end));
            assertTrue(connects(closed, start, end), "linked at " + degrees);
            assertFalse(connects(closed, start, other), "apart at " + degrees);
        }
    }

    private static boolean connects(Pixels f, Pixels from, Pixels to) {
        int[][] neighbours = Literal.neighbours(Grid.SQUARE, f);
        boolean[] seen = new boolean[neighbours.length];
        List<Integer> front = new ArrayList<>(
                f.inside().filter(p -> from.get(p) > HALFWAY).boxed().toList());
        while (!front.isEmpty()) {
            int p = front.remove(front.size() - 1);
            if (seen[p] || f.get(p) <= HALFWAY) continue;
            if (to.get(p) > HALFWAY) return true;
            seen[p] = true;
            for (int q : neighbours[p]) front.add(q);
        }
        return false;
    }

    @Test
    void ellipsoidsLinkALeaningFilamentThroughThePlanes() {
        double zStep = 2;
        Pixels box = new Pixels(31, 21, 21, new double[31 * 21 * 21]);
        Pixels f = box.generate(p -> {
            double z = (box.z(p) - 10) * zStep;
            return Math.hypot(box.x(p) - 15 - z / 2, box.y(p) - 10) < 2 && Math.abs(z) > 2 ? 190 : 60;
        });
        OrientedEllipseFilter filter = new OrientedEllipseFilter(9, 1, 1).field(new OrientationField(Method.TENSOR));
        GreyImage image = f.image().withZStep(zStep);
        Pixels closed = Pixels.of(filter.apply(CLOSING, image));
        for (int z = 9; z <= 11; z++) assertEquals(190, closed.get((z * 21 + 10) * 31 + 5 + z));
        assertEquals(60, closed.get(Drawings.middle(f) + 4));
        // Nine pixels along the filament are four planes.
        int reach = filter.elements(image).at(9, 10, 4).stream()
                .mapToInt(q -> q[2] - 4)
                .max()
                .orElseThrow();
        assertTrue(reach == 3 || reach == 4, "reach " + reach);
    }
}
