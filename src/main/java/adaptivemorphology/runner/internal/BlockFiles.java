package adaptivemorphology.runner.internal;

import adaptivemorphology.core.internal.image.Box;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.core.internal.image.Volume;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.util.List;
import java.util.function.IntFunction;

/** Images on disk, a file for each block: the raw floats of the block and its rim, one image after the other. */
final class BlockFiles {
    private static final int BUFFER_FLOATS = 1 << 16;
    /** Skipping more than this between rows is slower than a read for each. */
    private static final int LONGEST_GAP = 1 << 9;

    private static final ThreadLocal<ByteBuffer> BUFFER = ThreadLocal.withInitial(
            () -> ByteBuffer.allocateDirect(Float.BYTES * BUFFER_FLOATS).order(ByteOrder.LITTLE_ENDIAN));

    final Tiling tiling;

    private final Workspace.Folder folder;
    private final Raster shape;
    private final Layout layout;
    private final Reach rim;

    BlockFiles(Workspace.Folder folder, Raster shape, Layout layout, Reach rim) {
        this.folder = folder;
        this.shape = shape;
        this.layout = layout;
        this.rim = rim;
        tiling = layout.tiling;
    }

    /** More files for the same blocks, which are deleted along with these. */
    BlockFiles beside(String suffix) {
        return new BlockFiles(folder.beside(suffix), shape, layout, rim);
    }

    Stage stage(String name, IntFunction<long[]> task) {
        return layout.stage(name, null, task);
    }

    /** The block with its rim. */
    Box window(int block) {
        return rim.around(tiling.box(block), shape);
    }

    boolean has(int block) {
        return folder.has(block);
    }

    void deleteAll() {
        for (int block = 0; block < tiling.count(); block++) folder.delete(block);
    }

    /** The images cover the block's {@link #window}. */
    void write(int block, List<Volume> images) {
        folder.write(block, file -> {
            FloatBuffer floats = emptyBuffer().asFloatBuffer();
            for (Volume image : images) {
                for (int r = 0; r < image.rowCount(); r++) {
                    float[] row = image.exportedRow(r);
                    for (int x = 0, count; x < row.length; x += count) {
                        count = Math.min(row.length - x, floats.remaining());
                        if (!floats.put(row, x, count).hasRemaining()) flush(floats, file);
                    }
                }
            }
            flush(floats, file);
        });
    }

    private static void flush(FloatBuffer floats, FileChannel file) throws IOException {
        ByteBuffer bytes = emptyBuffer();
        bytes.limit(Float.BYTES * floats.position());
        while (bytes.hasRemaining()) file.write(bytes);
        floats.clear();
    }

    /** Any box of an image, each pixel from the block that it belongs to. */
    Volume read(int image, Box box) {
        float[][] rows = rows(image, box);
        return Volume.read(shape, box, false, r -> rows[r]);
    }

    float[][] rows(int image, Box box) {
        float[][] rows = new float[box.height * box.depth][box.width];
        tiling.forEachUnder(box, block -> copy(block, image, box.within(tiling.box(block)), box, rows));
        return rows;
    }

    /** A box within a block's window, as that block has it. */
    float[][] rowsOf(int block, int image, Box box) {
        float[][] rows = new float[box.height * box.depth][box.width];
        copy(block, image, box, box, rows);
        return rows;
    }

    private void copy(int block, int image, Box part, Box target, float[][] rows) {
        Box held = window(block);
        int rowsAtOnce = held.width - part.width > LONGEST_GAP ? 1 : Math.max(1, BUFFER_FLOATS / held.width);
        folder.read(block, file -> {
            for (int r = 0, count; r < part.height * part.depth; r += count) {
                count = Math.min(rowsAtOnce, part.height - r % part.height);
                long start = image * held.pixelCount() + (long) part.rowIn(held, r) * held.width + part.x - held.x;
                for (int x = 0; x < part.width; x += BUFFER_FLOATS) {
                    int length = Math.min(BUFFER_FLOATS, part.width - x);
                    FloatBuffer floats = fill(file, start + x, (count - 1) * held.width + length);
                    for (int i = 0; i < count; i++) {
                        floats.position(i * held.width);
                        floats.get(rows[part.rowIn(target, r + i)], part.x - target.x + x, length);
                    }
                }
            }
        });
    }

    private static FloatBuffer fill(FileChannel file, long first, int count) throws IOException {
        ByteBuffer bytes = emptyBuffer();
        FloatBuffer floats = bytes.asFloatBuffer();
        bytes.limit(Float.BYTES * count);
        while (bytes.hasRemaining()) {
            if (file.read(bytes, Float.BYTES * first + bytes.position()) < 0)
                throw new EOFException("a file is cut short");
        }
        return floats;
    }

    private static ByteBuffer emptyBuffer() {
        ByteBuffer bytes = BUFFER.get();
        bytes.clear();
        return bytes;
    }
}
