package adaptivemorphology.bench;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.batch.internal.FileRun;
import adaptivemorphology.batch.internal.RunSettings;
import adaptivemorphology.cli.Main;
import adaptivemorphology.files.internal.Formats;
import adaptivemorphology.launcher.FullFormats;
import adaptivemorphology.launcher.stored.AxesFlag;
import adaptivemorphology.runner.internal.Crew;
import ij.IJ;
import ij.ImagePlus;
import java.awt.Rectangle;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Work by blocks, from a 16-bit TIFF to another. */
final class Blocks {
    private static final String HEAP = "512m";
    private static final Call AMOEBA = new Call("Amoeba Filter", "");
    private static final Call LEVELLING = new Call("Levelling", "");
    private static final Call DENOISE = new Call("Auto Denoise", "");
    private static final Call STRUCTURAL = new Call("Structurally Adaptive Filter", "");
    private static final Path FOLDER = Path.of("target", "bench", "blocks");

    private Blocks() {}

    static void printCost() {
        Table table = new Table(
                "Blocks on an image that fits", "command", "image", "block", "whole, ms", "ratio of times", "at most");
        Path plane = scene(4096, 1);
        for (Call call : List.of(Work.DILATION.with("radius=10"), AMOEBA, DENOISE))
            cost(table, call, plane, 1024, "1.5");
        for (Call call : List.of(LEVELLING, LEVELLING.with("type=Viscous"), STRUCTURAL))
            cost(table, call, plane, 1024, "3");
        Path volume = scene(512, 64);
        cost(table, Work.DILATION.with("dimensions=3D"), volume, 256, "1.5");
        cost(table, LEVELLING.with("dimensions=3D"), volume, 256, "3");
        clear();
    }

    static void printGrowth() {
        Table table = new Table(
                "Blocks of 1024 as the image grows", "command", "image", "peak heap, MB", "rounds", "visits per block");
        for (Call call : List.of(AMOEBA, LEVELLING)) {
            for (int side : new int[] {4096, 8192}) {
                List<Integer> rounds = new ArrayList<>();
                Runnable work = run(call, scene(side, 1), 1024, (stage, blocks) -> {
                    if (stage.name.matches(".*-(first|round)") && blocks[0] >= 0) rounds.add(blocks.length);
                    return stage.run(blocks);
                });
                double millis = Stopwatch.once(work);
                int count = rounds.size();
                double visits = rounds.stream().mapToDouble(blocks -> blocks).sum();
                // An input that fits so easily is held whole, and is not counted.
                double heap = Stopwatch.peakBytes(work, millis) - (double) Short.BYTES * side * side;
                String image = nameOf(scene(side, 1));
                if (count == 0) table.row(call.command(), image, heap / (1 << 20), "", "");
                else table.row(call.command(), image, heap / (1 << 20), count, visits / rounds.get(0));
            }
        }
        clear();
    }

    private static void cost(Table table, Call call, Path input, int side, String limit) {
        double[] millis = Stopwatch.inTurn(run(call, input, 0, Crew.LOCAL), run(call, input, side, Crew.LOCAL));
        table.row(
                (call.command() + " " + call.options()).trim(),
                nameOf(input),
                side,
                millis[0],
                millis[1] / millis[0],
                limit);
    }

    private static Runnable run(Call call, Path input, int side, Crew crew) {
        MorphologyCommand command = Catalog.find(call.command());
        command.options().set(call.options());
        RunSettings settings = new RunSettings();
        settings.formats = new FullFormats(AxesFlag.NONE);
        settings.block = side;
        settings.crew = series -> crew;
        return () -> new FileRun(command, settings).run(input, FOLDER.resolve("result.tif"));
    }

    static void printLarge() {
        Table table = new Table(
                "Larger than memory: the launcher with -Xmx" + HEAP, "command", "image", "seconds", "ns per pixel");
        for (int[] size : new int[][] {{20_000, 1}, {1024, 256}}) {
            for (Call call : List.of(AMOEBA, LEVELLING, DENOISE))
                launch(table, size[1] > 1 ? call.with("dimensions=3D") : call, size);
            clear();
        }
        launch(table, STRUCTURAL, 8192, 1);
        clear();
    }

    private static void launch(Table table, Call call, int... size) {
        Path input = scene(size[0], size[1]);
        String output = FOLDER.resolve("result.tif").toString();
        double millis = Stopwatch.once(() ->
                Jvm.run(List.of("-Xmx" + HEAP), Main.class, call.command(), input.toString(), output, call.options()));
        table.row(call.command(), nameOf(input), millis / 1000, 1e6 * millis / size[0] / size[0] / size[1]);
    }

    /** The photograph, repeated to fill any size, in a file. */
    private static Path scene(int side, int depth) {
        Path file = FOLDER.resolve(side + "x" + side + (depth > 1 ? "x" + depth : "") + ".tif");
        if (Files.exists(file)) return file;
        ImagePlus tile = Scenes.photograph(1024, Math.min(depth, 16), 16);
        ImagePlus header = IJ.createImage("scene", 1, 1, depth, 16);
        RegionImage repeated = new RegionImage() {
            @Override
            public ImagePlus header() {
                return header;
            }

            @Override
            public int width() {
                return side;
            }

            @Override
            public int height() {
                return side;
            }

            @Override
            public Object read(int index, Rectangle region) {
                int z = (index - 1) % tile.getStackSize();
                short[] source = (short[]) tile.getStack().getPixels(z + 1);
                short[] pixels = new short[region.width * region.height];
                for (int p = 0; p < pixels.length; p++) {
                    // The tile drifts along x by a pixel a slice, and so does the whole.
                    int x = region.x + p % region.width + index - 1 - z;
                    pixels[p] = source[(region.y + p / region.width) % 1024 * 1024 + x % 1024];
                }
                return pixels;
            }
        };
        try {
            new Formats().write(repeated, file, null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file;
    }

    private static String nameOf(Path scene) {
        return scene.getFileName().toString().replace(".tif", "").replace('x', '×');
    }

    private static void clear() {
        for (File file : FOLDER.toFile().listFiles()) file.delete();
    }
}
