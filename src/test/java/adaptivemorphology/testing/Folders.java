package adaptivemorphology.testing;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import ij.process.ImageProcessor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Puts images into files, and looks at what a run has left. */
public final class Folders {
    private Folders() {}

    /** That many bright disks, up to 16, on a noisy ground of 128x128 pixels. */
    public static ImagePlus nuclei(int count, long seed) {
        ImageProcessor plane = new ByteProcessor(128, 128);
        Random random = new Random(seed);
        plane.setColor(150);
        for (int i = 0; i < count; i++) plane.fillOval(8 + i % 4 * 31, 8 + i / 4 * 31, 17, 17);
        for (int i = 0; count > 0 && i < 128 * 128; i++) plane.set(i, plane.get(i) + 20 + random.nextInt(8));
        return new ImagePlus("nuclei", plane);
    }

    public static Path save(ImagePlus image, Path file) {
        file.getParent().toFile().mkdirs();
        new FileSaver(image).saveAsTiff(file.toString());
        return file;
    }

    /** The bytes of every file, hidden ones too, by its path in the folder. */
    public static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(
                        folder.relativize(file).toString().replace('\\', '/'),
                        Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    /** Of files and folders, hidden ones too. */
    public static Set<String> names(Path folder) {
        return Set.of(folder.toFile().list());
    }
}
