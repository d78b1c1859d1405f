package adaptivemorphology.launcher;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.adapter.internal.pixels.OpenImage;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.files.internal.ImageFile;
import adaptivemorphology.launcher.stored.AxesFlag;
import adaptivemorphology.launcher.stored.Json;
import adaptivemorphology.launcher.zarr.ZarrOutput;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import ij.CompositeImage;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.measure.Calibration;
import ij.process.ImageProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other people's readers judge our outputs. */
class WritingTest {
    private static final Formats FORMATS = new FullFormats(AxesFlag.NONE);
    private static final String INFO = "Adaptive Morphology\nrun(\"A...\", \"a=<é> & b\");\n";

    @TempDir
    Path folder;

    private static ImagePlus noise(int depth, int width, int height, int channels, int slices, int frames) {
        ImagePlus image = IJ.createHyperStack("noise", width, height, channels, slices, frames, depth);
        Random random = new Random(depth);
        for (int n = 1; n <= image.getStackSize(); n++) {
            ImageProcessor plane = image.getStack().getProcessor(n);
            for (int i = 0; i < width * height; i++)
                plane.set(i, depth == 32 ? Float.floatToIntBits(random.nextFloat()) : random.nextInt(1 << depth));
            if (channels > 1) image.getStack().setSliceLabel("dye " + (n - 1) % channels, n);
        }
        image.setProperty("Info", INFO);
        return image;
    }

    private List<JsonElement> judge(List<Path> files) throws IOException, InterruptedException {
        return Judges.run("read_results.py", files.toArray(Path[]::new)).stream()
                .map(JsonParser::parseString)
                .toList();
    }

    private static float[] level(Path file, int level) throws IOException {
        return Judges.floats(Path.of(file + "." + level));
    }

    @Test
    void everyFormatHoldsTheValuesAndAxes() throws IOException, InterruptedException {
        ImagePlus signed = noise(16, 9, 7, 1, 1, 2);
        signed.getCalibration().setSigned16BitCalibration();
        ImagePlus calibrated = noise(8, 9, 7, 1, 1, 1);
        calibrated.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {-3, 0.5}, "K");
        ImagePlus ranged = noise(8, 20, 9, 1, 1, 1);
        ranged.setDisplayRange(50, 100);
        ImagePlus rgb48 = noise(16, 11, 5, 3, 1, 1);
        rgb48.getStack().setSliceLabel("Red", 1);
        Map<Path, RegionImage> written = new LinkedHashMap<>();
        BiConsumer<ImagePlus, String> write = (image, endings) -> {
            for (String ending : endings.split(" ")) {
                Path file = folder.resolve(written.size() + ending);
                assertDoesNotThrow(() -> FORMATS.write(new OpenImage(image), file, null));
                written.put(file, new OpenImage(image));
            }
        };
        for (int depth : new int[] {8, 16, 32}) write.accept(noise(depth, 21, 150, 2, 3, 4), ".tif .ome.tif .zarr");
        write.accept(noise(24, 31, 17, 1, 3, 1), ".tif .ome.tif .zarr");
        write.accept(noise(24, 1100, 9, 1, 1, 1), ".tif .ome.tif .zarr .png");
        write.accept(noise(16, 2100, 530, 1, 1, 1), ".tif .ome.tif .zarr .png");
        write.accept(rgb48, ".tif");
        write.accept(ranged, ".png");
        write.accept(signed, ".ome.tif .zarr");
        write.accept(calibrated, ".ome.tif .zarr");
        Iterator<JsonElement> facts = judge(List.copyOf(written.keySet())).iterator();
        for (Map.Entry<Path, RegionImage> each : written.entrySet()) {
            Path file = each.getKey();
            float[] values = Judges.values(each.getValue(), 4096);
            String sizes = Judges.sizes(each.getValue()).toString().replace(" ", "");
            assertEquals(sizes, Json.list(facts.next(), "sizes").get(0).toString(), file::toString);
            assertArrayEquals(values, level(file, 0), file::toString);
            assertArrayEquals(values, Judges.values(FORMATS.open(file).series(1).open(), 4096), file::toString);
            if (!Formats.hasEnding(file, ".png")) assertEquals(INFO, FORMATS.info(file));
        }
        for (ImagePlus image : List.of(signed, calibrated, rgb48)) {
            assertThrows(
                    IllegalArgumentException.class,
                    () -> FORMATS.write(new OpenImage(image), folder.resolve("no.png"), null));
        }
    }

    @Test
    void sizesAndChannelsCarryOver() throws IOException, InterruptedException {
        ImagePlus image = noise(16, 1030, 8, 2, 3, 2);
        Calibration calibration = image.getCalibration();
        calibration.setUnit("micron");
        calibration.setZUnit("nm");
        calibration.pixelWidth = 0.25;
        calibration.pixelHeight = 0.5;
        calibration.pixelDepth = 300;
        calibration.frameInterval = 2;
        calibration.setTimeUnit("min");
        List<Path> files = List.of(folder.resolve("a.ome.tif"), folder.resolve("a.zarr"), folder.resolve("a.tif"));
        for (Path file : files) FORMATS.write(new OpenImage(image), file, null);
        List<JsonElement> facts = judge(files);
        assertContains(
                facts.get(0),
                "'big':false,'tiled':true,'compression':8",
                "'PhysicalSizeY':0.5,'PhysicalSizeYUnit':'µm'",
                "'PhysicalSizeZ':300.0,'PhysicalSizeZUnit':'nm'",
                "'TimeIncrement':2.0,'TimeIncrementUnit':'min'",
                "'Name':'dye 1'");
        assertContains(
                facts.get(1),
                "'version':'0.4'",
                "'scale':[2.0,1.0,300.0,0.5,0.25]",
                "'scale':[2.0,1.0,300.0,2.0,1.0]",
                "{'name':'z','type':'space','unit':'nanometer'}",
                "'unit':'minute'",
                "'label':'dye 1'",
                "'color':'00FF00'");
        for (Path file : files) {
            ImagePlus header = FORMATS.open(file).series(1).open().header();
            assertEquals(file == files.get(2) ? 300 : 0.3, header.getCalibration().pixelDepth);
            assertEquals("min", header.getCalibration().getTimeUnit());
            assertEquals("dye 1", header.getStack().getSliceLabel(4));
        }
    }

    private static void assertContains(JsonElement facts, String... parts) {
        for (String part : parts) assertTrue(facts.toString().contains(part.replace('\'', '"')), part + " in " + facts);
    }

    @Test
    void imageJOpensItsTiffAsIfItHadSavedIt() throws IOException {
        for (ImagePlus image : List.of(noise(16, 9, 7, 2, 3, 1), noise(8, 9, 7, 1, 1, 1), noise(32, 9, 7, 1, 4, 1))) {
            if (image instanceof CompositeImage composite)
                composite.setChannelLut(LUT.createLutFromColor(Color.ORANGE), 2);
            else image.setLut(LUT.createLutFromColor(Color.ORANGE));
            image.setDisplayRange(3, 77);
            image.setOverlay(new Roi(2, 3, 4, 2), Color.RED, 1, null);
            image.setProp("stain", "H&E");
            image.getCalibration().setUnit("mm");
            image.getCalibration().xOrigin = 4;
            Path ours = folder.resolve("ours.tif");
            Path theirs = folder.resolve("theirs.tif");
            new FileSaver(image).saveAsTiff(theirs.toString());
            // Through the launcher's reader too, whose header is a stand-in.
            for (RegionImage source :
                    List.of(new OpenImage(image), FORMATS.open(theirs).series(1).open())) {
                FORMATS.write(source, ours, null);
                assertEquals(description(theirs), description(ours));
                assertArrayEquals(reopened(theirs), reopened(ours), image::toString);
            }
        }
    }

    private static String description(Path file) {
        return IJ.openImage(file.toString()).getOriginalFileInfo().description;
    }

    private static byte[] reopened(Path file) {
        ImagePlus image = IJ.openImage(file.toString());
        image.setTitle(image.getProp("stain"));
        image.getStack().setSliceLabel("", 1);
        return new FileSaver(image).serialize();
    }

    @Test
    void reducedLevelsAreMeansButLabelsAreSubsampled() throws IOException, InterruptedException {
        RegionImage grey = new OpenImage(noise(16, 523, 75, 1, 2, 1));
        RegionImage labels = labels(grey);
        List<Path> files = List.of(folder.resolve("grey.zarr"), folder.resolve("labels.zarr"));
        for (RegionImage image : List.of(grey, labels)) {
            ZarrOutput output = ZarrOutput.open(files.get(image == grey ? 0 : 1), image, null, 32);
            for (int chunk = 0; chunk < output.chunks(0); chunk++) output.write(chunk, image);
            output.finish(image.header());
        }
        assertContains(judge(files).get(0), "'sizes':[[1,2,1,75,523],[1,2,1,38,262],[1,2,1,19,131]]");
        float[] full = Judges.values(grey, 4096);
        float[] means = level(files.get(0), 1);
        float[] picks = level(files.get(1), 2);
        for (int i = 0; i < means.length; i++) {
            int x = i % 262 * 2;
            int y = i / 262 % 38 * 2;
            int at = (i / 262 / 38 * 75 + y) * 523 + x;
            int right = x < 522 ? 1 : 0;
            int below = y < 74 ? 523 : 0;
            assertEquals(
                    Math.round((full[at] + full[at + right] + full[at + below] + full[at + right + below]) / 4),
                    means[i]);
        }
        for (int i = 0; i < picks.length; i++)
            assertEquals(full[(i / 131 / 19 * 75 + i / 131 % 19 * 4) * 523 + i % 131 * 4], picks[i]);
    }

    private static RegionImage labels(RegionImage image) {
        return (RegionImage) Proxy.newProxyInstance(
                RegionImage.class.getClassLoader(),
                new Class<?>[] {RegionImage.class},
                (proxy, method, arguments) ->
                        method.getName().equals("holdsLabels") ? true : method.invoke(image, arguments));
    }

    @Test
    void anUnfinishedZarrKeepsItsChunks() {
        RegionImage image = new OpenImage(noise(24, 70, 40, 1, 2, 1));
        Path draft = folder.resolve("out.zarr");
        ZarrOutput.open(draft, image, null, 32).write(7, image);
        ZarrOutput resumed = ZarrOutput.open(draft, image, null, 32);
        assertArrayEquals(
                new int[] {7},
                IntStream.range(0, resumed.chunks(0))
                        .filter(chunk -> resumed.has(0, chunk))
                        .toArray());
        assertThrows(IllegalStateException.class, () -> resumed.finish(image.header()));
    }

    @Test
    void version3GivesVersion3() throws IOException {
        Path input = Files.createDirectory(folder.resolve("in.zarr"));
        Files.writeString(input.resolve("zarr.json"), """
                {"zarr_format": 3, "node_type": "array", "shape": [3, 300], "data_type": "int16", "fill_value": -5,
                 "chunk_grid": {"name": "regular", "configuration": {"chunk_shape": [2, 2]}},
                 "chunk_key_encoding": {"name": "default"}, "codecs": [{"name": "bytes"}]}""");
        ImageFile origin = FORMATS.open(input);
        FORMATS.write(origin.series(1).open(), folder.resolve("out.zarr"), origin);
        assertContains(
                JsonParser.parseString(Files.readString(folder.resolve("out.zarr/zarr.json"))), "'version':'0.5'");
        float[] expected = new float[900];
        Arrays.fill(expected, -5);
        assertArrayEquals(
                expected,
                Judges.values(FORMATS.open(folder.resolve("out.zarr")).series(1).open(), 64));
    }
}
