package adaptivemorphology.cli.internal;

import adaptivemorphology.base.internal.Catalog;
import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import ij.plugin.Macro_Runner;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import net.imagej.patcher.LegacyInjector;

/** {@code morph macro} and {@code morph each}: runs macros with no display, on ImageJ as the build has patched it. */
public final class HeadlessMacro {
    /** The folder of the standalone jar that holds the patched classes. */
    private static final String PATCHED = "headless-imagej/";

    private HeadlessMacro() {}

    public static void run(List<String> arguments) {
        if (arguments.isEmpty() || arguments.size() > 2) {
            throw new IllegalArgumentException(
                    "Give a macro and at most one argument: morph macro FILE.ijm [ARGUMENT]");
        }
        inPatchedImageJ(false, arguments);
    }

    public static void each(List<String> arguments) {
        boolean onSpark = System.getProperty("spark.master") != null
                || arguments.stream().anyMatch(word -> word.matches("--spark(=.*)?"));
        if (onSpark) FileCommand.best().each(arguments);
        else inPatchedImageJ(true, arguments);
    }

    private static void inPatchedImageJ(boolean each, List<String> arguments) {
        try {
            ClassLoader loader = patchedLoader();
            Thread.currentThread().setContextClassLoader(loader);
            Class<?> patched = loader.loadClass(HeadlessMacro.class.getName() + "$Patched");
            ((Runnable) patched.getConstructor(boolean.class, List.class).newInstance(each, arguments)).run();
        } catch (ReflectiveOperationException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Loads all anew, with the patched classes first. The plugin jar lacks them, and has Fiji's patches alone. */
    private static ClassLoader patchedLoader() throws IOException {
        ClassLoader own = HeadlessMacro.class.getClassLoader();
        URL patched = own.getResource(PATCHED);
        if (patched == null) {
            LegacyInjector.preinit();
            return own;
        }
        List<URL> path = new ArrayList<>(Collections.singleton(patched));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
            path.add(new File(entry).toURI().toURL());
        }
        return new URLClassLoader(path.toArray(new URL[0]), own.getParent());
    }

    /** A class of its own, so that nothing of ImageJ loads before the patch. */
    public static final class Patched implements Runnable {
        private static final Pattern ROWS_AND_ERRORS =
                Pattern.compile("ij\\.(IJ\\.(write|setColumnHeadings|error)|measure\\.ResultsTable\\..*)");

        private final boolean each;
        private final List<String> arguments;

        public Patched(boolean each, List<String> arguments) {
            this.each = each;
            this.arguments = arguments;
        }

        @Override
        public void run() {
            // ImageJ builds its command table when it first runs a command.
            IJ.run("Close All");
            for (Catalog.Entry entry : Catalog.entries()) MenuTable.commands().put(entry.label, entry.call);
            if (each) runOnEach();
            else runOnce(Paths.get(arguments.get(0)));
        }

        /** Rows go into files, and errors into the line for their image, so ImageJ need not print either. */
        private void runOnEach() {
            System.setOut(new Printer(System.out, ROWS_AND_ERRORS, line -> {}));
            FileCommand.best().each(arguments);
        }

        private void runOnce(Path file) {
            String code = read(file);
            Macro_Runner.setFilePath(file.toAbsolutePath().toString());
            // With this name, an error in any of ImageJ's commands stops the macro.
            Thread.currentThread().setName("Run$_Macro$");
            try (MacroErrors errors = new MacroErrors()) {
                try {
                    new Interpreter().run(code, arguments.size() > 1 ? arguments.get(1) : "");
                } catch (RuntimeException e) {
                    if (!Macro.MACRO_CANCELED.equals(e.getMessage()))
                        throw new IllegalArgumentException(file + MacroErrors.describe(e), e);
                }
                if (errors.first() != null) throw new IllegalArgumentException(file + errors.first());
            }
        }

        private static String read(Path file) {
            try {
                return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", "");
            } catch (IOException e) {
                throw new IllegalArgumentException("Cannot read the macro " + file + ".", e);
            }
        }
    }
}
