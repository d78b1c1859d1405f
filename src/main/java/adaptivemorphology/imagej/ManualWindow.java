package adaptivemorphology.imagej;

import adaptivemorphology.options.internal.Spelling;
import ij.IJ;
import ij.gui.GUI;
import ij.plugin.BrowserLauncher;
import ij.plugin.PlugIn;
import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.swing.JButton;
import javax.swing.JEditorPane;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.WindowConstants;
import javax.swing.event.HyperlinkEvent;

/** The menu entry and the window that show the manual, with no network. */
public final class ManualWindow implements PlugIn {
    private static final String STYLE = "<html><head><style>"
            + "body {font-family: sans-serif; font-size: 13pt; margin: 12px; color: black; background-color: white}"
            + "h1 {font-size: 22pt} h2 {font-size: 17pt} h3 {font-size: 14pt} p {margin-top: 6px; margin-bottom: 6px}"
            + "code, pre {font-family: monospaced; font-size: 12pt} pre {background-color: #f3f3f3; padding: 6px}"
            + "table {background-color: #cccccc} td {background-color: white}"
            + "th {background-color: #f3f3f3; text-align: left} ul, ol {margin-left: 20px}"
            + "</style></head><body>";

    private static Browser browser;

    @Override
    public void run(String argument) {
        if (GraphicsEnvironment.isHeadless()) IJ.error("Manual", "The manual needs a display. Read docs/ instead.");
        else EventQueue.invokeLater(() -> show(Manual.INDEX));
    }

    /** Call it on the UI thread. */
    static void showCommand(String label) {
        show(Manual.pageOf(label) + "#" + Spelling.slug(label));
    }

    private static void show(String place) {
        if (browser == null || !browser.frame.isDisplayable()) browser = new Browser();
        browser.frame.setVisible(true);
        browser.frame.toFront();
        browser.go(place);
    }

    private static final class Browser {
        final JFrame frame = new JFrame("Adaptive Morphology Manual");
        private final JEditorPane page = new JEditorPane("text/html", "");
        private final Deque<String> history = new ArrayDeque<>();
        private final JButton back = Widgets.button("Back", this::goBack);

        Browser() {
            page.setName("Page");
            page.setEditable(false);
            page.addHyperlinkListener(event -> {
                if (event.getEventType() == HyperlinkEvent.EventType.ACTIVATED) go(event.getDescription());
            });
            JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEFT));
            buttons.add(back);
            buttons.add(Widgets.button("Contents", () -> go(Manual.INDEX)));
            Widgets.usePlainFont(buttons);
            frame.add(buttons, BorderLayout.NORTH);
            frame.add(new JScrollPane(page));
            Widgets.onEscape(frame.getRootPane(), frame::dispose);
            frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
            frame.setModalExclusionType(Dialog.ModalExclusionType.APPLICATION_EXCLUDE);
            Rectangle screen = GUI.getMaxWindowBounds(IJ.getInstance());
            frame.setBounds(screen.x, screen.y, Math.min(880, screen.width), Math.min(900, screen.height - 40));
        }

        void go(String place) {
            if (Manual.isWebAddress(place)) {
                BrowserLauncher.open(place);
                return;
            }
            history.push(place);
            back.setEnabled(history.size() > 1);
            String[] parts = place.split("#");
            page.setDocument(page.getEditorKit().createDefaultDocument());
            page.setText(STYLE + Manual.html(parts[0]));
            page.setCaretPosition(0);
            // After the page has been laid out.
            if (parts.length > 1) EventQueue.invokeLater(() -> page.scrollToReference(Spelling.slug(parts[1])));
        }

        private void goBack() {
            history.pop();
            go(history.pop());
        }
    }
}
