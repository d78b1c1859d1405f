package adaptivemorphology.core.internal.element;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.RowStream;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Chords;
import adaptivemorphology.core.internal.rows.Chords.Chord;
import adaptivemorphology.core.internal.rows.Extremum;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;

/**
 * The disk and the ball. As in Horner's scheme, the rows of the longest chords are merged and widened by what they
 * have over the next longest, whose rows then join in, and so on: one vectorised pass per chord.
 */
final class DiskPair extends FixedPair {
    DiskPair(double radius) {
        super(radius);
    }

    @Override
    DualPair ofSize(int size) {
        return new DiskPair(size);
    }

    @Override
    DoubleFunction<Reach> reachOfSize(Raster image) {
        return size -> Chords.reachOfDisk(size, image);
    }

    @Override
    Raster applyToWhole(Raster f, Extremum extremum) {
        List<Chord> chords = Chords.ofDisk(radius, f);
        int reach = chords.stream().mapToInt(chord -> chord.dy).max().getAsInt();
        return RowStream.pass(f, reach, input -> new Kernel(input, reach, chords, extremum));
    }

    private static final class Kernel implements Volume.RowKernel {
        private final Raster f;
        private final IntFunction<float[]> rows;
        private final List<Chord> chords;
        private final Extremum extremum;
        private final RowWindow window;
        private final float[][] group;
        private final float[] merged;
        private final float[] padded;
        private final float[] total;

        Kernel(Raster f, int reachY, List<Chord> chords, Extremum extremum) {
            this.f = f;
            rows = f.around(reachY);
            this.chords = chords;
            this.extremum = extremum;
            group = new float[chords.size()][];
            merged = new float[f.width];
            total = new float[f.width + 2 * chords.get(0).reach];
            padded = new float[total.length];
            window = new RowWindow(extremum, total.length);
        }

        @Override
        public void compute(int index, float[] out) {
            int margin = -1;
            for (int i = 0; i < chords.size(); ) {
                int reach = chords.get(i).reach;
                int count = 0;
                for (; i < chords.size() && chords.get(i).reach == reach; i++) {
                    int row = chords.get(i).rowFrom(index, f);
                    if (row >= 0) group[count++] = rows.apply(row);
                }
                if (count == 0) continue;
                if (margin < 0) {
                    window.pad(merge(count), f.width, reach, total);
                } else {
                    int length = f.width + 2 * reach;
                    // Every other value will do, as long as a later widening fills in the rest.
                    window.slide(total, length, 2 * (margin - reach), reach > 0 ? 2 : 1, total);
                    window.pad(merge(count), f.width, reach, padded);
                    extremum.combine(total, padded, total, length);
                }
                margin = reach;
            }
            window.slide(total, f.width, 2 * margin, out);
        }

        private float[] merge(int count) {
            float[] result = group[0];
            for (int i = 1; i < count; i += 2) {
                if (i + 1 < count) extremum.combine(result, group[i], group[i + 1], merged, f.width);
                else extremum.combine(result, group[i], merged, f.width);
                result = merged;
            }
            return result;
        }
    }
}
