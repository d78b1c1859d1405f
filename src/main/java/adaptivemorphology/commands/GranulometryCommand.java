package adaptivemorphology.commands;

import adaptivemorphology.adapter.internal.Slab;
import adaptivemorphology.adapter.internal.result.Level;
import adaptivemorphology.adapter.internal.result.Level.Kind;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.core.Element;
import adaptivemorphology.core.GreyImage;
import adaptivemorphology.core.internal.image.Survey;
import adaptivemorphology.core.internal.image.VolumeImg;
import adaptivemorphology.core.internal.settings.Limits;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Like;
import adaptivemorphology.options.internal.Slider;
import adaptivemorphology.structural.Granulometry;
import adaptivemorphology.structural.Polarity;
import ij.ImagePlus;
import ij.gui.Plot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs a {@link Granulometry}, and tabulates and plots its pattern spectrum. */
@Plugin(
        type = Command.class,
        label = "Granulometry",
        description = "Sorts details by size, and gives a table and a plot of how much each size holds.",
        visible = false,
        headless = true)
public final class GranulometryCommand extends ImageCommand {
    private static final String SIZE = "Size";
    private static final String MEAN = "Mean residue";
    private static final String[] COLOURS = {"black", "red", "green", "blue", "magenta", "orange"};

    @Parameter(persist = false)
    @Like(FixedElementCommand.class)
    private Element element = Element.DISK;

    @Parameter(
            label = "Largest size (pixels)",
            description = "The radius of the largest element. Every whole size up to it is measured.",
            min = "1",
            max = "" + Limits.LEVELS,
            persist = false)
    @Slider(from = 1, to = 50)
    @Essential
    private int last = 8;

    @Parameter(label = "Polarity", description = "Whether to measure bright details or dark ones.", persist = false)
    @Essential
    private Polarity polarity = Polarity.BRIGHT;

    @Parameter(persist = false)
    @Like(FixedElementCommand.class)
    private double steepness = 1;

    @Override
    protected List<Level> levels() {
        List<Level> levels = new ArrayList<>();
        for (int size = 1; size <= last; size++) levels.add(new Level("size " + size, Kind.SIGNED));
        return levels;
    }

    @Override
    protected List<GreyImage> compute(Slab slab) {
        if (element == Element.DISK) slab.spans(Math.hypot(last, 1));
        List<GreyImage> residues =
                new Granulometry(element, last).steepness(steepness).residues(slab.image(), polarity);
        double[] means = residues.stream()
                .mapToDouble(residue -> Survey.mean(VolumeImg.raster(slab.selected(residue))))
                .toArray();
        double total = Arrays.stream(means).sum();
        for (int i = 0; i < last; i++) {
            Map<String, Object> row = slab.newRow();
            row.put(SIZE, i + 1);
            row.put(MEAN, means[i]);
            row.put("Share", total == 0 ? 0 : means[i] / total);
        }
        return residues;
    }

    /** Plots one curve for each channel: the mean over its slices and frames. */
    @Override
    protected void finish(Map<String, ImagePlus> images, List<Map<String, Object>> rows) {
        Map<Object, List<Map<String, Object>>> channels = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.getOrDefault("Channel", 1), TreeMap::new, Collectors.toList()));
        Plot plot = new Plot("Granulometry", "Size (pixels)", MEAN);
        double[] sizes = IntStream.rangeClosed(1, last).asDoubleStream().toArray();
        int curves = 0;
        for (List<Map<String, Object>> ofChannel : channels.values()) {
            double[] means = new double[last];
            for (Map<String, Object> row : ofChannel) {
                means[(Integer) row.get(SIZE) - 1] += (Double) row.get(MEAN) * last / ofChannel.size();
            }
            plot.setColor(COLOURS[curves++ % COLOURS.length]);
            plot.add("connected circle", sizes, means);
        }
        if (curves > 1) {
            plot.setColor("black");
            plot.addLegend(channels.keySet().stream().map(c -> "Channel " + c).collect(Collectors.joining("\n")));
        }
        plot.setLimitsToFit(false);
        images.put("plot", plot.getImagePlus());
    }

    @Override
    protected double bytesPerPixel() {
        return 24 + 4 * last;
    }
}
