package adaptivemorphology.core;

import adaptivemorphology.core.internal.settings.Label;
import adaptivemorphology.core.internal.settings.Names;

/** What a {@link MorphologicalFilter} makes of its erosion ε and dilation δ, for an image f. */
public enum Operation {
    /** εf. */
    EROSION,
    /** δf. */
    DILATION,
    /** γf = δεf. */
    OPENING,
    /** φf = εδf. */
    CLOSING,
    /** f − γf. */
    @Label("White top-hat")
    WHITE_TOP_HAT,
    /** φf − f. */
    @Label("Black top-hat")
    BLACK_TOP_HAT,
    /** δf − εf. */
    GRADIENT,
    /** δf + εf − 2f. */
    LAPLACIAN,
    /** f minus the Laplacian. */
    ENHANCE,
    /** The nearer of δf and εf to f; f on a tie. */
    TOGGLE_CONTRAST,
    /** φγf. */
    OPEN_THEN_CLOSE,
    /** γφf. */
    CLOSE_THEN_OPEN,
    /** The mean of φγf and γφf. */
    AVERAGED,
    /** f clamped between γφγf and φγφf. */
    CENTRE,
    /** 255 at the zero crossings of the Laplacian inside the hysteresis threshold of the gradient, else 0. */
    EDGES,
    /** The alternate sequential filter φₙγₙ…φ₁γ₁f. */
    @Label("ASF")
    ASF,
    /** The mean of the ASF and its dual. */
    @Label("AASF")
    AASF;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
