package adaptivemorphology.batch.internal;

import adaptivemorphology.adapter.internal.Tables;
import adaptivemorphology.adapter.internal.input.VoxelSize;
import adaptivemorphology.adapter.internal.pixels.OpenImage;
import adaptivemorphology.adapter.internal.pixels.RegionImage;
import adaptivemorphology.adapter.internal.pixels.Spool;
import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.files.internal.RegionImages;
import adaptivemorphology.files.internal.Unreadable;
import adaptivemorphology.runner.internal.BlockRunner;
import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A macro, which starts with the image open. Its results are the image in front at its end, the rows and the ROIs. */
final class MacroTreatment implements Treatment {
    /** The Recorder starts a macro by opening or selecting the image that it was recorded on. */
    private static final Pattern RECORDED_START =
            Pattern.compile("(?:\\s|//.*)*+((?:open|selectImage|selectWindow)\\(\"(?:[^\"]*[/\\\\])?([^\"]+)\"\\);?)");

    private final String text;
    private final String code;
    /** The title of the image that the macro was recorded on, which its later lines name too; null if unknown. */
    private final String recordedTitle;

    MacroTreatment(Path file) {
        text = Unreadable.guard(file, () -> new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
                .replace("\uFEFF", "");
        Matcher start = RECORDED_START.matcher(text);
        recordedTitle = start.lookingAt() ? start.group(2) : null;
        code = recordedTitle == null ? text : text.substring(0, start.start(1)) + text.substring(start.end(1));
    }

    @Override
    public String line() {
        return "Macro " + Fingerprint.of(text);
    }

    @Override
    public String recipe() {
        return text;
    }

    /** Any command may be in it, and so any release may have changed its answers. */
    @Override
    public boolean isSame(String version, String line) {
        return version.equals(Catalog.version()) && line.equals(line());
    }

    @Override
    public List<ImagePlus> otherInputs() {
        return Collections.emptyList();
    }

    @Override
    public Products apply(RegionImage input, Spool spool, BlockRunner blocks) {
        String name = input.header().getTitle();
        String infoOfInput = input.header().getInfoProperty();
        // A copy, since the macro may change it. It knows no file, so that the macro cannot save over the input.
        ImagePlus loaded = Unreadable.guard(name, () -> RegionImages.load(input, Long.MAX_VALUE));
        ImagePlus image = input instanceof OpenImage
                ? RegionImages.like(loaded, loaded.getStack().duplicate())
                : loaded;
        image.setProperty("Info", null);
        if (recordedTitle != null) image.setTitle(recordedTitle);
        try (CleanDesk desk = new CleanDesk(code.matches("(?si).*roi ?manager.*|.*Analyze Particles.* add\\b.*"))) {
            image.show();
            StrictMacro.execute(code, name);
            return collect(desk.newImages(), image, name, infoOfInput);
        }
    }

    private Products collect(List<ImagePlus> open, ImagePlus input, String name, String infoOfInput) {
        Products products = new Products();
        ImagePlus front = WindowManager.getCurrentImage();
        products.info = Provenance.text(line(), findings(open));
        if (open.contains(front)) {
            String history = Stream.of(front.getInfoProperty(), infoOfInput)
                    .filter(Objects::nonNull)
                    .map(info -> "\n" + info)
                    .collect(Collectors.joining());
            front.setProperty("Info", products.info + history);
            products.images.put("", new OpenImage(front));
        }
        products.rois.addAll(CleanDesk.rois());
        ResultsTable results = Analyzer.getResultsTable();
        // The macro may have set a scale.
        String unit = VoxelSize.unit((open.contains(front) ? front : input).getCalibration());
        if (results.size() > 0) products.setTable(Collections.emptyList(), named(results, name, unit));
        if (products.hasTable() || !products.images.isEmpty()) return products;
        throw new IllegalArgumentException("The macro has left neither an image nor rows.");
    }

    /** What our commands have told in the Info of the images, also of those that these were made from. */
    private static Set<String> findings(List<ImagePlus> images) {
        Set<String> findings = new LinkedHashSet<>();
        for (ImagePlus image : images) {
            for (String step : String.valueOf(image.getInfoProperty()).split("\n\n")) {
                Provenance made = Provenance.of(step);
                // Several steps may have counted, so the count is left to the rows.
                if (made != null)
                    made.findings().forEach(fact -> findings.add(fact.replaceFirst("(?<=[:;] )Count = \\d+(; )?", "")));
            }
        }
        return findings;
    }

    /** The rows after a column Image, which names the file in place of any title that it had on the way. */
    private List<Map<String, Object>> named(ResultsTable results, String name, String unit) {
        List<Map<String, Object>> table = new ArrayList<>();
        for (Map<String, Object> cells : Tables.rows(results)) {
            Map<String, Object> row = new LinkedHashMap<>();
            row.put("Image", name);
            // The Results table has its own order of columns, in which Label may come late.
            if (cells.containsKey("Label")) row.put("Label", cells.get("Label"));
            cells.forEach(row::putIfAbsent);
            row.putIfAbsent("Unit", unit);
            row.computeIfPresent(
                    "Label", (heading, label) -> label instanceof String ? renamed((String) label, name) : label);
            table.add(row);
        }
        return table;
    }

    /** The titles of results start with that of their input, less its ending. */
    private String renamed(String label, String name) {
        if (recordedTitle == null) return label;
        if (label.startsWith(recordedTitle)) return name + label.substring(recordedTitle.length());
        return label.startsWith(stem(recordedTitle))
                ? stem(name) + label.substring(stem(recordedTitle).length())
                : label;
    }

    private static String stem(String title) {
        return title.replaceFirst("\\.\\w{2,4}$", "");
    }

    @Override
    public Products rehearse(RegionImage input) {
        return null;
    }

    @Override
    public boolean givesRois() {
        return false;
    }

    /** ImageJ has one list of images, and one Results table. */
    @Override
    public boolean isThreadSafe() {
        return false;
    }
}
