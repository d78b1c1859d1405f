package adaptivemorphology.graph.internal;

import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.MorphologicalFilter;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.internal.image.VolumeImg;
import java.util.stream.IntStream;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.DoubleType;

/** One value per vertex, as the image of one row that filters take, and back. */
public final class VertexValues {
    private VertexValues() {}

    public static RandomAccessibleInterval<DoubleType> image(double[] values) {
        if (values.length == 0) throw new IllegalArgumentException("There are no values.");
        return ArrayImgs.doubles(values, values.length);
    }

    public static double[] of(GreyImage image) {
        float[] row = VolumeImg.read(image).exportedRow(0);
        return IntStream.range(0, row.length).mapToDouble(v -> row[v]).toArray();
    }

    public static double[] apply(MorphologicalFilter filter, Operation operation, double[] values) {
        if (operation == Operation.EDGES) {
            throw new IllegalArgumentException("Edges needs an image. On a graph, threshold the Gradient instead.");
        }
        return of(filter.apply(operation, image(values)));
    }
}
