package adaptivemorphology.adapter.internal;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The rows of a table, joined from lists that may make each row only when it is asked for: there may be millions. */
final class Rows extends AbstractList<Map<String, Object>> {
    /** By the index of their first row. */
    private final TreeMap<Integer, List<Map<String, Object>>> parts = new TreeMap<>();

    private int size;

    /** The list must not change in size afterwards. */
    void append(List<Map<String, Object>> rows) {
        if (!rows.isEmpty()) parts.put(size, rows);
        size = Math.addExact(size, rows.size());
    }

    @Override
    public Map<String, Object> get(int index) {
        Map.Entry<Integer, List<Map<String, Object>>> part = parts.floorEntry(index);
        return part.getValue().get(index - part.getKey());
    }

    @Override
    public int size() {
        return size;
    }
}
