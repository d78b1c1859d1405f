package adaptivemorphology.amoeba;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.Lattice;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The pilot on the cells of the Square grid. The frame is NaN, as the holes are. */
final class PilotGrid extends PilotCells {
    final Lattice lattice;
    /** The step {dx, dy, dz} of each direction. Directions number the lattice's neighbours. */
    final int[][] steps;
    /** Width, height and depth. */
    final int[] size;

    final double zStep;

    PilotGrid(List<Volume> blurred, Volume image) {
        this(image, blurred, new Lattice(image, Grid.SQUARE));
    }

    private PilotGrid(Volume image, List<Volume> blurred, Lattice lattice) {
        super(image, blurred, lattice.size, lattice::start);
        this.lattice = lattice;
        boolean is3D = image.is3D();
        steps = IntStream.range(0, 27)
                .mapToObj(i -> new int[] {i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1})
                .filter(step -> step[2] == 0 ? step[0] != 0 || step[1] != 0 : is3D)
                .toArray(int[][]::new);
        size = new int[] {image.width, image.height, image.depth};
        zStep = image.zStep;
    }

    @Override
    int directions() {
        return steps.length;
    }

    @Override
    int neighbours(int cell, int[] out) {
        for (int d = 0; d < steps.length; d++) out[d] = cell + lattice.neighbours[d];
        return steps.length;
    }

    @Override
    List<int[]> element(Walk walk, Volume f, int row, int x) {
        int count = walk.from(lattice.start(row) + x);
        return Arrays.stream(walk.cells, 0, count).mapToObj(this::position).collect(Collectors.toList());
    }

    int opposite(int direction) {
        return steps.length - 1 - direction;
    }

    /** The distance in cells that a move {dx, dy, dz} covers. */
    int offset(int[] move) {
        return move[0] + move[1] * rowStride() + move[2] * planeStride();
    }

    private int rowStride() {
        return lattice.neighbours[steps.length / 2 + 2];
    }

    /** 0 in a plane. */
    int planeStride() {
        return lattice.neighbours[steps.length - 1] - rowStride() - 1;
    }

    /** The {x, y, z} of a cell that is a pixel. */
    private int[] position(int cell) {
        int row = 0;
        for (int bit = Integer.highestOneBit(lattice.rowCount); bit > 0; bit >>= 1) {
            if (row + bit < lattice.rowCount && lattice.start(row + bit) <= cell) row += bit;
        }
        return new int[] {cell - lattice.start(row), row % size[1], row / size[1]};
    }
}
