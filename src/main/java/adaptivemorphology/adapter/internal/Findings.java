package adaptivemorphology.adapter.internal;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a run gives besides pixels. */
public final class Findings {
    /** For the command's table. */
    public final List<Map<String, Object>> rows = new ArrayList<>();
    /** Those that the table has even if it has no rows. */
    public final Set<String> headings = new LinkedHashSet<>();
    /** For the ROI Manager. */
    public final List<Roi> rois = new ArrayList<>();
    /** What the user should know of the run, in whole sentences. */
    public final Set<String> notes = new LinkedHashSet<>();

    /** Whether a preview is only an approximation. */
    public boolean rough;

    final List<Roi> drawings = new ArrayList<>();
    /** By option, then by channel. */
    final Map<String, SortedMap<Integer, String>> measured = new LinkedHashMap<>();

    /** The values that were measured for options, by their key; those of several channels with commas between them. */
    public Map<String, String> measured() {
        Map<String, String> values = new LinkedHashMap<>();
        measured.forEach((key, ofChannels) -> values.put(key, String.join(", ", ofChannels.values())));
        return values;
    }

    void add(Findings later) {
        rows.addAll(later.rows);
        headings.addAll(later.headings);
        rois.addAll(later.rois);
        notes.addAll(later.notes);
        drawings.addAll(later.drawings);
        later.measured.forEach((key, values) ->
                measured.computeIfAbsent(key, name -> new TreeMap<>()).putAll(values));
    }
}
