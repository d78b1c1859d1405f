package adaptivemorphology.levelling;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A grid as a pile of arrays, inside a frame of outside cells. A layer is a row of a plane, or a sheet of a volume:
 * whole layers combine in long vectorised loops, and within one every neighbour lies at a constant offset.
 */
final class Layers {
    final Grid grid;
    /** Without the frame, which is the layers 0 and count + 1. */
    final int count;
    /** The cells of a layer. */
    final int size;
    /** The offsets of one step along each axis within a layer. */
    final int[] strides;
    /** The cells of the frame in every layer. */
    final int[] frame;
    /** For even and for odd layers, the neighbours as pairs: the step in layers, then the offset. */
    final int[][] steps;

    private final int width;
    /** Whether layers lie across y. The longer of y and z gives the smaller ones, which stay in cache. */
    private final boolean alongY;

    private final int rowStride;

    Layers(Raster shape, Grid grid) {
        this.grid = grid;
        width = shape.width;
        alongY = !shape.is3D() || shape.height >= shape.depth;
        count = alongY ? shape.height : shape.depth;
        int rows = alongY ? shape.depth : shape.height;
        // Wide enough that two different steps never add up to a third by wrapping round.
        int stride = Math.max(width + 2, 4);
        rowStride = shape.is3D() ? stride : 0;
        long cells = (long) stride * (shape.is3D() ? rows + 2 : 1);
        if (cells * (count + 2) > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("The image is too large for this operator. Crop it.");
        }
        size = (int) cells;
        strides = shape.is3D() ? new int[] {1, stride} : new int[] {1};
        IntStream.Builder outside = IntStream.builder();
        for (int row = 0, cell = 0; row <= rows; row++, cell += width) {
            for (int end = row < rows ? start(row) : size; cell < end; cell++) outside.add(cell);
        }
        frame = outside.build().toArray();
        steps = new int[][] {steps(0), steps(1)};
    }

    /** On the hexagonal grid, the side to which a layer's neighbours in the layers next to it lie. */
    static int slant(int layer) {
        return layer % 2 == 0 ? 1 : -1;
    }

    private int[] steps(int layer) {
        IntStream.Builder found = IntStream.builder();
        int reach = strides.length - 1;
        for (int across = -1; across <= 1; across++) {
            for (int row = -reach; row <= reach; row++) {
                for (int x = -1; x <= 1; x++) {
                    int axes = Math.abs(across) + Math.abs(row) + Math.abs(x);
                    boolean absent = grid == Grid.HEXAGONAL
                            ? across != 0 && x == -slant(layer)
                            : grid == Grid.DIAMOND && axes > 1;
                    if (axes > 0 && !absent) found.add(across).add(row * rowStride + x);
                }
            }
        }
        return found.build().toArray();
    }

    /** For each of a layer's {@link #steps}, a bit for each step that makes a triangle with it. */
    int[] summits(int layer) {
        int[] own = steps[layer % 2];
        int[] all = new int[own.length / 2];
        for (int k = 0; k < own.length; k += 2) {
            int[] theirs = steps[(layer + own[k]) & 1];
            for (int j = 0; j < own.length; j += 2) {
                for (int i = 0; i < theirs.length; i += 2) {
                    if (own[k] + theirs[i] == own[j] && own[k + 1] + theirs[i + 1] == own[j + 1])
                        all[k / 2] |= 1 << j / 2;
                }
            }
        }
        return all;
    }

    /** New layers, with that value in the two of the frame. */
    float[][] create(float outside) {
        float[][] layers = new float[count + 2][];
        layers[0] = new float[size];
        Arrays.fill(layers[0], outside);
        layers[count + 1] = layers[0];
        forEach(layer -> layers[layer] = new float[size]);
        return layers;
    }

    void forEach(IntConsumer task) {
        Workers.forRanges(count, (from, to) -> {
            for (int layer = from + 1; layer <= to; layer++) task.accept(layer);
        });
    }

    void fillFrame(float[] layer, float value) {
        for (int cell : frame) layer[cell] = value;
    }

    /** Hands each row of an image to a reader, with its place. */
    void forEachRow(Raster image, RowReader reader) {
        Job.quietly(() -> {
            for (int z = 0; z < image.depth; z++) {
                int plane = z;
                image.forEachRow(z, () -> (row, y) -> reader.read(row, layerOf(y, plane), startOf(y, plane)));
            }
            return null;
        });
    }

    int layerOf(int y, int z) {
        return 1 + (alongY ? y : z);
    }

    /** The cell of a row's first pixel in its layer. */
    int startOf(int y, int z) {
        return start(alongY ? z : y);
    }

    private int start(int row) {
        return (row + 1) * rowStride + 1;
    }

    interface RowReader {
        void read(float[] row, int layer, int start);
    }
}
