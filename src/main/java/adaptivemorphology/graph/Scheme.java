package adaptivemorphology.graph;

import adaptivemorphology.core.internal.settings.Label;
import adaptivemorphology.core.internal.settings.Names;

/** How values spread along the edges of a graph. */
public enum Scheme {
    /** At a speed that the edges' weights set. The erosion and the dilation are dual, but not adjoint. */
    @Label("PDE")
    PDE,
    /** The minimum or maximum over a vertex and its neighbours, once per unit of time. Adjoint; ignores weights. */
    FLAT;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
