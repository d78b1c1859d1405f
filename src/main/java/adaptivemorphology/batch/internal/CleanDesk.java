package adaptivemorphology.batch.internal;

import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.Roi;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.plugin.frame.RoiManager;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Gives a macro an empty Results table and ROI Manager, and hides its images. Closing it removes all that the macro has
 * left, and puts back what the user had.
 */
final class CleanDesk implements AutoCloseable {
    private final ImagePlus inFront = WindowManager.getTempCurrentImage();
    private final boolean batchMode = Interpreter.batchMode;
    private final Set<Integer> images = idsOfImages();
    private final List<String> windows = Arrays.asList(WindowManager.getNonImageTitles());
    private final ResultsTable results = Analyzer.getResultsTable();
    private final List<Roi> rois;

    /** Batch mode has a ROI Manager of its own, but drops it when the macro ends. So a macro may need the real one. */
    CleanDesk(boolean needsRoiManager) {
        if (needsRoiManager) RoiManager.getRoiManager();
        rois = rois();
        setRois(Collections.emptyList());
        Analyzer.setResultsTable(null);
        Interpreter.batchMode = true;
    }

    /** Those that the macro has left open. */
    List<ImagePlus> newImages() {
        return idsOfImages().stream()
                .filter(id -> !images.contains(id))
                .map(WindowManager::getImage)
                .collect(Collectors.toList());
    }

    private static Set<Integer> idsOfImages() {
        int[] ids = WindowManager.getIDList();
        return IntStream.of(ids == null ? new int[0] : ids)
                .boxed()
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    static List<Roi> rois() {
        RoiManager manager = RoiManager.getRawInstance();
        return manager == null ? Collections.emptyList() : Arrays.asList(manager.getRoisAsArray());
    }

    private static void setRois(List<Roi> rois) {
        RoiManager manager = RoiManager.getRawInstance();
        if (manager == null) return;
        manager.reset();
        for (Roi roi : rois) manager.add((ImagePlus) null, roi, -1);
    }

    @Override
    public void close() {
        for (ImagePlus image : newImages()) {
            // Hiding keeps the pixels, which are still to be saved. Batch mode may list an image more than once.
            image.hide();
            for (int i = Interpreter.getBatchModeImageCount(); i > 0; i--) Interpreter.removeBatchModeImage(image);
        }
        for (String title : WindowManager.getNonImageTitles()) {
            if (windows.contains(title) || title.matches("Log|Results|ROI Manager")) continue;
            new Interpreter().run("close(getArgument());", title);
        }
        setRois(rois);
        Analyzer.setResultsTable(results);
        if (results.size() > 0) results.show("Results");
        Interpreter.batchMode = batchMode;
        WindowManager.setTempCurrentImage(inFront);
    }
}
