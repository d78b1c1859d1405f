package adaptivemorphology.runner.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The order of the steps that are still to run, which of them go to disk, and when their files are done with. */
final class Schedule {
    final Set<Step> order = new LinkedHashSet<>();
    /** The others are computed along with the step that reads them. */
    final Set<Step> stored = new HashSet<>();

    private final List<Step> wanted;
    private final Predicate<Step> onDisk;
    private final Map<Step, Step> lastReader = new LinkedHashMap<>();

    Schedule(List<Step> wanted, Predicate<Step> onDisk, Predicate<Step> mayGo) {
        this.wanted = wanted;
        this.onDisk = onDisk;
        for (Step step : wanted) add(step, false);
        for (Step step : order) {
            if (stored.contains(step)) noteReads(step, step);
        }
        lastReader.keySet().removeIf(mayGo.negate());
    }

    /** Margins are not piled up: a step with one goes to disk if it would be computed within another's. */
    private void add(Step step, boolean withinMargin) {
        if (step instanceof Step.Source || order.contains(step) || onDisk.test(step)) return;
        boolean hasMargin = step.reach().xy > 0 && !step.mustBeStored();
        boolean store = wanted.contains(step) || step.mustBeStored() || step.readers > 1 || hasMargin && withinMargin;
        for (Planned input : step.inputs) add(input.step, hasMargin || withinMargin && !store);
        order.add(step);
        if (store) stored.add(step);
    }

    private void noteReads(Step step, Step reader) {
        for (Planned input : step.inputs) {
            if (stored.contains(input.step) || input.step.files != null) lastReader.put(input.step, reader);
            else noteReads(input.step, reader);
        }
    }

    List<Step> doneWithAfter(Step reader) {
        return lastReader.keySet().stream()
                .filter(step -> lastReader.get(step) == reader)
                .collect(Collectors.toList());
    }

    /** The most that the steps will add to the disk at one time. */
    double peakBytes() {
        double held = 0;
        double peak = 0;
        for (Step step : order) {
            if (!stored.contains(step)) continue;
            double ofArray = (double) Float.BYTES * step.shape.bounds().pixelCount();
            peak = Math.max(peak, held + ofArray * step.arraysWhileStoring());
            held += ofArray
                    * (step.results
                            - doneWithAfter(step).stream()
                                    .mapToInt(used -> used.results)
                                    .sum());
        }
        return peak;
    }
}
