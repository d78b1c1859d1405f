package adaptivemorphology.batch.internal;

import adaptivemorphology.adapter.internal.pixels.OpenImage;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.files.internal.RegionImages;
import adaptivemorphology.files.internal.Unreadable;
import adaptivemorphology.options.internal.Spelling;
import ij.ImagePlus;
import ij.gui.Roi;
import ij.process.ByteProcessor;
import ij.process.ColorProcessor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What a treatment makes of one image. */
final class Products {
    /** By the name of their part, the main one first. */
    final Map<String, RegionImage> images = new LinkedHashMap<>();

    final List<Roi> rois = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    /** How they were made, and what was found: the Info of the images, also if there are none. */
    String info;
    /** Empty if nothing is measured. */
    final List<String> headings = new ArrayList<>();

    List<Map<String, Object>> rows = Collections.emptyList();
    /** Whether the main image is made to be looked at, with its overlay. */
    boolean isPicture;

    /** The known headings are those that the table has even with no rows. If there are none, the rows tell them. */
    void setTable(Collection<String> known, List<Map<String, Object>> all) {
        rows = all;
        Set<String> found = new LinkedHashSet<>();
        all.stream().limit(known.isEmpty() ? all.size() : 1).forEach(row -> found.addAll(row.keySet()));
        found.addAll(known);
        headings.addAll(found);
    }

    boolean hasTable() {
        return !headings.isEmpty();
    }

    ImagePlus mainHeader() {
        return images.values().iterator().next().header();
    }

    /** Makes the main image what it looks like: RGB, with the overlay drawn in. A stack is left for PNG to refuse. */
    void flatten() {
        String part = images.keySet().iterator().next();
        if (mainHeader().getStackSize() > mainHeader().getNChannels()) return;
        ImagePlus image =
                Unreadable.guard(mainHeader().getTitle(), () -> RegionImages.load(images.get(part), Long.MAX_VALUE));
        ImagePlus picture = new ImagePlus(image.getTitle(), new ColorProcessor(image.getImage()));
        for (Roi roi :
                image.getOverlay() == null ? new Roi[0] : image.getOverlay().toArray()) {
            picture.getProcessor().setColor(roi.getStrokeColor() == null ? Roi.getColor() : roi.getStrokeColor());
            picture.getProcessor().draw(roi);
        }
        picture.setProperty("Info", info);
        images.put(part, new OpenImage(picture));
    }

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
