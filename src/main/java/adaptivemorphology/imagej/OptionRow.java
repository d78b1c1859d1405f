package adaptivemorphology.imagej;

import adaptivemorphology.commands.internal.sweep.SweepValues;
import adaptivemorphology.options.internal.Option;
import adaptivemorphology.options.internal.Slider;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.util.Tools;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Insets;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.UIManager;
import javax.swing.event.PopupMenuEvent;
import javax.swing.event.PopupMenuListener;

/** The label and controls of one option. The control that holds its value has the option's key as its name. */
final class OptionRow {
    private static final String NO_IMAGE = "(none)";
    private static final int COLUMNS = 22;
    private static final int SLIDER_WIDTH = 120;

    final Option option;
    final JLabel label;
    final JPanel controls = new JPanel(new BorderLayout(4, 0));

    private final JPanel entry = new JPanel(new BorderLayout(4, 0));
    private final JLabel reading = new JLabel();
    private final String initial;
    private final Runnable onChange;
    private final Supplier<String> text;
    private Consumer<String> setter;
    /** What the row shows for an option that the user has left open. */
    private String proposed;

    private boolean entering;
    private boolean sliderFollowsText;

    /** {@code initial} is the text of the option's default. If there are {@code named} texts, it is one of those. */
    OptionRow(
            Option option,
            String initial,
            Map<String, String> named,
            Supplier<List<String>> suggestions,
            Runnable listener) {
        this.option = option;
        this.initial = initial;
        proposed = initial;
        onChange = () -> {
            if (!entering) listener.run();
        };
        label = new JLabel(named.isEmpty() ? option.label() : option.label().replaceAll("s? \\(.*\\)", ""));
        if (!named.isEmpty()) text = namedChoice(named);
        else if (option.type() == boolean.class) text = checkBox();
        else if (option.type() == ImagePlus.class) text = imageChoice();
        else if (!option.choices().isEmpty()) text = choice();
        else if (!suggestions.get().isEmpty()) text = fieldWithList(suggestions);
        else text = field();
        controls.add(entry);
        reading.setName(option.key + " reading");
        reading.setForeground(Widgets.READING);
        if (NoiseGauge.concerns(option) || isMeasured()) {
            // Its room is kept, so that the dialog does not jump when it comes.
            int width = (int) (Prefs.getGuiScale() * (isMeasured() ? 180 : 80));
            reading.setPreferredSize(new Dimension(width, 0));
            controls.add(reading, BorderLayout.EAST);
        }
    }

    private boolean isMeasured() {
        return option.label().contains("0 = measure");
    }

    String text() {
        return text.get();
    }

    void enter(String value) {
        if (value.equals(text())) return;
        entering = true;
        setter.accept(value);
        entering = false;
    }

    void reset() {
        enter(initial);
    }

    /** Shows a value that does not count as the user's choice. */
    void propose(String value) {
        proposed = value;
        enter(value);
    }

    boolean isChanged() {
        return !option.isOpen() && !text().equals(initial);
    }

    /** Gives the option what was entered, and returns why that was refused, or null. */
    String apply() {
        try {
            if (!option.isOpen() || !text().equals(proposed)) option.set(text());
            return null;
        } catch (IllegalArgumentException e) {
            return option.label() + ": " + e.getMessage();
        }
    }

    /** The obstacle, unless it is null, tells why the option cannot apply to the image. */
    void showState(boolean applies, boolean refused, String obstacle) {
        label.setEnabled(applies);
        label.setForeground(refused ? Widgets.PROBLEM : UIManager.getColor("Label.foreground"));
        String allowed = option.isNumber() ? " (" + option.allowed() + ")" : "";
        String meaning = option.description() + " In macros: " + option.key + allowed + ".";
        String tip = Widgets.paragraph(obstacle == null ? meaning : obstacle + " " + meaning, 260);
        label.setToolTipText(tip);
        reading.setEnabled(applies);
        for (Component control : entry.getComponents()) {
            control.setEnabled(applies);
            ((JComponent) control).setToolTipText(tip);
        }
    }

    void setVisible(boolean visible) {
        label.setVisible(visible);
        controls.setVisible(visible);
    }

    void showReading(String value) {
        reading.setText(value);
        reading.setToolTipText(value.isEmpty() ? null : value);
    }

    private <T extends JComponent> T holder(T control) {
        control.setName(option.key);
        label.setLabelFor(control);
        entry.add(control);
        return control;
    }

    private Supplier<String> checkBox() {
        JCheckBox box = holder(new JCheckBox("", (Boolean) option.value()));
        box.addItemListener(event -> onChange.run());
        setter = value -> box.setSelected(Boolean.parseBoolean(value));
        return () -> String.valueOf(box.isSelected());
    }

    private JComboBox<String> list(List<String> items, String chosen) {
        JComboBox<String> box = holder(new JComboBox<>(items.toArray(new String[0])));
        box.setSelectedItem(chosen);
        box.setMaximumRowCount(20);
        // Long image titles must not widen the dialog.
        box.setPrototypeDisplayValue("Structurally Adaptive Filter");
        box.setBackground(UIManager.getColor("TextField.background"));
        box.addActionListener(event -> onChange.run());
        setter = box::setSelectedItem;
        return box;
    }

    private Supplier<String> choice() {
        JComboBox<String> box = list(option.choices(), option.text());
        return () -> (String) box.getSelectedItem();
    }

    private Supplier<String> namedChoice(Map<String, String> texts) {
        List<String> values = new ArrayList<>(texts.values());
        JComboBox<String> box = list(new ArrayList<>(texts.keySet()), "");
        setter = value -> box.setSelectedIndex(Math.max(0, values.indexOf(value)));
        entering = true;
        setter.accept(option.text());
        entering = false;
        return () -> values.get(box.getSelectedIndex());
    }

    private Supplier<String> imageChoice() {
        Supplier<List<String>> titles = () -> {
            List<String> open = new ArrayList<>(Arrays.asList(WindowManager.getImageTitles()));
            open.add(0, NO_IMAGE);
            return open;
        };
        JComboBox<String> box = list(titles.get(), option.text());
        refillOnOpening(box, titles);
        return () -> NO_IMAGE.equals(box.getSelectedItem()) ? "" : (String) box.getSelectedItem();
    }

    private Supplier<String> fieldWithList(Supplier<List<String>> suggestions) {
        JComboBox<String> box = list(suggestions.get(), "");
        box.setEditable(true);
        JTextField editor = (JTextField) box.getEditor().getEditorComponent();
        box.setModel(model(suggestions.get(), option.text()));
        Widgets.onEdit(editor, onChange);
        refillOnOpening(box, suggestions);
        setter = editor::setText;
        return () -> editor.getText().trim();
    }

    private static void refillOnOpening(JComboBox<String> box, Supplier<List<String>> items) {
        box.addPopupMenuListener(new PopupMenuListener() {
            @Override
            public void popupMenuWillBecomeVisible(PopupMenuEvent event) {
                box.setModel(
                        model(items.get(), box.isEditable() ? box.getEditor().getItem() : box.getSelectedItem()));
            }

            @Override
            public void popupMenuWillBecomeInvisible(PopupMenuEvent event) {}

            @Override
            public void popupMenuCanceled(PopupMenuEvent event) {}
        });
    }

    private static DefaultComboBoxModel<String> model(List<String> items, Object chosen) {
        DefaultComboBoxModel<String> model = new DefaultComboBoxModel<>(items.toArray(new String[0]));
        model.setSelectedItem(chosen);
        return model;
    }

    private Supplier<String> field() {
        JTextField field = holder(new JTextField(option.text(), option.isNumber() ? 6 : COLUMNS));
        field.setCaretPosition(0);
        setter = field::setText;
        Widgets.onEdit(field, onChange);
        if (option.isNumber()) entry.add(field, BorderLayout.WEST);
        if (option.slider() != null) entry.add(slider(field, option.slider()));
        if (option.type() == File.class) entry.add(browseButton(field), BorderLayout.EAST);
        return () -> field.getText().trim();
    }

    private JSlider slider(JTextField field, Slider range) {
        JSlider slider = new JSlider(0, (int) Math.round((range.to() - range.from()) / range.step()), 0);
        slider.setName(option.key + " slider");
        slider.setPreferredSize(new Dimension(SLIDER_WIDTH, slider.getPreferredSize().height));
        Runnable follow = () -> {
            if (slider.getValueIsAdjusting()) return;
            double value = Tools.parseDouble(field.getText());
            sliderFollowsText = true;
            if (!Double.isNaN(value)) slider.setValue((int) Math.round((value - range.from()) / range.step()));
            sliderFollowsText = false;
        };
        follow.run();
        Widgets.onEdit(field, follow);
        slider.addChangeListener(event -> {
            String value = SweepValues.onStep(range, slider.getValue());
            if (!sliderFollowsText && !value.equals(field.getText())) field.setText(value);
        });
        return slider;
    }

    private JButton browseButton(JTextField field) {
        JButton button = Widgets.button("Browse...", () -> {
            JFileChooser chooser = new JFileChooser(field.getText());
            chooser.setDialogTitle(option.label());
            chooser.setFileSelectionMode(option.isFolder() ? JFileChooser.DIRECTORIES_ONLY : JFileChooser.FILES_ONLY);
            if (chooser.showOpenDialog(field) != JFileChooser.APPROVE_OPTION) return;
            field.setText(chooser.getSelectedFile().getPath());
        });
        button.setMargin(new Insets(0, 4, 0, 4));
        return button;
    }
}
