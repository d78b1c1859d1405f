package adaptivemorphology.cli.internal;

import adaptivemorphology.core.Monitor;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Timer;
import java.util.TimerTask;

/** Shows how far a run is, and the time left: as a bar on a terminal, and in a log as a line now and then. */
final class ProgressBar implements Monitor, AutoCloseable {
    private static final int WIDTH = 30;
    private static final int TICK_MILLIS = 250;
    private static final double SECONDS_BEFORE_BAR = 0.7;
    private static final double SECONDS_BEFORE_LINE = 10;
    private static final double MOST_SECONDS_BETWEEN_LINES = 300;
    /** Of recent ticks, since files that were done before pass in no time. */
    private static final int REMEMBERED_TICKS = 2400;

    private final boolean terminal;
    private final Deque<double[]> history = new ArrayDeque<>();
    private final Timer timer = new Timer(true);
    private volatile double done;
    private double nextLine = SECONDS_BEFORE_LINE;
    private int drawn;
    private boolean closed;

    /** Java cannot tell whether standard error alone is a terminal, so {@code bin/morph} does. */
    ProgressBar() {
        this(Boolean.parseBoolean(System.getProperty("morph.terminal", "" + (System.console() != null))));
        long start = System.nanoTime();
        TimerTask task = new TimerTask() {
            @Override
            public void run() {
                tick((System.nanoTime() - start) / 1e9, terminal ? System.err : System.out);
            }
        };
        timer.schedule(task, TICK_MILLIS, TICK_MILLIS);
    }

    /** One that does not tick by itself. */
    ProgressBar(boolean terminal) {
        this.terminal = terminal;
    }

    @Override
    public boolean isCancelled() {
        return false;
    }

    @Override
    public void progress(double fraction) {
        done = Math.max(done, fraction);
    }

    /** Prints a line without mixing it with the bar. */
    synchronized void print(PrintStream stream, String line) {
        erase();
        stream.println(line);
    }

    synchronized void tick(double seconds, PrintStream stream) {
        if (closed) return;
        history.add(new double[] {seconds, done});
        if (history.size() > REMEMBERED_TICKS) history.remove();
        String state = (int) Math.min(99, 100 * done) + "%, " + time(seconds) + " so far" + left(seconds);
        if (terminal && seconds >= SECONDS_BEFORE_BAR) {
            int filled = (int) (WIDTH * done);
            String bar = "[" + repeated("#", filled) + repeated("-", WIDTH - filled) + "] " + state;
            stream.print("\r" + bar + repeated(" ", drawn - bar.length()));
            stream.flush();
            drawn = bar.length();
        } else if (!terminal && seconds >= nextLine) {
            stream.println(state);
            nextLine = seconds + Math.min(seconds, MOST_SECONDS_BETWEEN_LINES);
        }
    }

    private String left(double seconds) {
        double[] oldest = history.element();
        double rate = (done - oldest[1]) / (seconds - oldest[0]);
        return rate > 0 ? ", about " + time(Math.ceil((1 - done) / rate)) + " left" : "";
    }

    private static String time(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 100) return whole + " s";
        long minutes = Math.round(seconds / 60);
        return minutes < 100 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }

    private static String repeated(String text, int count) {
        return String.join("", Collections.nCopies(Math.max(0, count), text));
    }

    private void erase() {
        if (drawn > 0) System.err.print("\r" + repeated(" ", drawn) + "\r");
        System.err.flush();
        drawn = 0;
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
        erase();
    }
}
