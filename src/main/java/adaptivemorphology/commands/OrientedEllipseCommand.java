package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.base.internal.Inspectable;
import adaptivemorphology.base.internal.PilotedCommand;
import adaptivemorphology.core.ElementMap;
import adaptivemorphology.core.Operation;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.In3D;
import adaptivemorphology.options.internal.Like;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.options.internal.UsedWhen;
import adaptivemorphology.oriented.AxisLaw;
import adaptivemorphology.oriented.Combination;
import adaptivemorphology.oriented.EdgeDetector;
import adaptivemorphology.oriented.OrientationField;
import adaptivemorphology.oriented.OrientationField.Method;
import adaptivemorphology.oriented.OrientedEllipseFilter;
import adaptivemorphology.oriented.Profile;
import adaptivemorphology.oriented.Shortening;
import adaptivemorphology.structural.Polarity;
import java.util.function.BiFunction;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs an {@link OrientedEllipseFilter}. */
@Plugin(
        type = Command.class,
        label = "Oriented Ellipse Filter",
        description = "Denoises and links filaments with ellipses that lie along them, and keeps their crossings.",
        visible = false,
        headless = true)
public final class OrientedEllipseCommand extends PilotedCommand implements Inspectable {
    private static final String LONGEST = "" + OrientedEllipseFilter.MAX_SEMI_AXIS;

    @Parameter(persist = false)
    @Like(OrientationFieldCommand.class)
    @In3D("Tensor")
    @Essential(false)
    private Method field = Method.MULTIPLE;

    @Parameter(
            label = "Polarity",
            description = "That of the filaments. A closing links Bright ones, and an opening Dark ones.",
            persist = false)
    private Polarity polarity = Polarity.BRIGHT;

    @Parameter(
            label = "Combine",
            description = "At a junction, Each tries the ellipses one by one; Union makes one element of them.",
            persist = false)
    @UsedWhen("field=Multiple|Line bank")
    private Combination combine = Combination.EACH;

    @Parameter(
            label = "Profile",
            description = "Flat ellipses, or elliptic paraboloids, which keep rounded peaks and take longer."
                    + " Geodesic ones bend with the filaments, and are 2-D only.",
            persist = false)
    private Profile profile = Profile.FLAT;

    @Parameter(
            label = "Major semi-axis (pixels)",
            description = "Half the length of an ellipse on an edge. Above the longest gap, to link it.",
            min = "0.5",
            max = LONGEST,
            persist = false)
    @Slider(from = 1, to = 30)
    @Essential
    private double major = 5;

    @Parameter(
            label = "Minor semi-axis (pixels)",
            description = "Half its width. Under half the width of the thinnest filament.",
            min = "0.5",
            max = LONGEST,
            persist = false)
    @Slider(from = 0.5, to = 5, step = 0.1)
    @Essential
    private double minor = 1;

    @Parameter(
            label = "Round radius (pixels)",
            description = "The radius of the disk that is used far from edges.",
            min = "0.5",
            max = LONGEST,
            persist = false)
    @Slider(from = 1, to = 20)
    private double round = 3;

    @Parameter(
            label = "Axes follow",
            description = "Ellipses become round with the Distance from the edges, or as the field's Magnitude falls.",
            persist = false)
    private AxisLaw axes = AxisLaw.DISTANCE;

    @Parameter(
            label = "Shorten at junctions",
            description = "Shorter ellipses do not reach across the other contour. Auto shortens"
                    + " with Multiple only. Yes is 2-D only.",
            persist = false)
    private Shortening shorten = Shortening.AUTO;

    @Parameter(
            label = "Elongation at junctions",
            description =
                    "The share of it that ellipses keep there. Low values spare corners; 1 links gaps at crossings.",
            max = "1",
            persist = false)
    @UsedWhen({"field=Multiple", "shorten=Yes"})
    @Slider(from = 0, to = 1, step = 0.05)
    private double junction = 0.15;

    @Parameter(
            label = "Time",
            description = "The t of the paraboloid, which is 1/2t grey units deep on the ellipse. Larger filters more.",
            min = "0.0001",
            persist = false)
    @UsedWhen("profile=Quadratic|Geodesic")
    private double time = 0.005;

    @Parameter(persist = false)
    @Like(OrientationFieldCommand.class)
    @UsedWhen({"field=Multiple|Line bank", "shorten=Yes"})
    private int length = 9;

    @Parameter(persist = false)
    @Like(OrientationFieldCommand.class)
    @Essential(false)
    private double sigma = 3;

    @Parameter(persist = false)
    @Like(OrientationFieldCommand.class)
    @Essential(false)
    private double edgeThreshold;

    @Parameter(persist = false)
    @Like(OrientationFieldCommand.class)
    private EdgeDetector edges = EdgeDetector.GRADIENT;

    @Parameter(persist = false)
    @Like(OrientationFieldCommand.class)
    private double peak = 0.5;

    public OrientedEllipseCommand() {
        operation = Operation.AVERAGED.toString();
    }

    @Override
    protected OrientedEllipseFilter filter(Slab slab) {
        slab.spans(Math.max(major, round));
        return new OrientedEllipseFilter(major, minor, round)
                .field(orientations(slab))
                .polarity(polarity)
                .axes(axes)
                .shorten(shorten)
                .combine(combine)
                .profile(profile)
                .junction(junction)
                .time(time)
                .pilot(pilot(slab));
    }

    @Override
    public ElementMap elements(Slab slab) {
        return filter(slab).elements(slab.image());
    }

    @Override
    public BiFunction<Integer, Integer, double[]> signatures(Slab slab) {
        if (slab.is3D() || field.ranks() == 1) return Inspectable.super.signatures(slab);
        return orientations(slab).signatures(slab.image(), pilot(slab))::at;
    }

    private OrientationField orientations(Slab slab) {
        OrientationField orientations = new OrientationField(choice(slab, "field", Method.class))
                .sigma(sigma)
                .edgeThreshold(edgeThreshold)
                .edges(edges)
                .peak(peak);
        return options().applies(options().get("length")) ? orientations.length(length) : orientations;
    }

    @Override
    protected double bytesPerPixel() {
        boolean tensor = in3D() || field.ranks() == 1;
        return Math.max(tensor ? 60 : 40, 28 + bytesOfOperation());
    }
}
