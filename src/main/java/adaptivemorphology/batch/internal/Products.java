package adaptivemorphology.batch.internal;

import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.options.internal.Spelling;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a treatment makes of one image. */
final class Products {
    /** By the name of their part, the main one first. */
    final Map<String, RegionImage> images = new LinkedHashMap<>();

    final List<Roi> rois = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    /** Null if nothing is measured. */
    ResultsTable table;

    List<String> furtherParts() {
        return images.keySet().stream().skip(1).map(Spelling::slug).collect(Collectors.toList());
    }
}
