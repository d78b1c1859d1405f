package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.base.internal.PilotedCommand;
import adaptivemorphology.core.MorphologicalFilter;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.options.internal.UsedWhen;
import adaptivemorphology.oriented.BilateralFilter;
import adaptivemorphology.oriented.Profile;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs a {@link BilateralFilter}. */
@Plugin(
        type = Command.class,
        label = "Bilateral Morphology",
        description = "Morphology with a disk that leaves out the pixels unlike its centre.",
        visible = false,
        headless = true)
public final class BilateralCommand extends PilotedCommand {
    @Parameter(
            label = "Radius (pixels)",
            description = "The disk that bounds the element.",
            min = "0.5",
            max = "" + BilateralFilter.MAX_RADIUS,
            persist = false)
    @Slider(from = 1, to = 20)
    @Essential
    private double radius = 5;

    @Parameter(
            label = "Spatial σ (pixels)",
            description = "How fast a pixel counts less with its distance from the centre.",
            min = "0.001",
            persist = false)
    @Slider(from = 1, to = 20)
    private double sigmaSpace = 3;

    @Parameter(
            label = "Range σ (grey units)",
            description =
                    "How fast it counts less with its difference in the pilot. Between the noise and the contrast.",
            min = "0.001",
            persist = false)
    @Slider(from = 1, to = 100)
    @Essential
    private double sigmaRange = 20;

    @Parameter(
            label = "Profile",
            description =
                    "Flat takes a pixel or leaves it; Quadratic handicaps it by the exponents of the two Gaussians.",
            choices = {"Flat", "Quadratic"},
            persist = false)
    private String profile = "Flat";

    @Parameter(
            label = "Cutoff",
            description = "The flat element holds the pixels where the product of the two Gaussians reaches this.",
            max = "1",
            persist = false)
    @UsedWhen("profile=Flat")
    @Slider(from = 0, to = 1, step = 0.05)
    private double cutoff = 0.2;

    @Override
    protected MorphologicalFilter filter(Slab slab) {
        slab.spans(Math.hypot(radius, 1));
        return new BilateralFilter(radius, sigmaSpace, sigmaRange)
                .profile(profile.equals("Flat") ? Profile.FLAT : Profile.QUADRATIC)
                .cutoff(cutoff)
                .pilot(pilot(slab));
    }

    @Override
    protected double bytesPerPixel() {
        return 16 + bytesOfOperation();
    }
}
