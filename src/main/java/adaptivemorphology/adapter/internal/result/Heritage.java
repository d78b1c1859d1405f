package adaptivemorphology.adapter.internal.result;

import adaptivemorphology.adapter.internal.input.Source;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import java.util.Arrays;
import java.util.List;

/** Gives a result the input's properties and overlay, and moves ROIs to where their planes have gone. */
final class Heritage {
    private final Source source;
    private final Result result;

    Heritage(Source source, Result result) {
        this.source = source;
        this.result = result;
    }

    void passOn(ImagePlus image) {
        String[] properties = source.image.getPropertiesAsArray();
        for (int i = 0; properties != null && i < properties.length; i += 2) {
            if (!properties[i].equals("Slice_Label")) image.setProp(properties[i], properties[i + 1]);
        }
        Overlay own = source.image.getOverlay();
        if (own == null) return;
        Overlay copy = own.duplicate();
        for (int i = copy.size() - 1; i >= 0; i--) {
            if (!move(copy.get(i), positionOf(own.get(i)))) copy.remove(i);
        }
        image.setOverlay(copy);
        image.setHideOverlay(source.image.getHideOverlay());
    }

    /** Adds what the slabs have drawn. */
    void draw(List<Roi> drawings, ImagePlus image) {
        for (Roi drawing : drawings) {
            Roi roi = (Roi) drawing.clone();
            if (!move(roi, new int[] {roi.getCPosition(), roi.getZPosition(), roi.getTPosition()})) continue;
            if (image.getOverlay() == null) image.setOverlay(new Overlay());
            image.getOverlay().add(roi);
        }
    }

    /** Channel, slice and frame, counted from 1, with 0 for all. */
    private int[] positionOf(Roi roi) {
        int[] position = {roi.getCPosition(), roi.getZPosition(), roi.getTPosition()};
        if (!roi.hasHyperStackPosition()) {
            boolean placed = roi.getPosition() > 0 && roi.getPosition() <= source.image.getStackSize();
            position = placed ? source.image.convertIndexToPosition(roi.getPosition()) : new int[3];
        }
        if (source.rgb) position[LevelAxes.C] = 0;
        return position;
    }

    /** False if the result does not have the ROI's plane. */
    private boolean move(Roi roi, int[] from) {
        int[] to = from.clone();
        if (from[LevelAxes.C] > 0) {
            int found = Arrays.binarySearch(result.channels, from[LevelAxes.C] - 1);
            if (found < 0) return false;
            to[LevelAxes.C] = found / result.colours() + 1;
        }
        if (result.extent.isPreview && from[LevelAxes.Z] - 1 != result.extent.firstSlice) return false;
        if (Arrays.stream(from).sum() > 0 || roi.getPosition() > 0) result.axes.position(roi, to);
        return true;
    }
}
