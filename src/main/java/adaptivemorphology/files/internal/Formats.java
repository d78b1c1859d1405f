package adaptivemorphology.files.internal;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.files.internal.tiff.TiffFile;
import adaptivemorphology.runner.internal.BlockRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The file formats that need nothing but ImageJ. The launcher extends them. Failures are messages for users. */
public class Formats {
    private static volatile Formats current = new Formats();

    /** Those for image options that name a file. */
    public static Formats current() {
        return current;
    }

    public static void use(Formats formats) {
        current = formats;
    }

    /** Whether the folder is one image, not a folder of images. */
    public static boolean isZarr(Path path) {
        return Files.isDirectory(path) && (hasEnding(path, ".zarr") || hasZarrMetadata(path));
    }

    public static boolean hasZarrMetadata(Path folder) {
        return Stream.of(".zarray", ".zgroup", "zarr.json").anyMatch(name -> Files.exists(folder.resolve(name)));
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

    /** Writes the image whole or not at all, in the format that the name asks for. The origin is the input. */
    public void write(RegionImage image, Path target, ImageFile origin) {

        WholeFiles.write(target, file -> {
            if (hasEnding(target, ".png")) PngWriter.write(image, file);
            else ImageJTiffWriter.write(image, file);
        });
    }

    /** The same for a result that lies in blocks. A format that is written in chunks gives them to the runner. */
    public void write(RegionImage image, Path target, ImageFile origin, BlockRunner blocks, String stage) {
        write(image, target, origin);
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
