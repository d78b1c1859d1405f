package adaptivemorphology.bench;

import adaptivemorphology.commands.internal.Catalog;
import ij.IJ;
import ij.ImagePlus;
import ij.Menus;
import ij.Prefs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The tables of the report. */
final class Sections {
    private static final int THREADS = 2;

    private final ImagePlus photograph = Scenes.photograph(Scenes.SIDE, 1, 8);
    private final List<Work> works;

    private Sections(String rows) {
        works = Work.ALL.stream().filter(work -> matches(rows, work.name())).toList();
    }

    static void print(String sections, String rows) {
        installCommands();
        Prefs.setThreads(THREADS);
        Sections report = new Sections(rows);
        Map<String, Runnable> all = new LinkedHashMap<>();
        all.put("targets", report::targets);
        all.put("types", report::types);
        all.put("peers", Peers::print);
        all.put("growth", report::growth);
        all.put("volumes", Volumes::print);
        System.out.println("\n## JDK " + Runtime.version().feature());
        all.forEach((name, section) -> {
            if (matches(sections, name)) section.run();
        });
    }

    private static boolean matches(String pattern, String name) {
        return Pattern.compile(pattern).matcher(name).find();
    }

    @SuppressWarnings("unchecked")
    private static void installCommands() {
        IJ.run("Close All");
        for (Catalog.Entry entry : Catalog.entries()) Menus.getCommands().put(entry.label, entry.call);
    }

    private void targets() {
        Map<Call, Double> yardsticks = new LinkedHashMap<>();
        for (Work work : works) yardsticks.computeIfAbsent(work.yardstick(), call -> call.millisInPlace(photograph));
        Table table = new Table(
                "Targets", "work", "ms", "yardstick", "times faster", "target", "one thread, ms", "gain of two");
        yardsticks.forEach((call, millis) ->
                table.row("ImageJ's " + call.command() + ", " + call.options(), millis, "", "", "", "", ""));
        for (Work work : works) {
            double two = work.call().millis(photograph);
            Prefs.setThreads(1);
            double one = work.call().millis(photograph);
            Prefs.setThreads(THREADS);
            double ratio = yardsticks.get(work.yardstick()) / two;
            table.row(work.name(), two, work.yardstick().command(), ratio, work.goal(), one, one / two);
        }
    }

    private void types() {
        ImagePlus deep = Scenes.photograph(Scenes.SIDE, 1, 16);
        ImagePlus real = Scenes.photograph(Scenes.SIDE, 1, 32);
        Table table =
                new Table("Pixel types and memory", "work", "16-bit, ms", "32-bit, ms", "peak bytes per pixel, 16-bit");
        for (Work work : works) {
            double millis = work.call().millis(deep);
            table.row(work.name(), millis, work.call().millis(real), work.call().bytesPerPixel(deep, millis));
        }
    }

    private void growth() {
        Table table = new Table("Growth", "work", "against", "ratio of times", "at most");
        for (String element : List.of("Square", "Hexagon", "Diamond", "Parabola")) {
            Call call = Work.DILATION.with("element=" + element);
            double ratio = call.with("radius=100").millis(photograph)
                    / call.with("radius=10").millis(photograph);
            table.row(element + " dilation, radius 100", "radius 10", ratio, "2.5");
        }
        for (String type : List.of("Standard", "Viscous", "Bilevelling")) {
            Call call = Work.LEVELLING.with("type=" + type);
            double usual = call.millis(photograph);
            for (ImagePlus hard : List.of(Scenes.spiral(), Scenes.plateau())) {
                ImagePlus seed = Scenes.seed();
                Runnable levelling = new Call("Levelling", "marker=Image marker_image=seed type=" + type).on(hard);
                double millis = Stopwatch.millis(() -> {
                    seed.show();
                    levelling.run();
                });
                table.row(type + " levelling of a " + hard.getTitle(), "the photograph", millis / usual, "5");
            }
            double ratio = call.millis(Scenes.photograph(4096, 1, 8)) / call.millis(Scenes.photograph(1024, 1, 8));
            table.row(type + " levelling of 4096²", "1024²", ratio, "20");
        }
    }
}
