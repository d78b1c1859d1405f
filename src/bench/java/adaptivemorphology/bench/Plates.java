package adaptivemorphology.bench;

import adaptivemorphology.cli.Main;
import adaptivemorphology.commands.internal.samples.Specimen;
import adaptivemorphology.runner.internal.Disk;
import ij.IJ;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.FloatProcessor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Whole runs of the launcher on folders. With RELEASE set to the standalone jar of a release, that runs too. */
final class Plates {
    private static final Path FOLDER = Path.of("target", "bench", "plates");
    private static final int ROUNDS = 3;
    private static final int FIELD = 512;

    private Plates() {}

    static void print() {
        clear(FOLDER);
        Table table =
                new Table("Folders: the whole process", "work", "seconds", "against", "ratio of times", "at most");
        for (int i = 0; i < 100; i++)
            save(Specimen.toImage("", Specimen.nuclei(FIELD, 1).noisy()), "plate/" + i + ".tif");
        List<Runnable> runs =
                new ArrayList<>(List.of(() -> segment(null, "measure=Yes"), () -> segment(null, "--report")));
        if (System.getenv("RELEASE") != null) runs.add(() -> segment(System.getenv("RELEASE"), "measure=Yes"));
        double[] seconds = fastest(runs);
        String plate = "Auto Segment Nuclei, measure=Yes, 100 fields of 512²";
        if (runs.size() > 2) table.row(plate, seconds[0], "the release", seconds[0] / seconds[2], "0.4");
        else table.row(plate, seconds[0], "", "", "");
        table.row("the same with --report", seconds[1], "without", seconds[1] / seconds[0], "1.2");

        for (int i = 0; i < 1000; i++) save(IJ.createImage("", "16-bit ramp", FIELD, FIELD, 1), "many/" + i + ".tif");
        launch("fixed-element-filter", "many");
        table.row(
                "a rerun over 1,000 finished files",
                Stopwatch.once(() -> launch("fixed-element-filter", "many")) / 1000,
                "",
                "",
                "");

        save(millionObjects(), "million/labels.tif");
        clear(FOLDER.resolve("out"));
        double millis = Stopwatch.once(() -> launch("measure-objects", "million", "--report"));
        table.row("Measure Objects and --report, a million rows, -Xmx512m", millis / 1000, "", "", "");
        clear(FOLDER);
    }

    /** In turns, so that a busy spell hits all alike. */
    private static double[] fastest(List<Runnable> runs) {
        double[] seconds = new double[runs.size()];
        Arrays.fill(seconds, Double.MAX_VALUE);
        for (int i = 0; i < ROUNDS * seconds.length; i++) {
            clear(FOLDER.resolve("out"));
            int run = i % seconds.length;
            seconds[run] = Math.min(seconds[run], Stopwatch.once(runs.get(run)) / 1000);
        }
        return seconds;
    }

    /** The jar is null for this build. */
    private static void segment(String jar, String option) {
        Jvm.runOn(
                jar == null ? System.getProperty("java.class.path") : jar,
                List.of("-Xmx2g"),
                Main.class,
                "auto-segment-nuclei",
                FOLDER + "/plate",
                FOLDER + "/out",
                option);
    }

    private static void launch(String command, String input, String... flags) {
        Stream<String> start = Stream.of(command, FOLDER + "/" + input, FOLDER + "/out");
        Jvm.run(
                List.of("-Xmx512m"),
                Main.class,
                Stream.concat(start, Stream.of(flags)).toArray(String[]::new));
    }

    /** Squares of 2x2 pixels, 3 apart. */
    private static ImagePlus millionObjects() {
        FloatProcessor labels = new FloatProcessor(3000, 3000);
        for (int y = 0; y < 3000; y++) {
            for (int x = 0; x < 3000; x++) labels.setf(x, y, x % 3 < 2 && y % 3 < 2 ? y / 3 * 1000 + x / 3 + 1 : 0);
        }
        return new ImagePlus("", labels);
    }

    private static void save(ImagePlus image, String name) {
        FOLDER.resolve(name).getParent().toFile().mkdirs();
        new FileSaver(image).saveAsTiff(FOLDER.resolve(name).toString());
    }

    private static void clear(Path folder) {
        try {
            Disk.delete(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
