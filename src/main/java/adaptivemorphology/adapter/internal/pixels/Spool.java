package adaptivemorphology.adapter.internal.pixels;

import ij.ImageStack;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Keeps large results on disk. They can be read until it is closed, and leave no file behind. */
public final class Spool implements Closeable {
    private final Path folder;
    private final long threshold;
    private final List<SpooledStack> stacks = new ArrayList<>();

    /** Results of more bytes than the threshold go to that folder. */
    public Spool(Path folder, long threshold) {
        this.folder = folder;
        this.threshold = threshold;
    }

    public boolean takes(double bytes) {
        return bytes > threshold;
    }

    public ImageStack newStack(int width, int height, int planes, int bitDepth) {
        SpooledStack stack = new SpooledStack(folder, width, height, planes, bitDepth);
        stacks.add(stack);
        return stack;
    }

    @Override
    public void close() throws IOException {
        for (SpooledStack stack : stacks) stack.close();
    }
}
