package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.input.Request;
import adaptivemorphology.cells.AutoSegmentCells;
import adaptivemorphology.cells.CellParts;
import adaptivemorphology.cells.Stain;
import adaptivemorphology.commands.internal.objects.Census;
import adaptivemorphology.commands.internal.objects.FindingCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.objects.GrowObjects;
import adaptivemorphology.objects.ObjectTable;
import adaptivemorphology.objects.internal.Shapes;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Like;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.options.internal.UsedWhen;
import adaptivemorphology.spots.AutoFindSpots;
import adaptivemorphology.spots.Spots;
import java.awt.Color;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** The whole assay: nuclei, their cells or rings, the spots in them, and a row for each cell. */
@Plugin(
        type = Command.class,
        label = "Auto Analyze Cells",
        description = "Finds nuclei, cells and spots, and measures every channel in nucleus and cytoplasm.",
        visible = false,
        headless = true)
public final class AutoAnalyzeCellsCommand extends FindingCommand {
    /** In radii of a nucleus. A wider ring would leave small cells, and a narrower one be mostly the nucleus's blur. */
    private static final double RING = 0.4;

    private static final double NARROWEST_RING = 2;

    @Parameter(label = "Nuclei channel", description = "The channel that shows the nuclei.", min = "1", persist = false)
    @Essential
    private int nucleiChannel = 1;

    @Parameter(
            label = "Cell channel (0 = none)",
            description =
                    "The channel that shows the cells. With none, a ring around each nucleus stands for its cytoplasm.",
            persist = false)
    @Essential
    private int cellChannel;

    @Parameter(persist = false)
    @Like(AutoSegmentCellsCommand.class)
    @UsedWhen("cell_channel!=0")
    @Essential
    private Stain stain = Stain.MEMBRANE;

    @Parameter(
            label = "Ring (pixels, 0 = measure)",
            description = "The ring's width. Measured, it is 0.4 radii of a nucleus.",
            max = "" + Limits.RADIUS,
            persist = false)
    @UsedWhen("cell_channel=0")
    @Slider(from = 0, to = 20)
    private double ring;

    @Parameter(
            label = "Spot channels",
            description = "The channels in which bright spots are counted, such as 2,3.",
            required = false,
            persist = false)
    @Essential
    private String spotChannels = "";

    @Parameter(
            label = "Spot sensitivity",
            description = "Above 1 finds more and fainter spots. Sensitivity is for the cells, or else the nuclei.",
            min = "0.1",
            max = "10",
            persist = false)
    @Slider(from = 0.2, to = 4, step = 0.1)
    private double spotSensitivity = 1;

    @Override
    public boolean ignores(String key) {
        return super.ignores(key) || key.equals("channels") || key.equals("measure");
    }

    @Override
    public boolean folds(String key) {
        return key.equals("polarity");
    }

    @Override
    protected String channels(String option) {
        // A channel that the image lacks is refused in compute, under its own option's name.
        return "" + Math.min(cellChannel > 0 ? cellChannel : nucleiChannel, CellSteps.channelCount(image()));
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        Slab dna = slab.inChannel(nucleiChannel, "nuclei_channel");
        boolean whole = cellChannel > 0;
        AutoSegmentCells segmenter = new AutoSegmentCells().stain(stain).polarity(polarity);
        CellSteps steps = whole
                ? CellSteps.ofCells(slab.inChannel(cellChannel, "cell_channel"), segmenter, dna, polarity)
                : CellSteps.ofNuclei(dna, polarity, sensitivity);
        GreyImage cells = whole ? steps.cells(sensitivity) : withRings(steps.nuclei, steps.nucleusRadius, slab);
        if (whole) addToOverlay(slab, steps.nuclei, "nucleus", Color.CYAN);
        else addToOverlay(slab, cells, "ring", Color.CYAN);
        CellParts parts = new CellParts(Census.measurer(slab), slab.selected(steps.nuclei), slab.selected(cells));
        return found(
                slab,
                whole ? cells : steps.nuclei,
                whole ? "cell" : "nucleus",
                table -> withSpots(parts.withIntensities(table, slab.intensities(null)), parts, slab));
    }

    /** The result shows one kind of object, so the overlay is where the others can be checked. */
    private void addToOverlay(Slab slab, GreyImage labels, String noun, Color colour) {
        if (!options().get("overlay").text().equals("Yes")) return;
        Census.outline(slab, new Shapes(VolumeImg.raster(slab.selected(labels)).kept()), noun, (outline, z) -> {
            outline.setStrokeColor(colour);
            slab.addToOverlay(outline, z);
        });
    }

    private GreyImage withRings(GreyImage nuclei, double radius, Slab slab) {
        double width = ring > 0 ? ring : Math.max(NARROWEST_RING, Math.rint(RING * radius));
        slab.report("ring", Names.of(width) + Fitted.PIXELS);
        return new GrowObjects(width).apply(nuclei);
    }

    private ObjectTable withSpots(ObjectTable table, CellParts parts, Slab slab) {
        if (spotChannels.trim().isEmpty()) return table;
        ObjectTable counted = table;
        for (int index : Request.parse(spotChannels, "spot_channels", CellSteps.channelCount(image()))) {
            Spots spots = AutoFindSpotsCommand.find(
                    new AutoFindSpots().sensitivity(spotSensitivity),
                    slab.inChannel(index + 1, "spot_channels"),
                    "spot radius");
            // With no cells, no count can be wrong.
            if (table.size() > 0) slab.doubt(spots.doubt());
            addToOverlay(slab, spots.labels(), "spot", Color.MAGENTA);
            counted = parts.withCounts(counted, "Spots C" + (index + 1), spots.points(), cellChannel > 0);
        }
        return counted;
    }

    @Override
    protected double bytesPerPixel() {
        return 56 + 4 * CellSteps.channelCount(image());
    }
}
