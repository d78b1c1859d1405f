package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.base.internal.OperationCommand;
import adaptivemorphology.commands.internal.shared.PyramidCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Grid;
import adaptivemorphology.core.Operation;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Like;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.options.internal.UsedWhen;
import adaptivemorphology.viscous.MicroViscousFilter;
import adaptivemorphology.viscous.Order;
import adaptivemorphology.viscous.Route;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs a {@link MicroViscousFilter}. */
@Plugin(
        type = Command.class,
        label = "Micro-viscous Filter",
        description = "Morphology in which a lone pixel cannot spread, and so noise has little effect.",
        visible = false,
        headless = true)
public final class MicroViscousCommand extends OperationCommand {
    private static final String UNDERFILTER = "Underfilter";
    private static final String OVERFILTER = "Overfilter";
    private static final String WHEN_DERIVED = "operation!=Underfilter|Overfilter";

    @Parameter(
            label = "Route",
            description = "Opposite lets a value spread if two adjacent neighbours have it; Adjacent, if two neighbours"
                    + " on either side of an edge have it.",
            persist = false)
    @UsedWhen(WHEN_DERIVED)
    @Essential
    private Route route = Route.OPPOSITE;

    @Parameter(
            label = "Form",
            description =
                    "Centred includes the pixel itself. Uncentred does not, and removes lone pixels of both signs.",
            choices = {"Centred", "Uncentred"},
            persist = false)
    @UsedWhen(WHEN_DERIVED)
    private String form = "Centred";

    @Parameter(
            label = "Order",
            description =
                    "Which route goes first. With Adjacent first centred, the second step includes the pixel itself.",
            persist = false)
    @UsedWhen("operation=Underfilter|Overfilter")
    private Order order = Order.OPPOSITE_FIRST;

    @Parameter(
            label = "Size (repetitions)",
            description = "How often the unit operator is repeated. A Gradient of size above 1 is a thick gradient.",
            min = "1",
            max = "" + Limits.ITERATIONS,
            persist = false)
    @Slider(from = 1, to = 20)
    @Essential
    private int size = 2;

    @Parameter(
            description = "Which pixels are neighbours. Auto is Hexagonal in 2-D and Square in 3-D."
                    + " Diamond has no triangles.",
            persist = false)
    @Like(PyramidCommand.class)
    private Grid grid = Grid.AUTO;

    @Override
    protected MicroViscousFilter filter(Slab slab) {
        return new MicroViscousFilter(route, size)
                .centred(form.equals("Centred"))
                .order(order)
                .grid(grid);
    }

    @Override
    protected List<String> ownOperations() {
        return Arrays.asList(UNDERFILTER, OVERFILTER);
    }

    /** Even the centred pseudo-opening can rise above the image. */
    @Override
    protected boolean isOrdered() {
        return form.equals("Centred") && derivedOperation() == Operation.GRADIENT;
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        if (operation.equals(UNDERFILTER))
            return Collections.singletonList(filter(slab).underfilter(slab.image()));
        if (operation.equals(OVERFILTER))
            return Collections.singletonList(filter(slab).overfilter(slab.image()));
        return super.compute(slab);
    }

    @Override
    protected double bytesPerPixel() {
        return 12 + bytesOfOperation();
    }
}
