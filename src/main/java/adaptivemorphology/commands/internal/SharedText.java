package adaptivemorphology.commands.internal;

/** Labels and descriptions of options that several commands declare for themselves. */
public final class SharedText {
    public static final String ELEMENT = "The shape that probes the image. Hexagon is 2-D only.";
    public static final String GRID = "Which pixels are neighbours. Auto is Hexagonal in 2-D and Square in 3-D.";
    public static final String STEEPNESS_LABEL = "Steepness (grey units)";
    public static final String STEEPNESS = "How fast the parabola falls. A steep one follows the image more closely.";
    public static final String TYPE = "How freely the marker spreads. Each type after Standard simplifies more.";
    public static final String SLOPE_LABEL = "Slope (grey units)";
    public static final String SLOPE = "The step between neighbours that still counts as flat.";

    private SharedText() {}
}
