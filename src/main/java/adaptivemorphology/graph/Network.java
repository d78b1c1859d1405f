package adaptivemorphology.graph;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.graph.internal.Adjacency;

/** A graph laid over one image, with its weights fixed. */
interface Network extends Adjacency {
    /** The Euler steps per unit of time that keep the scheme monotone. */
    double stepsPerTime(Norm norm, Volume f);

    /** Whether every edge has the weight 1. */
    boolean isUnweighted();

    Volume evolve(Volume f, Flow flow);
}
