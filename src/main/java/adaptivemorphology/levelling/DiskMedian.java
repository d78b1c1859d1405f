package adaptivemorphology.levelling;

import adaptivemorphology.core.internal.image.FloatOrder;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Chords;
import adaptivemorphology.core.internal.rows.Chords.Chord;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.List;

/**
 * The exact median of floats over a disk or ball; of an even count, the mean of the middle two. The pixels around a
 * tile are sorted once. The disk is then a set of ranks, in a bit set that changes only at the ends of its chords.
 */
final class DiskMedian {
    private final Volume f;
    private final List<Chord> chords;
    private final int[] size;
    private final int[] reach = new int[3];
    private final int[] tileSize = new int[3];
    private final int[] tiles = new int[3];
    private final float[][] rows;

    private DiskMedian(Volume f, double radius) {
        this.f = f;
        chords = Chords.ofDisk(radius, f);
        size = new int[] {f.width, f.height, f.depth};
        for (Chord chord : chords) {
            int[] extent = {chord.reach, chord.dy, chord.dz};
            Arrays.setAll(reach, axis -> Math.max(reach[axis], extent[axis]));
        }
        Arrays.setAll(tileSize, axis -> Math.max(f.is3D() ? 16 : 48, 2 * reach[axis]));
        Arrays.setAll(tiles, axis -> (size[axis] + tileSize[axis] - 1) / tileSize[axis]);
        rows = new float[f.rowCount()][f.width];
    }

    static Volume apply(Volume f, double radius) {
        DiskMedian median = new DiskMedian(f, radius);
        Workers.forEach(median.tiles[0] * median.tiles[1] * median.tiles[2], index -> median.new Tile(index).run());
        return f.adopt(median.rows);
    }

    private final class Tile {
        private final int[] from = new int[3];
        private final int[] to = new int[3];
        /** The corner and the size of the tile with its surroundings. */
        private final int[] corner = new int[3];

        private final int[] extent = new int[3];
        private long[] sorted;
        /** The rank of each surrounding pixel; −1 for a hole. */
        private int[] ranks;

        private long[] members;
        private int count;
        /** A word of {@link #members} near the median, and how many members lie in the words before it. */
        private int word;

        private int below;

        Tile(int index) {
            int[] place = {index % tiles[0], index / tiles[0] % tiles[1], index / tiles[0] / tiles[1]};
            for (int axis = 0; axis < 3; axis++) {
                from[axis] = place[axis] * tileSize[axis];
                to[axis] = Math.min(size[axis], from[axis] + tileSize[axis]);
                corner[axis] = Math.max(0, from[axis] - reach[axis]);
                extent[axis] = Math.min(size[axis], to[axis] + reach[axis]) - corner[axis];
            }
        }

        void run() {
            sort();
            members = new long[ranks.length / 64 + 1];
            for (int z = from[2]; z < to[2]; z++) {
                for (int y = from[1]; y < to[1]; y++) slide(y, z);
            }
        }

        private void sort() {
            ranks = new int[extent[0] * extent[1] * extent[2]];
            sorted = new long[ranks.length];
            int finite = 0;
            for (int line = 0, i = 0; line < extent[1] * extent[2]; line++) {
                float[] row = f.row(corner[1] + line % extent[1], corner[2] + line / extent[1]);
                for (int x = corner[0]; x < corner[0] + extent[0]; x++, i++) {
                    if (!Float.isNaN(row[x])) sorted[finite++] = FloatOrder.pack(row[x], i);
                }
            }
            Arrays.sort(sorted, 0, finite);
            Arrays.fill(ranks, -1);
            for (int rank = 0; rank < finite; rank++) ranks[(int) sorted[rank]] = rank;
        }

        private void slide(int y, int z) {
            int index = z * f.height + y;
            int[] origins = new int[chords.size()];
            int[] reaches = new int[chords.size()];
            int used = 0;
            for (Chord chord : chords) {
                if (chord.rowFrom(index, f) < 0) continue;
                origins[used] = ((z + chord.dz - corner[2]) * extent[1] + y + chord.dy - corner[1]) * extent[0];
                reaches[used++] = chord.reach;
            }
            Arrays.fill(members, 0);
            count = 0;
            word = 0;
            below = 0;
            int first = from[0] - corner[0];
            for (int c = 0; c < used; c++) {
                for (int x = first - reaches[c]; x < first + reaches[c]; x++) change(origins[c], x, 1);
            }
            for (int x = first; x < to[0] - corner[0]; x++) {
                if ((x & 15) == 0) Job.checkpoint();
                for (int c = 0; c < used; c++) change(origins[c], x + reaches[c], 1);
                if (count > 0) rows[index][corner[0] + x] = 0.5f * member((count - 1) / 2) + 0.5f * member(count / 2);
                for (int c = 0; c < used; c++) change(origins[c], x - reaches[c], -1);
            }
        }

        private void change(int origin, int x, int by) {
            int rank = x < 0 || x >= extent[0] ? -1 : ranks[origin + x];
            if (rank < 0) return;
            members[rank >> 6] ^= 1L << rank;
            count += by;
            below += by & ((rank >> 6) - word) >> 31;
        }

        /** The value of the member with that many smaller ones. */
        private float member(int smaller) {
            while (below > smaller) below -= Long.bitCount(members[--word]);
            while (below + Long.bitCount(members[word]) <= smaller) below += Long.bitCount(members[word++]);
            long bits = members[word];
            for (int i = below; i < smaller; i++) bits &= bits - 1;
            return FloatOrder.valueOf(sorted[word << 6 | Long.numberOfTrailingZeros(bits)]);
        }
    }
}
