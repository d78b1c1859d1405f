package adaptivemorphology.batch.internal;

import adaptivemorphology.adapter.internal.pixels.OpenImage;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.options.internal.Spelling;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.process.ByteProcessor;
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
    /** How they were made, and what was found: the Info of the images, also if there are none. */
    String info;
    /** Null if nothing is measured. */
    ResultsTable table;

    /** Puts one pixel in place of the images. It carries the Info, by which a rerun knows the table. */
    void dropPixels() {
        ImagePlus receipt = new ImagePlus("", new ByteProcessor(1, 1));
        receipt.setProperty("Info", info);
        images.clear();
        images.put("", new OpenImage(receipt));
        rois.clear();
    }

    List<String> furtherParts() {
        return images.keySet().stream().skip(1).map(Spelling::slug).collect(Collectors.toList());
    }
}
