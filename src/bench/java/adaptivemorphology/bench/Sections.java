package adaptivemorphology.bench;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.core.internal.rows.Extremum;
import ij.IJ;
import ij.ImagePlus;
import ij.Menus;
import ij.Prefs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The tables of the report. */
final class Sections {
    private static final int THREADS = 2;

    /** What a user would choose by. */
    private static final String ON_THE_PAGE = "auto|cells|tracing|folders|objects|targets|peers";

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
        all.put("auto", AutoCommands::print);
        all.put("cells", Cells::print);
        all.put("folders", Plates::print);
        all.put("objects", Measuring::print);
        all.put("targets", report::targets);
        all.put("peers", Peers::print);
        all.put("threads", report::threads);
        all.put("types", report::types);
        all.put("tracing", Tracing::print);
        all.put("release", () -> EarlierRelease.print(rows));
        all.put("textbook", Peers::printTextbook);
        all.put("settings", report::settings);
        all.put("growth", report::growth);
        all.put("volumes", Volumes::print);
        all.put("first", FirstCalls::print);
        all.put("previews", Previews::print);
        all.put("shapes", Shapes::print);
        all.put("blocks", Blocks::printCost);
        all.put("rounds", Blocks::printGrowth);
        all.put("large", Blocks::printLarge);
        all.forEach((name, section) -> {
            if (matches(sections.isEmpty() ? ON_THE_PAGE : sections, name)) section.run();
        });
    }

    private static boolean matches(String pattern, String name) {
        return Pattern.compile(pattern).matcher(name).find();
    }

    @SuppressWarnings("unchecked")
    static void installCommands() {
        IJ.run("Close All");
        for (Catalog.Entry entry : Catalog.entries()) Menus.getCommands().put(entry.label, entry.call);
    }

    private void targets() {
        Map<Call, Double> yardsticks = new LinkedHashMap<>();
        for (Work work : works) yardsticks.computeIfAbsent(work.yardstick(), call -> call.millisInPlace(photograph));
        Table table = new Table("Operators", "work", "ms", "yardstick", "times faster", "target", "bytes per pixel");
        yardsticks.forEach((call, millis) ->
                table.row("ImageJ's " + call.command() + ", " + call.options(), millis, "", "", "", ""));
        ImagePlus deep = Scenes.photograph(Scenes.SIDE, 1, 16);
        for (Work work : works) {
            double millis = work.call().millis(photograph);
            table.row(
                    work.name(),
                    millis,
                    work.yardstick().command(),
                    yardsticks.get(work.yardstick()) / millis,
                    work.goal(),
                    work.call().bytesPerPixel(deep, millis));
        }
    }

    private void threads() {
        Table table = new Table("Threads", "work", "two, ms", "one, ms", "gain of two");
        Map<String, Runnable[]> pairs = new LinkedHashMap<>();
        for (Work work : works) {
            Runnable run = work.call().on(photograph);
            pairs.put(work.name(), new Runnable[] {run, Call.onOneThread(run)});
        }
        pairs.put("control: row maxima that share no data", new Runnable[] {() -> idealWork(THREADS), () -> idealWork(1)
        });
        pairs.forEach((name, pair) -> {
            double[] millis = Stopwatch.inTurn(pair);
            table.row(name, millis[0], millis[1], millis[1] / millis[0]);
        });
    }

    /** With no serial part and no memory traffic, it shows what this machine gains from threads on a short task. */
    private static void idealWork(int threads) {
        IntStream tasks = IntStream.range(0, 32);
        (threads > 1 ? tasks.parallel() : tasks).forEach(task -> {
            float[] one = new float[Scenes.SIDE];
            float[] other = new float[Scenes.SIDE];
            for (int i = 0; i < 2000; i++) Extremum.MAX.combine(one, other, one, one.length);
        });
    }

    private void settings() {
        ImagePlus image = Scenes.photograph(Scenes.SIDE / 2, 1, 8);
        Table table = new Table("Other settings: 1024×1024", "command", "options", "ms");
        for (Call call : Work.SETTINGS) table.row(call.command(), call.options(), call.millis(image));
    }

    private void types() {
        ImagePlus deep = Scenes.photograph(Scenes.SIDE, 1, 16);
        ImagePlus real = Scenes.photograph(Scenes.SIDE, 1, 32);
        Table table = new Table("Pixel types", "work", "16-bit, ms", "32-bit, ms");
        for (Work work : works)
            table.row(work.name(), work.call().millis(deep), work.call().millis(real));
    }

    private static double ratio(Runnable work, Runnable against) {
        double[] millis = Stopwatch.inTurn(work, against);
        return millis[0] / millis[1];
    }

    private void growth() {
        Table table = new Table("Growth", "work", "against", "ratio of times", "at most");
        for (String element : List.of("Square", "Hexagon", "Diamond", "Parabola")) {
            Call call = Work.DILATION.with("element=" + element);
            double ratio = ratio(
                    call.with("radius=100").on(photograph),
                    call.with("radius=10").on(photograph));
            table.row(element + " dilation, radius 100", "radius 10", ratio, "2.5");
        }
        for (String type : List.of("Standard", "Viscous", "Bilevelling")) {
            Call call = Work.LEVELLING.with("type=" + type);
            for (ImagePlus hard : List.of(Scenes.spiral(), Scenes.plateau())) {
                Call fromSeed = new Call("Levelling", "marker=Image marker_image=seed type=" + type);
                double ratio = ratio(fromSeed.on(hard, Scenes.seed()), call.on(photograph));
                table.row("levelling of a " + hard.getTitle() + ", " + type, "the photograph", ratio, "5");
            }
            double ratio = ratio(call.on(Scenes.photograph(4096, 1, 8)), call.on(Scenes.photograph(1024, 1, 8)));
            table.row("levelling of 4096², " + type, "1024²", ratio, "20");
        }
    }
}
