package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.commands.internal.objects.FindingCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.objects.ObjectTable;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.spots.AutoFindSpots;
import adaptivemorphology.spots.Spot;
import adaptivemorphology.spots.Spots;
import ij.measure.Calibration;
import java.util.List;
import java.util.function.IntFunction;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs {@link AutoFindSpots}, and adds each spot's exact place and its light to the table. */
@Plugin(
        type = Command.class,
        label = "Auto Find Spots",
        description = "Measures the size of foci, puncta or single molecules, and labels each one.",
        visible = false,
        headless = true)
public final class AutoFindSpotsCommand extends FindingCommand {
    @Parameter(
            label = "Radius (pixels, 0 = measure)",
            description =
                    "That of a spot, where it has fallen to a third of its height. Lower it if close spots merge.",
            max = "" + AutoFindSpots.WIDEST,
            persist = false)
    @Essential
    @Slider(from = 0, to = 8, step = 0.1)
    private double radius;

    @Override
    protected List<GreyImage> compute(Slab slab) {
        Spots spots =
                find(new AutoFindSpots().radius(radius).polarity(polarity).sensitivity(sensitivity), slab, "radius");
        slab.doubt(spots.doubt());
        return found(slab, spots.labels(), "spot", table -> withSpots(table, spots.list(), slab));
    }

    /** The key is that under which the measured radius is told. */
    static Spots find(AutoFindSpots finder, Slab slab, String key) {
        AutoFindSpots.Fit fit = slab.estimate(key, finder::fit);
        slab.report(key, Names.of(fit.radius()) + Fitted.PIXELS);
        return fit.apply(slab.image());
    }

    private static ObjectTable withSpots(ObjectTable table, List<Spot> spots, Slab slab) {
        IntFunction<Spot> spot =
                row -> spots.get(Labels.numberOf(table.shapes().get(row).label()) - 1);
        Calibration size = slab.calibration();
        int height = (int) slab.image().dimension(1);
        ObjectTable placed = table.with("X", row -> size.getX(spot.apply(row).x + 0.5))
                .with("Y", row -> size.getY(spot.apply(row).y + 0.5, height));
        if (slab.is3D()) {
            placed = placed.with("Z", row -> (spot.apply(row).z - size.zOrigin) * slab.zStep() * size.pixelWidth);
        }
        return placed.with("Intensity", row -> spot.apply(row).intensity)
                .with("Ground", row -> spot.apply(row).ground)
                .with("Score", row -> spot.apply(row).score);
    }

    @Override
    protected double bytesPerPixel() {
        return 40;
    }
}
