package adaptivemorphology.batch.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import adaptivemorphology.batch.internal.report.Row;
import adaptivemorphology.testing.Folders;
import ij.ImagePlus;
import ij.ImageStack;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The report of a folder, and its one table. */
class ExperimentTest extends Runs {
    private static final String ODD_NAME = "=1+1, <b>.tif";

    @BeforeEach
    void makePlate() throws IOException {
        settings.report = true;
        save(3, "in/a.tif");
        save(0, "in/blank.tif");
        ImagePlus scaled = Folders.nuclei(2, 1);
        scaled.getCalibration().setUnit("nm");
        Folders.save(scaled, at("in/" + ODD_NAME));
        ImageStack frames = Folders.nuclei(4, 2).getStack();
        frames.addSlice(Folders.nuclei(0, 0).getProcessor());
        ImagePlus movie = new ImagePlus("", frames);
        movie.setDimensions(1, 1, 2);
        Folders.save(movie, at("in/movie.tif"));
    }

    private List<String> columns(String table, String... headings) throws IOException {
        return Row.read(at(table)).stream()
                .map(row -> Stream.of(headings).map(row::get).collect(Collectors.joining("|")))
                .toList();
    }

    private Map<String, String> report(String folder) throws IOException {
        Map<String, String> files = Folders.contents(at(folder).resolve("report"));
        files.keySet().removeIf(name -> name.startsWith("."));
        return files;
    }

    @Test
    void everyImageAndFrameHasItsRow() throws IOException {
        Files.writeString(at("in/cut.tif"), "II*\0 but no more");
        assertThrows(IllegalArgumentException.class, () -> run(NUCLEI, "in", "out", ""));
        assertLinesMatch(
                List.of(
                                ODD_NAME + "||2|nm|",
                                "a.tif||3|pixel|",
                                "blank.tif||0|pixel|",
                                "cut.tif||||Cannot read cut.tif: it is cut short.",
                                "movie.tif|1|4|pixel|",
                                "movie.tif|2|0|pixel|")
                        .stream()
                        .map(Pattern::quote)
                        .toList(),
                columns("out/report/images.csv", "Image", "Frame", "Count", "Unit", "Failure"));
        List<String> objects = columns("out/report/objects.csv", "Image", "Label", "Area", "X");
        assertEquals(9, objects.size());
        assertEquals(columns("out/a.csv", "Image", "Label", "Area", "X"), objects.subList(2, 5));
        double area = columns("out/a.csv", "Area").stream()
                .mapToDouble(Double::parseDouble)
                .sum();
        assertEquals(
                area,
                Double.parseDouble(
                        columns("out/report/images.csv", "Total Area").get(1)));
        assertEquals(
                List.of("nm", "nm", "pixel"),
                columns("out/report/objects.csv", "Unit").subList(0, 3));
        assertTrue(Files.readAllLines(at("out/report/objects.csv")).get(1).startsWith("\"'=1+1, <b>.tif\","));
        String page = Files.readString(at("out/report/index.html"));
        assertFalse(page.contains(ODD_NAME) || page.contains("http"));
        assertTrue(page.indexOf("<b>cut.tif") < page.indexOf("<b>blank.tif")
                && page.indexOf("<b>blank.tif") < page.indexOf("<b>a.tif"));
    }

    @Test
    void aPictureHasTheOutlinesOfTheObjects() throws IOException {
        run(NUCLEI, "in", "out", "");
        Matcher picture = Pattern.compile("base64,([^']*)'><figcaption><b>a.tif")
                .matcher(Files.readString(at("out/report/index.html")));
        assertTrue(picture.find());
        BufferedImage shown =
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(picture.group(1))));
        long crossings = IntStream.range(0, 128)
                .mapToObj(x -> new Color(shown.getRGB(x, 16)))
                .filter(colour -> colour.getRed() != colour.getBlue())
                .count();
        assertEquals(2 * 3, crossings);
    }

    @Test
    void theReportIsTheSameHoweverTheWorkWasDone() throws IOException {
        run(NUCLEI, "in", "whole", "");
        settings.shard = "2/2";
        run(NUCLEI, "in", "shards", "");
        assertEquals(2, Collections.frequency(columns("shards/report/images.csv", "Failure"), "Not processed yet."));
        settings.shard = "1/2";
        run(NUCLEI, "in", "shards", "");
        assertEquals(report("whole"), report("shards"));
        settings.shard = "1/1";
        settings.report = false;
        run(NUCLEI, "in", "later", "measure=Yes");
        settings.report = true;
        run(NUCLEI, "in", "later", "");
        assertEquals(4, doneBefore().size());
        assertEquals(report("whole"), report("later"));
    }

    @Test
    void aReportFollowsTheResultsAndIsKeptOnceItIsEdited() throws IOException {
        run(NUCLEI, "in", "out", "");
        settings.report = false;
        save(5, "in/a.tif");
        Files.delete(at("in/movie.tif"));
        run(NUCLEI, "in", "out", "measure=Yes");
        assertEquals(List.of("2", "5", "0"), columns("out/report/images.csv", "Count"));
        Files.writeString(at("out/report/images.csv"), "my notes", StandardOpenOption.APPEND);
        assertRefused("images.csv was not made", () -> run(NUCLEI, "in", "out", "measure=Yes sensitivity=2"));
    }

    @Test
    void aCsvOutputIsTheOneTableOnceAllShardsAreDone() throws IOException {
        run(NUCLEI, "in", "out", "");
        settings.report = false;
        run(NUCLEI, "in", "all.csv", "");
        assertEquals(-1, Files.mismatch(at("all.csv"), at("out/report/objects.csv")));
        assertEquals(Set.of("in", "out", "all.csv"), Folders.names(root));
        assertRefused("no table", () -> run(FILTER, "in", "none.csv", ""));
        for (String shard : List.of("1/2", "1/2", "2/2")) {
            assertFalse(Files.exists(at("shards.csv")));
            settings.shard = shard;
            run(NUCLEI, "in", "shards.csv", "");
        }
        assertEquals(-1, Files.mismatch(at("all.csv"), at("shards.csv")));
    }
}
