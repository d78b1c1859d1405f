package adaptivemorphology.watershed.internal;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Shifted;

/**
 * The rows that hold the 4 or 6 neighbours of a row's pixels. Directions 0 to 5 are −x, +x, −y, +y, −z and +z, so
 * {@code direction ^ 1} is the way back. Beyond the border, a pixel is its own neighbour.
 */
final class Neighbours {
    /** By direction. */
    final float[][] rows;

    private final Volume image;

    Neighbours(Volume image) {
        this.image = image;
        rows = new float[image.is3D() ? 6 : 4][];
        rows[0] = new float[image.width];
        rows[1] = new float[image.width];
    }

    /** Moves to the row with that index, and returns it. */
    float[] at(int index) {
        int y = index % image.height;
        int z = index / image.height;
        Shifted.read(image, -1, y, z, rows[0]);
        Shifted.read(image, 1, y, z, rows[1]);
        rows[2] = image.row(Math.max(0, y - 1), z);
        rows[3] = image.row(Math.min(image.height - 1, y + 1), z);
        if (image.is3D()) {
            rows[4] = image.row(y, Math.max(0, z - 1));
            rows[5] = image.row(y, Math.min(image.depth - 1, z + 1));
        }
        return image.row(index);
    }

    /** Where the neighbours lie on a lattice of the Diamond grid, by direction. */
    static int[] offsets(int[] ascending) {
        int[] offsets = new int[ascending.length];
        for (int direction = 0; direction < offsets.length; direction++) {
            int forwards = ascending[offsets.length / 2 + direction / 2];
            offsets[direction] = direction % 2 == 0 ? -forwards : forwards;
        }
        return offsets;
    }

    /** The length of a step, in x pixels. */
    static float length(int direction, Volume image) {
        return direction < 4 ? 1 : (float) image.zStep;
    }
}
