package adaptivemorphology.levelling;

import adaptivemorphology.core.internal.settings.Names;

/** The operator α by which a marker g spreads under an image. δ₁ and γ₁ are the unit operators of the grid. */
public enum LevellingType {
    /** δ₁g. */
    STANDARD,
    /** δ₁g − slope. */
    LAMBDA,
    /** δ₁γ₁g. */
    VISCOUS,
    /** At p, the maximum of min(g(q), g(s)) over the triangles (p, q, s). Not on the Diamond grid. */
    BILEVELLING,
    /** The same, minus the slope. */
    LAMBDA_BILEVELLING;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
