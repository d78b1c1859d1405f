package adaptivemorphology.commands;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.commands.internal.pictures.PlaneView;
import adaptivemorphology.commands.internal.sweep.Montage;
import adaptivemorphology.commands.internal.sweep.SweepValues;
import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.options.internal.Essential;
import adaptivemorphology.options.internal.Option;
import adaptivemorphology.options.internal.OptionText;
import adaptivemorphology.options.internal.Suggesting;
import ij.ImagePlus;
import ij.measure.ResultsTable;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/** Runs another command on the plane on display for many values of one or two options, and makes a montage. */
@Plugin(
        type = Command.class,
        label = "Parameter Sweep",
        description = "Shows a command's results side by side, for several values of one or two options.",
        visible = false,
        headless = true)
public final class SweepCommand extends MorphologyCommand implements Suggesting {
    private static final String VALUES = "A list such as 1,2,5, or a range FIRST:STEP:LAST. If empty, all choices,"
            + " or a few numbers around the option's value.";
    private static final int LONGEST_LONE_ROW = 5;

    @Parameter(label = "Image", persist = false)
    private ImagePlus image;

    @Parameter(label = "Command", description = "What to run on the plane on display.", persist = false)
    @Essential
    private String command = "Amoeba Filter";

    @Parameter(
            label = "Fixed options",
            description = "The command's other options as the Recorder shows them, such as operation=Closing.",
            required = false,
            persist = false)
    @Essential
    private String options = "";

    @Parameter(
            label = "Option across",
            description = "The option that changes from left to right. If empty, the first that has a slider.",
            required = false,
            persist = false)
    @Essential
    private String across = "";

    @Parameter(label = "Values across", description = VALUES, required = false, persist = false)
    @Essential
    private String acrossValues = "";

    @Parameter(
            label = "Option down",
            description = "The option that changes from top to bottom, if any.",
            required = false,
            persist = false)
    private String down = "";

    @Parameter(label = "Values down", description = VALUES, required = false, persist = false)
    private String downValues = "";

    @Parameter(
            label = "Tiles show",
            description = "Whole: the image or its selection, reduced to the tile size. Crop: its middle at full size,"
                    + " as much as lets the montage fit a screen. The dialog starts with Crop.",
            choices = {"Whole", "Crop"},
            persist = false)
    @Essential
    private String view = "Whole";

    @Parameter(
            label = "Tile size (pixels)",
            description = "The most that a tile measures across or down.",
            min = "16",
            max = "1024",
            persist = false)
    private int tile = 256;

    @Parameter(
            label = "Level",
            description = "Which level to show, if the command gives several.",
            min = "1",
            persist = false)
    private int level = 1;

    @Parameter(
            label = "Stretch contrast",
            description = "Shows each tile from its own darkest to its own brightest values.",
            persist = false)
    private boolean stretch;

    public void setImage(ImagePlus input) {
        image = input;
    }

    @Override
    public List<String> choicesOf(String key) {
        return key.equals("command") ? Catalog.imageCommandLabels() : super.choicesOf(key);
    }

    @Override
    public List<String> suggestions(String key) {
        if (!key.equals("across") && !key.equals("down")) return Collections.emptyList();
        return Catalog.find(command).options().offered().stream()
                .map(option -> option.key)
                .collect(Collectors.toList());
    }

    @Override
    protected void execute() {
        if (image == null) throw new IllegalArgumentException("No image is open. Open one first.");
        MorphologyCommand template = Catalog.find(command);
        template.options().set(options);
        List<String> keys = sweptKeys(template);
        List<MorphologyCommand> runs = vary(Collections.singletonList(template), keys.get(0), acrossValues);
        int columns = runs.size();
        if (keys.size() > 1) runs = vary(runs, keys.get(1), downValues);
        else if (columns > LONGEST_LONE_ROW) columns = (int) Math.ceil(Math.sqrt(2.0 * columns));
        for (String key : keys) requireEffect(runs, key);

        Rectangle area = PlaneView.selected(image, new Rectangle(image.getWidth(), image.getHeight()));
        Montage montage = new Montage(area, tile, view.equals("Crop"), columns, runs.size());
        ResultsTable table = new ResultsTable();
        StringBuilder info = new StringBuilder("Adaptive Morphology " + Catalog.version() + "\n" + macroLine() + "\n");
        Job.Steps steps = Job.steps(runs.size());
        for (MorphologyCommand run : runs) {
            String title = keys.stream()
                    .map(key ->
                            key + "=" + OptionText.quote(run.options().get(key).text()))
                    .collect(Collectors.joining(" "));
            steps.run(() -> montage.add(view(run, montage.region).picture(stretch), title, run.macroLine()));
            table.incrementCounter();
            table.addValue("Tile", title);
            table.addValue("Macro", run.macroLine());
            info.append("Tile " + table.size() + ": " + run.macroLine() + "\n");
        }
        ImagePlus result = montage.draw(image.getShortTitle() + "-sweep");
        result.setProperty("Info", info.toString());
        addResult("", result);
        setTable(table);
    }

    private List<String> sweptKeys(MorphologyCommand template) {
        List<String> keys = new ArrayList<>();
        String second = down.isEmpty() ? "" : template.options().get(down).key;
        keys.add(
                across.isEmpty()
                        ? firstSlider(template, second)
                        : template.options().get(across).key);
        if (keys.contains(second)) throw new IllegalArgumentException("across and down are both " + second + ".");
        if (!second.isEmpty()) keys.add(second);
        else if (!downValues.isEmpty()) throw new IllegalArgumentException("down_values needs an option in down.");
        return keys;
    }

    private static String firstSlider(MorphologyCommand template, String except) {
        for (Option option : template.options().all()) {
            boolean free = !option.key.equals(except) && template.options().applies(option);
            if (free && option.slider() != null) return option.key;
        }
        throw new IllegalArgumentException("Name the option of " + template.label() + " to vary in across.");
    }

    /** All the runs for the first value, then all for the second, and so on. */
    private static List<MorphologyCommand> vary(List<MorphologyCommand> runs, String key, String text) {
        List<String> values = SweepValues.of(runs.get(0).options().get(key), text);
        int tiles = values.size() * runs.size();
        if (tiles > SweepValues.MOST) {
            throw new IllegalArgumentException("That makes " + tiles + " tiles; the most is " + SweepValues.MOST + ".");
        }
        List<MorphologyCommand> varied = new ArrayList<>();
        for (String value : values) {
            for (MorphologyCommand run : runs) {
                MorphologyCommand copy = run.copy();
                copy.options().get(key).set(value);
                varied.add(copy);
            }
        }
        return varied;
    }

    private static void requireEffect(List<MorphologyCommand> runs, String key) {
        if (runs.stream().anyMatch(run -> run.options().applies(run.options().get(key)))) return;
        List<String> conditions = runs.get(0).options().get(key).conditions();
        throw new IllegalArgumentException(key + " has no effect unless " + String.join(" or ", conditions) + ".");
    }

    /** Runs a copy, so that only one result is in memory at a time. */
    private PlaneView view(MorphologyCommand run, Rectangle region) {
        List<PlaneView> views = PlaneView.compute((ImageCommand) run.copy(), image, region, false);
        if (views.isEmpty()) throw new IllegalArgumentException(command + " gives no image to show.");
        if (level <= views.size()) return views.get(level - 1);
        throw new IllegalArgumentException("level is " + level + ", but " + command + " gives " + views.size() + ".");
    }
}
