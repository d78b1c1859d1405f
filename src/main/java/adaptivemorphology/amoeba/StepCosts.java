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
            int slot = slotOf(from);
            int beforeWrap = Math.min(out.length, capacity - slot);
            System.arraycopy(costs, slot, out, 0, beforeWrap);
            System.arraycopy(costs, 0, out, beforeWrap, out.length - beforeWrap);
        }

        /** The low half of a pair was the high half of an earlier one. */
        private void computeUpTo(long end) {
            int words = packing.words;
            for (int slot = slotOf(known), earlier = slotOf(known - words); known < end; known++) {
                int low = packing.paired && known - words >= since ? costs[earlier] >>> Packing.HALF : costAt(known);
                costs[slot] = packing.paired ? costAt(known + words) << Packing.HALF | low : low;
                slot = slot + 1 == capacity ? 0 : slot + 1;
                earlier = earlier + 1 == capacity ? 0 : earlier + 1;
            }
        }

        private int slotOf(long cell) {
            return (int) Math.floorMod(cell, (long) capacity);
        }

        private int costAt(long cell) {
            if (cell < 0 || cell + offset >= grid.cellCount) return metric.tooFar;
            return metric.cost(direction, grid.difference((int) cell, (int) cell + offset));
        }
    }
}
