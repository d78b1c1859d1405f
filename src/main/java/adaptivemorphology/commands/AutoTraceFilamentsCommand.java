package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Findings;
import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.input.VoxelSize;
import adaptivemorphology.auto.Recipe;
import adaptivemorphology.commands.internal.objects.FindingCommand;
import adaptivemorphology.commands.internal.pictures.FilamentPicture;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Labels;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.filaments.AutoTraceFilaments;
import adaptivemorphology.filaments.AutoTraceFilaments.Enhanced;
import adaptivemorphology.filaments.Course;
import adaptivemorphology.filaments.Measurements;
import adaptivemorphology.filaments.Network;
import adaptivemorphology.objects.ObjectTable;
import adaptivemorphology.options.internal.Like;
import adaptivemorphology.options.internal.Slider;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs {@link AutoTraceFilaments}, and measures and draws what it finds. */
@Plugin(
        type = Command.class,
        label = "Auto Trace Filaments",
        description = "Traces fibres, vessels or neurites through their crossings, and measures each one.",
        visible = false,
        headless = true)
public final class AutoTraceFilamentsCommand extends FindingCommand {
    @Parameter(persist = false)
    @Like(AutoEnhanceFilamentsCommand.class)
    private double width;

    @Parameter(
            label = "Shortest (pixels, 0 = three widths)",
            description = "Shorter filaments and side branches are left out.",
            persist = false)
    @Slider(from = 0, to = 100)
    private double shortest;

    @Parameter(
            label = "Output",
            description = "Centre lines are one pixel wide. In the mask, each filament has its measured width.",
            choices = {"Centre lines", "Mask"},
            persist = false)
    private String output = "Centre lines";

    @Parameter(
            label = "Plot",
            description = "Also gives a plot of the length that runs in each direction.",
            choices = {"No", "Yes"},
            persist = false)
    private String plot = "No";

    @Override
    protected List<GreyImage> compute(Slab slab) {
        AutoTraceFilaments tracer = new AutoTraceFilaments()
                .width(width)
                .shortest(shortest)
                .polarity(polarity)
                .sensitivity(sensitivity);
        Recipe enhancement = slab.estimate("width", tracer.enhancer()::fit);
        slab.report("width", Names.of(enhancement.measured()) + Fitted.PIXELS);
        Network network = tracer.trace(slab.beforeSensitivity(() -> new Enhanced(slab.image(), enhancement)));
        Calibration size = slab.calibration();
        Measurements numbers = network.measure(
                slab.selected(slab.image()), size.pixelWidth, size.pixelHeight, slab.zStep() * size.pixelWidth);
        List<GreyImage> lines = found(
                slab,
                network.centreLines(),
                table -> columns(table, numbers),
                (shapes, canvas) ->
                        shapes.forEach(shape -> FilamentPicture.line(network, Labels.numberOf(shape.label()), canvas)));
        summarise(slab, numbers);
        slab.doubt(network.doubt());
        return output.equals("Mask") ? Collections.singletonList(network.mask()) : lines;
    }

    /** The place and the intensities are those of the centre line. Its area and form mean nothing. */
    private static ObjectTable columns(ObjectTable table, Measurements numbers) {
        IntUnaryOperator number = row -> (int) table.get(row, "Label");
        List<String> headings = new ArrayList<>(Arrays.asList("Label", "Length", "Width", "Angle", "Tortuosity"));
        for (String heading : table.headings()) {
            if (heading.matches("X|Y|Z|Tilt|Border|(Mean|Total|Median|StdDev|Min|Max)( C.*)?")) headings.add(heading);
        }
        return table.with("Length", row -> numbers.of(number.applyAsInt(row)).length())
                .with("Width", row -> numbers.width(number.applyAsInt(row)))
                .with("Angle", row -> numbers.of(number.applyAsInt(row)).angle())
                .with("Tilt", row -> numbers.of(number.applyAsInt(row)).tilt())
                .with("Tortuosity", row -> numbers.of(number.applyAsInt(row)).tortuosity())
                .only(headings);
    }

    private static void summarise(Slab slab, Measurements numbers) {
        slab.summarise("Total Length", numbers.total().length());
        slab.summarise(slab.is3D() ? "Length per volume" : "Length per area", numbers.density());
        slab.summarise("Unit", VoxelSize.unit(slab.calibration()));
        slab.summarise("Branch points", numbers.branchPoints());
        slab.summarise("Crossings", numbers.crossings());
        slab.summarise("Ends", numbers.ends());
        if (numbers.total().length() == 0) return;
        slab.summarise("Mean direction", numbers.total().angle());
        slab.summarise("Alignment", numbers.total().alignment());
        slab.summarise(
                Findings.DIRECTIONS,
                Arrays.stream(numbers.total().directions())
                        .mapToObj(length -> String.format(Locale.ROOT, "%.4g", length))
                        .collect(Collectors.joining(" ")));
    }

    @Override
    public String summaryTitle() {
        return measures() ? "Filament Summary" : "";
    }

    /** The plot sums all slices and frames. */
    @Override
    protected void finish(Map<String, ImagePlus> images, List<Map<String, Object>> rows) {
        if (plot.equals("No")) return;
        double[] lengths = new double[Course.SECTORS];
        for (Map<String, Object> summary : findings().summaries) {
            Findings.addDirections(summary.getOrDefault(Findings.DIRECTIONS, "").toString(), lengths);
        }
        images.put("directions", FilamentPicture.directions(lengths, VoxelSize.unit(image().getCalibration())));
    }

    @Override
    protected double bytesPerPixel() {
        return 38;
    }
}
