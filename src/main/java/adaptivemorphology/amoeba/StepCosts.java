package adaptivemorphology.amoeba;

/**
 * The costs of the steps around a run of cells that moves through the lattice. A ring for each plane within reach of a
 * group of planes, and for each forward direction, keeps them for as long as the window covers them.
 */
final class StepCosts {
    private final PilotGrid grid;
    private final Metric metric;
    private final Window window;
    private final Packing packing;
    private final int reachInPlane;
    private final int planeStride;
    private final int capacity;
    private final int[] low;
    private final int[] high;
    private final Ring[][] rings;
    private int first;
    private int plane;

    StepCosts(PilotGrid grid, Metric metric, Window window, Packing packing) {
        this.packing = packing;
        this.grid = grid;
        this.metric = metric;
        this.window = window;
        reachInPlane = grid.offset(new int[] {window.reach(0), window.reach(1), 0});
        planeStride = grid.planeStride();
        capacity = 2 * reachInPlane + packing.words;
        low = new int[packing.words];
        high = new int[packing.words];
        rings = new Ring[2 * window.reach(2) + window.planesInGroup()][grid.steps.length];
    }

    /** Sets the cell at which the run starts. Moving on through a plane is cheapest. */
    void moveTo(int cell) {
        first = cell;
        plane = planeStride == 0 ? 0 : (cell - grid.first) / planeStride;
    }

    /** The cost in each lane of the step from a node. In lanes where that is no pixel, it may be any cost. */
    void read(int node, int direction, int[] out) {
        int opposite = grid.opposite(direction);
        if (direction < opposite) {
            read(window.neighbours[node][direction], opposite, out);
            return;
        }
        int dz = window.positions[node][2];
        Ring[] ofPlane = rings[Math.floorMod(plane + dz, rings.length)];
        if (ofPlane[direction] == null) ofPlane[direction] = new Ring(direction);
        ofPlane[direction].read(
                (long) first + dz * planeStride - reachInPlane, (long) first + window.offsets[node], out);
    }

    private final class Ring {
        private final int[] costs = new int[capacity];
        private final int direction;
        private final int offset;
        /** The costs are known from the one cell up to the other. */
        private long since;

        private long known = Long.MIN_VALUE;

        Ring(int direction) {
            this.direction = direction;
            offset = grid.lattice.neighbours[direction];
        }

        void read(long oldestNeeded, long from, int[] out) {
            if (oldestNeeded > known || oldestNeeded < Math.max(since, known - capacity)) {
                since = oldestNeeded;
                known = oldestNeeded;
            }
            if (known < from + out.length) computeUpTo(from + out.length);
            copy(from, out, out.length);
        }

        private void computeUpTo(long end) {
            while (known < end) {
                int slot = slotOf(known);
                int count = (int) Math.min(Math.min(end - known, capacity - slot), packing.words);
                if (packing.paired) pair(slot, count);
                else compute(known, costs, slot, count);
                known += count;
            }
        }

        /** The low half of a pair was the high half of an earlier one. */
        private void pair(int slot, int count) {
            boolean fresh = known - packing.words < since;
            if (fresh) compute(known, low, 0, count);
            else copy(known - packing.words, low, count);
            int shift = fresh ? 0 : Packing.HALF;
            compute(known + packing.words, high, 0, count);
            for (int i = 0; i < count; i++) low[i] = high[i] << Packing.HALF | low[i] >>> shift & 0xffff;
            System.arraycopy(low, 0, costs, slot, count);
        }

        private void copy(long from, int[] out, int count) {
            int slot = slotOf(from);
            int beforeWrap = Math.min(count, capacity - slot);
            System.arraycopy(costs, slot, out, 0, beforeWrap);
            System.arraycopy(costs, 0, out, beforeWrap, count - beforeWrap);
        }

        private int slotOf(long cell) {
            return (int) Math.floorMod(cell, (long) capacity);
        }

        /** Leaves any cost where the step is beyond the cells. */
        private void compute(long from, int[] out, int start, int count) {
            int end = (int) Math.max(0, Math.min(count, grid.cellCount - offset - from));
            for (int i = (int) Math.min(count, Math.max(0, -from)); i < end; i++) {
                out[start + i] = metric.cost(direction, grid.difference((int) from + i, (int) from + i + offset));
            }
        }
    }
}
