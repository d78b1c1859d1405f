package adaptivemorphology.cli.internal;

import adaptivemorphology.base.internal.Catalog;
import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import ij.plugin.Macro_Runner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import net.imagej.patcher.LegacyInjector;

/** {@code morph macro FILE [ARGUMENT]}: runs a macro with no display, on ImageJ as headless Fiji patches it. */
public final class HeadlessMacro {
    private HeadlessMacro() {}

    public static void run(List<String> arguments) {
        if (arguments.isEmpty() || arguments.size() > 2) {
            throw new IllegalArgumentException(
                    "Give a macro and at most one argument: morph macro FILE.ijm [ARGUMENT]");
        }
        Path file = Paths.get(arguments.get(0));
        String code;
        try {
            code = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", "");
        } catch (IOException e) {
            throw new IllegalArgumentException("Cannot read the macro " + file + ".", e);
        }
        LegacyInjector.preinit();
        Patched.run(file, code, arguments.size() > 1 ? arguments.get(1) : "");
    }

    /** A class of its own, so that nothing of ImageJ loads before the patch. */
    private static final class Patched {
        static void run(Path file, String code, String argument) {
            // ImageJ builds its command table when it first runs a command.
            IJ.run("Close All");
            for (Catalog.Entry entry : Catalog.entries()) MenuTable.commands().put(entry.label, entry.call);
            Macro_Runner.setFilePath(file.toAbsolutePath().toString());
            // With this name, an error in any of ImageJ's commands stops the macro.
            Thread.currentThread().setName("Run$_Macro$");
            try (MacroErrors errors = new MacroErrors()) {
                try {
                    new Interpreter().run(code, argument);
                } catch (RuntimeException e) {
                    if (!Macro.MACRO_CANCELED.equals(e.getMessage())) throw e;
                }
                if (errors.first() != null) throw new IllegalArgumentException(file + errors.first());
            }
        }
    }
}
