package adaptivemorphology.batch.internal.report;

import adaptivemorphology.core.internal.threads.Job;
import adaptivemorphology.table.internal.CsvRows;
import adaptivemorphology.table.internal.CsvWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The two tables of an experiment. Objects pass through a row at a time, and only their sizes are kept. */
public final class JoinedTables {
    final List<Row> images;
    /** By unit. */
    final SortedMap<String, DoubleStream.Builder> sizes = new TreeMap<>();

    /** The column that tells an object's size; null if there is none. */
    String size;

    private final Path folder;

    /** The rows name their images' own tables, from that folder. */
    public JoinedTables(List<Row> images, Path folder) {
        this.images = images;
        this.folder = folder;
    }

    public void writeImages(Path file) throws IOException {
        // A macro that has found nothing leaves no table.
        boolean counted = images.stream().anyMatch(row -> !row.get(Row.COUNT).isEmpty());
        for (Row row : images) {
            if (counted && row.get(Row.COUNT).isEmpty() && row.get(Row.FAILURE).isEmpty()) row.put(Row.COUNT, 0);
        }
        List<String> headings = Row.headings(images.stream().map(row -> row.cells.keySet()));
        headings.removeIf(heading -> heading.startsWith("#"));
        List<String> first = Stream.of(Row.IMAGE, Row.SERIES, Row.FRAME)
                .filter(headings::contains)
                .collect(Collectors.toList());
        first.add(Row.COUNT);
        List<String> last = Arrays.asList(Row.DOUBT, Row.NOTE, Row.FAILURE);
        headings.removeAll(first);
        headings.removeAll(last);
        headings.addAll(0, first);
        headings.addAll(last);
        Row.write(images, headings, file);
    }

    public void writeObjects(Path file) throws IOException {
        Map<Path, Row> tables = new LinkedHashMap<>();
        for (Row row : images) {
            if (!row.get(Row.TABLE).isEmpty()) tables.putIfAbsent(folder.resolve(row.get(Row.TABLE)), row);
        }
        Set<List<String>> headers = new LinkedHashSet<>();
        for (Path table : tables.keySet()) {
            try (CsvRows rows = new CsvRows(table)) {
                headers.add(rows.header);
            }
        }
        List<String> headings = Row.headings(headers.stream());
        headings.remove(Row.IMAGE);
        headings.add(0, Row.IMAGE);
        if (images.stream().anyMatch(row -> !row.get(Row.SERIES).isEmpty()) && !headings.contains(Row.SERIES))
            headings.add(1, Row.SERIES);
        if (!headings.contains(Row.UNIT)) headings.add(Row.UNIT);
        size = Row.SIZES.stream().filter(headings::contains).findFirst().orElse(null);
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(String.join(",", headings) + "\n");
            for (Map.Entry<Path, Row> table : tables.entrySet())
                append(table.getKey(), table.getValue(), headings, out);
        }
    }

    private void append(Path table, Row image, List<String> headings, BufferedWriter out) throws IOException {
        // What a row gets where its own table has no such column.
        String[] cells = headings.stream()
                .map(heading -> heading.matches("Image|Series|Unit") ? CsvWriter.text(image.get(heading)) : "")
                .toArray(String[]::new);
        try (CsvRows rows = new CsvRows(table)) {
            int[] places = rows.header.stream().mapToInt(headings::indexOf).toArray();
            int sizeColumn = rows.header.indexOf(size);

            for (List<String> own; (own = rows.next()) != null; Job.checkpoint()) {
                for (int i = 0; i < places.length; i++) {
                    // The first cell stays the image's path, where its own table has only the name.
                    if (places[i] > 0) cells[places[i]] = own.get(i);
                }
                out.write(String.join(",", cells));
                out.write('\n');
                if (sizeColumn >= 0) note(image.get(Row.UNIT), own.get(sizeColumn));
            }
        }
    }

    private void note(String unit, String sizeCell) {
        double value = CsvRows.number(sizeCell);

        if (!Double.isFinite(value)) return;
        sizes.computeIfAbsent(unit, any -> DoubleStream.builder()).add(value);
    }
}
