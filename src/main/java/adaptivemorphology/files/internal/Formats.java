package adaptivemorphology.files.internal;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.files.internal.tiff.TiffFile;
import adaptivemorphology.runner.internal.BlockRunner;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The file formats that need nothing but ImageJ. The launcher extends them. Failures are messages for users. */
public class Formats {
    /** All that this Java and this jar can read. The launcher's formats need Java 17, and the standalone jar. */
    public static Formats best() {
        try {
            return (Formats) Class.forName("adaptivemorphology.launcher.FullFormats")
                    .getConstructor()
                    .newInstance();
        } catch (ClassNotFoundException | LinkageError e) {
            return new Formats();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Whether the folder is one image, not a folder of images. */
    public static boolean isZarr(Path path) {
        return Files.isDirectory(path) && (hasEnding(path, ".zarr") || hasZarrMetadata(path));
    }

    public static boolean hasZarrMetadata(Path folder) {
        return Stream.of(".zarray", ".zgroup", "zarr.json").anyMatch(name -> Files.exists(folder.resolve(name)));
    }

    public static boolean isOmeTiff(Path name) {
        return hasEnding(name, ".ome.tif") || hasEnding(name, ".ome.tiff");
    }

    /** In any letter case. */
    public static boolean hasEnding(Path path, String ending) {
        return path.toString().toLowerCase(Locale.ROOT).endsWith(ending);
    }

    public ImageFile open(Path path) {
        return Unreadable.guard(path, () -> ImageJReader.open(path));
    }

    /** The flags that change how files are read, as they would be typed; empty if there are none. */
    public String flags() {
        return "";
    }

    /** Those of outputs that can hold any image. */
    public List<String> endings() {
        return Arrays.asList(".tif", ".tiff");
    }

    /** Whether it writes OME-TIFF and OME-Zarr. */
    public final boolean writesOme() {
        return endings().contains(".zarr");
    }

    /** Writes a new file, in the format that its name asks for. The origin is the input. */
    public void write(RegionImage image, Path file, ImageFile origin) throws IOException {
        if (hasEnding(file, ".png")) PngWriter.write(image, file);
        else ImageJTiffWriter.write(image, file);
    }

    /**
     * The same for a result that lies in blocks. A format that is written in chunks gives them to the runner, and keeps
     * those that an earlier attempt has finished.
     */
    public void write(RegionImage image, Path file, ImageFile origin, BlockRunner blocks, String stage)
            throws IOException {
        Files.deleteIfExists(file);
        write(image, file, origin);
    }

    /** Refuses an image like this one, or a stack of them, if the format that the name asks for cannot hold it. */
    public static void checkHolds(Path name, ImagePlus header, boolean stacked) {
        if (hasEnding(name, ".png")) PngWriter.check(header, stacked);
    }

    /** The Info text of a result; null if there is none, or no such file. */
    public String info(Path path) {
        try {
            return ImageJMetadata.of(new TiffFile(path, 1).directories().get(0)).info;
        } catch (IOException | RuntimeException e) {
            return null;
        }
    }
}
