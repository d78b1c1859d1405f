package adaptivemorphology.amoeba;

/** Finds amoebas. It keeps buffers, so each thread needs its own. */
interface Search {
    /** Replaces the members with those of the amoebas at the consecutive cells from {@code first} on, one per lane. */
    void gather(int first, Keys keys, LaneValues members);
}
