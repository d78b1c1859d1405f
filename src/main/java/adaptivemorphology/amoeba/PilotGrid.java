package adaptivemorphology.amoeba;

import adaptivemorphology.core.Grid;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.lattice.Lattice;
import adaptivemorphology.core.internal.operations.PilotImages;
import java.util.List;
import java.util.stream.IntStream;

/** The pilot on the cells of the Square grid. The frame and all holes are NaN, and so is every difference to them. */
final class PilotGrid {
    final Lattice lattice;
    /** The step {dx, dy, dz} of each direction. Directions number the lattice's neighbours. */
    final int[][] steps;
    /** Width, height and depth. */
    final int[] size;

    final double zStep;
    /** The grey unit of {@link #difference}. */
    final double unit;

    private final float[][] channels;
    private final double[] channelWeights;

    PilotGrid(Pilot pilot, Volume image) {
        List<Volume> blurred = PilotImages.channels(pilot, image);
        lattice = new Lattice(image, Grid.SQUARE);
        steps = IntStream.range(0, 27)
                .mapToObj(i -> new int[] {i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1})
                .filter(step -> step[2] == 0 ? step[0] != 0 || step[1] != 0 : image.is3D())
                .toArray(int[][]::new);
        size = new int[] {image.width, image.height, image.depth};
        zStep = image.zStep;
        unit = blurred.get(0).unit();
        channels = blurred.stream().map(channel -> load(channel, image)).toArray(float[][]::new);
        channelWeights = blurred.stream()
                .mapToDouble(channel -> Math.pow(unit / channel.unit(), 2) / blurred.size())
                .toArray();
    }

    private float[] load(Volume channel, Volume image) {
        return lattice.cells(Float.NaN, (r, row) -> {
            channel.copyRow(r, row);
            if (!image.hasHoles()) return;
            float[] values = image.row(r);
            for (int x = 0; x < row.length; x++) {
                if (Float.isNaN(values[x])) row[x] = Float.NaN;
            }
        });
    }

    /** |Δpilot| between two cells, or its root mean square over the channels. */
    double difference(int p, int q) {
        if (channels.length == 1) return Math.abs((double) channels[0][p] - channels[0][q]);
        double sum = 0;
        for (int c = 0; c < channels.length; c++) {
            double difference = (double) channels[c][p] - channels[c][q];
            sum += channelWeights[c] * difference * difference;
        }
        return Math.sqrt(sum);
    }

    /** The cell after the last pixel. */
    int end() {
        return lattice.start(lattice.rowCount - 1) + lattice.width;
    }

    int opposite(int direction) {
        return steps.length - 1 - direction;
    }

    /** The distance in cells that a move {dx, dy, dz} covers. */
    int offset(int[] move) {
        int rowStride = lattice.neighbours[steps.length / 2 + 2];
        int planeStride = lattice.neighbours[steps.length - 1] - rowStride - 1;
        return move[0] + move[1] * rowStride + move[2] * planeStride;
    }

    /** The {x, y, z} of a cell that is a pixel. */
    int[] position(int cell) {
        int row = 0;
        for (int bit = Integer.highestOneBit(lattice.rowCount); bit > 0; bit >>= 1) {
            if (row + bit < lattice.rowCount && lattice.start(row + bit) <= cell) row += bit;
        }
        return new int[] {cell - lattice.start(row), row % size[1], row / size[1]};
    }
}
