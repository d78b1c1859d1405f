package adaptivemorphology.imagej;

import ij.Prefs;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.event.KeyEvent;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JRootPane;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.UIManager;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;

/** The small pieces of Swing that the windows share. */
final class Widgets {
    static final Color PROBLEM = new Color(0xB00020);
    static final Color READING = new Color(0x1A5FB4);

    private Widgets() {}

    static JButton button(String text, Runnable action) {
        JButton button = new JButton(text);
        button.setName(text);
        button.addActionListener(event -> action.run());
        return button;
    }

    static JCheckBox checkBox(String text, String tip, boolean selected, Runnable action) {
        JCheckBox box = new JCheckBox(text, selected);
        box.setName(text);
        box.setToolTipText(paragraph(tip, 260));
        box.addItemListener(event -> action.run());
        return box;
    }

    /** A switch with the look of a tree's branch. */
    static JCheckBox fold(String text, boolean open, Runnable action) {
        JCheckBox box = checkBox(text, "Shows or hides the options that seldom need a change.", open, action);
        box.setIcon(UIManager.getIcon("Tree.collapsedIcon"));
        box.setSelectedIcon(UIManager.getIcon("Tree.expandedIcon"));
        box.setBorder(BorderFactory.createEmptyBorder());
        return box;
    }

    /** The action runs after the edit, so it sees a replaced text whole, and may change the field. */
    static void onEdit(JTextField field, Runnable action) {
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                EventQueue.invokeLater(action);
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                EventQueue.invokeLater(action);
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
    }

    static void onEscape(JRootPane window, Runnable action) {
        window.registerKeyboardAction(
                event -> action.run(),
                KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                JComponent.WHEN_IN_FOCUSED_WINDOW);
    }

    /** Text for a label or tooltip that wraps at about that width. */
    static String paragraph(String text, int width) {
        return "<html><body style='width:" + width + "px'>" + Markdown.escape(text);
    }

    /** Plain letters at ImageJ's GUI scale. The look and feel belongs to the application, and is left alone. */
    static void usePlainFont(Component component) {
        component.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, (int) Math.round(12 * Prefs.getGuiScale())));
        if (!(component instanceof Container)) return;
        for (Component child : ((Container) component).getComponents()) usePlainFont(child);
    }
}
