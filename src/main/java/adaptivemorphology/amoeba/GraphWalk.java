package adaptivemorphology.amoeba;

import adaptivemorphology.core.internal.threads.Job;
import java.util.Arrays;

/** Bellman–Ford from one centre on any graph, in time and memory that follow the amoeba rather than its window. */
final class GraphWalk extends Walk {
    private final int[] neighbours;
    private int count;
    private int[] spent = new int[cells.length];
    /** For each member, the last round in which it came nearer. */
    private int[] rounds = new int[cells.length];
    /** A hash table from cells to members. */
    private int[] table = new int[4 * cells.length];

    private int[] slots = new int[cells.length];
    private int[] nearer = new int[cells.length];

    GraphWalk(PilotCells pilot, Metric metric) {
        super(pilot, metric);
        neighbours = new int[pilot.directions()];
    }

    @Override
    int from(int centre, Gate gate) {
        count = 0;
        int start = find(centre);
        spent[start] = 0;
        nearer[0] = start;
        int waiting = 1;
        for (int round = 1; round <= metric.hops && waiting > 0; round++) {
            if (count > 1000) Job.checkpoint();
            waiting = advance(waiting, round, gate);
        }
        return count;
    }

    /** Takes one more step from each member that came nearer in the last round; returns how many do in this one. */
    private int advance(int waiting, int round, Gate gate) {
        int[] sources = Arrays.copyOf(nearer, waiting);
        int[] spentBefore = new int[waiting];
        for (int i = 0; i < waiting; i++) spentBefore[i] = spent[sources[i]];
        int gained = 0;
        for (int i = 0; i < waiting; i++) {
            int cell = cells[sources[i]];
            for (int d = pilot.neighbours(cell, neighbours) - 1; d >= 0; d--) {
                if (!gate.admits(neighbours[d])) continue;
                int total = spentBefore[i] + metric.cost(d, pilot.difference(cell, neighbours[d]));
                if (total >= metric.tooFar || !gate.isNews(neighbours[d], round, total)) continue;
                int member = find(neighbours[d]);
                if (total >= spent[member]) continue;
                spent[member] = total;
                if (rounds[member] != round) nearer[gained++] = member;
                rounds[member] = round;
            }
        }
        return gained;
    }

    /** The member that the cell is; a new one is too far as yet. */
    private int find(int cell) {
        if (count == cells.length) grow();
        int slot = slotOf(cell);
        if (isUsed(slot)) return table[slot];
        cells[count] = cell;
        spent[count] = metric.tooFar;
        rounds[count] = 0;
        return enter(slot);
    }

    private int slotOf(int cell) {
        int slot = cell * 0x9E3779B9 >>> Integer.numberOfLeadingZeros(table.length - 1);
        while (isUsed(slot) && cells[table[slot]] != cell) slot = (slot + 1) & (table.length - 1);
        return slot;
    }

    /** An entry counts only if its member points back at it, so the table never needs clearing. */
    private boolean isUsed(int slot) {
        return table[slot] < count && slots[table[slot]] == slot;
    }

    private int enter(int slot) {
        table[slot] = count;
        slots[count] = slot;
        return count++;
    }

    private void grow() {
        int members = count;
        cells = Arrays.copyOf(cells, 2 * members);
        spent = Arrays.copyOf(spent, cells.length);
        rounds = Arrays.copyOf(rounds, cells.length);
        nearer = Arrays.copyOf(nearer, cells.length);
        slots = new int[cells.length];
        table = new int[4 * cells.length];
        count = 0;
        while (count < members) enter(slotOf(cells[count]));
    }
}
