package adaptivemorphology.imagej;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.options.internal.Option;
import adaptivemorphology.options.internal.Options;
import adaptivemorphology.options.internal.Suggesting;
import ij.ImagePlus;
import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JScrollPane;

/** The rows of a dialog: the essential options, and the others folded away below them. */
final class OptionsForm {
    /** The labels of the commands whose dialogs were left unfolded. */
    private static final Set<String> UNFOLDED = new HashSet<>();

    final JScrollPane scroller;

    private final MorphologyCommand command;
    /** Null for a command that takes none. */
    private final ImagePlus image;

    private final Map<String, OptionRow> rows = new LinkedHashMap<>();
    private final Set<OptionRow> essential = new HashSet<>();
    /** The rows that stay in sight when folded, because they are not at their defaults. */
    private final Set<OptionRow> changed = new HashSet<>();

    private final JPanel panel = new JPanel(new GridBagLayout());
    private final JCheckBox more;

    OptionsForm(MorphologyCommand command, ImagePlus image, Runnable onChange) {
        this.command = command;
        this.image = image;
        Options defaults = Catalog.find(command.label()).options();
        for (Option option : command.options().offered()) {
            Map<String, String> channels = ChannelNames.offered(command, option, image);
            if (!channels.isEmpty()) option.set(ChannelNames.first(option, channels, image));
            OptionRow row = new OptionRow(
                    option, defaults.get(option.key).text(), channels, () -> suggestions(option), onChange);
            rows.put(option.key, row);
            if (option.isEssential() && obstacle(option) == null) essential.add(row);
        }
        more = Widgets.fold("More options", UNFOLDED.contains(command.label()), () -> toggle(onChange));
        layOut();
        noteChanges();
        JPanel top = new JPanel(new BorderLayout());
        top.add(panel, BorderLayout.NORTH);
        scroller = new JScrollPane(top);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        scroller.getVerticalScrollBar().setUnitIncrement(16);
    }

    private List<String> suggestions(Option option) {
        return command instanceof Suggesting ? ((Suggesting) command).suggestions(option.key) : Collections.emptyList();
    }

    private void layOut() {
        GridBagConstraints cell = new GridBagConstraints();
        cell.anchor = GridBagConstraints.WEST;
        cell.gridy = 0;
        rows.values().stream().filter(essential::contains).forEach(row -> add(row, cell));
        if (essential.size() < rows.size()) {
            cell.insets = new Insets(4, 0, 2, 0);
            panel.add(more, cell);
            cell.gridy++;
        }
        rows.values().stream()
                .filter(row -> !essential.contains(row))
                .sorted(Comparator.comparing(row -> row.option.isEssential()))
                .forEach(row -> add(row, cell));
    }

    private void add(OptionRow row, GridBagConstraints line) {
        GridBagConstraints cell = (GridBagConstraints) line.clone();
        cell.fill = GridBagConstraints.HORIZONTAL;
        cell.insets = new Insets(1, 0, 1, 8);
        panel.add(row.label, cell);
        cell.weightx = 1;
        cell.insets = new Insets(1, 0, 1, 0);
        panel.add(row.controls, cell);
        line.gridy++;
    }

    private void toggle(Runnable onChange) {
        if (more.isSelected()) UNFOLDED.add(command.label());
        else UNFOLDED.remove(command.label());
        noteChanges();
        onChange.run();
    }

    private void noteChanges() {
        changed.clear();
        rows.values().stream().filter(OptionRow::isChanged).forEach(changed::add);
    }

    /** Moves the entries into the command, and returns why one that applies is refused, or null. */
    String read() {
        InnerCommand.follow(rows);
        Map<OptionRow, String> refusals = new HashMap<>();
        for (OptionRow row : rows.values()) refusals.put(row, row.apply());
        for (OptionRow row : rows.values()) {
            if (obstacle(row.option) == null) continue;
            row.reset();
            refusals.put(row, row.apply());
        }
        Options effective = withOpenChoicesMade();
        String problem = null;
        for (OptionRow row : rows.values()) {
            boolean applies = obstacle(row.option) == null && effective.applies(effective.get(row.option.key));
            boolean refused = applies && refusals.get(row) != null;
            row.showState(applies, refused, obstacle(row.option));
            if (refused) changed.add(row);
            row.setVisible(essential.contains(row) ? applies : more.isSelected() || applies && changed.contains(row));
            if (refused && problem == null) problem = refusals.get(row);
        }
        return problem;
    }

    /** The options as the run will see them. Choices that the user has left open follow Dimensions. */
    private Options withOpenChoicesMade() {
        boolean volume =
                rows.containsKey("dimensions") && rows.get("dimensions").text().equals("3D");
        Options effective = command.copy().options();
        for (OptionRow row : rows.values()) {
            if (!row.option.isOpen()) continue;
            row.propose(row.option.valueIn(volume).toString());
            effective.get(row.option.key).set(row.text());
        }
        return effective;
    }

    /** Why the option cannot apply to this image; null if it can. */
    private String obstacle(Option option) {
        if (image == null) return null;
        switch (option.key) {
            case "dimensions":
                return image.getNSlices() > 1 ? null : "The image has one slice only.";
            case "result":
                return image.getBitDepth() != 32 ? null : "The image is 32-bit already.";
            case "pilot_channels":
                ImagePlus pilot =
                        (ImagePlus) command.options().get("pilot_image").value();
                return hasChannels(image) || pilot != null && hasChannels(pilot) ? null : "There is one channel only.";
            case "channels":
                return hasChannels(image) ? null : "The image has one channel only.";
            default:
                return null;
        }
    }

    private static boolean hasChannels(ImagePlus image) {
        return image.getNChannels() > 1 || image.getBitDepth() == 24;
    }

    /** Writes what was measured of the image beside an option. */
    void showReading(String key, String text) {
        if (rows.containsKey(key)) rows.get(key).showReading(text);
    }
}
