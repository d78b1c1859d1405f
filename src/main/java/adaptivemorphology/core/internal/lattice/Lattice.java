package adaptivemorphology.core.internal.lattice;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A grid laid out in one array, inside a frame of outside cells, so that every neighbour of every pixel lies at a
 * constant offset. Hexagonal rows are sheared to that end. Queues index the array directly; vector code copies
 * shifted rows out of it.
 */
public final class Lattice {
    /** The grid, never {@code AUTO}. */
    public final Grid grid;

    public final int width;
    public final int rowCount;
    /** The length of an array of cells. */
    public final int size;
    /** Offsets of the neighbours, in ascending order: the second half mirrors the first. */
    public final int[] neighbours;

    private final int height;
    private final int rowStride;
    private final int planeStride;
    private final int frame;

    public Lattice(Raster shape, Grid choice) {
        this(resolve(choice, shape), shape.width, shape.height, shape.depth);
    }

    /** The grid is not {@code AUTO}. */
    public Lattice(Grid grid, int width, int height, int depth) {
        this.grid = grid;
        this.width = width;
        this.height = height;
        rowCount = height * depth;
        // Wide and tall enough that two different steps never add up to a third by wrapping round.
        rowStride = Math.max(width + 2, 4);
        long plane = (long) rowStride * Math.max(height + 1, 4);
        if ((plane + height) * (depth > 1 ? depth + 3 : 1) > Integer.MAX_VALUE - 4L * rowStride) {
            throw new IllegalArgumentException("The image is too large for this operator. Crop it.");
        }
        planeStride = (int) plane;
        neighbours = offsets(depth > 1 ? 1 : 0);
        frame = (depth > 1 ? planeStride : 0) + rowStride + 1;
        size = start(rowCount - 1) + width + frame;
    }

    /** The grid that {@code AUTO} stands for; refuses the hexagonal grid in 3-D. */
    public static Grid resolve(Grid grid, Raster shape) {
        if (grid == Grid.AUTO) return shape.is3D() ? Grid.SQUARE : Grid.HEXAGONAL;
        if (grid == Grid.HEXAGONAL && shape.is3D()) {
            throw new IllegalArgumentException("The Hexagonal grid is 2-D only. In 3D, choose Square or Diamond.");
        }
        return grid;
    }

    private int[] offsets(int reachZ) {
        List<Integer> offsets = new ArrayList<>();
        for (int dz = -reachZ; dz <= reachZ; dz++) {
            for (int dy = -1; dy <= 1; dy++) {
                for (int dx = -1; dx <= 1; dx++) {
                    int axes = Math.abs(dx) + Math.abs(dy) + Math.abs(dz);
                    boolean absent = grid == Grid.DIAMOND ? axes > 1 : grid == Grid.HEXAGONAL && dx * dy < 0;
                    if (axes > 0 && !absent) offsets.add(dz * planeStride + dy * rowStride + dx);
                }
            }
        }
        return offsets.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The cell of the first pixel of the row with index z · height + y. */
    public int start(int row) {
        int y = row % height;
        return frame + row / height * planeStride + y * rowStride + (grid == Grid.HEXAGONAL ? (y + 1) >> 1 : 0);
    }

    /** Offsets of the neighbours that make a triangle with a pixel and its k-th neighbour. */
    public int[] summits(int k) {
        int[] found = new int[neighbours.length];
        int count = 0;
        for (int other : neighbours) {
            if (Arrays.binarySearch(neighbours, other - neighbours[k]) >= 0) found[count++] = other;
        }
        return Arrays.copyOf(found, count);
    }

    /** The {@link #summits(int)} of every neighbour, in new arrays. */
    public int[][] summits() {
        int[][] all = new int[neighbours.length][];
        Arrays.setAll(all, this::summits);
        return all;
    }

    /** Refuses the Diamond grid; {@code who} is the plural subject of the message. */
    public static void requireTriangles(Grid grid, String who) {
        if (grid != Grid.DIAMOND) return;
        throw new IllegalArgumentException(
                who + " need triangles, and the Diamond grid has none. Choose Hexagonal or Square.");
    }

    /** The pixels times the factor, as cells. The frame and the holes take the value {@code outside}. */
    public float[] load(Volume f, float factor, float outside) {
        return cells(outside, (r, row) -> {
            float[] source = f.row(r);
            for (int x = 0; x < row.length; x++) row[x] = factor * source[x];
            if (!f.hasHoles()) return;
            for (int x = 0; x < row.length; x++) {
                if (Float.isNaN(row[x])) row[x] = outside;
            }
        });
    }

    /** New cells with the frame set to {@code outside}. The kernel must write every pixel of the row it is given. */
    public float[] cells(float outside, Volume.RowKernel kernel) {
        float[] cells = new float[size];
        Arrays.fill(cells, 0, frame, outside);
        Workers.forRanges(rowCount, (from, to) -> {
            float[] row = new float[width];
            for (int r = from; r < to; r++) {
                kernel.compute(r, row);
                System.arraycopy(row, 0, cells, start(r), width);
                Arrays.fill(cells, start(r) + width, r + 1 < rowCount ? start(r + 1) : size, outside);
            }
        });
        return cells;
    }

    /** The cells as a volume with the holes of {@code like}. */
    public Volume store(float[] cells, Volume like) {
        return like.mapRows((r, out) -> System.arraycopy(cells, start(r), out, 0, width));
    }

    /** Copies a row's worth of cells from that cell on, and returns the buffer. */
    public float[] read(float[] cells, int first, float[] buffer) {
        System.arraycopy(cells, first, buffer, 0, width);
        return buffer;
    }

    /** Visits all that can be reached from the seed by steps that are taken. The stack is only scratch space. */
    public void flood(int seed, IntStack pending, Step step) {
        pending.push(seed);
        for (int visited = 0; !pending.isEmpty(); visited++) {
            int cell = pending.pop();
            if (((seed + visited) & 0xfff) == 0) Job.checkpoint();
            for (int offset : neighbours) {
                if (step.take(cell, cell + offset)) pending.push(cell + offset);
            }
        }
    }

    /** A step of a flood. It must refuse outside cells, and cells that it has entered before. */
    public interface Step {
        boolean take(int from, int to);
    }
}
