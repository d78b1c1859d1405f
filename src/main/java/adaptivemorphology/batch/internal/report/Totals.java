package adaptivemorphology.batch.internal.report;

import adaptivemorphology.adapter.internal.Findings;
import adaptivemorphology.adapter.internal.input.VoxelSize;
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

    private static final Pattern MEASURED = Pattern.compile("(Measured .+?) = (.*?)( pixels)?");
    /** What a command tells of one plane or volume. A doubt comes last, since it may hold any sign. */
    private static final Pattern SUMMARY = Pattern.compile("Summary: (.*?)(?:(?:; )?Doubt = (.*))?");
    /** The notes that repeat the doubts are left out. */
    private static final Pattern NOTE = Pattern.compile("Note: (?!Unsure)(.*)");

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
        Row whole = new Row();
        for (String fact : facts) totals.add(fact, whole, byFrame);
        List<Row> rows = new ArrayList<>();
        totals.frames.forEach((number, frame) -> {
            Row row = start.copy();
            if (byFrame || totals.frames.size() > 1) row.put(Row.FRAME, number);
            if (table != null) frame.sumUp(row);
            row.put(Row.UNIT, frame.unit != null ? frame.unit : VoxelSize.unit(image.getCalibration()));
            frame.tell(row);
            whole.cells.forEach(row.cells::putIfAbsent);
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

    /** What is not about one frame goes into the given row. */
    private void add(String fact, Row whole, boolean byFrame) {
        Matcher measured = MEASURED.matcher(fact);
        Matcher note = NOTE.matcher(fact);
        Matcher summary = SUMMARY.matcher(fact);
        if (measured.matches()) {
            whole.put(
                    measured.group(1) + (measured.group(3) == null ? "" : " (pixels)"),
                    measured.group(2).replace(" pixels", ""));
        } else if (note.matches()) {
            whole.put(Row.NOTE, (whole.get(Row.NOTE) + " " + note.group(1)).trim());
        } else if (summary.matches()) {
            Row told = new Row();
            for (String cell : summary.group(1).split("; ")) {
                String[] parts = cell.split(" = ", 2);
                if (parts.length == 2) told.put(parts[0], parts[1]);
            }
            if (summary.group(2) != null) told.put(Row.DOUBT, summary.group(2));
            frame(byFrame ? Math.max(1, (int) told.number(Row.FRAME)) : 1)
                    .summaries
                    .add(told);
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
        final List<Row> summaries = new ArrayList<>();
        long count;
        String unit;

        /** Adds what the summaries of its channels and slices tell, and the table has not. */
        void tell(Row row) {
            for (String heading : Row.headings(summaries.stream().map(summary -> summary.cells.keySet()))) {
                if (heading.matches("Channel|Slice|Frame")
                        || row.cells.keySet().stream().anyMatch(heading::equalsIgnoreCase)) continue;
                Stream<String> told =
                        summaries.stream().map(summary -> summary.get(heading)).filter(cell -> !cell.isEmpty());
                if (heading.matches("Count.*|Total.*|Branch points|Crossings|Ends"))
                    row.put(heading, told.mapToDouble(CsvRows::number).sum());
                else if (heading.equals(Findings.DIRECTIONS)) row.put(heading, told.collect(Collectors.joining(", ")));
                else
                    row.put(
                            heading,
                            told.distinct().collect(Collectors.joining(heading.equals(Row.DOUBT) ? " " : ", ")));
            }
        }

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
