package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.FloatOrder;

/**
 * Applies ellipses inside the buffers of one tile. Values are {@link FloatOrder} keys, whose minimum and maximum need
 * no branch. Gathering takes a minimum and scattering, its adjoint, a maximum.
 */
abstract class Kernel {
    static final int HIGHEST = FloatOrder.key(Float.POSITIVE_INFINITY);
    static final int LOWEST = FloatOrder.key(Float.NEGATIVE_INFINITY);

    /** The numbers of the ellipses at the pixel in hand. */
    final char[] numbers = new char[Directions.MOST];
    /** Starts with the tile and its margin. */
    final int[] source;
    /** Starts with what was scattered, once {@link #finishScattering} has run. */
    final int[] target;

    Kernel(int size) {
        source = new int[size];
        target = new int[size];
    }

    void prepareGathering() {}

    /** The erosion at a position of the source by the element that the numbers from … to − 1 make together. */
    abstract int gather(int position, int from, int to);

    /** Raises the target to that element, placed at the height of the key. */
    abstract void scatter(int position, int from, int to, int key);

    void finishScattering() {}
}
