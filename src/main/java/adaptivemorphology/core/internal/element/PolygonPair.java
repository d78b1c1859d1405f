package adaptivemorphology.core.internal.element;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.Extremum;
import adaptivemorphology.core.internal.Job;
import adaptivemorphology.core.internal.Pair;
import adaptivemorphology.core.internal.Volume;
import adaptivemorphology.core.internal.Workers;
import java.util.Arrays;

/** The element of a grid: hexagon, square or cube, diamond or octahedron. */
final class PolygonPair extends FixedPair {
    /** Bands this many times taller than their overlap waste little. */
    private static final int ROWS_PER_OVERLAP = 16;

    private final Grid grid;
    private final int size;

    PolygonPair(Grid grid, int size) {
        super(size);
        this.grid = grid;
        this.size = size;
    }

    @Override
    Pair ofSize(int newSize) {
        return new PolygonPair(grid, newSize);
    }

    @Override
    Volume applyToWhole(Volume f, Extremum extremum) {
        if (!f.is3D()) return chain(f, extremum, size);
        return grid == Grid.SQUARE ? alongZ(chain(f, extremum, size), extremum) : octahedron(f, extremum);
    }

    @Override
    public Volume filter(Volume f, Extremum first) {
        return canChain(f) ? chain(f, first, size, size) : super.filter(f, first);
    }

    @Override
    public Volume alternate(Volume f, Extremum first) {
        // The two middle steps are of one kind, and make one step of twice the size.
        return canChain(f) ? chain(f, first, size, 2 * size, size) : super.alternate(f, first);
    }

    private static boolean canChain(Volume f) {
        return !f.is3D() && !f.hasHoles();
    }

    /** Erosions and dilations of each plane in turn, in one pass over the image. */
    private Volume chain(Volume f, Extremum first, int... sizes) {
        return f.mapBands(ROWS_PER_OVERLAP * Arrays.stream(sizes).sum(), () -> {
            Volume.RowKernel stream = f::copyRow;
            for (int i = 0; i < sizes.length; i++) {
                stream = PolygonStream.of(grid, stream, f, sizes[i], i % 2 == 0 ? first : first.opposite());
            }
            return stream;
        });
    }

    private Volume alongZ(Volume f, Extremum extremum) {
        int reach = Math.min(size, f.depth - 1);
        float[][] rows = new float[f.rowCount()][];
        Workers.forEach(f.height, () -> {
            RowQueue queue = new RowQueue(extremum, 2 * reach + 1, f.width);
            return y -> {
                for (int z = -reach; z < f.depth + reach; z++) {
                    f.copyRow(Math.max(0, Math.min(f.depth - 1, z)) * f.height + y, queue.slot());
                    float[] result = queue.push();
                    if (z >= reach) rows[(z - reach) * f.height + y] = result.clone();
                }
            };
        });
        return f.adopt(rows);
    }

    private Volume octahedron(Volume f, Extremum extremum) {
        int count = Math.min(size, f.width + f.height + f.depth);
        Job.Steps steps = Job.steps(count);
        Volume result = f;
        for (int i = 0; i < count; i++) {
            Volume before = result;
            result = steps.next(() -> before.mapBands(0, () -> unitOctahedron(before, extremum)));
        }
        return result;
    }

    private static Volume.RowKernel unitOctahedron(Volume f, Extremum extremum) {
        Volume.RowKernel cross = PolygonStream.of(Grid.DIAMOND, f::copyRow, f, 1, extremum);
        return (r, out) -> {
            cross.compute(r, out);
            float[] before = f.row(r >= f.height ? r - f.height : r);
            float[] after = f.row(r + f.height < f.rowCount() ? r + f.height : r);
            extremum.combine(out, before, after, out, f.width);
        };
    }
}
