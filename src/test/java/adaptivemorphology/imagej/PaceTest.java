package adaptivemorphology.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PaceTest {
    private static final Rectangle PLANE = new Rectangle(2048, 2048);

    private static List<Rectangle> pieces(Pace pace, Rectangle wanted, double nanosPerPixel) {
        List<Rectangle> pieces = new ArrayList<>();
        for (Rectangle piece = null; !PLANE.equals(piece); pieces.add(piece)) {
            assertTrue(pieces.size() < 6, pieces.toString());
            piece = pace.next(piece, wanted, PLANE);
            pace.took(piece, (long) (nanosPerPixel * piece.width * piece.height));
        }
        return pieces;
    }

    @Test
    void aSlowFilterStartsInTheMiddleAndWastesLittle() {
        List<Rectangle> pieces = pieces(new Pace(), PLANE, 2000);
        assertEquals(new Rectangle(896, 896, 256, 256), pieces.get(0));
        assertTrue(pieces.stream().mapToInt(piece -> piece.width * piece.height).sum() < 1.2 * 2048 * 2048);
    }

    @Test
    void whatIsInSightComesBeforeTheRest() {
        Rectangle strip = new Rectangle(100, 1900, 1500, 40);
        assertEquals(List.of(strip, PLANE), pieces(new Pace(), strip, 2000));
    }

    @Test
    void aFilterThatProvedFastNeedsNoPieces() {
        Pace pace = new Pace();
        pieces(pace, PLANE, 10);
        assertEquals(List.of(PLANE), pieces(pace, PLANE, 10));
    }
}
