package adaptivemorphology.launcher;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.files.internal.ImageFile;
import adaptivemorphology.files.internal.RegionImages;
import adaptivemorphology.launcher.stored.AxesFlag;
import adaptivemorphology.launcher.stored.Json;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import ij.measure.Calibration;
import java.awt.Rectangle;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files from other writers give the right pixels or a one-line refusal, whole and damaged. */
class ReadingTest {
    private static final Formats LAUNCHER = new FullFormats(AxesFlag.NONE);
    private static final Formats PLUGIN = new Formats();

    @TempDir
    static Path folder;

    private static List<JsonElement> samples;

    @BeforeAll
    static void writeSamples() throws IOException, InterruptedException {
        Judges.run("write_samples.py", folder);
        samples = JsonParser.parseString(Files.readString(folder.resolve("samples.json")))
                .getAsJsonArray()
                .asList();
    }

    private static Path path(JsonElement sample) {
        return folder.resolve(Json.text(sample, "name", ""));
    }

    private static Stream<DynamicTest> each(String names, ThrowingConsumer<JsonElement> test) {
        return DynamicTest.stream(
                samples.stream().filter(sample -> Json.text(sample, "name", "").matches(names)),
                sample -> Json.text(sample, "name", ""),
                test);
    }

    private static ImageFile assertRight(Formats formats, JsonElement sample, int side) throws IOException {
        String name = Json.text(sample, "name", "");
        ImageFile file = formats.open(path(sample));
        List<JsonElement> series = Json.list(sample, "series");
        assertEquals(series.size(), file.series.size(), name);
        for (int i = 0; i < series.size(); i++) {
            RegionImage image = file.series.get(i).open();
            assertEquals(
                    IntStream.of(Json.sizes(series.get(i), "sizes")).boxed().toList(), Judges.sizes(image), name);
            float[] expected = Judges.floats(folder.resolve(Json.text(series.get(i), "values", "")));
            assertArrayEquals(expected, Judges.values(image, side), (float) Json.number(sample, "tolerance", 0), name);
            Calibration calibration = image.header().getCalibration();
            double[] size = {calibration.pixelWidth, calibration.pixelHeight, calibration.pixelDepth};
            if (Json.get(sample, "size") == null) continue;
            assertArrayEquals(
                    Json.list(sample, "size").stream()
                            .mapToDouble(JsonElement::getAsDouble)
                            .toArray(),
                    size,
                    name);
            assertEquals("µm", calibration.getUnit());
            List<JsonElement> channels = Json.list(sample, "channels");
            for (int c = 0; c < channels.size(); c++)
                assertEquals(channels.get(c).getAsString(), RegionImages.channelName(image.header(), c));
        }
        return file;
    }

    /** The message; empty if all is right. */
    private static String refusal(Formats formats, JsonElement sample) throws IOException {
        try {
            assertRight(formats, sample, 4096);
            return "";
        } catch (IllegalArgumentException e) {
            assertTrue(e.getMessage().matches("Cannot read .*\\."), e::toString);
            return e.getMessage();
        }
    }

    @TestFactory
    Stream<DynamicTest> theLauncherReadsPlanesAndRegions() {
        return each(".*", sample -> {
            if (Json.get(sample, "refused") != null) {
                String message = refusal(LAUNCHER, sample);
                assertTrue(message.contains(Json.text(sample, "refused", "")), message);
                return;
            }
            assertRight(LAUNCHER, sample, 13);
            String notes = String.join(" ", assertRight(LAUNCHER, sample, 4096).takeNotes());
            assertTrue(
                    Json.get(sample, "note") == null ? notes.isEmpty() : notes.contains(Json.text(sample, "note", "")),
                    path(sample) + notes);
        });
    }

    @TestFactory
    Stream<DynamicTest> thePluginRefusesWhatImageJWouldGetWrong() {
        return each(".*\\.(?!ome)\\w+", sample -> {
            String message = refusal(PLUGIN, sample);
            if (Json.text(sample, "plugin", "").equals("true")) assertEquals("", message);
            else assertTrue(message.isEmpty() || message.matches(".*(Use the launcher|claims).*"), message);
        });
    }

    @TestFactory
    Stream<DynamicTest> aFileThatIsCutShortIsRefusedAsSuch() {
        return each(".*\\.(?!ome)\\w+", sample -> {
            if (Json.get(sample, "refused") != null) return;
            Random random = new Random(path(sample).getFileName().hashCode());
            for (int i = 0; i < 6; i++) {
                damaged(sample, random, bytes -> Arrays.copyOf(bytes, random.nextInt(bytes.length)), () -> {
                    // Only what nothing points to, such as padding, can be lost unnoticed.
                    String message = refusal(LAUNCHER, sample);
                    assertTrue(message.isEmpty() || message.contains("cut short"), message);
                    refusal(PLUGIN, sample);
                });
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> damageUnderAChecksumIsFound() {
        return each("zip.*|.*png|gzip.zarr|zlib.zarr|v3-unsharded.zarr", sample -> {
            Random random = new Random(path(sample).getFileName().hashCode());
            int[] refused = {0};
            // In a TIFF of one page, libtiff puts the pixels first.
            UnaryOperator<byte[]> flip = bytes -> bytes[0] == '{'
                    ? bytes
                    : flipped(bytes, 12 + random.nextInt(Math.min(bytes.length / 2, 1000)), random);
            for (int i = 0; i < 8; i++) {
                damaged(sample, random, flip, () -> {
                    refused[0] += refusal(LAUNCHER, sample).isEmpty() ? 0 : 1;
                    refusal(PLUGIN, sample);
                });
            }
            assertTrue(refused[0] > 0);
        });
    }

    /** With no checksum, a changed byte may give another valid file. */
    @TestFactory
    Stream<DynamicTest> anyDamageGivesAnImageOrOneLine() {
        return each(".*\\.(tif|zarr)", sample -> {
            Random random = new Random(path(sample).getFileName().hashCode());
            UnaryOperator<byte[]> flip =
                    bytes -> flipped(bytes, Math.floorMod(random.nextInt(600) - 300, bytes.length), random);
            for (int i = 0; i < 10; i++) {
                damaged(sample, random, flip, () -> {
                    try {
                        RegionImage image =
                                LAUNCHER.open(path(sample)).series.get(0).open();
                        Rectangle corner = new Rectangle(Math.min(64, image.width()), Math.min(64, image.height()));
                        assertEquals(
                                corner.width * corner.height,
                                Array.getLength(image.read(image.header().getStackSize(), corner)));
                    } catch (IllegalArgumentException e) {
                        assertTrue(e.getMessage().matches("Cannot read .*\\."), e::toString);
                    }
                });
            }
        });
    }

    private static byte[] flipped(byte[] bytes, int at, Random random) {
        bytes[at] ^= (byte) (1 + random.nextInt(255));
        return bytes;
    }

    /** Damages the file, or one file of the folder, for the time of the check. */
    private static void damaged(JsonElement sample, Random random, UnaryOperator<byte[]> damage, Executable check)
            throws Throwable {
        List<Path> files;
        try (Stream<Path> all = Files.walk(path(sample))) {
            files = all.filter(Files::isRegularFile).sorted().toList();
        }
        Path file = files.get(random.nextInt(files.size()));
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, damage.apply(whole.clone()));
        try {
            check.execute();
        } finally {
            Files.write(file, whole);
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            unnamed.tif,    CTYX,   '[2, 1, 5, 37, 45]'
            unnamed.tif,    TYX,    '[10, 1, 1, 37, 45]'
            unnamed.tif,    C2ZYX,  '[1, 5, 2, 37, 45]'
            unnamed.tif,    PZYX,   '[1, 2, 1, 37, 45]'
            rgb-planar.tif, ZYX,    '[1, 3, 1, 37, 45]'
            imagej-rgb.tif, TYX,    '[2, 1, 3, 37, 45]'
            rgba.tif,       YXC,    '[1, 1, 4, 37, 45]'
            lonely.ome.tif, ZYX,    '[1, 3, 1, 37, 45]'
            picture.bmp,    ZYX,    '[1, 3, 1, 37, 45]'
            gzip.zarr,      YXZ,    '[1, 45, 1, 5, 37]'
            """)
    void theAxesFlagOverridesTheFile(String name, String axes, String sizes) {
        ImageFile file = new FullFormats(AxesFlag.of(axes)).open(folder.resolve(name));
        assertEquals(sizes, Judges.sizes(file.series.get(0).open()).toString());
    }

    @Test
    void theAxesFlagCannotGuessTwoSizes() {
        Formats formats = new FullFormats(AxesFlag.of("ZCYX"));
        assertThrows(IllegalArgumentException.class, () -> formats.open(folder.resolve("thumbnails.tif")));
    }

    @Test
    void theAxesFlagCutsPlanesInTheirOrder() {
        Path path = folder.resolve("unnamed.tif");
        RegionImage stored = LAUNCHER.open(path).series.get(0).open();
        RegionImage cut =
                new FullFormats(AxesFlag.of("C2Z5YX")).open(path).series.get(0).open();
        Rectangle row = new Rectangle(45, 1);
        assertArrayEquals((short[]) stored.read(5 + 3, row), (short[])
                cut.read(cut.header().getStackIndex(2, 3, 1), row));
        for (String axes : List.of("TZCYX", "Z3CYX", "XYZC", "ZZYX", "ZC")) {
            assertThrows(IllegalArgumentException.class, () -> new FullFormats(AxesFlag.of(axes)).open(path), axes);
        }
    }
}
