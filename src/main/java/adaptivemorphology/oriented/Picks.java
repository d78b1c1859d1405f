package adaptivemorphology.oriented;

/** Which pixels of a layout a pass visits, and with which of their ellipses. */
final class Picks {
    static final Picks ALL = new Picks(true, true, -1);
    /** The pixels that have one ellipse. */
    static final Picks PLAIN = new Picks(true, false, 0);

    final boolean plain;

    private final boolean junctions;
    private final int rank;

    private Picks(boolean plain, boolean junctions, int rank) {
        this.plain = plain;
        this.junctions = junctions;
        this.rank = rank;
    }

    /** All pixels, with their ellipse of that rank, or else their first. */
    static Picks ofRank(int rank) {
        return new Picks(true, true, rank);
    }

    /** The same, of the pixels that have several. */
    static Picks ofJunctions(int rank) {
        return new Picks(false, true, rank);
    }

    /** Lists the numbers picked at a column of the layers' rows, and counts them. */
    int at(char[][] rows, int x, char[] numbers) {
        numbers[0] = rows[0][x];
        if (rows.length == 1 || rows[1][x] == 0) return plain ? 1 : 0;
        if (!junctions) return 0;
        if (rank >= 0) {
            if (rows[rank][x] != 0) numbers[0] = rows[rank][x];
            return 1;
        }
        int count = 1;
        for (; count < rows.length && rows[count][x] != 0; count++) numbers[count] = rows[count][x];
        return count;
    }
}
