package adaptivemorphology.cli;

import adaptivemorphology.cli.internal.Desktop;
import adaptivemorphology.cli.internal.Exit;
import adaptivemorphology.cli.internal.FileCommand;
import adaptivemorphology.cli.internal.HeadlessMacro;
import adaptivemorphology.cli.internal.Help;
import adaptivemorphology.cli.internal.SampleFile;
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
            else if (verb.equals("each")) HeadlessMacro.each(rest);
            else if (verb.matches("help|--help|-h")) System.out.print(Help.text(rest));
            else if (verb.equals("sample")) SampleFile.write(rest);
            else if (verb.equals("info")) FileCommand.best().info(rest);
            else FileCommand.best().run(verb, rest);
        } catch (IllegalArgumentException | UncheckedIOException e) {
            Exit.failing(e.getMessage());
        } catch (RuntimeException | OutOfMemoryError e) {
            Exit.failing(e + (e.getStackTrace().length == 0 ? "" : " at " + e.getStackTrace()[0]));
        }
        // ImageJ's thread pools would keep the JVM alive.
        System.exit(0);
    }
}
