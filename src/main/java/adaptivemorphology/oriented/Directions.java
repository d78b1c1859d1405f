package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.Volume;
import java.util.Arrays;

/** The orientations at each pixel, as codes: an angle in a plane, an {@link Axes} code in a volume. 0 is none. */
final class Directions {
    /** As many as fit into 180° at 45° from each other. */
    static final int MOST = 4;

    static final int ANGLES = 36_000;

    /** By rank, the strongest first, then by row. */
    final Layer[] ranks;
    /** How pronounced the strongest orientation is, by row; null unless it was asked for. */
    final float[][] strength;

    Directions(Volume like, int most, boolean withStrength) {
        ranks = new Layer[most];
        Arrays.setAll(ranks, rank -> new Layer(like));
        strength = withStrength ? new float[like.rowCount()][like.width] : null;
    }

    /** The code of an angle in half turns, counter-clockwise on screen. */
    static char code(double halfTurns) {
        return (char) (1 + Math.floorMod((int) Math.round(halfTurns * ANGLES), ANGLES));
    }

    static double halfTurns(char code) {
        return (code - 1) * (1.0 / ANGLES);
    }

    int count(int row, int x) {
        int count = 0;
        while (count < ranks.length && ranks[count].row(row)[x] != 0) count++;
        return count;
    }
}
