package adaptivemorphology.amoeba;

import java.util.Arrays;

/** Breadth first on the spanning tree, where a path that does not turn back meets no cell twice. */
final class TreeWalk extends Walk {
    private final int[] offsets;
    private final int[] links;
    private int[] spent = new int[cells.length];
    private int[] exits = new int[cells.length];

    TreeWalk(PilotGrid grid, int[] links, Metric metric) {
        super(grid, metric);
        this.links = links;
        offsets = grid.lattice.neighbours;
    }

    @Override
    int from(int centre, Gate gate) {
        cells[0] = centre;
        exits[0] = links[centre];
        int count = 1;
        for (int hop = 0, next = 0; hop < metric.hops && next < count; hop++) {
            for (int end = count; next < end; next++) {
                if (count + offsets.length > cells.length) grow();
                for (int left = exits[next]; left != 0; left &= left - 1) {
                    int direction = Integer.numberOfTrailingZeros(left);
                    int cell = cells[next] + offsets[direction];
                    if (!gate.admits(cell)) continue;
                    int total = spent[next] + metric.cost(direction, pilot.difference(cells[next], cell));
                    if (total >= metric.tooFar) continue;
                    cells[count] = cell;
                    spent[count] = total;
                    exits[count++] = links[cell] & ~(1 << offsets.length - 1 - direction);
                }
            }
        }
        return count;
    }

    private void grow() {
        cells = Arrays.copyOf(cells, 2 * cells.length);
        spent = Arrays.copyOf(spent, cells.length);
        exits = Arrays.copyOf(exits, cells.length);
    }
}
