package adaptivemorphology.core.internal.element;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.RowStream;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.operations.DualPair;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.core.internal.threads.Workers;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;

/** The element of a grid: hexagon, square or cube, diamond or octahedron. */
final class PolygonPair extends FixedPair {
    private final Grid grid;
    private final int size;

    PolygonPair(Grid grid, int size) {
        super(size);
        this.grid = grid;
        this.size = size;
    }

    @Override
    DualPair ofSize(int newSize) {
        return new PolygonPair(grid, newSize);
    }

    @Override
    DoubleFunction<Reach> reachOfSize(Raster image) {
        return Reach::steps;
    }

    @Override
    Raster applyToWhole(Raster f, Extremum extremum) {
        if (grid == Grid.SQUARE && f.wholeNumbers() != null) return PackedSquare.apply(f, size, extremum);
        if (!f.is3D()) return inPlanes(f, extremum);
        return grid == Grid.SQUARE ? alongZ(inPlanes(f, extremum).stored(), extremum) : octahedron(f, extremum);
    }

    @Override
    public Raster alternate(Raster f, Extremum first) {
        return f.hasHoles() ? super.alternate(f, first) : alternateThrough(Collections.singletonList(this), f, first);
    }

    /** Where no hole is in the way, two steps of one kind in a row make one step of both sizes. */
    @Override
    public Raster alternateThrough(List<DualPair> pairs, Raster f, Extremum first) {
        if (f.hasHoles()) return super.alternateThrough(pairs, f, first);
        Job.Steps steps = Job.steps(2 * pairs.size() + 1);
        Raster result = f;
        int pending = 0;
        for (DualPair pair : pairs) {
            int next = ((PolygonPair) pair).size;
            result = step(result, first, pending + next, steps);
            result = step(result, first.opposite(), 2 * next, steps);
            pending = next;
        }
        return step(result, first, pending, steps);
    }

    private Raster step(Raster f, Extremum extremum, int reach, Job.Steps steps) {
        return steps.next(() -> new PolygonPair(grid, reach).applyToWhole(f, extremum));
    }

    private Raster inPlanes(Raster f, Extremum extremum) {
        return RowStream.pass(f, size, input -> PolygonStream.of(grid, input.inOrder(), input, size, extremum));
    }

    private Raster alongZ(Volume f, Extremum extremum) {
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

    private Raster octahedron(Raster f, Extremum extremum) {
        int count = Math.min(size, f.width + f.height + f.depth);
        return RowStream.repeat(f, count, 1, before -> unitOctahedron(before.stored(), extremum));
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
