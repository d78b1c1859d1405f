package adaptivemorphology.amoeba;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The pilot at the vertices of a graph, in one array of cells. Holes are NaN, and so is every difference to them. */
abstract class PilotCells {
    /** The grey unit of {@link #difference}. */
    final double unit;

    /** The cell of the first vertex in each row of {@link #atVertices}. */
    final IntUnaryOperator rowStarts;

    final int cellCount;
    /** The cells of the vertices lie from the first up to the end. */
    final int first;

    final int end;

    private final float[][] channels;
    private final double[] channelWeights;

    /** The image and the channels are those at the vertices. */
    PilotCells(Volume image, List<Volume> blurred, int cellCount, IntUnaryOperator rowStarts) {
        this.cellCount = cellCount;
        this.rowStarts = rowStarts;
        first = rowStarts.applyAsInt(0);
        end = rowStarts.applyAsInt(image.rowCount() - 1) + image.width;
        unit = blurred.get(0).unit();
        channels = blurred.stream().map(channel -> load(channel, image)).toArray(float[][]::new);
        channelWeights = blurred.stream()
                .mapToDouble(channel -> Math.pow(unit / channel.unit(), 2) / blurred.size())
                .toArray();
    }

    private float[] load(Volume channel, Volume image) {
        float[] cells = new float[cellCount];
        Arrays.fill(cells, Float.NaN);
        Workers.forRanges(image.rowCount(), (from, to) -> {
            for (int r = from; r < to; r++) {
                int start = rowStarts.applyAsInt(r);
                System.arraycopy(channel.row(r), 0, cells, start, image.width);
                for (int x = 0; image.hasHoles() && x < image.width; x++) {
                    if (Float.isNaN(image.row(r)[x])) cells[start + x] = Float.NaN;
                }
            }
        });
        return cells;
    }

    /** |Δpilot| between two cells, or its root mean square over the channels. */
    final double difference(int p, int q) {
        if (channels.length == 1) return Math.abs((double) channels[0][p] - channels[0][q]);
        double sum = 0;
        for (int c = 0; c < channels.length; c++) {
            double difference = (double) channels[c][p] - channels[c][q];
            sum += channelWeights[c] * difference * difference;
        }
        return Math.sqrt(sum);
    }

    /** How many directions a step can take. */
    abstract int directions();

    /** Lists the neighbours of a cell by direction, and returns their count. */
    abstract int neighbours(int cell, int[] out);

    /** The pixels {x, y, z} of the amoeba that a walk finds from a pixel of the image that is no hole. */
    abstract List<int[]> element(Walk walk, Volume f, int row, int x);

    Volume atVertices(Volume f) {
        return f;
    }

    Volume atPixels(Volume values, Volume f) {
        return values;
    }
}
