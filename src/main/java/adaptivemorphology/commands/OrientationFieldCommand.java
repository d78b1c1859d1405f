package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.PilotedCommand;
import adaptivemorphology.commands.internal.pictures.FieldPicture;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.In3D;
import adaptivemorphology.options.internal.Like;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.options.internal.UsedWhen;
import adaptivemorphology.oriented.EdgeDetector;
import adaptivemorphology.oriented.OrientationField;
import adaptivemorphology.oriented.OrientationField.Method;
import adaptivemorphology.oriented.Orientations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Shows an {@link OrientationField}. */
@Plugin(
        type = Command.class,
        label = "Orientation Field",
        description = "Measures the angles of contours and filaments, several at a junction.",
        visible = false,
        headless = true)
public final class OrientationFieldCommand extends ImageCommand {
    @Parameter(
            label = "Orientation field",
            description = "Multiple and Line bank find up to four orientations at a junction; Line bank is nearer the"
                    + " paper. Tensor and ASGVF find one. In 3D it must be Multiple or Tensor, the default there.",
            persist = false)
    @In3D("Tensor")
    @Essential
    private Method field = Method.MULTIPLE;

    @Parameter(
            label = "Line length (pixels)",
            description = "A contour must run straight for this long to give an orientation. Odd.",
            min = "3",
            max = "" + OrientationField.MAX_LENGTH,
            persist = false)
    @UsedWhen("field=Multiple|Line bank")
    private int length = 9;

    @Parameter(
            label = "Pooling (pixels)",
            description = "The σ of the Gaussian over which orientations are pooled. At least half the longest gap.",
            max = "" + OrientationField.MAX_SIGMA,
            persist = false)
    @Slider(from = 1, to = 10)
    @Essential
    private double sigma = 3;

    @Parameter(
            label = "Edge gradient (grey units, 0 = automatic)",
            description = "Edges are where the pilot changes by more than this per pixel. Lower it"
                    + " to follow faint filaments.",
            persist = false)
    @Slider(from = 0, to = 50)
    private double edgeThreshold;

    @Parameter(
            label = "Edges",
            description = "What the lines open: all pixels above the edge gradient, or Canny's thin edges.",
            persist = false)
    @UsedWhen("field=Line bank")
    private EdgeDetector edges = EdgeDetector.GRADIENT;

    @Parameter(
            label = "Weakest peak",
            description = "The share of a pixel's strongest orientation that another must reach.",
            max = "1",
            persist = false)
    @UsedWhen("field=Line bank")
    @Slider(from = 0, to = 1, step = 0.05)
    private double peak = 0.5;

    @Parameter(
            label = "Output",
            description = "Angles: one level for each, in degrees and the strongest first, then their count."
                    + " Colour: the strongest as hue, and its strength as brightness."
                    + " Responses: one level for each direction of the lines.",
            choices = {"Angles", "Count", "Colour", "Responses"},
            persist = false)
    @Essential
    private String output = "Angles";

    @Parameter(
            label = "Vector spacing (pixels)",
            description = "The distance between the strokes of the overlay; 0 draws none.",
            max = "1000",
            persist = false)
    @UsedWhen("output!=Responses")
    @Slider(from = 0, to = 50)
    private int spacing = 12;

    @Parameter(persist = false)
    @Like(PilotedCommand.class)
    private double pilotSigma = 1;

    @Override
    protected List<Level> levels() {
        if (output.equals("Count") || output.equals("Colour")) {
            return Level.single(output.equals("Colour") ? Kind.COLOUR : Kind.MEASURE);
        }
        List<String> names = new ArrayList<>();
        if (output.equals("Responses")) {
            for (int n = 0; n < directions(); n++) names.add(Names.of(180.0 * n / directions()) + " degrees");
        } else {
            boolean volume = in3D() && image().getNSlices() > 1;
            int ranks = ((Method) options().get("field").valueIn(volume)).ranks();
            for (int rank = 1; rank <= ranks; rank++) names.add("Angle " + rank);
            for (int rank = 1; volume && rank <= ranks; rank++)
                names.add(ranks > 1 ? "Elevation " + rank : "Elevation");
            names.add("Count");
        }
        return names.stream().map(name -> new Level(name, Kind.MEASURE)).collect(Collectors.toList());
    }

    private int directions() {
        return 2 * (length - 1);
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        Method method = choice(slab, "field", Method.class);
        OrientationField estimator = new OrientationField(method)
                .sigma(sigma)
                .edgeThreshold(edgeThreshold)
                .edges(edges)
                .peak(peak);
        if (method.ranks() > 1) estimator.length(length);
        if (output.equals("Responses")) return estimator.responses(slab.image(), Pilot.blurred(pilotSigma));
        Orientations found = estimator.apply(slab.image(), Pilot.blurred(pilotSigma));
        List<GreyImage> angles = new ArrayList<>();
        for (int rank = 0; rank < method.ranks(); rank++) angles.add(found.angle(rank));
        FieldPicture picture = new FieldPicture(slab.selected(found.strength()), angles);
        if (spacing > 0) picture.strokes(spacing, slab::draw);
        if (output.equals("Colour")) return Collections.singletonList(picture.packedColours());
        if (output.equals("Count")) return Collections.singletonList(found.count());
        List<GreyImage> levels = new ArrayList<>(angles);
        for (int rank = 0; slab.is3D() && rank < method.ranks(); rank++) levels.add(found.elevation(rank));
        levels.add(found.count());
        return levels;
    }

    @Override
    protected double bytesPerPixel() {
        return output.equals("Responses")
                ? 30 + 4 * directions()
                : in3D() && options().get("field").valueIn(true) == Method.MULTIPLE ? 80 : 60;
    }
}
