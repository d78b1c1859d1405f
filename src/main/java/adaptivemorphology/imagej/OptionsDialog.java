package adaptivemorphology.imagej;

import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.commands.BatchCommand;
import adaptivemorphology.commands.SweepCommand;
import adaptivemorphology.options.internal.Option;
import adaptivemorphology.options.internal.Spelling;
import ij.IJ;
import ij.ImagePlus;
import ij.gui.ImageWindow;
import ij.io.FileInfo;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** Asks for any command's options. It does not block ImageJ, so one can zoom and scroll under the preview. */
final class OptionsDialog {
    /** An image has room for one preview. */
    private static final Map<ImagePlus, OptionsDialog> PREVIEWING = new HashMap<>();

    private final MorphologyCommand command;
    private final CompletableFuture<MorphologyCommand> answer;
    private final JDialog window;
    private final OptionsForm form;
    private final StatusLine status = new StatusLine("Status", 3);
    private final List<JButton> needValidOptions = new ArrayList<>();
    /** Both are null for a command that has no preview. */
    private final ImagePlus image;

    private final LiveView live;
    /** The options that the preview was last given; null while one is wrong. */
    private String shown;

    private Dimension formSize;
    private boolean closed;

    private OptionsDialog(MorphologyCommand command, CompletableFuture<MorphologyCommand> answer, boolean modal) {
        this.command = command;
        this.answer = answer;
        image = command instanceof ImageCommand ? ((ImageCommand) command).image() : null;
        if (PREVIEWING.containsKey(image)) PREVIEWING.get(image).cancel();
        if (image != null) PREVIEWING.put(image, this);
        window = new JDialog(IJ.getInstance(), command.label(), modal);
        form = new OptionsForm(command, image, this::read);
        live = image == null ? null : new LiveView((ImageCommand) command, status, form::showReading, this::cancel);
        JPanel content = new JPanel(new BorderLayout(0, 6));
        content.setBorder(BorderFactory.createEmptyBorder(8, 10, 8, 10));
        content.add(new JLabel(Widgets.paragraph(command.description(), 350)), BorderLayout.NORTH);
        content.add(form.scroller);
        content.add(footer(), BorderLayout.SOUTH);
        Widgets.usePlainFont(content);
        window.setContentPane(content);
        Widgets.onEscape(window.getRootPane(), this::cancel);
        window.addWindowListener(new WindowAdapter() {
            /** Some window managers put it just above ImageJ's main window, which other windows may cover. */
            @Override
            public void windowOpened(WindowEvent event) {
                window.toFront();
            }

            @Override
            public void windowClosing(WindowEvent event) {
                cancel();
            }
        });
    }

    /**
     * Sets the command's options, starting from the last ones.
     *
     * @param problem why the last attempt failed, or null
     * @return the command itself after OK, another one whose dialog is to follow, or null after Cancel
     */
    static MorphologyCommand ask(MorphologyCommand command, String problem) {
        LastValues.restore(command);
        CompletableFuture<MorphologyCommand> answer = new CompletableFuture<>();
        // The UI thread can wait only inside a modal dialog.
        boolean modal = EventQueue.isDispatchThread();
        Runnable open = () -> new OptionsDialog(command, answer, modal).open(problem);
        if (modal) open.run();
        else CompletableFuture.runAsync(open, EventQueue::invokeLater).join();
        return answer.join();
    }

    private JPanel footer() {
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT, 4, 0));
        buttons.add(Widgets.button("Help", () -> ManualWindow.showCommand(command.label())));
        if (live != null) {
            buttons.add(leaving("Sweep...", "Compare several values of one or two options side by side.", this::sweep));
            buttons.add(leaving("Batch...", "Run these settings on every image of a folder.", this::batch));
        }
        buttons.add(Widgets.button("Cancel", this::cancel));
        JButton ok = leaving("OK", null, () -> command);
        buttons.add(ok);
        window.getRootPane().setDefaultButton(ok);
        JPanel footer = new JPanel(new BorderLayout(0, 4));
        if (live != null) footer.add(live.controls, BorderLayout.NORTH);
        footer.add(status.area);
        footer.add(buttons, BorderLayout.SOUTH);
        return footer;
    }

    /** A button that keeps the options, and ends the dialog with that answer. */
    private JButton leaving(String text, String tip, Supplier<MorphologyCommand> next) {
        JButton button = Widgets.button(text, () -> {
            if (!read()) return;
            LastValues.remember(command);
            close(next.get());
        });
        button.setToolTipText(tip);
        needValidOptions.add(button);
        return button;
    }

    private void open(String problem) {
        read();
        Placement.open(window, imageWindow());
        if (problem != null) status.complain(problem);
        window.setVisible(true);
    }

    private ImageWindow imageWindow() {
        return image == null ? null : image.getWindow();
    }

    /** Moves the entries into the command; false if one that applies is refused. */
    private boolean read() {
        if (closed) return false;
        String problem = form.read();
        Dimension size = form.scroller.getPreferredSize();
        if (window.isVisible() && !size.equals(formSize)) Placement.refit(window, imageWindow());
        formSize = size;
        for (JButton button : needValidOptions) button.setEnabled(problem == null);
        String options = problem == null ? command.options().text() : null;
        if (options != null && options.equals(shown)) return true;
        shown = options;
        if (problem == null) status.say("");
        else status.complain(problem);
        if (live != null) live.update(problem == null ? (ImageCommand) command.copy() : null);
        return problem == null;
    }

    private MorphologyCommand sweep() {
        MorphologyCommand next = new SweepCommand();
        LastValues.restore(next);
        if (!next.options().get("command").text().equals(command.label())) InnerCommand.forget(next);
        return carrying(next);
    }

    private MorphologyCommand batch() {
        MorphologyCommand next = new BatchCommand();
        LastValues.restore(next);
        Option folder = next.options().get("input");
        FileInfo file = image.getOriginalFileInfo();
        if (folder.value() == null && file != null && file.directory != null) folder.set(file.directory);
        Option output = next.options().get("output");
        // Another command's results must not be replaced by a hasty OK.
        boolean unsuitable =
                output.value() == null || !next.options().get("command").text().equals(command.label());
        if (unsuitable && folder.value() != null)
            output.setValue(new File(folder.text(), Spelling.slug(command.label())));
        return carrying(next);
    }

    private MorphologyCommand carrying(MorphologyCommand next) {
        next.options().get("command").set(command.label());
        next.options().get("options").set(shown);
        LastValues.remember(next);
        return next;
    }

    private void cancel() {
        close(null);
    }

    private void close(MorphologyCommand next) {
        if (closed) return;
        closed = true;
        PREVIEWING.remove(image);
        // The run must not compete with its own preview for memory.
        if (live != null) live.close().thenRun(() -> answer.complete(next));
        else answer.complete(next);
        window.dispose();
    }
}
