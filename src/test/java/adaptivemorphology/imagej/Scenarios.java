package adaptivemorphology.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.ImageWindow;
import ij.measure.ResultsTable;
import ij.plugin.frame.Recorder;
import ij.process.ImageProcessor;
import java.awt.AWTEvent;
import java.awt.DefaultKeyboardFocusManager;
import java.awt.Dialog;
import java.awt.KeyboardFocusManager;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.event.FocusEvent;
import java.awt.event.WindowEvent;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/** The main class of an {@link ImageJProcess}: each line of input names a scenario and its arguments. */
final class Scenarios {
    static final String PASSED = "scenario passed";
    static final String FAILED = "scenario failed";

    private static final List<Throwable> UNCAUGHT = new CopyOnWriteArrayList<>();

    private Scenarios() {}

    public static void main(String[] arguments) throws IOException {
        try {
            Thread.setDefaultUncaughtExceptionHandler((thread, e) -> UNCAUGHT.add(e));
            IJ.setExceptionHandler(UNCAUGHT::add);
            assertNull(Scenarios.class.getResource("Bridge.class"), "The plugin must come from the plugins folder.");
            // Embedded, it opens no port for other instances.
            new ImageJ(ImageJ.EMBEDDED);
            new Recorder(false);
            doWithoutAWindowManager();
            BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
            for (String line; (line = requests.readLine()) != null; ) System.out.println(play(line.split("\t")));
        } catch (RuntimeException | AssertionError e) {
            e.printStackTrace(System.out);
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }

    /** With none, windows become active late or never. ImageJ would wait for that, or change its current image. */
    private static void doWithoutAWindowManager() {
        KeyboardFocusManager.setCurrentKeyboardFocusManager(new DefaultKeyboardFocusManager() {
            @Override
            public boolean dispatchEvent(AWTEvent event) {
                boolean gain = event.getID() == WindowEvent.WINDOW_GAINED_FOCUS
                        || event.getID() == WindowEvent.WINDOW_ACTIVATED
                        || event.getID() == FocusEvent.FOCUS_GAINED;
                return gain || super.dispatchEvent(event);
            }
        });
        // On a thread of such a name, selecting a window does not wait.
        Thread.currentThread().setName("Scenarios, as patient as the EventQueue");
        Toolkit.getDefaultToolkit()
                .addAWTEventListener(
                        event -> {
                            if (event.getID() == WindowEvent.WINDOW_OPENED
                                    && event.getSource() instanceof ImageWindow window
                                    && window.getImagePlus() != null) {
                                window.getImagePlus().setActivated();
                            }
                        },
                        AWTEvent.WINDOW_EVENT_MASK);
    }

    private static String play(String[] request) {
        Method scenario = Stream.of(
                        DialogScenarios.class, FormScenarios.class, RecordingScenarios.class, MacroScenarios.class)
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> method.getName().equals(request[0]))
                .findFirst()
                .orElseThrow();
        try {
            scenario.invoke(null, (Object[]) Arrays.copyOfRange(request, 1, request.length));
            if (UNCAUGHT.isEmpty()) return PASSED;
        } catch (InvocationTargetException | IllegalAccessException e) {
            UNCAUGHT.add(e.getCause() == null ? e : e.getCause());
        } finally {
            tidyUp();
        }
        UNCAUGHT.forEach(e -> e.printStackTrace(System.out));
        UNCAUGHT.clear();
        return FAILED;
    }

    private static void tidyUp() {
        Screen.windows().filter(Dialog.class::isInstance).forEach(Scenarios::close);
        Screen.awaitCommands();
        forgetLastValues();
        Screen.act(() -> {
            for (ImagePlus image : Screen.images()) {
                image.changes = false;
                image.close();
            }
            ResultsTable.getResultsTable().reset();
            Screen.recorder().setText("");
        });
    }

    /** So that no scenario depends on those before it. */
    private static void forgetLastValues() {
        try {
            Field texts = IJ.getClassLoader()
                    .loadClass("adaptivemorphology.imagej.LastValues")
                    .getDeclaredField("TEXTS");
            texts.setAccessible(true);
            ((Map<?, ?>) texts.get(null)).keySet().removeIf(key -> !key.equals("Parameter Sweep/view"));
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    static void close(Window window) {
        Screen.act(() -> window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING)));
    }

    /** Shows noisy planes whose right half is brighter, each with its own noise. */
    static ImagePlus show(String title, int bitDepth, int channels, int slices) {
        ImagePlus image = IJ.createHyperStack(title, 64, 48, channels, slices, 1, bitDepth);
        Random random = new Random(title.hashCode());
        int scale = bitDepth == 16 ? 12 : 1;
        for (int n = 1; n <= image.getStackSize(); n++) {
            ImageProcessor plane = image.getStack().getProcessor(n);
            for (int p = 0; p < plane.getPixelCount(); p++) {
                int value = scale * ((p % 64 < 32 ? 30 : 200) + random.nextInt(20));
                plane.setf(p, bitDepth == 24 ? value << 16 | 255 - value : value);
            }
        }
        for (int c = channels; c >= 1 && bitDepth != 24; c--) {
            image.setC(c);
            image.setDisplayRange(0, 255 * scale);
        }
        image.show();
        return image;
    }

    static void assertSamePixels(ImagePlus expected, ImagePlus actual) {
        assertEquals(expected.getStackSize(), actual.getStackSize());
        assertTrue(Arrays.deepEquals(planes(expected), planes(actual)), "The pixels of " + actual + " differ.");
    }

    static Object[] planes(ImagePlus image) {
        ImageStack stack = image.getStack();
        return Arrays.copyOf(stack.getImageArray(), stack.size());
    }
}
