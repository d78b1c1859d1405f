package adaptivemorphology.imagej;

import adaptivemorphology.adapter.internal.Findings;
import adaptivemorphology.adapter.internal.Tables;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.base.internal.TableCommand;
import adaptivemorphology.commands.SweepCommand;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.plugin.frame.RoiManager;
import java.util.ArrayList;
import java.util.List;

/** Shows what a command has made: images, a table, ROIs and notes. */
final class Outcome {
    private Outcome() {}

    static void show(MorphologyCommand command) {
        showTable(command);
        if (command instanceof ImageCommand) tell(command.label(), ((ImageCommand) command).findings());
        List<ImagePlus> images = new ArrayList<>(command.results().values());
        // The main result goes last, to become the current image.
        for (int i = images.size() - 1; i >= 0; i--) {
            images.get(i).setTitle(unusedTitle(images.get(i).getTitle()));
            images.get(i).show();
        }
        String units = command instanceof ImageCommand ? ((ImageCommand) command).unitsUsed() : "";
        IJ.showStatus(command.label() + " done." + (units.isEmpty() ? "" : " Grey unit: " + units));
    }

    /** Puts a result on the channel, slice and frame that its input shows, along the axes that they share. */
    static void align(ImagePlus result, ImagePlus input) {
        if (result.getStackSize() == 1) return;
        result.setPosition(
                result.getNChannels() == input.getNChannels() ? input.getC() : 1,
                result.getNSlices() == input.getNSlices() ? input.getZ() : 1,
                result.getNFrames() == input.getNFrames() ? input.getT() : 1);
    }

    private static void tell(String label, Findings findings) {
        for (String note : findings.notes) IJ.log(label + ": " + note);
        for (Roi roi : findings.rois) RoiManager.getRoiManager().add((ImagePlus) null, roi, -1);
    }

    /** ImageJ's own method overlooks the images of batch mode. */
    private static String unusedTitle(String wanted) {
        String title = wanted;
        for (int n = 1; WindowManager.getImage(title) != null; n++) title = wanted + "-" + n;
        return title;
    }

    private static void showTable(MorphologyCommand command) {
        if (command.table() == null) return;
        if (command instanceof SweepCommand) {
            // Macro lines do not belong among the user's measurements.
            command.table().show(command.label() + " Tiles");
            return;
        }
        if (command instanceof TableCommand) Analyzer.setResultsTable(command.table());
        else Tables.append(Tables.rows(command.table()), ResultsTable.getResultsTable());
        ResultsTable.getResultsTable().show("Results");
    }
}
