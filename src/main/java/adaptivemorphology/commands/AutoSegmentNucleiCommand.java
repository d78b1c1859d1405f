package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.auto.AutoFilter;
import adaptivemorphology.auto.AutoSegmentNuclei;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.commands.internal.nuclei.Census;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Like;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.options.internal.UsedWhen;
import adaptivemorphology.structural.Polarity;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs {@link AutoSegmentNuclei}, and measures and outlines what it finds. */
@Plugin(
        type = Command.class,
        label = "Auto Segment Nuclei",
        description = "Measures the size of nuclei or other round objects, and labels each one.",
        visible = false,
        headless = true)
public final class AutoSegmentNucleiCommand extends ImageCommand {
    @Parameter(
            label = "Radius (pixels, 0 = measure)",
            description = "Half the width of a typical nucleus. Raise it if nuclei fall apart; lower it if they merge.",
            max = "" + Limits.RADIUS,
            persist = false)
    @Essential
    @Slider(from = 0, to = 60)
    private double radius;

    @Parameter(persist = false)
    @Like(AutoRemoveBackgroundCommand.class)
    private Polarity polarity = Polarity.BRIGHT;

    @Parameter(
            label = "Sensitivity",
            description = "At 2, nuclei may be half as bright as at 1.",
            min = "" + 1.0 / AutoSegmentNuclei.KEENEST,
            max = "" + AutoSegmentNuclei.KEENEST,
            persist = false)
    @Slider(from = 0.2, to = 4, step = 0.1)
    @Essential
    private double sensitivity = 1;

    @Parameter(
            label = "Measure",
            description = "Adds a row for each nucleus to the Results table: its size, its centre, and its mean and"
                    + " total intensity in every channel.",
            choices = {"No", "Yes"},
            persist = false)
    @Essential
    private String measure = "No";

    @Parameter(
            label = "ROIs",
            description = "Adds each outline to the ROI Manager.",
            choices = {"No", "Yes"},
            persist = false)
    @UsedWhen("dimensions=2D")
    @Essential
    private String rois = "No";

    @Override
    public boolean ignores(String key) {
        return key.equals("unit");
    }

    @Override
    protected boolean seesBrightness() {
        return true;
    }

    @Override
    protected List<Level> levels() {
        return Level.single(Kind.LABELS);
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        AutoFilter filter =
                new AutoSegmentNuclei().radius(radius).polarity(polarity).sensitivity(sensitivity);
        List<GreyImage> labels = Fitted.apply(filter, slab, "radius", Fitted.PIXELS);
        boolean rows = measure.equals("Yes");
        boolean outlines = rois.equals("Yes") && !slab.is3D();
        if (rows || outlines) {
            Census census = new Census(slab, labels.get(0), image().getCalibration(), rows);
            if (rows) census.addRows();
            if (outlines) census.addRois();
        }
        return labels;
    }

    @Override
    protected double bytesPerPixel() {
        return 38;
    }
}
