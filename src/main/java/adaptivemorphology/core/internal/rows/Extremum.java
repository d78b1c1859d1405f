package adaptivemorphology.core.internal.rows;

/**
 * Maximum or minimum, so that a kernel is written once for dilation and erosion.
 *
 * <p>HotSpot vectorises these loops only because every array is indexed by the same {@code i}: shift with
 * {@link System#arraycopy} first. The output may be one of the inputs. NaN spreads.
 */
public enum Extremum {
    MAX(1) {
        @Override
        public void combine(float[] a, float[] b, float[] out, int length) {
            for (int i = 0; i < length; i++) out[i] = Math.max(a[i], b[i]);
        }

        @Override
        public void combine(float[] a, float[] b, float[] c, float[] out, int length) {
            for (int i = 0; i < length; i++) out[i] = Math.max(Math.max(a[i], b[i]), c[i]);
        }
    },
    MIN(-1) {
        @Override
        public void combine(float[] a, float[] b, float[] out, int length) {
            for (int i = 0; i < length; i++) out[i] = Math.min(a[i], b[i]);
        }

        @Override
        public void combine(float[] a, float[] b, float[] c, float[] out, int length) {
            for (int i = 0; i < length; i++) out[i] = Math.min(Math.min(a[i], b[i]), c[i]);
        }
    };

    /** Multiplying by it turns this extremum into a maximum. */
    public final float sign;
    /** The value that never wins. */
    public final float neutral;

    Extremum(float sign) {
        this.sign = sign;
        this.neutral = sign * Float.NEGATIVE_INFINITY;
    }

    public Extremum opposite() {
        return this == MAX ? MIN : MAX;
    }

    public float of(float a, float b) {
        return this == MAX ? Math.max(a, b) : Math.min(a, b);
    }

    public abstract void combine(float[] a, float[] b, float[] out, int length);

    public abstract void combine(float[] a, float[] b, float[] c, float[] out, int length);
}
