package adaptivemorphology.amoeba;

/**
 * The costs of the steps around a run of cells that moves through the lattice. A ring for each plane within reach of a
 * group of planes, and for each forward direction, keeps them for as long as the window covers them.
 */
final class StepCosts {
    private final PilotGrid grid;
    private final Metric metric;
    private final Window window;
    private final int reachInPlane;
    private final int planeStride;
    private final int capacity;
    private final Ring[][] rings;
    private int first;
    private int plane;

    StepCosts(PilotGrid grid, Metric metric, Window window, int lanes) {
        this.grid = grid;
        this.metric = metric;
        this.window = window;
        reachInPlane = grid.offset(new int[] {window.reach(0), window.reach(1), 0});
        planeStride = grid.planeStride();
        capacity = 2 * reachInPlane + lanes;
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
        /** The cell after the last whose cost is known. */
        private int known;

        private long oldest = Long.MIN_VALUE;

        Ring(int direction) {
            this.direction = direction;
            offset = grid.lattice.neighbours[direction];
        }

        void read(long oldestNeeded, long from, int[] out) {
            int end = (int) Math.min(from + out.length, grid.lattice.size - offset);
            if (known < oldestNeeded || oldestNeeded < oldest) {
                known = (int) Math.max(0, Math.min(oldestNeeded, grid.lattice.size));
            }
            oldest = oldestNeeded;
            while (known < end) {
                int slot = known % capacity;
                int count = Math.min(end - known, capacity - slot);
                compute(known, slot, count);
                known += count;
            }
            int slot = (int) Math.floorMod(from, (long) capacity);
            int beforeWrap = Math.min(out.length, capacity - slot);
            System.arraycopy(costs, slot, out, 0, beforeWrap);
            System.arraycopy(costs, 0, out, beforeWrap, out.length - beforeWrap);
        }

        private void compute(int cell, int slot, int count) {
            for (int i = 0; i < count; i++) {
                costs[slot + i] = metric.cost(direction, grid.difference(cell + i, cell + i + offset));
            }
        }
    }
}
