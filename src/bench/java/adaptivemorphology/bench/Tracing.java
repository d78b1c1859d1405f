package adaptivemorphology.bench;

import adaptivemorphology.commands.internal.samples.Fibres;
import adaptivemorphology.commands.internal.samples.Specimen;
import ij.ImagePlus;

/** What Auto Trace Filaments adds to the time of Auto Enhance Filaments, which is its first step. */
final class Tracing {
    private Tracing() {}

    static void print() {
        Table table = new Table("Tracing", "simulated fibres", "enhanced, ms", "traced, ms", "share added", "at most");
        row(table, "2048²", Fibres.network(Scenes.SIDE, 1, 1), "");
        row(table, "256² × 48", Fibres.network(256, 48, 1), "dimensions=3D");
    }

    private static void row(Table table, String size, Fibres fibres, String options) {
        ImagePlus image = Specimen.toImage("fibres", fibres.noisy());
        double[] millis = Stopwatch.inTurn(
                new Call("Auto Enhance Filaments", options).on(image),
                new Call("Auto Trace Filaments", options).on(image));
        table.row(size, millis[0], millis[1], millis[1] / millis[0] - 1, "0.5");
    }
}
