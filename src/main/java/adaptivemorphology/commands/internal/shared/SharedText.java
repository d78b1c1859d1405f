package adaptivemorphology.commands.internal.shared;

/** Labels and descriptions of options that several commands declare for themselves. */
public final class SharedText {
    public static final String ELEMENT = "The shape that probes the image. Hexagon is 2-D only.";
    public static final String GRID = "Which pixels are neighbours. Auto is Hexagonal in 2-D and Square in 3-D.";
    public static final String STEEPNESS_LABEL = "Steepness (grey units)";
    public static final String STEEPNESS = "How fast the parabola falls. A steep one follows the image more closely.";
    public static final String TYPE = "How freely the marker spreads. Each type after Standard simplifies more.";
    public static final String WHEN_SLOPED = "type=Lambda|Lambda bilevelling";
    public static final String SLOPE_LABEL = "Slope (grey units)";
    public static final String SLOPE = "The step between neighbours that still counts as flat.";
    public static final String MARKER =
            "The rough version of the image that decides what stays. AASF treats bright and dark details alike.";
    public static final String FIRST_LABEL = "First scale (pixels)";
    public static final String FIRST = "The radius of the finest details that get a level of their own.";
    public static final String STEP_LABEL = "Scale step (pixels)";
    public static final String STEP = "The distance between scales. A larger step is faster.";
    public static final String LAST_LABEL = "Last scale (pixels)";
    public static final String LAST = "The radius of the coarsest details that are removed. It is always included.";
    public static final String TOGGLE_SIGMA_LABEL = "Sigma (pixels per grey unit)";
    public static final String TOGGLE_SIGMA =
            "A step to a neighbour costs 1/sigma grey units. A larger sigma lets weaker contrasts act.";
    public static final String ITERATIONS_LABEL = "Iterations";
    public static final String ITERATIONS = "Over how many pixels a bright or dark value can act.";

    private SharedText() {}
}
