package adaptivemorphology.commands.internal.shared;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.graph.Graph;
import ij.ImagePlus;

/** The graph of the regions in a label image that an option names. */
public final class LabelImage {
    private LabelImage() {}

    public static Graph regions(Slab slab, ImagePlus labels, String labelZero) {
        if (labels == null) {
            throw new IllegalArgumentException(
                    "graph=Regions needs a label_image, such as Toggle Segment or Flat Zones gives.");
        }
        if (labels.getBitDepth() == 24) {
            throw new IllegalArgumentException("The label_image is RGB, but labels must be 8-, 16- or 32-bit numbers.");
        }
        return Graph.ofRegions(slab.labelsFrom(labels), labelZero.equals("Background"));
    }
}
