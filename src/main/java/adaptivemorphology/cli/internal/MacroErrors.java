package adaptivemorphology.cli.internal;

import ij.IJ;
import ij.macro.Interpreter;
import java.awt.HeadlessException;
import java.io.PrintStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Catches the first error of a macro. With no display, ImageJ prints errors among its other output and has no way to
 * ask for them, so this looks at who is printing.
 */
final class MacroErrors implements AutoCloseable {
    private static final Pattern REPORTERS =
            Pattern.compile("ij\\.(IJ\\.error|macro\\.Functions\\.exit|macro\\.Interpreter\\.showError)");
    private static final Pattern WITH_LINE = Pattern.compile("(?s)Macro Error: (.*?) in line (\\d+)\n.*");

    private final PrintStream out = System.out;
    private final PrintStream err = System.err;
    private volatile String first;

    MacroErrors() {
        System.setOut(new Printer(out, REPORTERS, this::note));
        System.setErr(new Printer(err, REPORTERS, this::note));
        // An exception in a plugin would be logged, and the macro would carry on with the wrong image.
        IJ.setExceptionHandler(e -> Exit.failing("The macro" + describe(e)));
    }

    /** The message for an exception, to follow the macro's name. */
    static String describe(Throwable e) {
        Interpreter macro = Interpreter.getInstance();
        String line = macro == null ? ": " : ", line " + macro.getLineNumber() + ": ";
        if (e instanceof HeadlessException)
            return line + "This needs a window, and there is no display. Use morph gui.";
        return line + e + (e.getStackTrace().length == 0 ? "" : " at " + e.getStackTrace()[0]);
    }

    /** The message, to follow the macro's name; null if there was no error. */
    String first() {
        if (first == null) return null;
        Matcher parts = WITH_LINE.matcher(first);
        return parts.matches() ? ", line " + parts.group(2) + ": " + parts.group(1) : ": " + first;
    }

    @Override
    public void close() {
        System.setOut(out);
        System.setErr(err);
    }

    private void note(String error) {
        if (first == null) first = error;
    }
}
