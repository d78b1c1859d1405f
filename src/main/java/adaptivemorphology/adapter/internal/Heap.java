package adaptivemorphology.adapter.internal;

/** Refuses work that would not fit in memory, before it starts. */
public final class Heap {
    private static final double MEGABYTE = 1 << 20;

    private Heap() {}

    /** The advice completes "Give Java more memory …, or ". */
    public static void require(double bytes, String advice) {
        if (bytes <= free()) return;
        // What is in use may be garbage.
        System.gc();
        if (bytes <= free()) return;
        throw new IllegalArgumentException("This needs about " + (long) Math.ceil(bytes / MEGABYTE)
                + " MB of memory, but only " + (long) (free() / MEGABYTE) + " MB are free. " + remedy(advice));
    }

    public static String remedy(String advice) {
        return "Give Java more memory (Edit > Options > Memory & Threads; for the launcher, JAVA_OPTS=-Xmx8g), or "
                + advice + ".";
    }

    /** Images larger than this are better streamed than held. */
    public static long comfortable() {
        return Runtime.getRuntime().maxMemory() / 16;
    }

    private static long free() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }
}
