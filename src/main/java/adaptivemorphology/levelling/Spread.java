package adaptivemorphology.levelling;

import adaptivemorphology.core.internal.rows.Extremum;

/** An operator α, in the two forms that {@link Propagation} needs: for a whole layer, and from a single cell. */
abstract class Spread {
    static final float BOTTOM = Float.NEGATIVE_INFINITY;

    final Layers layers;
    /** The marker as it rises. */
    final float[][] g;
    /** The image, which g does not rise above; {@link #BOTTOM} in the frame and in holes, which are walls. */
    final float[][] ceiling;
    /** What g holds in walls. */
    final float outside;

    volatile boolean hasHoles;

    Spread(Layers layers, float outside) {
        this.layers = layers;
        this.outside = outside;
        g = layers.create(outside);
        ceiling = layers.create(BOTTOM);
    }

    static Spread of(LevellingType type, Layers layers) {
        if (type == LevellingType.VISCOUS) return new Viscous(layers);
        return type == LevellingType.STANDARD || type == LevellingType.LAMBDA
                ? new Plain(layers)
                : new Triangles(layers);
    }

    /** The intermediate images that α keeps, each made from the one before. A stale value is too low, which is safe. */
    float[][][] stages() {
        return new float[0][][];
    }

    /** Brings a layer of an intermediate image up to date. */
    void refresh(int stage, int layer, UnitOperators unit) {}

    /** A layer of αg, without the slope, from the intermediate images as they are. */
    abstract void layer(int layer, UnitOperators unit, float[] out);

    /** The image whose cells wait in the front: g, or the first intermediate one. */
    float[][] spreading() {
        return g;
    }

    /** Tells the front what has to spread, now that g has risen at this cell from that value. */
    void rose(int layer, int cell, float before, Front front) {
        front.add(layer, cell);
    }

    /** Offers the front every value of αg that the rise of this cell of {@link #spreading} may have changed. */
    abstract void from(int layer, int cell, Front front);

    final void fillWalls(float[] values, int layer, float value) {
        layers.fillFrame(values, value);
        if (!hasHoles) return;
        for (int cell = 0; cell < values.length; cell++) {
            if (ceiling[layer][cell] == BOTTOM) values[cell] = value;
        }
    }

    final void offerAround(int layer, int cell, float value, Front front) {
        int[] steps = layers.steps[layer & 1];
        for (int k = 0; k < steps.length; k += 2) front.offer(layer + steps[k], cell + steps[k + 1], value);
    }

    private static final class Plain extends Spread {
        Plain(Layers layers) {
            super(layers, BOTTOM);
        }

        @Override
        void layer(int layer, UnitOperators unit, float[] out) {
            unit.extremum(g, layer, Extremum.MAX, out);
        }

        @Override
        void from(int layer, int cell, Front front) {
            offerAround(layer, cell, g[layer][cell], front);
        }
    }

    private static final class Triangles extends Spread {
        private final int[][] summits;

        Triangles(Layers layers) {
            super(layers, BOTTOM);
            summits = new int[][] {layers.summits(0), layers.summits(1)};
        }

        @Override
        void layer(int layer, UnitOperators unit, float[] out) {
            unit.overTriangles(g, layer, out);
        }

        @Override
        void from(int layer, int cell, Front front) {
            float value = g[layer][cell];
            int[] steps = layers.steps[layer & 1];
            // A bit for each neighbour, from the signs of differences: no processor could predict these branches.
            int lower = 0;
            int free = 0;
            for (int k = 0; k < steps.length; k += 2) {
                float there = g[layer + steps[k]][cell + steps[k + 1]];
                lower |= signOf(there - value) << (k >> 1);
                free |= signOf(there - ceiling[layer + steps[k]][cell + steps[k + 1]]) << (k >> 1);
            }
            for (int targets = lower & free; targets != 0; targets &= targets - 1) {
                int k = 2 * Integer.numberOfTrailingZeros(targets);
                int partners = summits[layer & 1][k / 2];
                float best = (partners & ~lower) != 0 ? value : highestOf(partners, layer, cell);
                front.offer(layer + steps[k], cell + steps[k + 1], best < value ? best : value);
            }
        }

        private float highestOf(int neighbours, int layer, int cell) {
            int[] steps = layers.steps[layer & 1];
            float highest = BOTTOM;
            for (int left = neighbours; left != 0; left &= left - 1) {
                int k = 2 * Integer.numberOfTrailingZeros(left);
                highest = Math.max(highest, g[layer + steps[k]][cell + steps[k + 1]]);
            }
            return highest;
        }

        private static int signOf(float difference) {
            return Float.floatToRawIntBits(difference) >>> 31;
        }
    }

    /** δ₁δ₁ε₁g. In walls, g is +∞ so that the erosion skips it, and both intermediate images are −∞. */
    private static final class Viscous extends Spread {
        private final float[][] eroded;
        private final float[][] opened;

        Viscous(Layers layers) {
            super(layers, Float.POSITIVE_INFINITY);
            eroded = layers.create(BOTTOM);
            opened = layers.create(BOTTOM);
        }

        @Override
        float[][][] stages() {
            return new float[][][] {eroded, opened};
        }

        @Override
        void refresh(int stage, int layer, UnitOperators unit) {
            float[] out = (stage == 0 ? eroded : opened)[layer];
            unit.extremum(stage == 0 ? g : eroded, layer, stage == 0 ? Extremum.MIN : Extremum.MAX, out);
            fillWalls(out, layer, BOTTOM);
        }

        @Override
        void layer(int layer, UnitOperators unit, float[] out) {
            unit.extremum(opened, layer, Extremum.MAX, out);
        }

        @Override
        float[][] spreading() {
            return eroded;
        }

        /** The erosion can rise only where this cell was the lowest. */
        @Override
        void rose(int layer, int cell, float before, Front front) {
            if (eroded[layer][cell] == before) erodeAt(layer, cell, front);
            int[] steps = layers.steps[layer & 1];
            for (int k = 0; k < steps.length; k += 2) {
                if (eroded[layer + steps[k]][cell + steps[k + 1]] == before)
                    erodeAt(layer + steps[k], cell + steps[k + 1], front);
            }
        }

        private void erodeAt(int layer, int cell, Front front) {
            float before = eroded[layer][cell];
            float lowest = g[layer][cell];
            int[] steps = layers.steps[layer & 1];
            for (int k = 0; k < steps.length && lowest > before; k += 2) {
                float value = g[layer + steps[k]][cell + steps[k + 1]];
                lowest = value < lowest ? value : lowest;
            }
            if (lowest <= before) return;
            eroded[layer][cell] = lowest;
            front.add(layer, cell);
        }

        @Override
        void from(int layer, int cell, Front front) {
            float value = eroded[layer][cell];
            openAt(layer, cell, value, front);
            int[] steps = layers.steps[layer & 1];
            for (int k = 0; k < steps.length; k += 2) openAt(layer + steps[k], cell + steps[k + 1], value, front);
        }

        private void openAt(int layer, int cell, float value, Front front) {
            if (value <= opened[layer][cell] || ceiling[layer][cell] == BOTTOM) return;
            opened[layer][cell] = value;
            offerAround(layer, cell, value, front);
        }
    }
}
