package adaptivemorphology.commands.internal.shared;

import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.base.internal.FilterCommand;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.levelling.Levelling;
import adaptivemorphology.levelling.LevellingPyramid;
import adaptivemorphology.levelling.LevellingType;
import adaptivemorphology.levelling.Marker;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.options.internal.UsedWhen;
import java.util.ArrayList;
import java.util.List;
import org.scijava.plugin.Parameter;

/** A command on a pyramid of levellings. */
public abstract class PyramidCommand extends FilterCommand {
    @Parameter(
            label = "Type",
            description = "How freely the marker spreads. Each type after Standard simplifies more.",
            persist = false)
    @Essential
    private LevellingType type = LevellingType.VISCOUS;

    @Parameter(
            label = "Slope (grey units)",
            description = "The step between neighbours that still counts as flat.",
            persist = false)
    @UsedWhen("type=Lambda|Lambda bilevelling")
    @Slider(from = 0, to = 10, step = 0.5)
    @Essential
    private double slope = 1;

    @Parameter(
            label = "Grid",
            description = "Which pixels are neighbours. Auto is Hexagonal in 2-D and Square in 3-D.",
            persist = false)
    private Grid grid = Grid.AUTO;

    @Parameter(
            label = "First scale (pixels)",
            description = "The radius of the finest details that get a level of their own.",
            min = "1",
            max = "" + Limits.RADIUS,
            persist = false)
    @Slider(from = 1, to = 30)
    private int first = 2;

    @Parameter(
            label = "Scale step (pixels)",
            description = "The distance between scales. A larger step is faster.",
            min = "1",
            max = "" + Limits.RADIUS,
            persist = false)
    @Slider(from = 1, to = 10)
    private int step = 2;

    @Parameter(
            label = "Last scale (pixels)",
            description = "The radius of the coarsest details that are removed. It is always included.",
            min = "1",
            max = "" + Limits.RADIUS,
            persist = false)
    @Slider(from = 1, to = 30)
    @Essential
    private int last = 8;

    @Parameter(
            label = "Marker",
            description = "The rough version of the image that decides what stays. AASF treats"
                    + " bright and dark details alike.",
            persist = false)
    private Marker marker = Marker.AASF;

    @Parameter(
            label = "Source",
            description = "What each level simplifies. From the previous level, no detail can come back later.",
            choices = {"Original", "Previous level"},
            persist = false)
    private String source = "Original";

    protected final LevellingPyramid pyramid() {
        return new LevellingPyramid(first, step, last)
                .levelling(new Levelling(type).grid(grid).slope(slope))
                .marker(marker)
                .fromPreviousLevel(source.equals("Previous level"));
    }

    /** One level for each scale, named after it. */
    protected final List<Level> levelPerScale(String name, Kind kind) {
        List<Level> levels = new ArrayList<>();
        for (int scale : pyramid().scales()) levels.add(new Level(name + " " + scale, kind));
        return levels;
    }

    @Override
    protected double bytesPerPixel() {
        return 32 + 4 * pyramid().scales().length;
    }
}
