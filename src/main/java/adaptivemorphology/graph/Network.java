package adaptivemorphology.graph;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.graph.internal.Adjacency;

/** A graph laid over one image, with its weights fixed. */
interface Network extends Adjacency {
    /** The Euler steps per unit of time that keep the scheme monotone at the pixels of the box. */
    double stepsPerTime(Norm norm, Volume f, Box box);

    Volume evolve(Volume f, Flow flow);
}
