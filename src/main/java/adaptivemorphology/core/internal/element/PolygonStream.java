package adaptivemorphology.core.internal.element;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Arrays;

/**
 * Erosion or dilation of a plane by a square, hexagon or diamond, at a cost nearly independent of its size. Each is a
 * sum of segments. Rows are asked for in order and pulled from the source in order, so streams chain without an image
 * between them.
 */
abstract class PolygonStream implements Volume.RowKernel {
    final Extremum extremum;
    final int width;
    /** Rows that the element reaches above and below its centre. */
    final int reach;

    private final Volume.RowKernel source;
    private final int height;
    private final float[] input;
    private boolean started;

    PolygonStream(Volume.RowKernel source, Raster shape, int reach, Extremum extremum) {
        this.source = source;
        this.width = shape.width;
        this.height = shape.height;
        this.reach = reach;
        this.extremum = extremum;
        input = new float[width];
    }

    static PolygonStream of(Grid grid, Volume.RowKernel source, Raster shape, int size, Extremum extremum) {
        if (grid == Grid.SQUARE) return new Square(source, shape, size, extremum);
        int useful = Math.min(size, shape.width + shape.height);
        if (grid == Grid.HEXAGONAL) return new Hexagon(source, shape, useful, extremum);
        return new Diamond(source, shape, useful, extremum);
    }

    @Override
    public final void compute(int index, float[] out) {
        int y = index % height;
        for (int next = started ? y + reach : y - reach; next <= y + reach; next++) {
            if (!started) Job.checkpoint();
            float[] row = nextInput();
            if (next >= 0 && next < height) source.compute(index - y + next, row);
            else Arrays.fill(row, extremum.neutral);
            take(row, next);
        }
        started = true;
        emit(y, out);
    }

    /** Where the next source row goes. */
    float[] nextInput() {
        return input;
    }

    abstract void take(float[] row, int y);

    /** Writes row y, when row y + reach was the last to be taken. */
    abstract void emit(int y, float[] out);

    /** Copies the values into a ring, the first of them to that place, and fills the rest with the neutral value. */
    final void wind(float[] values, int count, int place, float[] ring) {
        int start = Math.floorMod(place, ring.length);
        int head = Math.min(count, ring.length - start);
        System.arraycopy(values, 0, ring, start, head);
        System.arraycopy(values, head, ring, 0, count - head);
        Arrays.fill(ring, count - head, start, extremum.neutral);
        Arrays.fill(ring, start + head, ring.length, extremum.neutral);
    }

    /** Copies values out of a ring, from that place on. */
    static void unwind(float[] ring, int place, int count, float[] values) {
        int start = Math.floorMod(place, ring.length);
        int head = Math.min(count, ring.length - start);
        System.arraycopy(ring, start, values, 0, head);
        System.arraycopy(ring, 0, values, head, count - head);
    }

    /** A vertical and a horizontal segment. */
    private static final class Square extends PolygonStream {
        private final int reachX;
        private final RowQueue column;
        private final RowWindow window;
        private final float[] padded;
        private float[] columnExtrema;

        Square(Volume.RowKernel source, Raster shape, int size, Extremum extremum) {
            super(source, shape, Math.min(size, shape.height - 1), extremum);
            reachX = Math.min(size, width - 1);
            column = new RowQueue(extremum, 2 * reach + 1, width);
            padded = new float[width + 2 * reachX];
            window = new RowWindow(extremum, padded.length);
        }

        @Override
        float[] nextInput() {
            return column.slot();
        }

        @Override
        void take(float[] row, int y) {
            columnExtrema = column.push();
        }

        @Override
        void emit(int y, float[] out) {
            window.pad(columnExtrema, width, reachX, padded);
            window.slide(padded, width, 2 * reachX, out);
        }
    }

    /**
     * Two slanted segments and a horizontal one. Rows are wound on rings, each turned so that the slant runs straight
     * down; a neutral gap keeps the two ends of a row apart.
     */
    private static final class Hexagon extends PolygonStream {
        private final RowQueue downRight;
        private final RowQueue downLeft;
        private final RowWindow window;
        private final float[] padded;
        private float[] rhombus;

        Hexagon(Volume.RowKernel source, Raster shape, int size, Extremum extremum) {
            super(source, shape, size, extremum);
            padded = new float[width + size];
            downRight = new RowQueue(extremum, size + 1, padded.length);
            downLeft = new RowQueue(extremum, size + 1, padded.length);
            window = new RowWindow(extremum, padded.length);
        }

        @Override
        void take(float[] row, int y) {
            wind(row, width, -(y >> 1), downRight.slot());
            wind(downRight.push(), padded.length, y - reach, downLeft.slot());
            rhombus = downLeft.push();
        }

        @Override
        void emit(int y, float[] out) {
            unwind(rhombus, ((y + 1) >> 1) - reach, padded.length, padded);
            window.slide(padded, width, reach, out);
        }
    }

    /** Two diagonals, wound as for the hexagon. They cover every other pixel; the unit cross fills in the rest. */
    private static final class Diamond extends PolygonStream {
        private final RowQueue downRight;
        private final RowQueue downLeft;
        private final RowWindow window;
        /** The sums of the diagonals for the last three rows, from x = −1 to width. */
        private final float[][] recent;

        private final float[] above;
        private final float[] below;
        private final int period;

        Diamond(Volume.RowKernel source, Raster shape, int size, Extremum extremum) {
            super(source, shape, size, extremum);
            period = width + size + 1;
            downRight = new RowQueue(extremum, size, period);
            downLeft = new RowQueue(extremum, size, period);
            window = new RowWindow(extremum, width + 2);
            recent = new float[3][width + 2];
            above = new float[width + 2];
            below = new float[width + 2];
        }

        @Override
        void take(float[] row, int y) {
            int steps = reach - 1;
            wind(row, width, -y, downRight.slot());
            wind(downRight.push(), period, 2 * (y - steps), downLeft.slot());
            unwind(downLeft.push(), y - 2 * steps - 1, width + 2, recent[Math.floorMod(y - steps, 3)]);
        }

        @Override
        void emit(int y, float[] out) {
            System.arraycopy(recent[y % 3], 0, above, 0, width + 2);
            window.slide(above, width, 2, out);
            System.arraycopy(recent[(y + 2) % 3], 1, above, 0, width);
            System.arraycopy(recent[(y + 1) % 3], 1, below, 0, width);
            extremum.combine(out, above, below, out, width);
        }
    }
}
