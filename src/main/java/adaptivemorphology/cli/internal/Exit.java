package adaptivemorphology.cli.internal;

/** How the launcher fails: one line on standard error, and the status 1. */
public final class Exit {
    private Exit() {}

    public static void failing(String message) {
        System.err.println("morph: " + message.trim().replaceAll("\\s*\n\\s*", " "));
        System.exit(1);
    }
}
