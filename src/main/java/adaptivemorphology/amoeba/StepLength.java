package adaptivemorphology.amoeba;

import adaptivemorphology.core.internal.settings.Names;

/** The length of a step between neighbours of the Square grid. */
public enum StepLength {
    /** The distance between the pixels, with the image's z step. Flat areas get octagons. */
    EUCLIDEAN,
    /** 1 for every step. Flat areas get squares. */
    UNIT,
    /** 1, 4/3 and 5/3 for a step along one, two and three axes. */
    CHAMFER;

    double of(int[] step, double zStep) {
        int inPlane = Math.abs(step[0]) + Math.abs(step[1]);
        if (this == EUCLIDEAN) return Math.sqrt(inPlane + Math.abs(step[2]) * zStep * zStep);
        return this == UNIT ? 1 : (2 + inPlane + Math.abs(step[2])) / 3.0;
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
