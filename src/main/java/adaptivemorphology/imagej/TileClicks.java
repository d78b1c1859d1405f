package adaptivemorphology.imagej;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.batch.internal.MacroLine;
import adaptivemorphology.commands.internal.sweep.TileMap;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.Toolbar;
import ij.plugin.Zoom;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;

/** Lets a click on a sweep's tile open the command's dialog with that tile's options. */
final class TileClicks extends MouseAdapter {
    private final ImagePlus montage;
    /** An ID, so that a closed image does not stay in memory. */
    private final int input;

    private TileClicks(ImagePlus montage, ImagePlus input) {
        this.montage = montage;
        this.input = input.getID();
    }

    /** For a montage on the screen. */
    static void enable(ImagePlus montage, ImagePlus input) {
        montage.setProp("Slice_Label", "Click a tile to take its settings");
        montage.getCanvas().addMouseListener(new TileClicks(montage, input));
        if (TileMap.of(montage).areCrops && montage.getCanvas().getMagnification() < 1) Zoom.set(montage, 1);
        montage.repaintWindow();
    }

    @Override
    public void mouseClicked(MouseEvent event) {
        boolean navigating = Toolbar.getToolId() == Toolbar.MAGNIFIER || Toolbar.getToolId() == Toolbar.HAND;
        if (navigating || event.getButton() != MouseEvent.BUTTON1 || event.getClickCount() > 1) return;
        ImageCanvas canvas = montage.getCanvas();
        String line = TileMap.of(montage).lineAt(canvas.offScreenX(event.getX()), canvas.offScreenY(event.getY()));
        if (line == null) return;
        ImagePlus image = WindowManager.getImage(input);
        try {
            if (image == null) throw new IllegalArgumentException("The image of this sweep has been closed.");
            MacroLine tile = MacroLine.parse(line);
            MorphologyCommand command = Catalog.find(tile.label);
            command.options().set(tile.options);
            LastValues.remember(command);
            if (image.getWindow() != null) image.getWindow().toFront();
            IJ.doCommand(image, tile.label);
        } catch (IllegalArgumentException e) {
            IJ.error("Parameter Sweep", e.getMessage());
        }
    }
}
