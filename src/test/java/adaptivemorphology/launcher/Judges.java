package adaptivemorphology.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.files.internal.RegionImages;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs the Python scripts that write and read files with other people's libraries. */
public final class Judges {
    private Judges() {}

    /** Returns the lines that it prints. */
    public static List<String> run(String script, Path... files) throws IOException, InterruptedException {
        // Debian's packages are for Debian's own Python.
        String python = Files.isExecutable(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3";
        List<String> command = new ArrayList<>(List.of(python, "src/test/python/" + script));
        for (Path file : files) command.add(file.toString());
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        List<String> lines = process.inputReader().lines().toList();
        assertEquals(0, process.waitFor(), String.join("\n", lines));
        return lines;
    }

    public static float[] floats(Path file) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
        float[] values = new float[bytes.capacity() / 4];
        bytes.asFloatBuffer().get(values);
        return values;
    }

    /** T, Z, C, Y and X, where RGB counts as three channels. */
    public static List<Integer> sizes(RegionImage image) {
        ImagePlus header = image.header();
        int channels = header.getNChannels() * (header.getBitDepth() == 24 ? 3 : 1);
        return List.of(header.getNFrames(), header.getNSlices(), channels, image.height(), image.width());
    }

    /** The calibrated values in that order, read in tiles of that side. */
    public static float[] values(RegionImage image, int side) {
        float[] values = new float[sizes(image).stream().reduce(1, (a, b) -> a * b)];
        Calibration calibration = image.header().getCalibration();
        int area = image.width() * image.height();
        for (int n = 0; n < image.header().getStackSize(); n++) {
            for (Rectangle tile : RegionImages.tiles(image, side, side)) {
                Object pixels = image.read(n + 1, tile);
                for (int i = 0; i < tile.width * tile.height; i++) {
                    int at = (tile.y + i / tile.width) * image.width() + tile.x + i % tile.width;
                    if (pixels instanceof int[] rgb)
                        for (int c = 0; c < 3; c++) values[(3 * n + c) * area + at] = rgb[i] >> 16 - 8 * c & 255;
                    else if (pixels instanceof float[] floats) values[n * area + at] = floats[i];
                    else
                        values[n * area + at] = (float) calibration.getCValue(
                                pixels instanceof byte[] bytes ? bytes[i] & 255 : ((short[]) pixels)[i] & 0xffff);
                }
            }
        }
        return values;
    }
}
