package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Block;
import adaptivemorphology.adapter.internal.Level;
import adaptivemorphology.adapter.internal.Level.Kind;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.PilotedCommand;
import adaptivemorphology.commands.internal.pictures.FieldPicture;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.options.internal.Like;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.options.internal.UsedWhen;
import adaptivemorphology.oriented.OrientationField;
import adaptivemorphology.oriented.OrientationField.Method;
import adaptivemorphology.oriented.Orientations;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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
            description = "Multiple finds up to four orientations at a junction; Tensor and ASGVF find"
                    + " one. Multiple and ASGVF are 2-D only.",
            persist = false)
    private Method field = Method.MULTIPLE;

    @Parameter(
            label = "Line length (pixels)",
            description = "A contour must run straight for this long to give an orientation. Odd.",
            min = "3",
            max = "" + OrientationField.MAX_LENGTH,
            persist = false)
    @UsedWhen("field=Multiple")
    private int length = 9;

    @Parameter(
            label = "Pooling (pixels)",
            description = "The σ of the Gaussian over which orientations are pooled. At least half the longest gap.",
            max = "" + OrientationField.MAX_SIGMA,
            persist = false)
    @Slider(from = 1, to = 10)
    private double sigma = 3;

    @Parameter(
            label = "Edge gradient (grey units, 0 = automatic)",
            description = "Edges are where the pilot changes by more than this per pixel. Lower it"
                    + " to follow faint filaments.",
            persist = false)
    @Slider(from = 0, to = 50)
    private double edgeThreshold;

    @Parameter(
            label = "Output",
            description = "Angles: one level for each, in degrees and the strongest first, then their count."
                    + " Colour: the strongest as hue, and its strength as brightness.",
            choices = {"Angles", "Count", "Colour"},
            persist = false)
    private String output = "Angles";

    @Parameter(
            label = "Vector spacing (pixels)",
            description = "The distance between the strokes of the overlay; 0 draws none.",
            max = "1000",
            persist = false)
    @Slider(from = 0, to = 50)
    private int spacing = 12;

    @Parameter(persist = false)
    @Like(PilotedCommand.class)
    private double pilotSigma = 1;

    @Override
    protected List<Level> levels() {
        if (!output.equals("Angles")) return Level.single(output.equals("Colour") ? Kind.COLOUR : Kind.MEASURE);
        List<Level> levels = new ArrayList<>();
        for (int rank = 1; rank <= field.ranks(); rank++) levels.add(new Level("Angle " + rank, Kind.MEASURE));
        levels.add(new Level("Count", Kind.MEASURE));
        return levels;
    }

    @Override
    protected List<GreyImage> compute(Block block) {
        OrientationField estimator = new OrientationField(field).sigma(sigma).edgeThreshold(edgeThreshold);
        if (field == Method.MULTIPLE) estimator.length(length);
        Orientations found = estimator.apply(block.image(), Pilot.blurred(pilotSigma));
        List<GreyImage> angles = new ArrayList<>();
        for (int rank = 0; rank < field.ranks(); rank++) angles.add(found.angle(rank));
        FieldPicture picture = new FieldPicture(block.selected(found.strength()), angles);
        if (spacing > 0) picture.strokes(spacing).forEach(stroke -> block.draw(stroke, 0));
        if (output.equals("Colour")) return Collections.singletonList(picture.packedColours());
        List<GreyImage> levels = new ArrayList<>(output.equals("Angles") ? angles : Collections.emptyList());
        levels.add(found.count());
        return levels;
    }

    @Override
    protected double bytesPerPixel() {
        return 60;
    }
}
