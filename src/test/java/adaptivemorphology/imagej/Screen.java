package adaptivemorphology.imagej;

import static org.junit.jupiter.api.Assertions.fail;

import ij.IJ;
import ij.ImagePlus;
import ij.Menus;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.plugin.frame.Recorder;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Menu;
import java.awt.MenuItem;
import java.awt.Rectangle;
import java.awt.TextArea;
import java.awt.Window;
import java.awt.event.ActionEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.text.JTextComponent;

/** What a user sees and does in ImageJ. It knows none of the plugin's classes. */
final class Screen {
    private static final long PATIENCE_SECONDS = 60;

    private Screen() {}

    static <T> T look(Supplier<T> question) {
        if (EventQueue.isDispatchThread()) return question.get();
        return CompletableFuture.supplyAsync(question, EventQueue::invokeLater).join();
    }

    /** Returns once the events that the action caused have been handled too. */
    static void act(Runnable action) {
        CompletableFuture.runAsync(action, EventQueue::invokeLater).join();
        look(() -> true);
    }

    static void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE_SECONDS * 1_000_000_000;
        while (!look(condition::getAsBoolean)) {
            if (System.nanoTime() > deadline) fail("Waited in vain for " + what + ". On screen: " + describe());
            IJ.wait(10);
        }
    }

    private static List<String> describe() {
        return look(() -> windows()
                .map(window -> title(window) + " "
                        + all(window, JTextComponent.class)
                                .map(JTextComponent::getText)
                                .toList())
                .toList());
    }

    static Stream<Window> windows() {
        return Arrays.stream(Window.getWindows()).filter(Window::isShowing);
    }

    static String title(Window window) {
        return window instanceof Dialog dialog ? dialog.getTitle() : window instanceof Frame f ? f.getTitle() : "";
    }

    static Window window(String title) {
        Supplier<Stream<Window>> matches =
                () -> windows().filter(window -> title(window).equals(title));
        await("the window " + title, () -> matches.get().findAny().isPresent());
        return matches.get().findAny().orElseThrow();
    }

    static <T> Stream<T> all(Component root, Class<T> type) {
        Stream<T> self = type.isInstance(root) ? Stream.of(type.cast(root)) : Stream.empty();
        if (!(root instanceof Container parent)) return self;
        return Stream.concat(self, Arrays.stream(parent.getComponents()).flatMap(child -> all(child, type)));
    }

    static Component named(Window window, String name) {
        return all(window, Component.class)
                .filter(component -> name.equals(component.getName()))
                .findFirst()
                .orElseThrow(() -> new AssertionError(title(window) + " has no " + name));
    }

    static boolean has(Window window, String name) {
        return all(window, Component.class).anyMatch(component -> name.equals(component.getName()));
    }

    static String text(Window window, String name) {
        return look(() -> named(window, name) instanceof JComboBox<?> box
                ? (String) box.getSelectedItem()
                : named(window, name) instanceof JLabel label
                        ? label.getText()
                        : ((JTextComponent) named(window, name)).getText());
    }

    static void enter(Window window, String name, String value) {
        act(() -> {
            if (named(window, name) instanceof JComboBox<?> box) box.setSelectedItem(value);
            else ((JTextComponent) named(window, name)).setText(value);
        });
    }

    static void click(Window window, String name) {
        act(() -> ((AbstractButton) named(window, name)).doClick(0));
    }

    static Stream<MenuItem> ourMenu() {
        return items(Menus.getImageJMenu("Plugins"))
                .filter(top -> top.getLabel().equals("Adaptive Morphology"))
                .flatMap(top -> items((Menu) top));
    }

    private static MenuItem menuItem(String entry) {
        return ourMenu()
                .flatMap(Screen::leaves)
                .filter(leaf -> leaf.getLabel().equals(entry))
                .findFirst()
                .orElseThrow(() -> new AssertionError("The menu has no " + entry));
    }

    /** Picks the entry from Plugins > Adaptive Morphology. */
    static void choose(String entry) {
        MenuItem item = menuItem(entry);
        act(() -> item.getActionListeners()[0].actionPerformed(
                new ActionEvent(item, ActionEvent.ACTION_PERFORMED, entry)));
    }

    private static Stream<MenuItem> items(Menu menu) {
        return IntStream.range(0, menu.getItemCount()).mapToObj(menu::getItem);
    }

    private static Stream<MenuItem> leaves(MenuItem item) {
        return item instanceof Menu menu ? items(menu).flatMap(Screen::leaves) : Stream.of(item);
    }

    static Window openDialog(String label, ImagePlus image) {
        menuItem(label + "...");
        // As the menu does, but with the image named: windows take the focus at times of their own.
        IJ.doCommand(image, label + "...");
        return window(label);
    }

    /** Presses the button, and waits for the command's thread to end. */
    static void finish(Window dialog, String button) {
        click(dialog, button);
        awaitCommands();
    }

    /** ImageJ names their threads after their menu entries. */
    static void awaitCommands() {
        await(
                "the end of the command",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(running -> running.getName().endsWith("...")));
    }

    static void awaitPreview(Window dialog) {
        await("the preview", () -> hasPreview(dialog));
    }

    static boolean hasPreview(Window dialog) {
        return text(dialog, "Status").startsWith("Preview ready");
    }

    static void mouse(ImagePlus image, int event, int x, int y) {
        ImageCanvas canvas = image.getCanvas();
        act(() -> canvas.dispatchEvent(new MouseEvent(
                canvas, event, 0, 0, canvas.screenX(x), canvas.screenY(y), 1, false, MouseEvent.BUTTON1)));
    }

    static void pressEscape() {
        act(() -> IJ.getInstance()
                .keyPressed(new KeyEvent(IJ.getInstance(), KeyEvent.KEY_PRESSED, 0, 0, KeyEvent.VK_ESCAPE, '\u001b')));
    }

    /** The colours that the image's window paints, at its magnification of 1. */
    static int[] painted(ImagePlus image) {
        return look(() -> {
            int width = image.getWidth();
            // ImageJ shows a stack's window before it adds the scroll bar. If X reports that first size late, the
            // canvas shrinks, and gets a zoom indicator.
            image.getCanvas().setSourceRect(new Rectangle(width, image.getHeight()));
            image.getCanvas().setMagnification(1);
            BufferedImage sheet = new BufferedImage(width, image.getHeight(), BufferedImage.TYPE_INT_RGB);
            image.getCanvas().paint(sheet.getGraphics());
            return sheet.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        });
    }

    static TextArea recorder() {
        return all(Recorder.getInstance(), TextArea.class).findFirst().orElseThrow();
    }

    static List<ImagePlus> images() {
        int[] ids = WindowManager.getIDList();
        return ids == null
                ? List.of()
                : Arrays.stream(ids).mapToObj(WindowManager::getImage).toList();
    }
}
