package adaptivemorphology.launcher.stored;

import adaptivemorphology.core.internal.threads.Workers;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Visits the chunks of a plane that a region touches, on all threads. */
public final class ChunkGrid {
    private ChunkGrid() {}

    public static void forEach(Rectangle region, int chunkWidth, int chunkHeight, Visit visit) {
        int left = region.x / chunkWidth;
        int top = region.y / chunkHeight;
        int columns = (region.x + region.width - 1) / chunkWidth - left + 1;
        int rows = (region.y + region.height - 1) / chunkHeight - top + 1;
        Workers.Range chunks = (from, to) -> {
            for (int i = from; i < to; i++) {
                int column = left + i % columns;
                int row = top + i / columns;
                Rectangle chunk = new Rectangle(column * chunkWidth, row * chunkHeight, chunkWidth, chunkHeight);
                try {
                    visit.run(column, row, chunk.intersection(region));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        };
        if ((long) region.width * region.height < 1 << 18) chunks.run(0, columns * rows);
        else Workers.forRanges(columns * rows, chunks);
    }

    /** The part is what the chunk and the region share, in the plane's coordinates. */
    public interface Visit {
        void run(int column, int row, Rectangle part) throws IOException;
    }
}
