package adaptivemorphology.objects;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.rows.Pointwise;
import adaptivemorphology.objects.internal.Shapes;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A row for each object, in the order of their labels, and named columns of numbers. It never changes. */
public final class ObjectTable {
    private final Shapes shapes;
    private final Map<String, IntToDoubleFunction> columns;

    ObjectTable(Shapes shapes, Map<String, IntToDoubleFunction> columns) {
        this.shapes = shapes;
        this.columns = columns;
    }

    public int size() {
        return shapes.size();
    }

    public List<String> headings() {
        return new ArrayList<>(columns.keySet());
    }

    public double get(int row, String heading) {
        return cells(heading).applyAsDouble(row);
    }

    public double[] column(String heading) {
        return IntStream.range(0, size()).mapToDouble(cells(heading)).toArray();
    }

    /** The row of the object with that label; negative if there is none. */
    public int rowOf(double label) {
        return shapes.rowOf((float) label);
    }

    /** This table with one more column, given by row. One with the same heading is replaced where it stands. */
    public ObjectTable with(String heading, IntToDoubleFunction ofRow) {
        Map<String, IntToDoubleFunction> more = new LinkedHashMap<>(columns);
        more.put(heading, ofRow);
        return new ObjectTable(shapes, more);
    }

    /** This table with only these columns, in this order. */
    public ObjectTable only(List<String> headings) {
        Map<String, IntToDoubleFunction> fewer = new LinkedHashMap<>();
        for (String heading : headings) fewer.put(heading, cells(heading));
        return new ObjectTable(shapes, fewer);
    }

    /**
     * The label image with only the objects that pass a rule such as {@code Area > 20 and Border = 0}. They keep their
     * numbers. A rule may use + − * /, comparisons, and, or, not, and brackets.
     */
    public GreyImage keep(String rule) {
        IntPredicate passes = new Rule(rule, columns).test;
        BitSet kept = new BitSet();
        IntStream.range(0, size()).filter(passes).forEach(kept::set);
        return VolumeImg.wrap(Pointwise.map(shapes.labels, Collections.emptyList(), (rows, out) -> {
            float[] labels = rows[0];
            for (int x = 0; x < out.length; x++) {
                if (x > 0 && labels[x] == labels[x - 1]) out[x] = out[x - 1];
                else if (labels[x] > 0 && kept.get(shapes.rowOf(labels[x]))) out[x] = labels[x];
            }
        }));
    }

    /** For the commands, which draw outlines. */
    public Shapes shapes() {
        return shapes;
    }

    private IntToDoubleFunction cells(String heading) {
        if (columns.containsKey(heading)) return columns.get(heading);
        throw Rule.noColumn(heading, columns.keySet());
    }
}
