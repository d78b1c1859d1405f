package adaptivemorphology.core.internal.lattice;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;

/** Operations on masks: volumes that hold 1 inside and 0 outside. */
public final class Masks {
    private Masks() {}

    /**
     * Fills the gaps in each plane that are no wider or taller than that many pixels, and have no more than that area.
     * Gaps that are open to the border or to a hole stay.
     */
    public static Volume withoutGaps(Volume mask, int span, double area) {
        Volume filled = mask.mapRows(mask::copyRow);
        Workers.forRanges(mask.rowCount(), (from, to) -> {
            Gap gap = new Gap(mask, span, area);
            for (int r = from; r < to; r++) {
                if (r % mask.height == 0) continue;
                float[] row = mask.row(r);
                float[] above = mask.row(r - 1);
                for (int x = 1; x < row.length; x++) {
                    if (row[x] < row[x - 1] && above[x] > 0 && gap.startsAt(x, r)) gap.fill(x, r, filled);
                }
            }
        });
        return filled;
    }

    /** The pixels above 0 that are within that many steps, through such pixels, of one that is above 1. */
    public static Volume nearSeeds(Volume marks, int steps) {
        Lattice lattice = new Lattice(marks, Grid.SQUARE);
        float[] cells = lattice.load(marks, 1, 0);
        IntStack front = new IntStack();
        for (int cell = 0; cell < cells.length; cell++) {
            if (cells[cell] > 1) front.push(cell);
        }
        for (int step = 0; step < steps && !front.isEmpty(); step++) {
            Job.checkpoint();
            IntStack next = new IntStack();
            while (!front.isEmpty()) {
                int cell = front.pop();
                for (int offset : lattice.neighbours) {
                    if (cells[cell + offset] != 1) continue;
                    cells[cell + offset] = 2;
                    next.push(cell + offset);
                }
            }
            front = next;
        }
        return marks.mapRows((r, out) -> {
            for (int x = 0, start = lattice.start(r); x < out.length; x++) out[x] = cells[start + x] > 1 ? 1 : 0;
        });
    }

    /** A flood over the zeros of a plane, in a window below its first pixel. It keeps its buffers. */
    private static final class Gap {
        private static final int[] DX = {0, -1, 1, 0};
        private static final int[] DY = {-1, 0, 0, 1};

        private final Volume mask;
        private final int span;
        private final int stride;
        private final boolean[] seen;
        /** Places in the window, in the order in which they were reached. */
        private final int[] places;

        private int count;

        Gap(Volume mask, int span, double area) {
            this.mask = mask;
            this.span = span;
            stride = 2 * span + 1;
            seen = new boolean[stride * (span + 1)];
            places = new int[(int) Math.max(1, Math.min(seen.length, area))];
        }

        /** Whether this pixel is the first, in reading order, of a gap that is small enough. */
        boolean startsAt(int x, int r) {
            while (count > 0) seen[places[--count]] = false;
            add(span);
            int left = 0;
            int right = 0;
            for (int i = 0; i < count; i++) {
                for (int k = 0; k < DX.length; k++) {
                    int dx = places[i] % stride - span + DX[k];
                    int dy = places[i] / stride + DY[k];
                    float value = valueAt(x + dx, r, dy);
                    if (value > 0) continue;
                    left = Math.min(left, dx);
                    right = Math.max(right, dx);
                    int place = dy * stride + dx + span;
                    if (value != 0 || dy >= span || right - left >= span || place < span || !add(place)) return false;
                }
            }
            return true;
        }

        private float valueAt(int x, int r, int dy) {
            return x < 0 || x == mask.width || r % mask.height + dy == mask.height ? Float.NaN : mask.row(r + dy)[x];
        }

        /** False if the gap has grown too large. */
        private boolean add(int place) {
            if (seen[place]) return true;
            if (count == places.length) return false;
            places[count++] = place;
            seen[place] = true;
            return true;
        }

        void fill(int x, int r, Volume filled) {
            for (int i = 0; i < count; i++) filled.row(r + places[i] / stride)[x + places[i] % stride - span] = 1;
        }
    }
}
