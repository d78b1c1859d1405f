package adaptivemorphology.oriented;

import adaptivemorphology.core.internal.image.FloatOrder;

/** Elliptic paraboloids. A pixel is visited only if its penalty leaves it a chance against the image's lowest value. */
final class QuadraticKernel extends Kernel {
    private final Paraboloids shapes;
    private final Patchwork tiling;
    private final float lowest;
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
    }

    @Override
    int gather(int position, int from, int to) {
        visit(position, from, to, source[position], gatherRun);
        return FloatOrder.key(value);
    }

    @Override
    void scatter(int position, int from, int to, int key) {
        visit(position, from, to, key, scatterRun);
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
        return (float) (shapes.penalty * (least + curve * fromMiddle * fromMiddle));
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

        Paraboloids(EllipseTable table, double scale, double time, double unit) {
            this.table = table;
            this.scale = scale;
            penalty = unit / (2 * time);
            limit = limit(time);
            forms = new Quadric[table.roundNumber() + 1];
        }

        static double limit(double time) {
            return 2 * time * DEEPEST;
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
