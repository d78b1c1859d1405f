package adaptivemorphology.cli.internal;

import java.io.PrintStream;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Passes on what is printed, except for the lines of certain methods. With no display, ImageJ prints all alike. */
final class Printer extends PrintStream {
    private final PrintStream original;
    private final Pattern methods;
    private final Consumer<String> taker;

    /** The pattern is for the full names of the methods. */
    Printer(PrintStream original, Pattern methods, Consumer<String> taker) {
        super(original, true);
        this.original = original;
        this.methods = methods;
        this.taker = taker;
    }

    @Override
    public void println(String line) {
        boolean taken = Stream.of(new Throwable().getStackTrace())
                .anyMatch(caller -> methods.matcher(caller.getClassName() + "." + caller.getMethodName())
                        .matches());
        if (taken) taker.accept(line);
        else original.println(line);
    }
}
