package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Block;
import adaptivemorphology.adapter.internal.Level;
import adaptivemorphology.adapter.internal.Level.Kind;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.commands.internal.shared.SharedText;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Volume;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.lattice.RegionLabels;
import adaptivemorphology.measure.FlatZones;
import adaptivemorphology.options.internal.Slider;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Labels the {@link FlatZones}, and adds their count to the table. */
@Plugin(
        type = Command.class,
        label = "Flat Zones",
        description = "Labels and counts the areas of constant grey value.",
        visible = false,
        headless = true)
public final class FlatZonesCommand extends ImageCommand {
    @Parameter(label = SharedText.SLOPE_LABEL, description = SharedText.SLOPE, persist = false)
    @Slider(from = 0, to = 10, step = 0.5)
    private double slope;

    @Parameter(label = "Grid", description = SharedText.GRID, persist = false)
    private Grid grid = Grid.AUTO;

    @Override
    protected List<Level> levels() {
        return Level.single(Kind.LABELS);
    }

    @Override
    protected List<GreyImage> compute(Block block) {
        FlatZones zones = new FlatZones(block.image(), grid, slope);
        block.newRow().put("Flat zones", countIn(VolumeImg.read(block.selected(zones.labels()))));
        return Collections.singletonList(zones.labels());
    }

    /** With a selection, the zones that can be seen in it. */
    private static int countIn(Volume labels) {
        BitSet seen = new BitSet();
        for (int r = 0; r < labels.rowCount(); r++) {
            for (float label : labels.row(r)) {
                if (label > 0) seen.set(RegionLabels.numberOf(label));
            }
        }
        return seen.cardinality();
    }

    @Override
    protected double bytesPerPixel() {
        return 24;
    }
}
