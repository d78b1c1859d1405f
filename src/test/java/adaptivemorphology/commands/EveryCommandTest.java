package adaptivemorphology.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.batch.internal.FileRun;
import adaptivemorphology.core.Monitor;
import adaptivemorphology.files.internal.ImageFiles;
import adaptivemorphology.options.internal.Options;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Pixels;
import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import ij.process.LUT;
import java.awt.Color;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Takes every image command through every kind of input. Its result on plain float planes serves as the truth. */
class EveryCommandTest {
    private static final Pixels PLANE = Pixels.random(new Random(1), 23, 20, 1);
    private static final Pixels STACK = Pixels.random(new Random(2), 12, 11, 3);
    private static final List<String> SIZES = List.of("radius", "size", "last", "iterations", "hops", "major", "time");

    @TempDir
    private Path folder;

    @TestFactory
    Stream<DynamicTest> everyCommandOnEveryInput() {
        Map<String, Consumer<Subject>> cases = new LinkedHashMap<>();
        cases.put("8-bit", subject -> subject.assertAsOnFloats(Commands.imagePlus(PLANE, 8), ""));
        cases.put(
                "16-bit",
                subject -> subject.assertAsOnFloats(Commands.imagePlus(PLANE.map(v -> 250 * v), 16), "unit=250"));
        cases.put("signed 16-bit", EveryCommandTest::signed);
        cases.put("NaN, infinities and negatives", EveryCommandTest::holes);
        cases.put("the largest floats", EveryCommandTest::noData);
        cases.put("RGB", EveryCommandTest::colour);
        cases.put(
                "inverted LUT",
                subject -> lut(subject, LUT.createLutFromColor(Color.WHITE).createInvertedLut()));
        cases.put("colour LUT", subject -> lut(subject, LUT.createLutFromColor(Color.GREEN)));
        cases.put("constant", subject -> constant(subject, PLANE));
        cases.put("1x1", subject -> constant(subject, Pixels.plane(1, 0)));
        cases.put("one row", subject -> withinRange(subject, Pixels.random(new Random(3), 17, 1, 1), ""));
        cases.put("one column", subject -> withinRange(subject, Pixels.random(new Random(3), 1, 17, 1), ""));
        cases.put("element larger than the image", EveryCommandTest::largeElement);
        cases.put("virtual stack", this::virtual);
        cases.put("selection", EveryCommandTest::selection);
        cases.put("German", subject -> inLocale(subject, Locale.GERMANY));
        cases.put("Turkish", subject -> inLocale(subject, Locale.forLanguageTag("tr-TR")));
        cases.put("odd names", this::oddNames);
        cases.put("5-D", EveryCommandTest::hyperstack);
        cases.put("threads on thin images", EveryCommandTest::threads);
        cases.put("cancelled", EveryCommandTest::cancelled);
        return Subject.all()
                .flatMap(subject -> cases.entrySet().stream()
                        .map(entry -> DynamicTest.dynamicTest(subject.label() + ": " + entry.getKey(), () -> {
                            try {
                                entry.getValue().accept(subject);
                            } catch (RuntimeException | AssertionError e) {
                                // Surefire reports dynamic tests by number only.
                                throw new AssertionError(subject.label() + ", " + entry.getKey() + ": " + e, e);
                            }
                        })));
    }

    private static void signed(Subject subject) {
        Pixels values = PLANE.map(v -> v - 100);
        ImagePlus image = Commands.imagePlus(values.map(v -> v + 32768), 16);
        image.getCalibration().setSigned16BitCalibration();
        ImagePlus result = subject.result(image, "unit=1");
        Pixels calibrated =
                subject.values(image, "unit=1").map(result == null ? v -> v : result.getCalibration()::getCValue);
        Pixels stored = subject.values(Commands.imagePlus(values.map(v -> v + 32768), 32), "unit=1");
        double offset = subject.isGrey() ? 32768 : 0;
        int greyPixels = subject.label().equals("Structural Decomposition") ? PLANE.values().length : Integer.MAX_VALUE;
        // Only here can a difference be negative, and 16 bits cut it off.
        if (subject.label().equals("Auto Remove Background"))
            stored.map(v -> Math.max(0, v)).assertMatches(calibrated, 0.5);
        else if (result != null)
            stored.filter(p -> stored.get(p) - (p < greyPixels ? offset : 0)).assertMatches(calibrated, 0.5);
        else assertTrue(calibrated.get(0) > 0, "a PSNR");
    }

    private static void holes(Subject subject) {
        double[] odd = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        Pixels f = PLANE.generate(p -> p % 37 < 3 ? odd[p % 37] : PLANE.get(p) - 100.25);
        Pixels result = subject.values(Commands.imagePlus(f, 32), "");
        Pixels withNaN =
                subject.values(Commands.imagePlus(f.generate(p -> p % 37 < 3 ? Double.NaN : f.get(p)), 32), "");
        result.inside().forEach(p -> assertEquals(withNaN.get(p), result.get(p), "infinities count as NaN"));
        assertTrue(result.inside().count() > 0);
        for (int p = 0; subject.isGrey() && p < result.values().length; p++) {
            double input = f.get(p % f.values().length);
            assertTrue(
                    Double.isFinite(input)
                            ? Double.isFinite(result.get(p))
                            : Double.compare(input, result.get(p)) == 0);
        }
    }

    private static void noData(Subject subject) {
        Pixels f = PLANE.generate(p -> p % 23 < 2 ? (p % 2 * 2 - 1) * Float.MAX_VALUE : PLANE.get(p));
        Pixels result = subject.values(Commands.imagePlus(f, 32), "");
        subject.values(Commands.imagePlus(f.map(v -> Math.abs(v) > 1e38 ? Double.NaN : v), 32), "")
                .assertMatches(result.map(v -> Math.abs(v) > 1e38 ? Double.NaN : v), 0);
        if (subject.isGrey()) assertEquals(-Float.MAX_VALUE, result.get(0));
    }

    private static void colour(Subject subject) {
        ColorProcessor rgb = new ColorProcessor(STACK.width(), STACK.height());
        ImagePlus channels = Commands.imagePlus(STACK, 8);
        for (int c = 1; c <= 3; c++)
            rgb.setChannel(c, (ByteProcessor) channels.getStack().getProcessor(c));
        channels.setDimensions(3, 1, 1);
        subject.values(channels, "").assertMatches(subject.values(new ImagePlus("rgb", rgb), "channels=1-3"), 0);
    }

    private static void lut(Subject subject, LUT lut) {
        ImagePlus image = Commands.imagePlus(PLANE, 8);
        image.getProcessor().setColorModel(lut);
        subject.assertAsOnFloats(image, "");
        if (subject.isGrey())
            assertEquals(
                    lut.getRGB(200),
                    subject.result(image, "").getProcessor().getLut().getRGB(200));
    }

    private static void constant(Subject subject, Pixels shape) {
        Pixels result = subject.values(Commands.imagePlus(shape.map(v -> 77), 16), "");
        int area = shape.values().length;
        result.generate(p -> p < area && subject.isGrey() ? 77 : result.get(p / area * area))
                .assertMatches(result, 0);
    }

    private static void withinRange(Subject subject, Pixels f, String options) {
        subject.assertAsOnFloats(Commands.imagePlus(f, 8), options);
        Pixels result = subject.values(Commands.imagePlus(f, 32), options);
        DoubleSummaryStatistics range = Arrays.stream(f.values()).summaryStatistics();
        for (int p = 0; subject.isGrey() && p < f.values().length; p++) {
            // The layers of a structurally adaptive opening can add up to less than the minimum.
            assertTrue(result.get(p) >= range.getMin() || subject.label().startsWith("Structurally"));
            assertTrue(result.get(p) <= range.getMax());
        }
    }

    private static void largeElement(Subject subject) {
        Options options = Catalog.find(subject.label()).options();
        String large = options.all().stream()
                .filter(option -> SIZES.contains(option.key) && options.applies(option))
                .map(option -> option.key + "=9")
                .collect(Collectors.joining(" "));
        withinRange(subject, Pixels.random(new Random(4), 5, 4, 1), large);
    }

    private void virtual(Subject subject) {
        ImagePlus image = Commands.imagePlus(STACK, 16);
        new FileSaver(image).saveAsTiff(folder.resolve("stack.tif").toString());
        ImagePlus virtual = IJ.openVirtual(folder.resolve("stack.tif").toString());
        assertTrue(virtual.getStack().isVirtual());
        subject.values(image, "").assertMatches(subject.values(virtual, ""), 0);
    }

    private static void selection(Subject subject) {
        ImagePlus image = Commands.imagePlus(PLANE, 32);
        Pixels whole = subject.values(image, "");
        Roi oval = new OvalRoi(-2, 3, 18, 13);
        image.setRoi(oval);
        Pixels selected = subject.values(image, "");
        if (subject.result(image, "") == null) {
            assertNotEquals(whole.get(0), selected.get(0), "only the selection is measured");
            return;
        }
        whole.generate(p -> {
                    if (oval.contains(whole.x(p), whole.y(p))) return whole.get(p);
                    boolean texture = subject.label().equals("Structural Decomposition") && whole.z(p) > 0;
                    return subject.isGrey() && !texture ? PLANE.get(p % PLANE.values().length) : 0;
                })
                .assertMatches(selected, 0);
    }

    private static void inLocale(Subject subject, Locale locale) {
        ImagePlus image = Commands.imagePlus(PLANE, 16);
        Pixels expected = subject.values(image, "unit=1.5");
        Locale before = Locale.getDefault();
        Locale.setDefault(locale);
        try {
            String recorded =
                    subject.command(image, "UNIT=1.5 DIMENSIONS=2d").options().text();
            expected.assertMatches(
                    subject.values(
                            image,
                            recorded.replaceAll("(reference|marker_image)=\\S+", "")
                                    .toUpperCase(Locale.ROOT)),
                    0);
        } finally {
            Locale.setDefault(before);
        }
    }

    private void oddNames(Subject subject) {
        ImagePlus image = Commands.imagePlus(PLANE, 8);
        Path input = folder.resolve("Zelle [1] (größer) é.tif");
        new FileSaver(image).saveAsTiff(input.toString());
        List<Path> written = new FileRun(subject.command(image, "")).run(input, folder.resolve("résultat [a b].tif"));
        if (subject.result(image, "") == null) assertEquals(List.of(folder.resolve("résultat [a b].csv")), written);
        else
            subject.values(image, "")
                    .assertMatches(Commands.pixels(ImageFiles.open(written.get(0), Long.MAX_VALUE)), 0);
    }

    /** The last channel and frame come out the same, whatever the others hold. */
    private static void hyperstack(Subject subject) {
        Pixels all = Pixels.random(new Random(5), 9, 8, 2 * 4 * 2);
        boolean poolsFrames = subject.label().startsWith("Auto");
        IntPredicate kept = plane -> plane % 2 == 1 && (plane >= 8 || poolsFrames);
        for (String options : List.of("unit=1", "unit=1 " + subject.in3D())) {
            List<Pixels> results = new ArrayList<>();
            for (Pixels f : List.of(
                    all, all.generate(p -> kept.test(all.z(p)) ? all.get(p) : 50 * Math.floor(all.get(p) / 64)))) {
                ImagePlus image = Commands.imagePlus(f, 32);
                image.setDimensions(2, 4, 2);
                results.add(subject.values(image, options));
            }
            Pixels first = results.get(0);
            // Images this small have no nuclei and no ink.
            boolean blank = subject.label().matches("Auto (Segment|Binarize|Find|Analyze|Trace).*");
            assertTrue(blank || !Arrays.equals(first.values(), results.get(1).values()));
            first.generate(p -> (first.depth() > 1 ? kept.test(first.z(p)) : p == first.width() - 1)
                            ? first.get(p)
                            : results.get(1).get(p))
                    .assertMatches(results.get(1), 0);
        }
    }

    private static void threads(Subject subject) {
        int usual = Prefs.getThreads();
        try {
            for (int[] size : new int[][] {{192, 10, 1}, {5, 150, 1}, {70, 3, 4}}) {
                ImagePlus image = Commands.imagePlus(Pixels.random(new Random(6), size[0], size[1], size[2]), 8);
                String options = size[2] > 1 ? subject.in3D() : "";
                Prefs.setThreads(1);
                Pixels alone = subject.values(image, options);
                Prefs.setThreads(8);
                alone.assertMatches(subject.values(image, options), 0);
            }
        } finally {
            Prefs.setThreads(usual);
        }
    }

    private static void cancelled(Subject subject) {
        ImageCommand command = subject.command(Commands.imagePlus(STACK, 8), "");
        AtomicInteger asked = new AtomicInteger();
        Monitor monitor = () -> asked.incrementAndGet() > 12;
        assertThrows(CancellationException.class, () -> monitor.watch(() -> Commands.run(command, command.image())));
        assertTrue(command.results().isEmpty() && command.table() == null);
    }
}
