package adaptivemorphology.files.internal;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;

/** What a file holds. Pixels are read later, and may still turn out to be damaged. */
public class ImageFile {
    public final Path path;
    /** Such as "OME-TIFF". */
    public final String format;

    public final List<Series> series = new ArrayList<>();
    /** The files that make it up; more than one for a set of OME-TIFF files. */
    public final Set<Path> members = new LinkedHashSet<>();

    /** Whether releases before 1.2.0 got other pixels or sizes from it, so that their results must be made again. */
    public volatile boolean wasMisread;

    private final Set<String> notes = new CopyOnWriteArraySet<>();

    public ImageFile(Path path, String format) {
        this.path = path;
        this.format = format;
        members.add(path);
    }

    /** Keeps a sentence that the user should see. Any thread may call it, with the same one again. */
    public final void note(String sentence) {
        notes.add(sentence);
    }

    /** Those since the last call: reading pixels may add more. */
    public final List<String> takeNotes() {
        List<String> taken = new ArrayList<>(notes);
        notes.removeAll(taken);
        return taken;
    }

    /** Counted from 1. */
    public final Series series(int number) {
        if (number <= series.size()) return series.get(number - 1);
        throw new IllegalArgumentException(
                "There is no series " + number + " in " + path + ", which has " + series.size() + ".");
    }

    /** One of the file's images. */
    public interface Series {
        RegionImage open();

        /** Empty if it has none. */
        default String name() {
            return "";
        }

        /** The label images that are stored with it, by their paths in the file. */
        default List<String> labelImages() {
            return Collections.emptyList();
        }

        /** The type of the samples in the file, such as float64; empty if only ImageJ's type is known. */
        default String storedType() {
            return "";
        }
    }
}
