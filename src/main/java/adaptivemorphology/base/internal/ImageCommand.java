package adaptivemorphology.base.internal;

import adaptivemorphology.adapter.internal.Adapter;
import adaptivemorphology.adapter.internal.Block;
import adaptivemorphology.adapter.internal.Level;
import adaptivemorphology.adapter.internal.Spool;
import adaptivemorphology.adapter.internal.Tables;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.options.internal.Spelling;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.scijava.plugin.Parameter;

/** A command that takes an image through the adapter, and never changes it. */
public abstract class ImageCommand extends MorphologyCommand {
    @Parameter(label = "Image", persist = false)
    private ImagePlus image;

    @Parameter(
            label = "Dimensions",
            description = "2D treats every slice on its own; 3D treats the slices as one volume.",
            choices = {"2D", "3D"},
            persist = false)
    private String dimensions = "2D";

    @Parameter(
            label = "Grey unit (0 = automatic)",
            description = "The stored difference that one grey unit stands for. Automatic: 1 for 8-bit and RGB,"
                    + " otherwise 1/255 of the channel's range from its 0.1st to its 99.9th percentile.",
            max = "1e38",
            persist = false)
    private double unit;

    private Spool spool;
    private boolean currentPlaneOnly;
    private String unitsUsed = "";

    public final ImagePlus image() {
        return image;
    }

    public final void setImage(ImagePlus input) {
        image = input;
    }

    /** Lets a large result wait on disk. */
    public final void setSpool(Spool place) {
        spool = place;
    }

    /** For previews: the result covers all channels of the slice and frame on display, and no others. */
    public final void restrictToCurrentPlane() {
        currentPlaneOnly = true;
    }

    /** The block that holds the channel, slice and frame on display. */
    public final Block currentBlock() {
        return adapter().currentBlock();
    }

    /** The automatic grey units of the last run, channel by channel; empty if it needed none. */
    public final String unitsUsed() {
        return unitsUsed;
    }

    /** The first lines of a result's Info, which tell what made it. */
    public final String signature() {
        return "Adaptive Morphology " + Catalog.version() + "\n" + macroLine() + "\n";
    }

    /** What {@link #compute} returns for each block; empty if the command only measures. */
    protected abstract List<Level> levels();

    /** Returns one image per level. */
    protected abstract List<GreyImage> compute(Block block);

    /** The heap that {@link #compute} needs at its peak per pixel of a block, with the block and its levels. */
    protected abstract double bytesPerPixel();

    /** The place to add images, by the name of their part, that are made from the results or the table's rows. */
    protected void finish(Map<String, ImagePlus> images, List<Map<String, Object>> rows) {}

    /** Whether the user asked for 3D; a single slice is still a plane. */
    protected final boolean in3D() {
        return dimensions.equals("3D");
    }

    boolean wantsFloat() {
        return false;
    }

    @Override
    protected final void execute() {
        Adapter adapter = adapter();
        Map<String, ImagePlus> images =
                new LinkedHashMap<>(adapter.run(levels(), wantsFloat(), bytesPerPixel(), spool, this::compute));
        finish(images, adapter.rows());
        unitsUsed = Arrays.stream(adapter.usedUnits())
                .filter(used -> used > 0)
                .mapToObj(Names::of)
                .collect(Collectors.joining(", "));
        images.forEach(this::publish);
        if (adapter.rows().isEmpty()) return;
        setTable(new ResultsTable());
        Tables.append(adapter.rows(), table());
    }

    private Adapter adapter() {
        if (image == null) throw new IllegalArgumentException("No image is open. Open one first.");
        return new Adapter(image, in3D(), unit, currentPlaneOnly);
    }

    private void publish(String part, ImagePlus result) {
        String stem = image.getTitle().replaceFirst("\\.\\w{2,4}$", "");
        result.setTitle(stem + "-" + Spelling.slug(label().replace(" Filter", "") + " " + part));
        String earlier = image.getInfoProperty();
        result.setProperty(
                "Info",
                signature()
                        + (unitsUsed.isEmpty() ? "" : "Grey unit = " + unitsUsed + "\n")
                        + (earlier == null ? "" : "\n" + earlier));
        addResult(part, result);
    }
}
