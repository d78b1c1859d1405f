package adaptivemorphology.batch.internal;

import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import java.awt.HeadlessException;
import java.lang.reflect.Field;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs a macro with its images hidden, and throws if it fails. ImageJ itself would wait at a dialog, or carry on with
 * the wrong image after an exception in a plugin.
 */
final class StrictMacro extends Interpreter {
    /** Strings and comments, which stay as they are, or else a call of exit. */
    private static final Pattern EXIT =
            Pattern.compile("(\"(?:[^\"\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\n]++|\\\\.)*+'|//.*|/\\*(?s:.*?)\\*/)"
                    + "|(?<![\\w.])exit\\b(?:\\s*\\(\\s*\\)|\\s*(\\())?");

    private static final String MESSAGE = "messageOfExit";

    private String failure;

    private StrictMacro() {}

    /** The caller sets batch mode, and takes the images. */
    static void execute(String code, String argument) {
        new StrictMacro().runStrictly(code, argument);
    }

    private void runStrictly(String code, String argument) {
        Thread thread = Thread.currentThread();
        String name = thread.getName();

        // With this name, an error in any of ImageJ's commands stops the macro.
        thread.setName("Run$_Macro$");
        IJ.ExceptionHandler handler = swapHandler(e -> abort(e.toString()));
        IJ.getErrorMessage();
        try {
            run("saveSettings(); " + withOwnExit(code), argument);
        } finally {
            swapHandler(handler);
            thread.setName(name);
            Macro.setOptions(null);
        }
        if (IJ.escapePressed()) throw new CancellationException("Cancelled.");
        if (failure != null) throw new IllegalArgumentException(failure);
    }

    /** It must return, or ImageJ would forget the macro that has started this one. */
    @Override
    public void run(String code) {
        try {
            super.run(code);
        } catch (RuntimeException e) {
            fail(causeOf(e));
            // This closes the macro's files and restores ImageJ's settings, as its regular end would have.
            setIgnoreErrors(true);
            super.abort("");
        }
    }

    /** ImageJ shows the message of exit in a dialog, and keeps it nowhere. As an argument, it can be read. */
    private static String withOwnExit(String code) {
        StringBuffer changed = new StringBuffer();
        Matcher found = EXIT.matcher(code);
        while (found.find()) {
            found.appendReplacement(
                    changed, found.group(1) != null ? "$1" : found.group(2) != null ? "exitWith(" : "exitWith('')");
        }
        return found.appendTail(changed) + "\nfunction exitWith(" + MESSAGE + ") { exit; }\n";
    }

    /** Empty for an exit without a message. */
    private String causeOf(RuntimeException stop) {
        if (!Macro.MACRO_CANCELED.equals(stop.getMessage())) {
            return stop instanceof HeadlessException
                    ? "This needs a window, and there is no display."
                    : stop.toString();
        }
        String message = getVariableAsString(MESSAGE);
        if (message == null) message = IJ.getErrorMessage();
        return message == null ? "A command was cancelled." : message;
    }

    private void fail(String cause) {
        if (failure != null || cause.isEmpty()) return;
        String place = getVariableAsString(MESSAGE) == null ? ", line " + getLineNumber() : "";
        failure = "The macro" + place + ": " + cause.trim().replaceAll("\\s+", " ");
    }

    /** ImageJ calls this for an error in a command. */
    @Override
    public void abort(String message) {
        fail(String.valueOf(message));
        Macro.abort();
    }

    /** ImageJ calls this for an error in the macro, just before it would show its dialog. */
    @Override
    public String[] getVariables() {
        if (getErrorMessage() != null) abort(getErrorMessage());
        return super.getVariables();
    }

    /** ImageJ has no method that tells the present one. */
    private static IJ.ExceptionHandler swapHandler(IJ.ExceptionHandler next) {
        try {
            Field field = IJ.class.getDeclaredField("exceptionHandler");
            field.setAccessible(true);
            IJ.ExceptionHandler present = (IJ.ExceptionHandler) field.get(null);
            IJ.setExceptionHandler(next);
            return present;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
