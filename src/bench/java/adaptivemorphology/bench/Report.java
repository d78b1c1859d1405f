package adaptivemorphology.bench;

import net.imagej.patcher.LegacyInjector;

/** Runs the benchmarks and prints their tables. Arguments: patterns for the sections, and for the rows of work. */
public final class Report {
    private Report() {}

    public static void main(String[] arguments) {
        LegacyInjector.preinit();
        Sections.print(arguments.length > 0 ? arguments[0] : "", arguments.length > 1 ? arguments[1] : "");
        System.exit(0);
    }
}
