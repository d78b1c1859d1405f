package adaptivemorphology.adapter.internal.pixels;

import adaptivemorphology.core.internal.image.Holes;
import adaptivemorphology.core.internal.image.RowStream;

/** Converts rows between ImageJ's pixel arrays and floats. The colour, 0 to 2, matters to RGB alone. */
public final class PixelRows {
    /** In place of a colour, to read the brightness of all three (ITU-R BT.601). */
    public static final int LUMA = 3;

    private static final float JUST_UNDER_HALF = Math.nextDown(0.5f);

    private PixelRows() {}

    public static Object allocate(int bitDepth, int length) {
        if (bitDepth == 8) return new byte[length];
        if (bitDepth == 16) return new short[length];
        return bitDepth == 24 ? new int[length] : new float[length];
    }

    public static boolean isWhole(Object pixels) {
        return pixels instanceof byte[] || pixels instanceof short[];
    }

    /** Fills the row, and returns it. */
    public static float[] read(Object pixels, int colour, int offset, float[] row) {
        int width = row.length;
        if (isWhole(pixels)) {
            RowStream.readWholeNumbers(pixels, offset, row);
        } else if (pixels instanceof int[]) {
            int[] colours = (int[]) pixels;
            for (int x = 0; x < width; x++)
                row[x] = colour == LUMA ? luma(colours[offset + x]) : colours[offset + x] >> 16 - 8 * colour & 0xff;
        } else {
            System.arraycopy(pixels, offset, row, 0, width);
        }
        return row;
    }

    private static float luma(int rgb) {
        return (299 * (rgb >> 16 & 0xff) + 587 * (rgb >> 8 & 0xff) + 114 * (rgb & 0xff)) / 1000f;
    }

    /** Rounds half up and clips for the integer types, where NaN becomes 0. The scratch row is overwritten. */
    public static void write(float[] row, Object pixels, int colour, int offset, float[] scratch) {
        if (pixels instanceof float[]) {
            System.arraycopy(row, 0, pixels, offset, row.length);
            return;
        }
        clip(row, pixels instanceof short[] ? 65535 : 255, scratch);
        if (pixels instanceof byte[]) {
            byte[] bytes = (byte[]) pixels;
            for (int x = 0; x < row.length; x++) bytes[offset + x] = (byte) scratch[x];
        } else if (pixels instanceof short[]) {
            short[] shorts = (short[]) pixels;
            for (int x = 0; x < row.length; x++) shorts[offset + x] = (short) scratch[x];
        } else {
            int[] colours = (int[]) pixels;
            for (int x = 0; x < row.length; x++)
                colours[offset + x] |= 0xff000000 | (int) scratch[x] << 16 - 8 * colour;
        }
    }

    /** For values that are the 24 bits of a colour. Holes are black. */
    public static void writePacked(float[] row, int[] colours, int offset) {
        for (int x = 0; x < row.length; x++) colours[offset + x] = Holes.isHole(row[x]) ? 0 : (int) row[x];
    }

    /** Ready to be cut to whole numbers. A full half would carry the float just under a half up to 1. */
    private static void clip(float[] row, float top, float[] clipped) {
        for (int x = 0; x < row.length; x++) clipped[x] = Math.min(top, Math.max(0f, row[x])) + JUST_UNDER_HALF;
    }
}
