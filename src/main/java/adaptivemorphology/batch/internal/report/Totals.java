package adaptivemorphology.batch.internal.report;

import adaptivemorphology.table.internal.CsvRows;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sums up the table and the Info of one image, in a row for each frame. */
public final class Totals {
    /** The columns that are worth adding up, if a table has them. */
    private static final Pattern SUMMED = Pattern.compile("Length|Volume|Area|Spots( C\\d+)?");
    /** A doubt, a note or a value, which may be about one frame. */
    private static final Pattern FACT = Pattern.compile("(?:Frame (\\d{1,9}): )?(?:(Doubt|Note): (.*)|(.+?) = (.*))");

    private final SortedMap<Integer, Frame> frames = new TreeMap<>();
    private List<String> header = Collections.emptyList();
    private int[] summed = {};

    private Totals() {}

    /**
     * @param start the cells that all its rows begin with
     * @param table null if it has none
     * @param facts lines of its Info
     */
    public static List<Row> of(Row start, ImagePlus image, Path table, List<String> facts) throws IOException {
        Totals totals = new Totals();
        if (table != null) totals.add(table);
        // Rows that do not name their frame are about the whole series.
        boolean byFrame = image.getNFrames() > 1 && (totals.header.contains(Row.FRAME) || totals.frames.isEmpty());
        for (int t = 1; t <= (byFrame ? image.getNFrames() : 1); t++) totals.frame(t);
        List<Row> rows = new ArrayList<>();
        totals.frames.forEach((number, frame) -> {
            Row row = start.copy();
            if (byFrame || totals.frames.size() > 1) row.put(Row.FRAME, number);
            if (table != null) frame.sumUp(row);
            String unit = image.getCalibration().getUnit().trim();
            row.put(Row.UNIT, frame.unit != null ? frame.unit : unit.isEmpty() ? "pixel" : unit);
            facts.forEach(fact -> addFact(fact, number, row));
            rows.add(row);
        });
        return rows;
    }

    private Frame frame(int number) {
        return frames.computeIfAbsent(number, any -> new Frame());
    }

    private void add(Path table) throws IOException {
        try (CsvRows rows = new CsvRows(table)) {
            header = rows.header;
            summed = IntStream.range(0, header.size())
                    .filter(i -> SUMMED.matcher(header.get(i)).matches())
                    .toArray();
            int frameColumn = header.indexOf(Row.FRAME);
            int channelColumn = header.indexOf("Channel");
            int unitColumn = header.indexOf(Row.UNIT);
            for (List<String> cells; (cells = rows.next()) != null; ) {
                Frame frame = frame(frameColumn < 0 ? 1 : Math.max(1, (int) CsvRows.number(cells.get(frameColumn))));
                frame.count++;
                if (channelColumn >= 0) frame.channels.merge(cells.get(channelColumn), 1, Integer::sum);
                if (unitColumn >= 0 && frame.unit == null) frame.unit = CsvRows.text(cells.get(unitColumn));
                for (int i = 0; i < summed.length; i++) frame.values.get(i).add(CsvRows.number(cells.get(summed[i])));
            }
        }
    }

    private static void addFact(String fact, int frame, Row row) {
        Matcher parts = FACT.matcher(fact);
        if (!parts.matches() || parts.group(1) != null && Integer.parseInt(parts.group(1)) != frame) return;
        if (parts.group(2) != null) {
            row.put(parts.group(2), (row.get(parts.group(2)) + " " + parts.group(3)).trim());
        } else if (parts.group(5).endsWith(" pixels")) {
            row.put(parts.group(4) + " (pixels)", parts.group(5).replace(" pixels", ""));
        } else {
            row.cells.putIfAbsent(parts.group(4), parts.group(5));
        }
    }

    /** Of values in their order; NaN if there are none. */
    static double median(double[] sorted) {
        return sorted.length == 0 ? Double.NaN : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    private final class Frame {
        final List<DoubleStream.Builder> values =
                Stream.generate(DoubleStream::builder).limit(summed.length).collect(Collectors.toList());
        final SortedMap<String, Integer> channels = new TreeMap<>();
        long count;
        String unit;

        void sumUp(Row row) {
            row.put(Row.COUNT, count);
            if (channels.size() > 1) channels.forEach((channel, rows) -> row.put(Row.COUNT + " C" + channel, rows));
            for (int i = 0; i < summed.length; i++) {
                String heading = header.get(summed[i]);
                double[] sorted =
                        values.get(i).build().filter(Double::isFinite).sorted().toArray();
                row.put("Total " + heading, DoubleStream.of(sorted).sum());
                if (Row.SIZES.contains(heading)) row.put("Median " + heading, median(sorted));
            }
        }
    }
}
