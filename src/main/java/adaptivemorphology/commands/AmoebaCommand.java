package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.amoeba.AmoebaFilter;
import adaptivemorphology.amoeba.StepLength;
import adaptivemorphology.commands.internal.shared.AbstractAmoebaCommand;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Slider;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs an {@link AmoebaFilter}. */
@Plugin(
        type = Command.class,
        label = "Amoeba Filter",
        description = "Denoises or filters with elements that spread over flat areas and stop at edges.",
        visible = false,
        headless = true)
public final class AmoebaCommand extends AbstractAmoebaCommand {
    @Parameter(
            label = "Radius (pixels)",
            description = "How far an amoeba reaches where the pilot is flat. Whole for ASF and AASF.",
            min = "1",
            max = "" + AmoebaFilter.LARGEST_RADIUS,
            persist = false)
    @Slider(from = 1, to = 20)
    @Essential
    private double radius = 5;

    @Parameter(
            label = "Lambda (pixels per grey unit)",
            description = "How strongly edges hold an amoeba back: one of radius / lambda grey units is a wall."
                    + " Lower it to smooth more.",
            persist = false)
    @Slider(from = 0, to = 1, step = 0.01)
    @Essential
    private double lambda = 0.25;

    @Parameter(
            label = "Step length",
            description = "The length of a diagonal step: true (with the z calibration), 1, or 4/3 and 5/3.",
            persist = false)
    private StepLength length = StepLength.EUCLIDEAN;

    public AmoebaCommand() {
        operation = MEDIAN;
    }

    @Override
    protected AmoebaFilter filterWith(Slab slab, Pilot pilot) {
        if (length == StepLength.EUCLIDEAN) slab.spans(radius);
        return new AmoebaFilter(radius).lambda(lambda).length(length).pilot(pilot);
    }
}
