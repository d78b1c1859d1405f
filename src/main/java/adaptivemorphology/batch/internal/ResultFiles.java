package adaptivemorphology.batch.internal;

import adaptivemorphology.adapter.internal.Tables;
import adaptivemorphology.core.internal.settings.Names;
import ij.ImagePlus;
import ij.io.FileSaver;
import ij.measure.ResultsTable;
import ij.process.ShortProcessor;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;

/** The file formats of results. */
final class ResultFiles {
    private ResultFiles() {}

    static void writeTiff(ImagePlus image, Path file) throws IOException {
        if (!new FileSaver(image).saveAsTiff(file.toString())) throw new IOException("the disk may be full");
    }

    static void writePng(ImagePlus image, Path file) throws IOException {
        if (image.getStackSize() > 1 || image.getBitDepth() == 32) {
            throw new IllegalArgumentException("PNG cannot hold a stack or 32-bit values. Name the output .tif.");
        }
        boolean deep = image.getBitDepth() == 16;
        ImageIO.write(
                deep ? ((ShortProcessor) image.getProcessor()).get16BitBufferedImage() : image.getBufferedImage(),
                "png",
                file.toFile());
    }

    /** UTF-8, commas and decimal points, with all digits: ImageJ's own writer rounds. */
    static void writeCsv(ResultsTable table, Path file) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write(line(Arrays.asList(table.getHeadings())));
            for (Map<String, Object> row : Tables.rows(table)) out.write(line(row.values()));
        }
    }

    private static String line(Collection<?> cells) {
        return cells.stream().map(ResultFiles::cell).collect(Collectors.joining(",", "", "\n"));
    }

    private static String cell(Object value) {
        if (value instanceof Double) return Names.of((Double) value);
        String text = String.valueOf(value);
        boolean plain = text.chars().noneMatch(c -> c == ',' || c == '"' || c == '\n' || c == '\r');
        return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
