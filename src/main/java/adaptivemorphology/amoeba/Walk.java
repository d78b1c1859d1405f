package adaptivemorphology.amoeba;

import adaptivemorphology.core.internal.threads.Job;

/** A search that finds one amoeba at a time. */
abstract class Walk implements Search {
    private static final Gate OPEN = cell -> true;

    final PilotCells pilot;
    final Metric metric;
    /** The cells of the last amoeba, the centre first. */
    int[] cells = new int[64];

    Walk(PilotCells pilot, Metric metric) {
        this.pilot = pilot;
        this.metric = metric;
    }

    /** Puts the amoeba of a cell into {@link #cells} and returns its size. */
    final int from(int centre) {
        return from(centre, OPEN);
    }

    /** The same, by the paths that the gate lets through. */
    abstract int from(int centre, Gate gate);

    @Override
    public final void gather(int first, Keys keys, LaneValues members) {
        members.clear();
        int lanes = Math.min(members.lanes, pilot.end - first);
        for (int lane = 0; lane < lanes; lane++) {
            int count = from(first + lane);
            members.setLane(lane, cells, count);
            if (count > 1000) Job.checkpoint();
        }
    }

    /** Ends paths early. */
    interface Gate {
        boolean admits(int cell);

        /** Asked as well where several paths can lead to a cell, of each that is within its budget. */
        default boolean isNews(int cell, int hops, int spent) {
            return true;
        }
    }
}
