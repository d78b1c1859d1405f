package adaptivemorphology.base.internal;

import adaptivemorphology.adapter.internal.Adapter;
import adaptivemorphology.adapter.internal.Computation;
import adaptivemorphology.adapter.internal.Findings;
import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.Tables;
import adaptivemorphology.adapter.internal.input.Request;
import adaptivemorphology.adapter.internal.pixels.OpenImage;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.adapter.internal.pixels.Spool;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.In3D;
import adaptivemorphology.options.internal.Spelling;
import adaptivemorphology.options.internal.UsedWhen;
import adaptivemorphology.runner.internal.BlockRunner;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.awt.Rectangle;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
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
    @Essential
    private String dimensions = "2D";

    @Parameter(
            label = "Grey unit (0 = automatic)",
            description = "The stored difference that one grey unit stands for. Automatic: 1 for 8-bit and RGB,"
                    + " otherwise 1/255 of the channel's range from its 0.1st to its 99.9th percentile.",
            max = "1e38",
            persist = false)
    private double unit;

    @Parameter(
            label = "Z step (pixels, 0 = calibration)",
            description = "The distance between slices, in pixel widths. 0 takes it from the image's calibration.",
            persist = false)
    @UsedWhen("dimensions=3D")
    private double zStep;

    @Parameter(
            label = "Channels (empty = all)",
            description = "The channels to process, such as 1,3. The others are copied into a grey result, and left out"
                    + " of any other.",
            required = false,
            persist = false)
    @Essential
    private String channels = "";

    private final Map<String, RegionImage> regions = new LinkedHashMap<>();

    /** Null unless the image was given by regions. */
    private RegionImage stored;

    private Spool spool;
    private BlockRunner blocks;
    private Rectangle preview;
    private boolean rough;
    private Map<Object, Object> kept;
    private boolean makesTable = true;
    private Findings findings = new Findings();
    private String unitsUsed = "";
    private String info = "";

    /** For an image that was given by regions, its header. */
    public final ImagePlus image() {
        return image;
    }

    public final void setImage(ImagePlus open) {
        image = open;
        stored = null;
    }

    public final void setRegions(RegionImage file) {
        image = file.header();
        stored = file;
    }

    /** The {@link #results}, by regions. After a run by blocks, only these have the pixels. */
    public final Map<String, RegionImage> regions() {
        return Collections.unmodifiableMap(regions);
    }

    /** The measured options, ROIs and notes of the last run. */
    public final Findings findings() {
        return findings;
    }

    /** Makes no ImageJ table of the {@link #findings}, which would hold all their rows a second time. */
    public final void leaveRowsInFindings() {
        makesTable = false;
    }

    /** Lets a large result wait on disk. */
    public final void setSpool(Spool place) {
        spool = place;
    }

    /** Lets the results of work by blocks stay in the runner's workspace, from where {@link #regions} reads them. */
    public final void setBlocks(BlockRunner runner) {
        blocks = runner;
    }

    /** For previews: the result covers all channels of the slice and frame on display, and no others. */
    public final void restrictToCurrentPlane() {
        restrictTo(new Rectangle(Integer.MAX_VALUE, Integer.MAX_VALUE), false);
    }

    /**
     * The same for a part of that plane, which is then the size of the result. What has no finite reach is computed on
     * the whole image. Roughly, that and any part smaller than the plane are computed with a small margin, as if there
     * were no more, and {@link #findings} then says so.
     */
    public final void restrictTo(Rectangle region, boolean roughly) {
        preview = region;
        rough = roughly;
    }

    /** Previews that differ in the sensitivity alone share {@link Slab#beforeSensitivity} through this map. */
    public final void share(Map<Object, Object> work) {
        kept = work;
    }

    /** The slab that holds the channel, slice and frame on display. */
    public final Slab currentSlab() {
        return adapter().currentSlab();
    }

    /** The automatic grey units of the last run, channel by channel; empty if it needed none. */
    public final String unitsUsed() {
        return unitsUsed;
    }

    /** What the last run has put into its results' Info, even if it had no images. */
    public final String info() {
        return info;
    }

    /** The first lines of a result's Info, which tell what made it. */
    public final String signature() {
        return "Adaptive Morphology " + Catalog.version() + "\n" + macroLine() + "\n";
    }

    /** Whether it finds regions, so that its dialog should ask for one channel. */
    public boolean segments() {
        return levels().stream().anyMatch(level -> level.kind == Level.Kind.LABELS);
    }

    /** What {@link #compute} returns for each slab; empty if the command only measures. */
    protected abstract List<Level> levels();

    /** Returns one image per level. */
    protected abstract List<GreyImage> compute(Slab slab);

    /** The heap that {@link #compute} needs at its peak per pixel of a slab, with the slab and its levels. */
    protected abstract double bytesPerPixel();

    /** The place to add images, by the name of their part, that are made from the results or the table's rows. */
    protected void finish(Map<String, ImagePlus> images, List<Map<String, Object>> rows) {}

    /** Whether the user asked for 3D; a single slice is still a plane. */
    protected final boolean in3D() {
        return dimensions.equals("3D");
    }

    /** The value of a choice, or its {@link In3D} default on a volume if the user has chosen none. */
    protected final <T extends Enum<T>> T choice(Slab slab, String key, Class<T> type) {
        return type.cast(options().get(key).valueIn(slab.is3D()));
    }

    /** Whether an RGB image, of which no channel is chosen, is one channel to this command: its brightness. */
    protected boolean seesBrightness() {
        return false;
    }

    /** Whether this command reads the brightness that is shown, through a palette or an inverting table. */
    protected boolean seesAsShown() {
        return false;
    }

    /** The channels to process, given the option's text. Override it if other options choose them. */
    protected String channels(String option) {
        return option;
    }

    /** Another image to go through the adapter in place of the current one; null for none. */
    protected ImagePlus substitute() {
        return null;
    }

    boolean wantsFloat() {
        return false;
    }

    @Override
    protected final void execute() {
        Adapter adapter = adapter();
        regions.clear();
        regions.putAll(adapter.run(new Computation(levels(), bytesPerPixel(), this::compute), spool, blocks));
        findings = adapter.findings;
        findings.notes.addAll(options().remarks());
        Map<String, ImagePlus> images = new LinkedHashMap<>();
        regions.forEach((part, result) -> images.put(part, result.header()));
        finish(images, findings.rows);
        unitsUsed = adapter.usedUnits().stream().map(Names::of).collect(Collectors.joining(", "));
        info = describe(adapter.zStep());
        images.forEach((part, result) -> publish(part, result));
        if (!makesTable || findings.rows.isEmpty() && findings.headings.isEmpty()) return;
        setTable(new ResultsTable());
        if (findings.rows.isEmpty()) findings.headings.forEach(table()::getFreeColumn);
        Tables.append(findings.rows, table());
    }

    private Adapter adapter() {
        if (image == null) throw new IllegalArgumentException("No image is open. Open one first.");
        Request request = new Request();
        request.in3D = in3D();
        request.unit = unit;
        request.zStep = zStep == 0 ? 0 : Limits.inRange("z_step", zStep, 1e-3, Limits.NUMBER);
        request.channels = channels(channels);
        request.brightness = seesBrightness();
        request.asShown = seesAsShown();
        request.toFloat = wantsFloat();
        request.preview = preview;
        request.rough = rough;
        request.kept = kept;
        request.given = stored == null ? RegionImage.of(image) : stored;
        return new Adapter(substitute() == null ? request.given : RegionImage.of(substitute()), request);
    }

    private String describe(double usedZStep) {
        StringBuilder info = new StringBuilder(signature());
        if (!unitsUsed.isEmpty()) info.append("Grey unit = " + unitsUsed + "\n");
        if (usedZStep > 0) info.append("Z step = " + Names.of(usedZStep) + "\n");
        findings.measured().forEach((key, value) -> info.append("Measured " + key + " = " + value + "\n"));
        for (Map<String, Object> summary : findings.summaries) {
            StringJoiner line = new StringJoiner("; ", "Summary: ", "\n");
            // A doubt may hold any sign, and so goes last.
            summary.entrySet().stream()
                    .sorted(Comparator.comparing(cell -> cell.getKey().equals(Findings.DOUBT)))
                    .forEach(cell -> line.add(cell.getKey() + " = "
                            + (cell.getValue() instanceof Double
                                    ? Names.of((Double) cell.getValue())
                                    : cell.getValue())));
            info.append(line);
        }
        findings.notes.forEach(note -> info.append("Note: " + note + "\n"));
        return info + (image.getInfoProperty() == null ? "" : "\n" + image.getInfoProperty());
    }

    private void publish(String part, ImagePlus result) {
        String stem = image.getTitle().replaceFirst("\\.\\w{2,4}$", "");
        result.setTitle(stem + "-" + Spelling.slug(label().replace(" Filter", "") + " " + part));
        result.setProperty("Info", info);
        regions.computeIfAbsent(part, added -> new OpenImage(result));
        addResult(part, result);
    }
}
