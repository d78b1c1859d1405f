package adaptivemorphology.adapter.internal.pixels;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import adaptivemorphology.runner.internal.Disk;
import ij.ImageStack;
import ij.VirtualStack;
import ij.process.ImageProcessor;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.UUID;

/** A stack whose planes wait in a temporary file, in any order, until they are saved. */
final class SpooledStack extends VirtualStack implements Closeable {
    private final FileChannel file;
    private final String[] labels;
    private final int depthInBits;
    private final ByteBuffer buffer;

    SpooledStack(Path folder, int width, int height, int planes, int depthInBits) {
        super(width, height);
        setBitDepth(depthInBits);
        this.depthInBits = depthInBits;
        labels = new String[planes];
        buffer = ByteBuffer.allocate(Math.multiplyExact(width * height, depthInBits == 24 ? 4 : depthInBits / 8));
        buffer.order(ByteOrder.nativeOrder());
        try {
            Path path = folder.resolve("." + UUID.randomUUID() + ".spool");
            file = FileChannel.open(path, CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write in " + folder + ": " + e.getMessage(), e);
        }
    }

    @Override
    public synchronized void setPixels(Object pixels, int n) {
        buffer.clear();
        if (pixels instanceof byte[]) buffer.duplicate().put((byte[]) pixels);
        if (pixels instanceof short[]) buffer.asShortBuffer().put((short[]) pixels);
        if (pixels instanceof int[]) buffer.asIntBuffer().put((int[]) pixels);
        if (pixels instanceof float[]) buffer.asFloatBuffer().put((float[]) pixels);
        try {
            while (buffer.hasRemaining()) file.write(buffer, (n - 1L) * buffer.capacity() + buffer.position());
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write the result: " + Disk.reason(e) + ".", e);
        }
    }

    @Override
    public synchronized Object getPixels(int n) {
        buffer.clear();
        try {
            while (buffer.hasRemaining()) {
                if (file.read(buffer, (n - 1L) * buffer.capacity() + buffer.position()) < 0) {
                    throw new IOException("plane " + n + " is missing");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read the result back: " + e.getMessage(), e);
        }
        buffer.clear();
        Object pixels = PixelRows.allocate(depthInBits, getWidth() * getHeight());
        if (pixels instanceof byte[]) buffer.get((byte[]) pixels);
        if (pixels instanceof short[]) buffer.asShortBuffer().get((short[]) pixels);
        if (pixels instanceof int[]) buffer.asIntBuffer().get((int[]) pixels);
        if (pixels instanceof float[]) buffer.asFloatBuffer().get((float[]) pixels);
        return pixels;
    }

    @Override
    public ImageProcessor getProcessor(int n) {
        ImageStack plane = new ImageStack(getWidth(), getHeight(), getColorModel());
        plane.addSlice(null, getPixels(n));
        return plane.getProcessor(1);
    }

    @Override
    public int getSize() {
        return labels.length;
    }

    @Override
    public String getSliceLabel(int n) {
        return labels[n - 1];
    }

    @Override
    public void setSliceLabel(String label, int n) {
        labels[n - 1] = label;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
