package adaptivemorphology.oriented;

/** The orientation signatures of one plane, for a look at them. One thread at a time may ask. */
public interface SignatureMap {
    /** The spline through the bank's responses at a pixel, at 0°, 1°, … 179°. Its peaks are the orientations. */
    double[] at(int x, int y);
}
