package adaptivemorphology.adapter.internal.result;

import adaptivemorphology.adapter.internal.input.Source;
import java.awt.Rectangle;

/** What a result covers: the whole image, or for a preview a part of the slice and frame on display. */
public final class Extent {
    public final Rectangle region;
    public final int firstSlice;
    public final int slices;
    public final int firstFrame;
    public final int frames;
    public final boolean isPreview;
    public final boolean isWholePlane;

    public Extent(Source source, Rectangle preview) {
        isPreview = preview != null;
        Rectangle whole = new Rectangle(source.width, source.height);
        region = isPreview ? whole.intersection(preview) : whole;
        isWholePlane = region.equals(whole);
        firstSlice = isPreview ? source.displayed(LevelAxes.Z) : 0;
        slices = isPreview ? 1 : source.slices;
        firstFrame = isPreview ? source.displayed(LevelAxes.T) : 0;
        frames = isPreview ? 1 : source.frames;
    }

    boolean hasSlice(int z) {
        return z >= firstSlice && z < firstSlice + slices;
    }
}
