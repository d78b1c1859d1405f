package adaptivemorphology.watershed.internal;

/** The share of its height that a border counts for. It must not fall as the two regions grow. */
public interface Discount {
    /** The length is in pairs of pixels, and the sizes of the two regions are in pixels. */
    double of(long length, long smaller, long larger);

    /** The fourth root of the smaller region's share of that size, up to 1. */
    static Discount below(double size) {
        return (length, smaller, larger) -> smaller < size ? Math.sqrt(Math.sqrt(smaller / size)) : 1;
    }
}
