package adaptivemorphology.viscous;

/** Which pixels belong to an edge of an {@link EdgeImage}. */
public enum Relation {
    /** Its two ends. */
    ENDS,
    /** The pixels opposite it, which each make a triangle with it. */
    SUMMITS
}
