package adaptivemorphology.imagej;

import javax.swing.JTextArea;
import javax.swing.UIManager;

/** A few lines in a dialog that tell how things stand. */
final class StatusLine {
    final JTextArea area;

    StatusLine(String name, int lines) {
        area = new JTextArea(lines, 0);
        area.setName(name);
        area.setEditable(false);
        area.setFocusable(false);
        area.setOpaque(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
    }

    void say(String text) {
        area.setForeground(UIManager.getColor("Label.foreground"));
        area.setText(text);
        area.setCaretPosition(0);
    }

    void complain(String text) {
        say(text);
        area.setForeground(Widgets.PROBLEM);
    }
}
