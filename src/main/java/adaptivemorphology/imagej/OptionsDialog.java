package adaptivemorphology.imagej;

import adaptivemorphology.base.internal.ImageCommand;
import adaptivemorphology.base.internal.MorphologyCommand;
import adaptivemorphology.commands.SweepCommand;
import adaptivemorphology.options.internal.Option;
import adaptivemorphology.options.internal.Suggesting;
import ij.IJ;
import ij.gui.GUI;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;

/** Asks for any command's options. It does not block ImageJ, so one can zoom and scroll under the preview. */
final class OptionsDialog {
    private static final int TITLE_BAR = 30;

    private final MorphologyCommand command;
    private final CompletableFuture<Boolean> answer;
    private final JDialog window;
    private final List<OptionRow> rows = new ArrayList<>();
    private final StatusLine status = new StatusLine("Status", 3);
    private final JButton ok = Widgets.button("OK", this::accept);
    private final JButton sweep = Widgets.button("Sweep...", this::sweep);
    /** Null for a command that takes no image. */
    private final LiveView live;
    /** The options that the preview was last given; null while one is wrong. */
    private String shown;

    private boolean closed;

    private OptionsDialog(MorphologyCommand command, CompletableFuture<Boolean> answer, boolean modal) {
        this.command = command;
        this.answer = answer;
        window = new JDialog(IJ.getInstance(), command.label(), modal);
        live = command instanceof ImageCommand ? new LiveView((ImageCommand) command, status, this::cancel) : null;
        JPanel content = new JPanel(new BorderLayout(0, 6));
        content.setBorder(BorderFactory.createEmptyBorder(8, 10, 8, 10));
        content.add(new JLabel(Widgets.paragraph(command.description(), 330)), BorderLayout.NORTH);
        content.add(form());
        content.add(footer(), BorderLayout.SOUTH);
        Widgets.usePlainFont(content);
        window.setContentPane(content);
        window.getRootPane().setDefaultButton(ok);
        Widgets.onEscape(window.getRootPane(), this::cancel);
        window.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                cancel();
            }
        });
    }

    /**
     * Sets the command's options, starting from the last ones; false if the user cancelled.
     *
     * @param problem why the last attempt failed, or null
     */
    static boolean ask(MorphologyCommand command, String problem) {
        LastValues.restore(command);
        CompletableFuture<Boolean> answer = new CompletableFuture<>();
        // The UI thread can wait only inside a modal dialog.
        boolean modal = EventQueue.isDispatchThread();
        Runnable open = () -> new OptionsDialog(command, answer, modal).open(problem);
        if (modal) open.run();
        else CompletableFuture.runAsync(open, EventQueue::invokeLater).join();
        return answer.join();
    }

    private JScrollPane form() {
        JPanel form = new JPanel(new GridBagLayout());
        GridBagConstraints cell = new GridBagConstraints();
        cell.fill = GridBagConstraints.HORIZONTAL;
        for (Option option : command.options().all()) {
            OptionRow row = new OptionRow(option, () -> suggestions(option), this::read);
            cell.gridy = rows.size();
            cell.weightx = 0;
            cell.insets = new Insets(1, 0, 1, 10);
            form.add(row.label, cell);
            cell.weightx = 1;
            cell.insets = new Insets(1, 0, 1, 0);
            form.add(row.controls, cell);
            rows.add(row);
        }
        JScrollPane scroller = new JScrollPane(form);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        scroller.getVerticalScrollBar().setUnitIncrement(16);
        return scroller;
    }

    private List<String> suggestions(Option option) {
        return command instanceof Suggesting ? ((Suggesting) command).suggestions(option.key) : Collections.emptyList();
    }

    private JPanel footer() {
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT, 4, 0));
        buttons.add(Widgets.button("Help", () -> ManualWindow.showCommand(command.label())));
        sweep.setToolTipText("Compare several values of one or two of these options side by side.");
        if (live != null) buttons.add(sweep);
        buttons.add(Widgets.button("Cancel", this::cancel));
        buttons.add(ok);
        JPanel footer = new JPanel(new BorderLayout(0, 4));
        if (live != null) footer.add(live.controls, BorderLayout.NORTH);
        footer.add(status.area);
        footer.add(buttons, BorderLayout.SOUTH);
        return footer;
    }

    private void open(String problem) {
        window.pack();
        place();
        read();
        if (problem != null) status.complain(problem);
        window.setVisible(true);
    }

    /** Beside the image if there is room, and never beyond the screen. */
    private void place() {
        Window beside = live == null ? null : ((ImageCommand) command).image().getWindow();
        Rectangle screen = GUI.getMaxWindowBounds(beside == null ? IJ.getInstance() : beside);
        Dimension size = window.getSize();
        int tallest = screen.height - TITLE_BAR;
        if (size.height > tallest) size.setSize(size.width + 20, tallest);
        size.width = Math.min(size.width, screen.width);
        int x = screen.x + (screen.width - size.width) / 2;
        int y = screen.y + (screen.height - size.height) / 3;
        if (beside != null) {
            int right = beside.getX() + beside.getWidth();
            boolean moreRoomRight = screen.getMaxX() - right >= Math.min(size.width, beside.getX() - screen.x);
            x = moreRoomRight ? right : beside.getX() - size.width;
            y = beside.getY();
        }
        x = Math.max(screen.x, Math.min(x, screen.x + screen.width - size.width));
        y = Math.max(screen.y, Math.min(y, screen.y + tallest - size.height));
        window.setBounds(x, y, size.width, size.height);
    }

    /** Moves the entries into the command; false if one that applies is refused. */
    private boolean read() {
        if (closed) return false;
        List<String> refusals = rows.stream().map(OptionRow::apply).collect(Collectors.toList());
        String problem = null;
        for (int i = 0; i < rows.size(); i++) {
            boolean applies = command.options().applies(rows.get(i).option);
            rows.get(i).showState(applies, refusals.get(i) != null);
            if (applies && problem == null) problem = refusals.get(i);
        }
        ok.setEnabled(problem == null);
        sweep.setEnabled(problem == null);
        String options = problem == null ? command.options().text() : null;
        if (options != null && options.equals(shown)) return true;
        shown = options;
        if (problem == null) status.say("");
        else status.complain(problem);
        if (live != null) live.update(problem == null ? (ImageCommand) command.copy() : null);
        return problem == null;
    }

    private void accept() {
        if (!read()) return;
        LastValues.remember(command);
        close(true);
    }

    private void sweep() {
        if (!read()) return;
        LastValues.remember(command);
        SweepCommand next = new SweepCommand();
        next.options().get("command").set(command.label());
        next.options().get("options").set(shown);
        LastValues.remember(next);
        cancel();
        IJ.doCommand(((ImageCommand) command).image(), next.label() + "...");
    }

    private void cancel() {
        close(false);
    }

    private void close(boolean accepted) {
        if (closed) return;
        closed = true;
        // The run must not compete with its own preview for memory.
        if (live != null) live.close().thenRun(() -> answer.complete(accepted));
        else answer.complete(accepted);
        window.dispose();
    }
}
