package adaptivemorphology.core.internal.image;

import adaptivemorphology.core.internal.threads.Job;
import java.util.function.IntFunction;

/** The rows of a stream that lie around a row moving down the plane. Each is made once. */
final class RowRing implements IntFunction<float[]> {
    private final Volume.RowKernel source;
    private final float[][] ring;
    private int next = -1;

    RowRing(Volume.RowKernel source, Raster shape, int reach) {
        this.source = source;
        ring = new float[Math.min(shape.height, 2 * reach + 1)][shape.width];
    }

    @Override
    public float[] apply(int y) {
        // The first row that is asked for may be the lowest of its window.
        if (next < 0) next = Math.max(0, y - ring.length + 1);
        for (; next <= y; next++) {
            Job.checkpoint();
            source.compute(next, ring[next % ring.length]);
        }
        return ring[y % ring.length];
    }
}
