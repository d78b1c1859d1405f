package adaptivemorphology.adapter.internal;

import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** What a run gives besides pixels. */
public final class Findings {
    /** The heading under which a summary tells what is unsure. */
    public static final String DOUBT = "Doubt";

    /** The heading of the lengths that run in equal sectors from 0 to 180 degrees, with spaces between them. */
    public static final String DIRECTIONS = "Directions";

    private static final List<String> PLACE = Arrays.asList("Channel", "Slice", "Frame");
    private static final int PLACES_NAMED = 5;

    final Rows joined = new Rows();
    /** For the command's table. */
    public final List<Map<String, Object>> rows = joined;
    /** Those of a table of objects, which has them even if it has no rows. */
    public final Set<String> headings = new LinkedHashSet<>();
    /** For each slab that has told of itself: its Channel, Slice and Frame if there are several, then its values. */
    public final List<Map<String, Object>> summaries = new ArrayList<>();
    /** For the ROI Manager. */
    public final List<Roi> rois = new ArrayList<>();
    /** To be drawn over the input. */
    public final List<Roi> overlay = new ArrayList<>();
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

    /** Adds one or more cells of {@link #DIRECTIONS}, with commas between them, to the lengths by sector. */
    public static void addDirections(String cells, double[] lengths) {
        String[] numbers = cells.isEmpty() ? new String[0] : cells.split(",? ");
        for (int i = 0; i < numbers.length; i++) lengths[i % lengths.length] += Double.parseDouble(numbers[i]);
    }

    /** Adds to each ROI's name its channel, slice and frame, as far as the ROIs differ in those: nucleus-7-t2. */
    void nameRoisApart() {
        List<ToIntFunction<Roi>> axes = Arrays.asList(Roi::getCPosition, Roi::getZPosition, Roi::getTPosition);
        for (int axis = 0; axis < axes.size(); axis++) {
            if (rois.stream().mapToInt(axes.get(axis)).distinct().count() < 2) continue;
            for (Roi roi : rois)
                roi.setName(roi.getName() + "-" + "czt".charAt(axis)
                        + axes.get(axis).applyAsInt(roi));
        }
    }

    /** One note for each doubt, with the places that it concerns. */
    void noteDoubts() {
        Map<Object, List<String>> places = new LinkedHashMap<>();
        for (Map<String, Object> summary : summaries) {
            if (!summary.containsKey(DOUBT)) continue;
            String place = PLACE.stream()
                    .filter(summary::containsKey)
                    .map(axis -> " " + axis.toLowerCase(Locale.ROOT) + " " + summary.get(axis))
                    .collect(Collectors.joining());
            places.computeIfAbsent(summary.get(DOUBT), doubt -> new ArrayList<>())
                    .add(place);
        }
        places.forEach((doubt, where) -> {
            String named = where.stream().limit(PLACES_NAMED).collect(Collectors.joining(","));
            String more = where.size() > PLACES_NAMED ? " and " + (where.size() - PLACES_NAMED) + " more" : "";
            notes.add("Unsure" + (named.isEmpty() ? "" : " of" + named + more) + ": " + doubt);
        });
    }

    void add(Findings later) {
        joined.append(later.rows);
        headings.addAll(later.headings);
        summaries.addAll(later.summaries);
        rois.addAll(later.rois);
        overlay.addAll(later.overlay);
        notes.addAll(later.notes);
        drawings.addAll(later.drawings);
        later.measured.forEach((key, values) ->
                measured.computeIfAbsent(key, name -> new TreeMap<>()).putAll(values));
    }
}
