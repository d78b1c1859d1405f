package adaptivemorphology.imagej;

import adaptivemorphology.adapter.internal.Findings;
import adaptivemorphology.adapter.internal.Tables;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.base.internal.TableCommand;
import adaptivemorphology.commands.SweepCommand;
import adaptivemorphology.commands.internal.objects.FindingCommand;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.plugin.frame.RoiManager;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Shows what a command has made: images, a table, ROIs and notes. */
final class Outcome {
    private Outcome() {}

    static void show(MorphologyCommand command) {
        showTable(command);
        if (command instanceof ImageCommand) tell((ImageCommand) command);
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

    private static void tell(ImageCommand command) {
        Findings findings = command.findings();
        for (String note : findings.notes) IJ.log(command.label() + ": " + note);
        if (command instanceof FindingCommand) showSummary((FindingCommand) command);
        if (!findings.rois.isEmpty()) addRois(findings.rois, RoiManager.getRoiManager());
        if (findings.overlay.isEmpty()) return;
        ImagePlus input = command.image();
        Overlay overlay = input.getOverlay() == null ? new Overlay() : input.getOverlay();
        findings.overlay.forEach(overlay::add);
        input.setOverlay(overlay);
        input.setHideOverlay(false);
    }

    /** Each run adds its rows. */
    private static void showSummary(FindingCommand command) {
        String title = command.summaryTitle();
        if (title.isEmpty()) return;
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Map<String, Object> summary : command.findings().summaries) {
            Map<String, Object> row = new LinkedHashMap<>();
            row.put("Image", command.image().getTitle());
            row.putAll(summary);
            row.remove(Findings.DIRECTIONS);
            row.putIfAbsent(Findings.DOUBT, "");
            rows.add(row);
        }
        ResultsTable table =
                Optional.ofNullable(ResultsTable.getResultsTable(title)).orElseGet(ResultsTable::new);
        table.setNaNEmptyCells(true);
        Tables.append(rows, table);
        table.show(title);
    }

    /** If a name is taken, all of this run's get a mark, as in "nucleus-7 (2)". */
    private static void addRois(List<Roi> rois, RoiManager manager) {
        Set<String> taken = IntStream.range(0, manager.getCount())
                .mapToObj(manager::getName)
                .collect(Collectors.toSet());
        String mark = "";
        for (int run = 2; clashes(rois, mark, taken); run++) mark = " (" + run + ")";
        for (Roi roi : rois) {
            roi.setName(roi.getName() + mark);
            manager.add((ImagePlus) null, roi, -1);
        }
    }

    private static boolean clashes(List<Roi> rois, String mark, Set<String> taken) {
        return rois.stream().anyMatch(roi -> taken.contains(roi.getName() + mark));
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
