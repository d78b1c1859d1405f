package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.FloatOrder;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;

/** Elliptic paraboloids. A pixel is visited only if its penalty leaves it a chance against the image's lowest value. */
final class QuadraticKernel extends Kernel {
    private final Paraboloids shapes;
    private final Patchwork tiling;
    private final float lowest;
    /** The source, as floats. */
    private final float[] heights;

    private final Quadric.Run gatherRun = this::gatherRun;
    private final Quadric.Run scatterRun = this::scatterRun;

    private int centre;
    private double curve;
    private float value;

    QuadraticKernel(Paraboloids shapes, Patchwork tiling, float lowest) {
        super(tiling.bufferSize);
        this.shapes = shapes;
        this.tiling = tiling;
        this.lowest = lowest;
        heights = new float[tiling.bufferSize];
    }

    @Override
    void prepareGathering() {
        for (int p = 0; p < heights.length; p++) heights[p] = FloatOrder.value(source[p]);
    }

    @Override
    int gather(int position, int from, int to) {
        Stencil stencil = to - from == 1 ? shapes.stencil(numbers[from], tiling) : Stencil.NONE;
        if (stencil != Stencil.NONE) return FloatOrder.key(stencil.gather(heights, position, lowest));
        visit(position, from, to, source[position], gatherRun);
        return FloatOrder.key(value);
    }

    @Override
    void scatter(int position, int from, int to, int key) {
        Stencil stencil = to - from == 1 ? shapes.stencil(numbers[from], tiling) : Stencil.NONE;
        if (stencil != Stencil.NONE) stencil.scatter(target, position, FloatOrder.value(key), lowest);
        else visit(position, from, to, key, scatterRun);
    }

    private void visit(int position, int from, int to, int key, Quadric.Run run) {
        Quadric form = shapes.sum(numbers, from, to);
        centre = position;
        curve = form.xx;
        value = FloatOrder.value(key);
        form.forRuns(Math.min(shapes.limit, ((double) value - lowest) / shapes.penalty), tiling, run);
    }

    private void gatherRun(int first, int last, int dy, int dz, double middle, double least) {
        int row = centre + tiling.offset(0, dy, dz);
        int best = FloatOrder.key(value);
        for (int dx = first; dx <= last; dx++) {
            best = Math.min(best, FloatOrder.key(FloatOrder.value(source[row + dx]) + penalty(dx - middle, least)));
        }
        value = FloatOrder.value(best);
    }

    private void scatterRun(int first, int last, int dy, int dz, double middle, double least) {
        int row = centre + tiling.offset(0, dy, dz);
        for (int dx = first; dx <= last; dx++) {
            target[row + dx] = Math.max(target[row + dx], FloatOrder.key(value - penalty(dx - middle, least)));
        }
    }

    private float penalty(double fromMiddle, double least) {
        return shapes.penalty(curve, fromMiddle, least);
    }

    /** The structuring functions −penalty · q, which end at q = limit. */
    static final class Paraboloids {
        /** The penalty at which they end, in grey units: beyond it no 8-bit pixel could win. */
        private static final double DEEPEST = 255;

        final double penalty;
        final double limit;

        private final EllipseTable table;
        private final double scale;
        /** Threads may race to fill it, since forms are immutable. */
        private final Quadric[] forms;

        private final Stencil[] stencils;
        /** How many more pixels the stencils may have in all. */
        private final AtomicLong room = new AtomicLong(1 << 21);

        Paraboloids(EllipseTable table, double scale, double time, double unit) {
            this.table = table;
            this.scale = scale;
            penalty = unit / (2 * time);
            limit = limit(time);
            forms = new Quadric[table.roundNumber() + 1];
            stencils = new Stencil[forms.length];
        }

        static double limit(double time) {
            return 2 * time * DEEPEST;
        }

        float penalty(double curve, double fromMiddle, double least) {
            return (float) (penalty * (least + curve * fromMiddle * fromMiddle));
        }

        /** {@link Stencil#NONE} once the memory for them is used up. All tiles must have the same layout. */
        Stencil stencil(int number, Patchwork tiling) {
            Stencil known = stencils[number];
            if (known != null) return known;
            LongStream.Builder entries = LongStream.builder();
            Quadric form = form(number);
            if (room.get() > 0) {
                form.forRuns(limit, tiling, (first, last, dy, dz, middle, least) -> {
                    for (int dx = first; dx <= last; dx++)
                        entries.add(Stencil.entry(penalty(form.xx, dx - middle, least), tiling.offset(dx, dy, dz)));
                });
            }
            long[] sorted = entries.build().sorted().toArray();
            known = room.addAndGet(-sorted.length) > 0 ? new Stencil(sorted) : Stencil.NONE;
            stencils[number] = known;
            return known;
        }

        /** The form of the ellipses from … to − 1 together. */
        Quadric sum(char[] numbers, int from, int to) {
            Quadric form = form(numbers[from]);
            for (int i = from + 1; i < to; i++) form = form.plus(form(numbers[i]));
            return form;
        }

        private Quadric form(int number) {
            Quadric form = forms[number];
            if (form == null) {
                form = table.ellipse(number, scale);
                forms[number] = form;
            }
            return form;
        }
    }
}
