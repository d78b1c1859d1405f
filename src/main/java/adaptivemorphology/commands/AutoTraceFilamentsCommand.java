package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.auto.Recipe;
import adaptivemorphology.commands.internal.objects.FindingCommand;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.settings.Names;
import adaptivemorphology.filaments.AutoTraceFilaments;
import adaptivemorphology.filaments.Measurements;
import adaptivemorphology.filaments.Network;
import adaptivemorphology.objects.ObjectTable;
import adaptivemorphology.options.internal.Like;
import adaptivemorphology.options.internal.Slider;
import ij.measure.Calibration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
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

    @Override
    protected List<GreyImage> compute(Slab slab) {
        AutoTraceFilaments tracer = new AutoTraceFilaments()
                .width(width)
                .shortest(shortest)
                .polarity(polarity)
                .sensitivity(sensitivity);
        Recipe enhancement = slab.estimate("width", tracer.enhancer()::fit);
        slab.report("width", Names.of(enhancement.measured()) + Fitted.PIXELS);
        GreyImage enhanced = slab.beforeSensitivity(() -> enhancement.apply(slab.image()));
        Network network = tracer.apply(slab.image(), enhanced, enhancement.measured());
        Calibration size = slab.calibration();
        Measurements numbers = network.measure(
                slab.selected(slab.image()), size.pixelWidth, size.pixelHeight, slab.zStep() * size.pixelWidth);
        List<GreyImage> lines = found(slab, network.centreLines(), "filament", table -> columns(table, numbers));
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
        slab.summarise("Total length", numbers.total().length());
        slab.summarise(slab.is3D() ? "Length per volume" : "Length per area", numbers.density());
        slab.summarise("Branch points", numbers.branchPoints());
        slab.summarise("Crossings", numbers.crossings());
        slab.summarise("Ends", numbers.ends());
        if (numbers.total().length() == 0) return;
        slab.summarise("Mean direction", numbers.total().angle());
        slab.summarise("Alignment", numbers.total().alignment());
    }

    @Override
    protected double bytesPerPixel() {
        return 38;
    }
}
