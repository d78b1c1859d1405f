package adaptivemorphology.commands.internal.samples;

import static adaptivemorphology.commands.internal.samples.Specimen.distance;

import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.rows.Gaussian;
import adaptivemorphology.core.internal.rows.Pointwise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** Seeded cells with four stains, as a microscope would see them, and their true labels. */
public final class Culture {
    /** The number of foci in a nucleus is one of these. */
    private static final int[] FOCI = {0, 3, 8, 15};
    /** Their σ, and the least distance between two, in pixels. */
    private static final double FOCUS = 1.2;

    private static final double FOCI_APART = 5.5;

    private final int side;
    private final int depth;
    /** Each cell has its centre in one square, or cube, of a grid with this pitch. */
    private final double pitch;
    /** How far a cell spreads where no neighbour stops it. */
    private final double reach;

    private final int across;
    private final Cell[] grid;
    private final List<double[]> foci = new ArrayList<>();
    private final Random random = new Random(1);
    private int count;

    private Culture(int side, int depth, double pitch, double reach, Predicate<double[]> settled) {
        this.side = side;
        this.depth = depth;
        this.pitch = pitch;
        this.reach = reach;
        across = (int) Math.ceil(side / pitch);
        grid = new Cell[across * across * (int) Math.ceil(depth * Specimen.Z_STEP / pitch)];
        for (int i = 0; i < grid.length; i++) {
            int row = i / across % across;
            double z = depth > 1 ? jittered(i / across / across) : 0;
            double[] centre = {jittered(i % across + (row % 2 - 0.5) * 0.4), jittered(row), z};
            if (centre[0] < side && centre[1] < side && settled.test(centre)) grid[i] = new Cell(centre);
        }
    }

    /** Packed cells of about 18 pixels in radius. They end at a bay of empty space in one corner. */
    public static Culture tissue(int side, int depth) {
        return new Culture(side, depth, 32, 28, at -> StrictMath.hypot(side - at[0], side - at[1]) > 0.55 * side);
    }

    /** Larger cells on a dish, of which some touch. Each nucleus has 0, 3, 8 or 15 foci. */
    public static Culture dish(int side, int depth) {
        Random gaps = new Random(2);
        Culture dish = new Culture(side, depth, 80, 38, at -> gaps.nextInt(5) > 0);
        Arrays.stream(dish.grid).filter(Objects::nonNull).forEach(dish::addFoci);
        return dish;
    }

    private double jittered(double square) {
        return pitch * (square + 0.3 + 0.4 * random.nextDouble());
    }

    private void addFoci(Cell cell) {
        int first = foci.size();
        int wanted = FOCI[random.nextInt(FOCI.length)];
        for (int tries = 0; foci.size() < first + wanted && tries < 100_000; tries++) {
            double[] at = cell.centre.clone();
            for (int axis = 0; axis < (depth > 1 ? 3 : 2); axis++) at[axis] += pitch * (random.nextDouble() - 0.5);
            boolean free = foci.stream().skip(first).allMatch(other -> distance(at, other) > FOCI_APART);
            if (free && cell.inNucleus(at) < 0.85) foci.add(at);
        }
    }

    /** The number of cells. */
    public int count() {
        return count;
    }

    /** Each cell's number, on 0. */
    public Volume cellLabels() {
        return drawn((cell, at, inside) -> inside > 0 ? cell.number : 0);
    }

    /** Each nucleus under its cell's number. */
    public Volume nucleusLabels() {
        return drawn((cell, at, inside) -> cell.inNucleus(at) < 1 ? cell.number : 0);
    }

    /** A pixel of 1 at each focus. */
    public Volume focusPoints() {
        float[][] rows = new float[side * depth][side];
        for (double[] at : foci) {
            long x = Math.round(at[0]);
            long y = Math.round(at[1]);
            long z = Math.round(at[2] / Specimen.Z_STEP);
            if (x >= 0 && y >= 0 && z >= 0 && x < side && y < side && z < depth)
                rows[(int) (z * side + y)][(int) x] = 1;
        }
        return Volume.read(side, side, depth, true, r -> rows[r]).withZStep(Specimen.Z_STEP);
    }

    public Volume nuclei() {
        return seen(drawn((cell, at, inside) -> cell.inNucleus(at) < 1 ? 40 * cell.brightness : 0), 1, 1);
    }

    /** Thin walls, whose brightness varies along them. */
    public Volume membranes() {
        Painter walls = (cell, at, inside) -> Math.abs(inside) < 1 ? 45 + 25 * wave(at[0] / 5 + wave(at[1] / 7)) : 0;
        return seen(drawn(walls), 1, 2);
    }

    /** The cells thin out towards their edges. The stain is twice as strong in the nuclei. */
    public Volume cytoplasm() {
        Painter bodies = (cell, at, inside) ->
                cell.brightness * (cell.inNucleus(at) < 1 ? 60 : inside > 0 ? Math.min(30, 15 + 4 * inside) : 0);
        return seen(drawn(bodies), 1, 3);
    }

    /** The foci lie on a glow of the nucleus. */
    public Volume foci() {
        Volume glow = drawn((cell, at, inside) -> cell.inNucleus(at) < 1 ? 14 * cell.brightness : 0);
        return seen(Pointwise.weighted(glow, 1, focusPoints(), depth > 1 ? 900 : 600), FOCUS, 4);
    }

    private Volume seen(Volume photons, double blur, int seed) {
        Volume light = Gaussian.blur(photons, blur);
        return light.mapRows((r, out) -> {
            SplittableRandom chance = new SplittableRandom((long) seed << Integer.SIZE | r);
            for (int x = 0; x < side; x++) {
                double lamp = 1 - 0.2 * (x + r % side) / side;
                out[x] = Specimen.OFFSET + Specimen.GAIN * Specimen.poisson(lamp * (6 + light.row(r)[x]), chance);
            }
        });
    }

    private Volume drawn(Painter painter) {
        return Volume.read(side, side, depth, true, r -> {
                    float[] row = new float[side];
                    for (int x = 0; x < side; x++) row[x] = paint(painter, x, r % side, r / side * Specimen.Z_STEP);
                    return row;
                })
                .withZStep(Specimen.Z_STEP);
    }

    /** A pixel belongs to the nearest centre. Space is rippled first, so that walls are not straight. */
    private float paint(Painter painter, double x, double y, double z) {
        double[] rippled = {x + pitch / 20 * wave(5 * y / pitch), y + pitch / 20 * wave(5 * x / pitch), z};
        Cell owner = null;
        double nearest = Double.MAX_VALUE;
        double second = nearest;
        for (int k = 0; k < 27; k++) {
            int column = (int) (x / pitch) + k % 3 - 1;
            int row = (int) (y / pitch) + k / 3 % 3 - 1;
            int index = (((int) (z / pitch) + k / 9 - 1) * across + row) * across + column;
            if (Math.min(column, row) < 0 || Math.max(column, row) >= across) continue;
            if (index < 0 || index >= grid.length || grid[index] == null) continue;
            double away = distance(rippled, grid[index].centre);
            if (away < nearest) owner = grid[index];
            second = Math.min(second, Math.max(nearest, away));
            nearest = Math.min(nearest, away);
        }
        double inside = Math.min((second - nearest) / 2, reach - nearest);
        return owner == null ? 0 : (float) painter.at(owner, new double[] {x, y, z}, inside);
    }

    private static double wave(double phase) {
        return StrictMath.sin(phase);
    }

    private final class Cell {
        final int number = ++count;
        final double brightness = 0.7 + 0.6 * random.nextDouble();
        final double[] centre;
        /** The half axes of its nucleus. */
        private final double wide = pitch * (0.2 + 0.05 * random.nextDouble());

        private final double high = pitch * (0.2 + 0.05 * random.nextDouble());

        Cell(double[] centre) {
            this.centre = centre;
        }

        /** Below 1 inside the nucleus. */
        double inNucleus(double[] at) {
            double[] scaled = {at[0], centre[1] + (at[1] - centre[1]) * wide / high, at[2]};
            return distance(scaled, centre) / wide;
        }
    }

    private interface Painter {
        /** The value at a place that lies that many pixels inside the cell's edge. */
        double at(Cell cell, double[] at, double inside);
    }
}
