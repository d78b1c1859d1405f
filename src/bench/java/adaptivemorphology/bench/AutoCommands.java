package adaptivemorphology.bench;

import adaptivemorphology.commands.internal.samples.Specimen;
import adaptivemorphology.core.internal.settings.Names;
import ij.ImagePlus;
import java.util.List;

/** Time and memory of the Auto commands at their defaults, each on an image of its kind and on the photograph. */
final class AutoCommands {
    private AutoCommands() {}

    static void print() {
        ImagePlus photograph = Scenes.photograph(Scenes.SIDE, 1, 8);
        ImagePlus nuclei =
                Specimen.toImage("nuclei", Specimen.nuclei(Scenes.SIDE, 1).noisy());
        ImagePlus filaments =
                Specimen.toImage("filaments", Specimen.filaments(Scenes.SIDE).noisy());
        ImagePlus page = filaments.duplicate();
        page.getProcessor().invert();
        Runnable median = () -> Work.MEDIAN.run(photograph.duplicate());
        Table table = new Table(
                "Auto commands",
                "command",
                "on its kind of image, ms",
                "on the photograph, ms",
                "Median of radius 5, in turn, ms",
                "times faster, at the slower",
                "target",
                "bytes per pixel",
                "serial, %");
        for (Row row : List.of(
                new Row(new Call("Auto Denoise", "method=Patches"), nuclei, 1),
                new Row(new Call("Auto Denoise", "method=Amoeba"), nuclei, 1),
                new Row(new Call("Auto Remove Background", ""), nuclei, 3),
                new Row(new Call("Auto Enhance Filaments", ""), filaments, 1),
                new Row(new Call("Auto Segment Nuclei", ""), nuclei, 1.5),
                new Row(new Call("Auto Binarize Page", ""), page, 3))) {
            double[] millis = Stopwatch.inTurn(row.call.on(row.image), row.call.on(photograph), median);
            table.row(
                    (row.call.command() + " " + row.call.options()).trim(),
                    millis[0],
                    millis[1],
                    millis[2],
                    millis[2] / Math.max(millis[0], millis[1]),
                    Names.of(row.target),
                    row.call.bytesPerPixel(row.image, millis[0]),
                    Stopwatch.serialPercent(row.call.on(row.image)));
        }
    }

    private record Row(Call call, ImagePlus image, double target) {}
}
