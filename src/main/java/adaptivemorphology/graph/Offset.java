package adaptivemorphology.graph;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.rows.Chords;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The step from a pixel to another. */
final class Offset {
    final int dx;
    final int dy;
    final int dz;

    Offset(int dx, int dy, int dz) {
        this.dx = dx;
        this.dy = dy;
        this.dz = dz;
    }

    /** The steps within a square, or in 3-D a cube, of that reach: the shortest first, then in reading order. */
    static List<Offset> inBox(int reach, Volume shape) {
        int reachZ = shape.is3D() ? reach : 0;
        List<Offset> offsets = new ArrayList<>();
        for (int dz = -reachZ; dz <= reachZ; dz++) {
            for (int dy = -reach; dy <= reach; dy++) addRun(offsets, reach, dy, dz);
        }
        offsets.sort(Comparator.comparingInt(Offset::squaredLength));
        return offsets;
    }

    /** The steps no longer than the radius, in x pixels, that can stay within the image. */
    static List<Offset> inBall(double radius, Volume shape) {
        List<Offset> offsets = new ArrayList<>();
        for (Chords.Chord chord : Chords.within(radius * radius, shape)) {
            addRun(offsets, chord.reach, chord.dy, chord.dz);
        }
        return offsets;
    }

    /** The neighbours of a pixel in a row of that parity. */
    static List<Offset> onGrid(Grid grid, int parity, Volume shape) {
        List<Offset> offsets = inBox(1, shape);
        Grid resolved = Lattice.resolve(grid, shape);
        if (resolved == Grid.DIAMOND) offsets.removeIf(step -> step.squaredLength() > 1);
        if (resolved == Grid.HEXAGONAL) offsets.removeIf(step -> step.dy != 0 && step.dx == 1 - 2 * parity);
        return offsets;
    }

    private static void addRun(List<Offset> offsets, int reach, int dy, int dz) {
        for (int dx = -reach; dx <= reach; dx++) {
            if (dx != 0 || dy != 0 || dz != 0) offsets.add(new Offset(dx, dy, dz));
        }
    }

    private int squaredLength() {
        return dx * dx + dy * dy + dz * dz;
    }

    /** The index of the row that this step leads to from the row (y, z); −1 if it leaves the image. */
    int rowFrom(int y, int z, Volume shape) {
        boolean inside = y + dy >= 0 && y + dy < shape.height && z + dz >= 0 && z + dz < shape.depth;
        return inside && Math.abs(dx) < shape.width ? (z + dz) * shape.height + y + dy : -1;
    }

    /** The values row[x + dx], so that a loop over x can be vectorised; they come in the buffer unless dx is 0. */
    static float[] shifted(float[] row, int dx, float outside, float[] buffer) {
        if (dx == 0) return row;
        int kept = Math.max(0, row.length - Math.abs(dx));
        if (dx > 0) {
            System.arraycopy(row, row.length - kept, buffer, 0, kept);
            Arrays.fill(buffer, kept, row.length, outside);
        } else {
            System.arraycopy(row, 0, buffer, row.length - kept, kept);
            Arrays.fill(buffer, 0, row.length - kept, outside);
        }
        return buffer;
    }
}
