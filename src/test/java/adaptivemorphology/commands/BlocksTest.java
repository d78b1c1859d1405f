package adaptivemorphology.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.core.internal.image.Reach;
import adaptivemorphology.runner.internal.BlockRunner;
import adaptivemorphology.runner.internal.Crew;
import adaptivemorphology.runner.internal.Workspace;
import adaptivemorphology.testing.Commands;
import adaptivemorphology.testing.Phantoms;
import adaptivemorphology.testing.Pixels;
import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.OvalRoi;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The law of blocks: with the stated margin, they give the whole image's pixels, bit for bit. */
class BlocksTest {
    /** Besides the defaults of every command. A line that ends in "2-D" is not tried on volumes. */
    private static final String CHOICES = """
            Fixed Element Filter: operation=Centre element=Hexagon radius=2; 2-D
            Fixed Element Filter: operation=AASF element=Diamond radius=2
            Fixed Element Filter: operation=[Black top-hat] element=Parabola steepness=40
            Fixed Element Filter: operation=Edges element=Square radius=1 threshold=90
            Micro-viscous Filter: operation=Overfilter
            Micro-viscous Filter: operation=Gradient route=Adjacent form=Uncentred
            Amoeba Filter: operation=Closing radius=3 lambda=0.02 length=Chamfer
            Amoeba Filter: operation=Mean radius=4 lambda=0.05 pilot_sigma=0
            Graph Amoeba Filter: graph=Grid hops=3 radius=60
            Bilateral Morphology: operation=Averaged radius=2 profile=Quadratic
            Graph PDE Morphology: graph=Hexagonal operation=Centre time=1; 2-D
            Graph PDE Morphology: graph=Radius scheme=Flat time=2
            Graph PDE Morphology: graph=Nonlocal k=3 search_radius=2 patch_radius=1 time=1 sigma=80
            Oriented Ellipse Filter: field=Tensor major=3 round=2 sigma=1 operation=Closing
            Oriented Ellipse Filter: profile=Quadratic operation=Dilation major=3 length=5; 2-D
            Oriented Ellipse Filter: profile=Geodesic operation=Closing major=3 length=5 sigma=1; 2-D
            Oriented Ellipse Filter: field=[Line bank] axes=Magnitude polarity=Dark operation=Opening; 2-D
            Oriented Ellipse Filter: field=Tensor shorten=Yes operation=Dilation; 2-D
            Orientation Field: output=Responses length=5; 2-D
            Graph Amoeba Filter: graph=Nonlocal hops=2 k=3 search_radius=2 patch_radius=1
            Micro-viscous Filter: operation=Underfilter order=[Adjacent first centred]
            Orientation Field: field=ASGVF output=Colour; 2-D
            Orientation Field: field=Multiple length=5 sigma=1
            Levelling: type=Viscous marker=Gaussian size=3
            Levelling: type=Lambda marker=Median size=2 grid=Diamond
            Levelling Pyramid: type=Bilevelling source=[Previous level] marker=ASF first=1 step=1 last=3
            Scale Equalizer: gains=0,2 last=4
            Structurally Adaptive Filter: element=Parabola steepness=60 operation=Laplacian last=4
            Structurally Adaptive Filter: operation=Edges type=Standard first=1 last=1
            Flat Zones: slope=20
            """;
    /** At their defaults. */
    private static final Map<String, String> REFUSED =
            Map.of("Toggle Segment", "Toggle Simplify", "Graph Amoeba Filter", "graph=Grid");

    private static final int[] THREADS = {1, 4, 16};

    @TempDir
    private Path folder;

    @TestFactory
    Stream<DynamicTest> blocksGiveTheWholeImagesPixels() {
        Stream<String> defaults = Subject.all()
                .filter(subject -> !REFUSED.containsKey(subject.label()))
                .map(subject -> subject.label() + ": " + (subject.in3D().contains("2D") ? "; 2-D" : ""));
        return Stream.concat(defaults, CHOICES.lines())
                .map(line -> DynamicTest.dynamicTest(line, () -> {
                    Subject subject = new Subject(line.split(":")[0]);
                    String options = line.split(":")[1].replace("; 2-D", "");
                    Random random = new Random(line.hashCode());
                    for (int variant = 0; variant < (line.endsWith("2-D") ? 2 : 4); variant++) {
                        // Their margins cover these scenes, so that each block costs as much as the whole.
                        if (line.startsWith("Auto") && variant % 2 == 0) continue;
                        ImagePlus image = scene(random, variant >= 2, variant % 2 == 1);
                        String all = options + " "
                                + (variant < 2 ? "" : options.isBlank() ? subject.in3D() : "dimensions=3D");
                        int side = (variant >= 2 ? 11 : 25) + random.nextInt(variant >= 2 ? 6 : 30);
                        assertArrayEquals(
                                outcome(subject.command(image, all)),
                                onThreads(
                                        THREADS[(variant + line.length()) % THREADS.length],
                                        () -> byBlocks(subject.command(image, all), side, UnaryOperator.identity())),
                                line + ", variant " + variant + ", blocks of " + side);
                    }
                }));
    }

    @ParameterizedTest
    @CsvSource({
        "Fixed Element Filter, operation=Opening",
        "Micro-viscous Filter, operation=Dilation",
        "Toggle Simplify, iterations=3",
        "Amoeba Filter, radius=3.5 lambda=0.001 pilot_sigma=0",
        "Graph PDE Morphology, scheme=Flat pilot_sigma=0 operation=Erosion",
        "Levelling, type=Standard"
    })
    void aMarginThatIsCutByOnePixelDoesNot(String label, String options) throws IOException {
        ImagePlus image = scene(new Random(1), false, false);
        Subject subject = new Subject(label);
        double[] cut = byBlocks(subject.command(image, options), 9, reach -> Reach.steps(Math.max(0, reach.xy - 1)));
        assertFalse(Arrays.equals(outcome(subject.command(image, options)), cut));
    }

    /** Their margins are wide, so the image is a strip that is longer still. It runs along each axis in turn. */
    @ParameterizedTest
    @CsvSource({
        "Auto Denoise, method=Patches, xyz",
        "Auto Denoise, method=Amoeba, xyz",
        "Auto Remove Background, radius=0, xyz",
        "Auto Enhance Filaments, width=3, xyz",
        "Auto Enhance Filaments, width=9, xy",
        "Auto Trace Filaments, width=7 measure=Yes output=Mask sensitivity=4, x",
        "Auto Segment Nuclei, measure=Yes, xy",
        "Auto Segment Nuclei, radius=7, z",
        "Auto Find Spots, measure=Yes radius=5, xy",
        "Auto Segment Cells, stain=Cytoplasm measure=Yes, xy",
        "Auto Analyze Cells, spot_channels=1, x",
        "Auto Binarize Page, stroke=4, xy"
    })
    void theAutoCommandsGoByBlocksButNotWithAShortMargin(String label, String options, String axes) throws IOException {
        Subject subject = new Subject(label);
        for (char axis : axes.toCharArray()) {
            ImagePlus image = strip(axis, label.endsWith("Page"));
            String all = options + (axis == 'z' ? " dimensions=3D" : "");
            double[] whole = outcome(subject.command(image, all));
            int side = axis == 'z' ? 83 : 301;
            assertArrayEquals(whole, byBlocks(subject.command(image, all), side, reach -> reach), "along " + axis);
            // Tracing takes its margin for granted, and throws without it.
            if (label.contains("Trace")) continue;
            double[] cut = byBlocks(subject.command(image, all), side, reach -> Reach.of(reach.xy / 20, reach.z / 20));
            assertFalse(Arrays.equals(whole, cut), "along " + axis);
        }
    }

    /** Rows of simulated nuclei with a few holes. Along z the slices are 3 pixels apart. */
    private static ImagePlus strip(char axis, boolean dark) {
        Pixels nuclei = Commands.pixels(Commands.sample("Simulated nuclei"));
        int[] size =
                axis == 'x' ? new int[] {1152, 50, 1} : axis == 'y' ? new int[] {50, 1152, 1} : new int[] {40, 12, 300};
        Pixels shape = new Pixels(size[0], size[1], size[2], new double[size[0] * size[1] * size[2]]);
        Pixels strip = shape.generate(p -> {
            int along = axis == 'x' ? shape.x(p) : axis == 'y' ? shape.y(p) : 3 * shape.z(p);
            int across = axis == 'x' ? shape.y(p) : shape.x(p) + (axis == 'z' ? shape.y(p) / 4 : 0);
            return p % 997 == 0 ? Double.NaN : nuclei.get((along / 384 * 100 + across) * 384 + along % 384);
        });
        ImagePlus image = Commands.imagePlus(dark ? strip.negated() : strip, 32);
        image.getCalibration().pixelDepth = 3;
        return image;
    }

    @Test
    void anObjectThatIsLongerThanTheMarginGetsTheSameLabels() throws IOException {
        Pixels shape = new Pixels(1400, 60, 1, new double[1400 * 60]);
        Pixels f = shape.generate(p -> {
            int x = shape.x(p);
            boolean dumbbell = Math.hypot(Math.abs(x - 700) - 650, shape.y(p) - 15) < 9
                    || Math.abs(x - 700) < 650 && Math.abs(shape.y(p) - 15) < 4;
            return dumbbell || Math.hypot(x % 28 - 14, shape.y(p) - 45) < 6 ? 200 : 20;
        });
        Subject subject = new Subject("Auto Segment Nuclei");
        for (double noise : new double[] {0, 5}) {
            ImagePlus image = Commands.imagePlus(Phantoms.noisy(f, noise, 1), 32);
            ImageCommand whole = subject.command(image, "radius=6 measure=Yes");
            assertArrayEquals(
                    outcome(whole), byBlocks(subject.command(image, "radius=6 measure=Yes"), 128, reach -> reach));
            assertTrue(whole.findings().rows.size() >= 50);
        }
    }

    @Test
    void whatHasNoFiniteReachIsRefusedWithTheNearestChoice() {
        ImagePlus image = scene(new Random(1), false, false);
        REFUSED.forEach((label, advice) -> {
            ImageCommand command = new Subject(label).command(image, "");
            Exception refusal = assertThrows(Reach.Unlimited.class, () -> byBlocks(command, 16, reach -> reach));
            assertTrue(refusal.getMessage().contains(advice), refusal.getMessage());
        });
    }

    @ParameterizedTest
    @CsvSource({"Levelling", "Granulometry", "Flat Zones", "Amoeba Filter"})
    void coloursSelectionsAndOtherImagesGoByBlocksToo(String label) throws IOException {
        Random random = new Random(2);
        ImagePlus image = IJ.createImage("colours", "RGB", 50, 41, 2);
        for (int z = 1; z <= 2; z++)
            Arrays.setAll((int[]) image.getStack().getPixels(z), p -> random.nextInt() & 0xc0c0c0);
        image.setRoi(new OvalRoi(5, -3, 40, 33));
        ImagePlus other = Commands.imagePlus(Pixels.random(random, 50, 41, 1), 16);
        Supplier<ImageCommand> fresh = () -> {
            ImageCommand command = new Subject(label).command(image, label.equals("Levelling") ? "marker=Image" : "");
            command.options().all().stream()
                    .filter(option -> option.type() == ImagePlus.class)
                    .forEach(option -> option.setValue(other));
            return command;
        };
        assertArrayEquals(outcome(fresh.get()), byBlocks(fresh.get(), 13, reach -> reach));
    }

    @ParameterizedTest
    @CsvSource({"Amoeba Filter, 2D", "Oriented Ellipse Filter, 2D", "Fixed Element Filter, 3D", "Levelling, 3D"})
    void aPreviewOfAPartHasTheWholeImagesPixels(String label, String dimensions) {
        ImagePlus image = scene(new Random(3), true, false);
        image.setSlice(9);
        Pixels whole = new Subject(label).values(image, "dimensions=" + dimensions);
        ImageCommand command = new Subject(label).command(image, "dimensions=" + dimensions);
        command.restrictTo(new Rectangle(3, 7, 10, 5), false);
        command.run();
        Pixels part = Commands.pixels(Commands.mainResult(command));
        part.generate(p -> whole.get((8 * whole.height() + 7 + part.y(p)) * whole.width() + 3 + part.x(p)))
                .assertMatches(part, 0);
    }

    /** Bright blobs and stripes in noise, long enough that no margin covers it. */
    private static ImagePlus scene(Random random, boolean volume, boolean holes) {
        boolean tall = random.nextBoolean();
        Pixels noise = volume
                ? Pixels.random(random, tall ? 19 : 33, tall ? 33 : 19, 24)
                : Pixels.random(random, tall ? 60 : 190, tall ? 190 : 60, 1);
        Pixels f = noise.generate(p -> {
            double wave = Math.sin(noise.x(p) / 3.0 + noise.y(p) / 9.0) * Math.sin(noise.y(p) / 4.0 + noise.z(p) / 3.0);
            if (holes && random.nextInt(40) == 0) return random.nextBoolean() ? Double.NaN : Double.NEGATIVE_INFINITY;
            return noise.get(p) / 5 + (wave > 0.4 ? 150 : 20);
        });
        ImagePlus image = Commands.imagePlus(f, holes ? 32 : 16);
        image.getCalibration().pixelDepth = holes ? 1.7 : 0.8;
        return image;
    }

    private double[] byBlocks(ImageCommand command, int side, UnaryOperator<Reach> margin) throws IOException {
        try (Workspace workspace = new Workspace(folder.resolve("blocks"), () -> "")) {
            command.setBlocks(new BlockRunner(workspace, side, Crew.LOCAL) {
                @Override
                protected Reach margin(Reach stated) {
                    return margin.apply(stated);
                }
            });
            return outcome(command);
        } finally {
            assertEquals(0, folder.toFile().list().length, "Nothing is left behind.");
        }
    }

    private static double[] onThreads(int count, Callable<double[]> work) throws Exception {
        int before = Prefs.getThreads();
        Prefs.setThreads(count);
        try {
            return work.call();
        } finally {
            Prefs.setThreads(before);
        }
    }

    /** The pixels, display range and table of a run. */
    private static double[] outcome(ImageCommand command) {
        command.run();
        DoubleStream table = command.findings().rows.stream()
                .flatMap(row -> row.values().stream())
                .filter(Number.class::isInstance)
                .mapToDouble(value -> ((Number) value).doubleValue());
        Stream<DoubleStream> images = command.regions().values().stream()
                .limit(1)
                .map(result -> DoubleStream.concat(
                        Arrays.stream(Commands.pixels(result).values()),
                        DoubleStream.of(result.header().getDisplayRangeMax())));
        return DoubleStream.concat(images.flatMapToDouble(values -> values), table)
                .toArray();
    }
}
