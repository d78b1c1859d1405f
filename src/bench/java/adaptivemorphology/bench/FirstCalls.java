package adaptivemorphology.bench;

import ij.ImagePlus;
import ij.Prefs;
import java.util.List;
import java.util.stream.Stream;
import net.imagej.patcher.LegacyInjector;

/** What a user who runs a filter once waits for: its first call in a JVM that has done nothing but start ImageJ. */
public final class FirstCalls {
    private static final int RUNS = 7;

    private FirstCalls() {}

    static void print() {
        Table table = new Table("First calls in a fresh JVM", "command", "options", "first, ms", "tenth, ms");
        for (Call call : List.of(
                Work.MAXIMUM, Work.DILATION.with("radius=10"), Work.MEDIAN, Work.LEVELLING, Work.MEDIAN_OF_AMOEBA)) {
            double[][] runs =
                    Stream.generate(() -> inFreshJvm(call)).limit(RUNS).toArray(double[][]::new);
            table.row(call.command(), call.options(), median(runs, 0), median(runs, 1));
        }
    }

    private static double median(double[][] runs, int column) {
        return Stream.of(runs).mapToDouble(run -> run[column]).sorted().toArray()[runs.length / 2];
    }

    private static double[] inFreshJvm(Call call) {
        List<String> options = List.of("-Djava.awt.headless=true", "--add-opens=java.base/java.lang=ALL-UNNAMED");
        String printed = Jvm.run(options, FirstCalls.class, call.command(), call.options());
        return Stream.of(printed.trim().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** Prints the times of the first and the tenth call. */
    public static void main(String[] arguments) {
        LegacyInjector.preinit();
        Timed.print(new Call(arguments[0], arguments[1]));
        System.exit(0);
    }

    /** Apart, so that ImageJ is loaded only after it has been patched. */
    private static final class Timed {
        static void print(Call call) {
            Sections.installCommands();
            Prefs.setThreads(2);
            ImagePlus image = Scenes.photograph(Scenes.SIDE, 1, 8);
            // The macro interpreter's own start is no part of either side.
            new Call("Add", "value=0").run(image);
            double[] millis = new double[10];
            for (int i = 0; i < millis.length; i++) {
                ImagePlus copy = image.duplicate();
                millis[i] = Stopwatch.once(() -> call.run(copy));
            }
            System.out.println(millis[0] + " " + millis[millis.length - 1]);
        }
    }
}
