package adaptivemorphology.amoeba;

import adaptivemorphology.core.internal.threads.Job;

/** A search that finds one amoeba at a time. */
abstract class Walk implements Search {
    final PilotGrid grid;
    final Metric metric;
    /** The cells of the last amoeba, the centre first. */
    int[] cells = new int[64];

    Walk(PilotGrid grid, Metric metric) {
        this.grid = grid;
        this.metric = metric;
    }

    /** Puts the amoeba of a cell into {@link #cells} and returns its size. */
    abstract int from(int centre);

    @Override
    public final void gather(int first, Keys keys, LaneValues members) {
        members.clear();
        int lanes = Math.min(members.lanes, grid.end() - first);
        for (int lane = 0; lane < lanes; lane++) {
            int count = from(first + lane);
            members.setLane(lane, cells, count);
            if (count > 1000) Job.checkpoint();
        }
    }

    final int cost(int cell, int direction) {
        return metric.cost(direction, grid.difference(cell, cell + grid.lattice.neighbours[direction]));
    }
}
