package adaptivemorphology.objects.internal;

import adaptivemorphology.core.internal.image.Block;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import java.nio.LongBuffer;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.LongStream;

/** The objects of a label image, in the order of their labels. */
public final class Shapes extends AbstractList<Shape> {
    public final Raster labels;
    private final List<Shape> shapes = new ArrayList<>();
    private final float[] numbers;

    public Shapes(Raster labels) {
        this.labels = labels;
        int axes = labels.is3D() ? 3 : 2;
        List<Shape> pieces = new ArrayList<>();
        LongStream.Builder pairs = LongStream.builder();
        for (LongBuffer told : labels.gather(
                shape -> Reach.steps(1),
                Collections.emptyList(),
                block -> Piece.tell(block, (piece, out) -> describe(piece, block, axes, out)))) {
            while (told.hasRemaining()) {
                pieces.add(new Shape(told.array(), told.arrayOffset() + told.position(), axes));
                told.position(told.position() + Shape.length(axes));
                for (long left = told.get(); left > 0; left--) pairs.add(told.get());
            }
        }
        pieces.sort(Comparator.comparingDouble(Shape::label));
        for (Shape piece : pieces) {
            if (shapes.isEmpty() || get(size() - 1).label() != piece.label()) shapes.add(piece);
            else get(size() - 1).add(piece);
        }
        numbers = new float[size()];
        for (int i = 0; i < numbers.length; i++) numbers[i] = get(i).label();
        countNeighbours(pairs.build().sorted().toArray());
    }

    /** Tells the piece's shape, then the pairs that it makes with the objects beside it. */
    private static void describe(Piece piece, Block block, int axes, LongConsumer out) {
        Volume labels = block.image();
        Shape shape = Shape.empty(piece.label, axes);
        int[][] directions = Crofton.directions(axes);
        Set<Float> beside = new HashSet<>();
        piece.forEachRun((r, from, to) -> {
            int y = r % labels.height;
            int z = r / labels.height;
            shape.addRun(new long[] {block.window.x + from, block.window.y + y, block.window.z + z}, to - from);
            for (int d = 0; d < directions.length; d++) {
                int[] step = directions[d];
                boolean outside = y + step[1] < 0 || y + step[1] == labels.height || z + step[2] == labels.depth;
                float[] next = outside ? new float[0] : labels.row(y + step[1], z + step[2]);
                shape.addIntercepts(
                        d, exits(piece.label, next, from + step[0], to + step[0], d < axes ? beside : null));
            }
        });
        shape.write(out);
        out.accept(beside.size());
        for (float other : beside) out.accept(pair(Math.min(piece.label, other), Math.max(piece.label, other)));
    }

    /** How many of those pixels of a row lack the label. Other labels there are noted, if there is a set for them. */
    private static int exits(float label, float[] row, int from, int to, Set<Float> others) {
        int same = 0;
        float last = 0;
        for (int x = Math.max(0, from); x < Math.min(to, row.length); x++) {
            if (row[x] == label) same++;
            else if (others != null && row[x] > 0 && row[x] != last) others.add(last = row[x]);
        }
        return to - from - same;
    }

    private static long pair(float lower, float higher) {
        return (long) Float.floatToRawIntBits(lower) << Integer.SIZE | Float.floatToRawIntBits(higher);
    }

    private void countNeighbours(long[] pairs) {
        for (int i = 0; i < pairs.length; i++) {
            if (i > 0 && pairs[i] == pairs[i - 1]) continue;
            get(rowOf(Float.intBitsToFloat((int) pairs[i]))).addNeighbour();
            get(rowOf(Float.intBitsToFloat((int) (pairs[i] >> Integer.SIZE)))).addNeighbour();
        }
    }

    /** Negative if no object has that label. */
    public int rowOf(float label) {
        return Arrays.binarySearch(numbers, label);
    }

    /**
     * For each measure, its value for each object, from the pixels that the object covers in another image. A block
     * measures the objects that it holds whole, and hands on the histograms of the rest.
     */
    public double[][] measure(Raster image, List<ToDoubleFunction<Histogram>> measures) {
        double[][] columns = new double[measures.size()][size()];
        Map<Integer, Histogram> cut = new HashMap<>();
        for (LongBuffer told : labels.gather(
                shape -> Reach.NONE,
                Collections.singletonList(image),
                block -> tell(block, block.get(1).stored(), measures))) {
            while (told.hasRemaining()) {
                int row = (int) told.get();
                if (row < 0) cut.merge(~row, Histogram.read(told), Histogram::plus);
                for (int m = 0; row >= 0 && m < columns.length; m++)
                    columns[m][row] = Double.longBitsToDouble(told.get());
            }
        }
        cut.forEach((row, values) -> {
            for (int m = 0; m < columns.length; m++)
                columns[m][row] = measures.get(m).applyAsDouble(values);
        });
        return columns;
    }

    private long[] tell(Block block, Volume image, List<ToDoubleFunction<Histogram>> measures) {
        return Piece.tell(block, (piece, out) -> {
            int row = rowOf(piece.label);
            boolean whole = block.core.holds(get(row).bounds().relativeTo(block.window));
            Histogram values = piece.valuesOf(image);
            out.accept(whole ? row : ~row);
            if (whole) measures.forEach(measure -> out.accept(Double.doubleToLongBits(measure.applyAsDouble(values))));
            else values.write(out);
        });
    }

    @Override
    public Shape get(int row) {
        return shapes.get(row);
    }

    @Override
    public int size() {
        return shapes.size();
    }
}
