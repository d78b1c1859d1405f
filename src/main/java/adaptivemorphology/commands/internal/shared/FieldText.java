package adaptivemorphology.commands.internal.shared;

/** Labels and descriptions of the options of an orientation field, which two commands declare. */
public final class FieldText {
    public static final String FIELD_LABEL = "Orientation field";
    public static final String FIELD = "Multiple finds up to four orientations at a junction; Tensor and ASGVF find"
            + " one. Multiple and ASGVF are 2-D only.";
    public static final String LENGTH_LABEL = "Line length (pixels)";
    public static final String LENGTH = "A contour must run straight for this long to give an orientation. Odd.";
    public static final String SIGMA_LABEL = "Pooling (pixels)";
    public static final String SIGMA =
            "The σ of the Gaussian over which orientations are pooled. At least half the longest gap.";
    public static final String THRESHOLD_LABEL = "Edge gradient (grey units, 0 = automatic)";
    public static final String THRESHOLD =
            "Edges are where the pilot changes by more than this per pixel. Lower it to follow faint filaments.";

    private FieldText() {}
}
