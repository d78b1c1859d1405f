package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.commands.internal.shared.PyramidCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.image.Raster;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.measure.FlatZones;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Like;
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
    @Parameter(
            label = "Slope (grey units)",
            description = "The step between neighbours that still counts as flat.",
            persist = false)
    @Slider(from = 0, to = 10, step = 0.5)
    @Essential
    private double slope;

    @Parameter(persist = false)
    @Like(PyramidCommand.class)
    private Grid grid = Grid.AUTO;

    @Override
    protected List<Level> levels() {
        return Level.single(Kind.LABELS);
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        FlatZones zones = new FlatZones(slab.image(), grid, slope);
        slab.newRow()
                .put(
                        "Flat zones",
                        slab.hasSelection() ? countIn(VolumeImg.raster(slab.selected(zones.labels()))) : zones.count());
        return Collections.singletonList(zones.labels());
    }

    /** The zones that can be seen in the selection. */
    private static int countIn(Raster labels) {
        BitSet seen = new BitSet();
        for (int z = 0; z < labels.depth; z++) {
            labels.forEachRow(z, () -> (row, y) -> {
                synchronized (seen) {
                    for (float label : row) {
                        if (label > 0) seen.set(Labels.numberOf(label));
                    }
                }
            });
        }
        return seen.cardinality();
    }

    @Override
    protected double bytesPerPixel() {
        return 24;
    }
}
