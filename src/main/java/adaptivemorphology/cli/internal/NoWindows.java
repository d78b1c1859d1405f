package adaptivemorphology.cli.internal;

import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.plugin.frame.RoiManager;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;

/** Stands in for the windows of tables and of the ROI Manager in a macro with no display. Patched ImageJ calls it. */
public final class NoWindows {
    private static final String RESULTS = "Results";
    private static final String MANAGER = "ROI Manager";
    /** All but the Results table, which ImageJ keeps itself. */
    private static final Map<String, ResultsTable> TABLES = new HashMap<>();

    /** The table that was shown or selected last. */
    private static String current = RESULTS;
    /** The title that the macro has brought to the front; null if that is an image. */
    private static String selected;

    private static boolean resultsOpen;

    private NoWindows() {}

    public static synchronized void openResults() {
        resultsOpen = true;
    }

    public static synchronized void show(String title, ResultsTable table) {
        if (!title.equals(RESULTS)) TABLES.put(title, table);
        else if (table != Analyzer.getResultsTable()) Analyzer.setResultsTable(table);
        resultsOpen |= title.equals(RESULTS);
        if (!title.equals(selected)) selected = null;
        current = title;
    }

    /** Null if there is none. No title means the current one. */
    public static synchronized ResultsTable table(String title) {
        String name = title == null ? current : title;
        return name.equals(RESULTS) ? Analyzer.getResultsTable() : TABLES.get(name);
    }

    /** The Results, unless another table is selected or they are empty. */
    public static synchronized ResultsTable tableToSave() {
        boolean other = TABLES.containsKey(selected) || table(RESULTS).size() == 0;
        return table(other ? current : RESULTS);
    }

    public static synchronized boolean isOpen(String title) {
        if (title.equals(MANAGER)) return RoiManager.getInstance().getCount() > 0;
        return title.equals(RESULTS) ? resultsOpen : TABLES.containsKey(title);
    }

    public static synchronized String[] titles() {
        return TABLES.keySet().toArray(new String[0]);
    }

    /** Returns whether the title is one of those kept here. */
    public static synchronized boolean select(String title) {
        if (table(title) == null && !title.equals(MANAGER)) return false;
        if (table(title) != null) current = title;
        selected = title;
        return true;
    }

    public static synchronized void deselect() {
        selected = null;
    }

    public static synchronized void close(String title) {
        if (title.equalsIgnoreCase(RESULTS)) {
            Analyzer.resetCounter();
            resultsOpen = false;
        }
        if (title.equalsIgnoreCase(MANAGER)) RoiManager.getInstance().close();
        TABLES.keySet().removeIf(title::equalsIgnoreCase);
        if (table(current) == null) current = RESULTS;
        if (title.equalsIgnoreCase(selected)) selected = null;
    }

    /** Returns false if an image is in front. */
    public static synchronized boolean closeSelected() {
        if (selected == null) return false;
        close(selected);
        return true;
    }

    /** Returns false if there is no such table. */
    public static synchronized boolean rename(String from, String to) {
        String old = from == null ? current : from;
        ResultsTable table = table(old);
        if (table == null) return false;
        if (old.equals(RESULTS)) Analyzer.setResultsTable(null);
        resultsOpen &= !old.equals(RESULTS);
        TABLES.remove(old);
        table.show(to);
        return true;
    }

    /** An object whose constructor has not run, since that of an AWT component would ask for the display. */
    public static Object allocate(Class<?> type) throws ReflectiveOperationException {
        Field unsafe = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
        unsafe.setAccessible(true);
        return unsafe.getType().getMethod("allocateInstance", Class.class).invoke(unsafe.get(null), type);
    }
}
