package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Block;
import adaptivemorphology.adapter.internal.Level;
import adaptivemorphology.adapter.internal.Level.Kind;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.PilotedCommand;
import adaptivemorphology.commands.internal.pictures.FieldPicture;
import adaptivemorphology.commands.internal.shared.FieldText;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.Pilot;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.options.internal.UsedWhen;
import adaptivemorphology.oriented.OrientationField;
import adaptivemorphology.oriented.OrientationField.Method;
import adaptivemorphology.oriented.Orientations;
import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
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
    @Parameter(label = FieldText.FIELD_LABEL, description = FieldText.FIELD, persist = false)
    private Method field = Method.MULTIPLE;

    @Parameter(
            label = FieldText.LENGTH_LABEL,
            description = FieldText.LENGTH,
            min = "3",
            max = "" + OrientationField.MAX_LENGTH,
            persist = false)
    @UsedWhen("field=Multiple")
    private int length = 9;

    @Parameter(
            label = FieldText.SIGMA_LABEL,
            description = FieldText.SIGMA,
            max = "" + OrientationField.MAX_SIGMA,
            persist = false)
    @Slider(from = 1, to = 10)
    private double sigma = 3;

    @Parameter(label = FieldText.THRESHOLD_LABEL, description = FieldText.THRESHOLD, persist = false)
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

    @Parameter(
            label = PilotedCommand.SIGMA_LABEL,
            description = PilotedCommand.SIGMA_HELP,
            max = "" + Limits.RADIUS,
            persist = false)
    @Slider(from = 0, to = 5, step = 0.1)
    private double pilotSigma = 1;

    @Override
    protected List<Level> levels() {
        if (!output.equals("Angles")) return Level.single(Kind.MEASURE);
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
    protected void finish(Map<String, ImagePlus> images, List<Map<String, Object>> rows) {
        if (output.equals("Colour")) images.replaceAll((part, packed) -> FieldPicture.unpack(packed));
    }

    @Override
    protected double bytesPerPixel() {
        return 60;
    }
}
