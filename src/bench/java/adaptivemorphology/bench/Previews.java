package adaptivemorphology.bench;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.commands.internal.pictures.PlaneView;
import ij.ImagePlus;
import java.awt.Rectangle;

/** How long a dialog takes to answer: the piece that it computes first, up to its picture. */
final class Previews {
    private static final int PIECE = 256;

    private Previews() {}

    static void print() {
        ImagePlus image = Scenes.photograph(Scenes.SIDE, 1, 16);
        Rectangle piece = PlaneView.middle(new Rectangle(Scenes.SIDE, Scenes.SIDE), PIECE, PIECE);
        Table table = new Table("Previews: the first 256×256 pixels of 2048×2048, in 16 bits", "command", "ms");
        for (String label : Work.onOneGreyImage()) {
            table.row(
                    label,
                    Stopwatch.millis(() -> PlaneView.compute((ImageCommand) Catalog.find(label), image, piece, true)
                            .get(0)
                            .picture(false)));
        }
    }
}
