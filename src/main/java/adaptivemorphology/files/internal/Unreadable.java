package adaptivemorphology.files.internal;

import adaptivemorphology.adapter.internal.Heap;
import adaptivemorphology.core.internal.settings.Limits;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CancellationException;

/** Turns whatever goes wrong in reading a file into one line that names the file and the cause. */
public final class Unreadable {
    public static final String USE_BIO_FORMATS = "For CZI, ND2, LIF and the like, run the same command from a macro"
            + " in headless Fiji, which has Bio-Formats: see \"Other file formats\" in the manual";

    private Unreadable() {}

    /** An {@link IOException}'s message completes "Cannot read FILE: ". */
    public static <T> T guard(Object file, Reading<T> reading) {
        try {
            return reading.read();
        } catch (CancellationException | Refusal e) {
            throw e;
        } catch (UncheckedIOException e) {
            throw new Refusal(file, e.getCause());
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            throw new Refusal(file, e);
        }
    }

    /** Refuses planes that cannot be held in memory. */
    public static void checkFits(long width, long height, double bytesPerPixel) throws IOException {
        String size = "its planes have " + width + "x" + height + " pixels";
        if ((double) width * height > Limits.PIXELS) {
            throw new IOException(size + ", and at most " + Limits.PIXELS + " can be loaded");
        }
        try {
            Heap.require(bytesPerPixel * width * height, "crop the image");
        } catch (IllegalArgumentException e) {
            throw new IOException(size + ". " + e.getMessage(), e);
        }
    }

    private static String cause(Throwable e) {
        if (e instanceof OutOfMemoryError) return "it does not fit in memory. " + Heap.remedy("crop the image");
        if (e instanceof NoSuchFileException) return "there is no such file";
        if (e instanceof AccessDeniedException) return "there is no permission to read it";
        if (e instanceof EOFException) return "it is cut short";
        return e instanceof IOException && e.getMessage() != null ? e.getMessage() : "it is damaged";
    }

    /** Work on a file. */
    public interface Reading<T> {
        T read() throws IOException;
    }

    private static final class Refusal extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        Refusal(Object file, Throwable e) {
            super(
                    "Cannot read " + file + ": "
                            + cause(e).replaceAll("\\s+", " ").replaceAll("[. ]+$", "") + ".",
                    e);
        }
    }
}
