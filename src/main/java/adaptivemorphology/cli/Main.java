package adaptivemorphology.cli;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/** The launcher. It loads no ImageJ class itself, because macros need ImageJ patched before it is loaded. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        String verb = arguments.length == 0 ? "help" : arguments[0];
        List<String> rest = Arrays.asList(arguments).subList(Math.min(1, arguments.length), arguments.length);
        try {
            if (verb.equals("gui")) {
                Desktop.open(rest);
                return;
            }
            System.setProperty("java.awt.headless", "true");
            if (verb.equals("macro")) HeadlessMacro.run(rest);
            else if (verb.matches("help|--help|-h")) System.out.print(Help.text(rest));
            else FileCommand.run(verb, rest);
        } catch (IllegalArgumentException | UncheckedIOException e) {
            fail(e.getMessage());
        } catch (RuntimeException | OutOfMemoryError e) {
            fail(e + (e.getStackTrace().length == 0 ? "" : " at " + e.getStackTrace()[0]));
        }
        // ImageJ's thread pools would keep the JVM alive.
        System.exit(0);
    }

    static void fail(String message) {
        System.err.println("morph: " + message.trim().replaceAll("\\s*\n\\s*", " "));
        System.exit(1);
    }
}
