package adaptivemorphology.levelling;

import adaptivemorphology.core.internal.image.Holes;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Arrays;

/**
 * A levelling as two propagations in the same arrays. The first lets the marker rise under the image. Its limit then
 * takes the image's place wherever it is lower, and the second does the same with both negated.
 */
final class Halves {
    private final Spread spread;
    private final Layers layers;

    private Halves(Spread spread) {
        this.spread = spread;
        this.layers = spread.layers;
    }

    /** As {@link Raster.Relaxation#limit}. */
    static Volume limit(Spread spread, float slope, Raster image, Raster marker, Raster state) {
        Halves halves = new Halves(spread);
        halves.load(image, 1, spread.ceiling);
        Job.Steps steps = Job.steps(2);
        for (int sign = 1; sign >= -1; sign -= 2) {
            halves.start(marker, state, sign);
            steps.run(() -> Propagation.run(spread, slope, state != marker));
            spread.layers.forEach(halves::fold);
        }
        return halves.result(image);
    }

    private void start(Raster marker, Raster state, float sign) {
        load(marker, sign, spread.g);
        // Each half has moved only its own pixels away from the marker.
        if (state != marker) {
            layers.forEachRow(state, (row, layer, start) -> {
                float[] g = spread.g[layer];
                for (int x = 0; x < row.length; x++) g[start + x] = Math.max(g[start + x], sign * row[x]);
            });
        }
        layers.forEach(layer -> {
            layers.fillFrame(spread.ceiling[layer], Spread.BOTTOM);
            spread.fillWalls(spread.g[layer], layer, spread.outside);
        });
    }

    private void load(Raster image, float sign, float[][] target) {
        boolean holes = image.hasHoles();
        if (holes) spread.hasHoles = true;
        layers.forEachRow(image, (row, layer, start) -> {
            System.arraycopy(row, 0, target[layer], start, row.length);
            for (int x = 0; holes && x < row.length; x++) {
                if (Holes.isHole(row[x])) spread.ceiling[layer][start + x] = Spread.BOTTOM;
            }
        });
        if (sign < 0) layers.forEach(layer -> negate(target[layer]));
    }

    /** Twice over, this leaves the result in the ceiling. */
    private void fold(int layer) {
        float[] ceiling = spread.ceiling[layer];
        Extremum.MIN.combine(ceiling, spread.g[layer], ceiling, ceiling.length);
        negate(ceiling);
        for (int cell = 0; spread.hasHoles && cell < ceiling.length; cell++) {
            if (ceiling[cell] == -Spread.BOTTOM) ceiling[cell] = Spread.BOTTOM;
        }
    }

    /** Walls keep the image's values. Each array goes as soon as it is done with, so that the peak is behind. */
    private Volume result(Raster image) {
        Arrays.fill(spread.g, null);
        for (float[][] stage : spread.stages()) Arrays.fill(stage, null);
        Volume holed = spread.hasHoles ? image.stored() : null;
        return Volume.read(image, image.bounds(), holed == null, r -> {
            int start = layers.startOf(r % image.height, r / image.height);
            float[] layer = spread.ceiling[layers.layerOf(r % image.height, r / image.height)];
            float[] row = Arrays.copyOfRange(layer, start, start + image.width);
            float[] own = holed == null ? null : holed.exportedRow(r);
            for (int x = 0; own != null && x < row.length; x++) {
                if (row[x] == Spread.BOTTOM) row[x] = own[x];
            }
            return row;
        });
    }

    private static void negate(float[] values) {
        for (int x = 0; x < values.length; x++) values[x] = -values[x];
    }
}
