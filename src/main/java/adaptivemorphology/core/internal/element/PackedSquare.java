package adaptivemorphology.core.internal.element;

import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.RowStream;
import adaptivemorphology.core.internal.rows.Extremum;
import adaptivemorphology.core.internal.threads.Workers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Erosion or dilation of a plane of 8 or 16 bits by a square, with eight or four pixels to a long. It spares the way
 * through floats, which would take longer than the work. Columns take van Herk's running extrema (1992); along a row,
 * the window doubles with each pass.
 */
final class PackedSquare {
    /** Bands this many times taller than the reach waste little on their overlap. */
    private static final int ROWS_PER_REACH = 48;

    private final Raster image;
    private final int bytesPerPixel;
    private final int reachX;
    private final int reachY;
    /** All ones for an erosion, and 0 for a dilation. */
    private final long neutral;
    /** A row between two margins. Reading it some pixels further on moves the row. */
    private final ByteBuffer buffer;

    private final long[] blank;
    private final long[] moved;
    private final long[] higher;
    /** A lot as high as the square. Each holds the extremum from itself to the last, or a row of the next lot. */
    private final long[][] rows;
    /** The extremum of the rows of the next lot so far. */
    private final long[] later;

    private int done;

    private PackedSquare(Raster image, int size, Extremum extremum) {
        this.image = image;
        bytesPerPixel = image.wholeNumbers() instanceof byte[] ? 1 : 2;
        reachX = Math.min(size, image.width - 1);
        reachY = Math.min(size, image.height - 1);
        neutral = extremum == Extremum.MIN ? -1 : 0;
        blank = new long[(image.width + 2 * reachX) * bytesPerPixel / Long.BYTES + 1];
        Arrays.fill(blank, neutral);
        moved = blank.clone();
        higher = blank.clone();
        later = blank.clone();
        rows = new long[2 * reachY + 1][blank.length];
        buffer = ByteBuffer.allocate(2 * Long.BYTES * blank.length).order(ByteOrder.nativeOrder());
    }

    static Raster apply(Raster f, int size, Extremum extremum) {
        int count = f.width * f.height;
        Object result = f.wholeNumbers() instanceof byte[] ? new byte[count] : new short[count];
        Workers.forBands(1, f.height, ROWS_PER_REACH * size, () -> {
            PackedSquare square = new PackedSquare(f, size, extremum);
            return y -> square.alongRow(square.downColumns(y), y, result);
        });
        return RowStream.ofWholeNumbers(f, f.bounds(), result, true);
    }

    /** For consecutive rows. The caller may change the result. */
    private long[] downColumns(int y) {
        int last = rows.length - 1;
        for (int i = 0; done == 0 && i < last; i++) load(y - reachY + i, rows[i]);
        int at = done++ % rows.length;
        load(y + reachY, rows[at == 0 ? last : at - 1]);
        if (at == 0) {
            for (int i = last; i > 0; i--) combine(rows[i - 1], rows[i]);
            return rows[0];
        }
        if (at == 1) System.arraycopy(rows[0], 0, later, 0, later.length);
        else combine(later, rows[at - 1]);
        combine(rows[at], later);
        return rows[at];
    }

    private void alongRow(long[] row, int y, Object result) {
        at(0).asLongBuffer().put(row);
        for (int covered = 1, step; (step = Math.min(covered, 2 * reachX + 1 - covered)) > 0; covered += step) {
            at(step).asLongBuffer().get(moved);
            combine(row, moved);
            at(0).asLongBuffer().put(row);
        }
        if (bytesPerPixel == 1) at(0).get((byte[]) result, y * image.width, image.width);
        else at(0).asShortBuffer().get((short[]) result, y * image.width, image.width);
    }

    private void load(int y, long[] row) {
        at(0).asLongBuffer().put(blank);
        if (y >= 0 && y < image.height) {
            if (bytesPerPixel == 1) at(reachX).put((byte[]) image.wholeNumbers(), y * image.width, image.width);
            else at(reachX).asShortBuffer().put((short[]) image.wholeNumbers(), y * image.width, image.width);
        }
        at(0).asLongBuffer().get(row);
    }

    private ByteBuffer at(int pixel) {
        buffer.position(pixel * bytesPerPixel);
        return buffer;
    }

    /** In two loops, since HotSpot vectorises only short ones. */
    private void combine(long[] row, long[] other) {
        compare(row, other, bytesPerPixel == 1 ? 0x8080808080808080L : 0x8000800080008000L, higher);
        choose(row, other, higher, Byte.SIZE * bytesPerPixel - 1, neutral);
    }

    /** Sets the top bit of each pixel that is higher in the row than in the other, or as high. */
    private static void compare(long[] row, long[] other, long tops, long[] out) {
        long lows = ~tops;
        for (int i = 0; i < row.length; i++) {
            long ofLowBits = (row[i] | tops) - (other[i] & lows);
            out[i] = (ofLowBits ^ (ofLowBits ^ row[i]) & (row[i] ^ other[i])) & tops;
        }
    }

    /** Spreads those bits into masks, which pick the higher pixels, or if they are flipped the lower ones. */
    private static void choose(long[] row, long[] other, long[] tops, int shift, long flip) {
        for (int i = 0; i < row.length; i++) {
            row[i] = other[i] ^ (row[i] ^ other[i]) & ((tops[i] << 1) - (tops[i] >>> shift) ^ flip);
        }
    }
}
