package adaptivemorphology.tree;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.FloatOrder;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.threads.Job;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import net.imglib2.FinalInterval;
import net.imglib2.Interval;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;

/**
 * The bright objects of an image at every threshold (the max-tree of Salembier, Oliveras and Garrido, 1998). A node is
 * a connected set of the pixels that reach some level. Its parent is the set that it grows into at a lower level. NaN
 * pixels are walls. For dark objects, negate the image.
 *
 * <p>Nodes are numbered from 0, each before its parent. The tree never changes, and any number of threads may read it.
 *
 * <pre>
 * ComponentTree tree = new ComponentTree(image, Grid.SQUARE);
 * double[] areas = tree.areas();
 * GreyImage opened = tree.keep(node -&gt; areas[node] &gt;= 50);</pre>
 */
public final class ComponentTree {
    /** The parent of a root, and the node of a NaN pixel. */
    public static final int NONE = -1;

    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;
    private static final int CELLS_PER_CHECKPOINT = 1 << 16;

    private final Volume shape;
    private final Interval interval;
    private final Lattice lattice;
    private final int[] nodeOfCell;
    private final int[] parents;
    private final float[] levels;

    public ComponentTree(RandomAccessibleInterval<? extends RealType<?>> image, Grid grid) {
        shape = VolumeImg.raster(image).whole("A component tree", "use an area filter");
        interval = new FinalInterval(image);
        lattice = new Lattice(shape, Objects.requireNonNull(grid, "grid"));
        float[] values = lattice.load(shape, 1, Float.NaN);
        int[] cells = brightestFirst(values);
        nodeOfCell = new int[values.length];
        int[] above = joined(cells, nodeOfCell);
        // Of the cells that share a node, all but one hang under another of their level. That one names the node.
        Arrays.fill(nodeOfCell, NONE);
        int count = 0;
        for (int cell : cells) {
            if (above[cell] == cell || values[above[cell]] != values[cell]) nodeOfCell[cell] = count++;
        }
        parents = new int[count];
        levels = new float[count];
        for (int i = cells.length - 1; i >= 0; i--) {
            int cell = cells[i];
            int node = nodeOfCell[cell];
            if (node == NONE) nodeOfCell[cell] = nodeOfCell[above[cell]];
            else {
                parents[node] = above[cell] == cell ? NONE : nodeOfCell[above[cell]];
                levels[node] = values[cell];
            }
        }
    }

    /** The cells that have a value, by a radix sort. */
    private static int[] brightestFirst(float[] values) {
        int[] cells = new int[values.length];
        int count = 0;
        int varyingBits = 0;
        for (int cell = 0; cell < values.length; cell++) {
            if (Float.isNaN(values[cell])) continue;
            cells[count++] = cell;
            varyingBits |= rank(values[cell]) ^ rank(values[cells[0]]);
        }
        cells = Arrays.copyOf(cells, count);
        int[] sorted = new int[count];
        for (int shift = Integer.numberOfTrailingZeros(varyingBits);
                shift < Integer.SIZE && varyingBits >>> shift != 0;
                shift += DIGIT_BITS) {
            Job.checkpoint();
            int[] starts = new int[DIGITS + 1];
            for (int cell : cells) starts[(rank(values[cell]) >>> shift & DIGITS - 1) + 1]++;
            for (int digit = 0; digit < DIGITS; digit++) starts[digit + 1] += starts[digit];
            for (int cell : cells) sorted[starts[rank(values[cell]) >>> shift & DIGITS - 1]++] = cell;
            int[] spare = cells;
            cells = sorted;
            sorted = spare;
        }
        return cells;
    }

    /** As an unsigned number, it rises as the value falls. Adding 0 makes one level of −0 and 0. */
    private static int rank(float value) {
        return FloatOrder.key(value + 0f) ^ Integer.MAX_VALUE;
    }

    /**
     * Adds the cells in that order, each above the sets that it touches (Berger and others, 2007). Returns the cell
     * above each cell. The scratch array of zeros holds shortcuts to the tops.
     */
    private int[] joined(int[] cells, int[] shortcuts) {
        int[] above = new int[shortcuts.length];
        for (int i = 0; i < cells.length; i++) {
            if (i % CELLS_PER_CHECKPOINT == 0) Job.checkpoint();
            int cell = cells[i];
            above[cell] = shortcuts[cell] = cell;
            for (int offset : lattice.neighbours) {
                int top = cell + offset;
                if (shortcuts[top] == 0) continue;
                while (shortcuts[top] != top && shortcuts[top] != cell) {
                    int next = shortcuts[top];
                    shortcuts[top] = cell;
                    top = next;
                }
                if (shortcuts[top] == top) above[top] = shortcuts[top] = cell;
            }
        }
        return above;
    }

    /** The number of nodes. */
    public int size() {
        return parents.length;
    }

    /** {@link #NONE} for a root. There is one root, unless NaN pixels cut the image apart. */
    public int parent(int node) {
        return parents[node];
    }

    /** The value of the node's darkest pixels. */
    public float level(int node) {
        return levels[node];
    }

    /** The smallest node that holds a pixel, counted from the image's first; {@link #NONE} if it is NaN. */
    public int nodeAt(int x, int y, int z) {
        if (x < 0 || x >= shape.width || y < 0 || y >= shape.height || z < 0 || z >= shape.depth) {
            throw new IllegalArgumentException("The pixel " + x + ", " + y + ", " + z + " is outside the image.");
        }
        return nodeOfCell[lattice.start(z * shape.height + y) + x];
    }

    /** The {@link #nodeAt} each pixel of a row, in a new array. */
    public int[] nodesOfRow(int y, int z) {
        nodeAt(0, y, z);
        int start = lattice.start(z * shape.height + y);
        return Arrays.copyOfRange(nodeOfCell, start, start + shape.width);
    }

    /** The number of pixels in each node. */
    public double[] areas() {
        double[] own = new double[size()];
        for (int node : nodeOfCell) {
            if (node != NONE) own[node]++;
        }
        return accumulate(own);
    }

    /** Adds to each node's number those of all the nodes within it, and returns the same array. */
    public double[] accumulate(double[] ofNode) {
        for (int node = 0; node < parents.length; node++) {
            if (parents[node] != NONE) ofNode[parents[node]] += ofNode[node];
        }
        return ofNode;
    }

    /** The image in which each pixel sinks to the level of the smallest kept node that holds it. Roots always stay. */
    public GreyImage keep(IntPredicate kept) {
        float[] sunk = levels.clone();
        for (int node = size() - 1; node >= 0; node--) {
            if (parents[node] != NONE && !kept.test(node)) sunk[node] = sunk[parents[node]];
        }
        Volume result = shape.mapRows((r, out) -> {
            for (int x = 0, cell = lattice.start(r); x < out.length; x++, cell++) {
                if (nodeOfCell[cell] != NONE) out[x] = sunk[nodeOfCell[cell]];
            }
        });
        return VolumeImg.wrap(result, interval);
    }
}
