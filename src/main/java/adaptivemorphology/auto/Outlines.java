package adaptivemorphology.auto;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Coarse;

/** Brings regions that were found on cells back to pixels, with smooth outlines. */
final class Outlines {
    private Outlines() {}

    /**
     * A pixel is in a region where {@code inside}, interpolated, is above 0. It takes the label of its cell, or if that
     * has none, of the nearest cell that has. Regions with negative labels are left out.
     */
    static Volume drawn(Coarse grid, Volume labels, Volume inside, Volume like) {
        Volume fine = grid.enlarge(inside, like);
        int slices = grid.pixelsPerCell() / (grid.side * grid.side);
        int shift = Integer.numberOfTrailingZeros(grid.side);
        return like.withHolesAs(0).withUnit(() -> 1).mapRows((r, out) -> {
            int y = r % like.height;
            int z = r / like.height;
            float[][] rows = new float[4][];
            for (int i = 0; i < rows.length; i++) {
                rows[i] = labels.row(cell(y, grid.side, i % 2, labels.height), cell(z, slices, i / 2, labels.depth));
            }
            float[] in = fine.row(r);
            for (int x = 0; x < out.length; x++) {
                if (!(in[x] > 0)) continue;
                float label = rows[0][x >> shift];
                for (int i = 1; i < 2 * rows.length && label == 0; i++)
                    label = rows[i / 2][cell(x, grid.side, i % 2, labels.width)];
                if (label > 0) out[x] = label;
            }
        });
    }

    /** Along one axis, a pixel's own cell at a step of 0, and the next nearest at 1. */
    private static int cell(int pixel, int side, int step, int cells) {
        int toward = Integer.signum(2 * (pixel % side) + 1 - side);
        return Math.max(0, Math.min(cells - 1, pixel / side + step * toward));
    }
}
