package adaptivemorphology.adapter.internal;

/** Refuses work that would not fit in memory, before it starts. */
public final class Heap {
    static final String WHERE = "Edit > Options > Memory & Threads; for the launcher, JAVA_OPTS=-Xmx8g";

    private static final double MEGABYTE = 1 << 20;

    private Heap() {}

    /** The advice completes "Give Java more memory …, or ". */
    public static void require(double bytes, String advice) {
        if (!fits(bytes)) throw new IllegalArgumentException(shortage(bytes) + remedy(advice));
    }

    static boolean fits(double bytes) {
        if (bytes <= free()) return true;
        // What is in use may be garbage.
        System.gc();
        return bytes <= free();
    }

    static String shortage(double bytes) {
        return "This needs about " + (long) Math.ceil(bytes / MEGABYTE) + " MB of memory, but only "
                + (long) (free() / MEGABYTE) + " MB are free. ";
    }

    public static String remedy(String advice) {
        return "Give Java more memory (" + WHERE + "), or " + advice + ".";
    }

    /** Images larger than this are better streamed than held. */
    public static long comfortable() {
        return Runtime.getRuntime().maxMemory() / 16;
    }

    static long free() {
        Runtime runtime = Runtime.getRuntime();
        return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
    }
}
