package adaptivemorphology.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.options.internal.Option;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps the manual's option tables current. To write them: {@code mvn test -Dtest=OptionTablesTest -Dupdate}. */
class OptionTablesTest {
    private static final Pattern TABLE = Pattern.compile("(?s)<!-- options: (.+?) -->\n.*?<!-- end -->");

    /** A table that lists, once, options that mean the same in several commands. */
    private record Shared(String name, String page, String command, String keys) {
        List<Option> options() {
            return Catalog.find(command).options().all().stream()
                    .filter(option -> option.key.matches(keys))
                    .toList();
        }
    }

    private static final List<Shared> SHARED = List.of(
            new Shared(
                    "the Auto commands", "auto.md", "Auto Segment Nuclei", "polarity|measure|sensitivity|rois|overlay"),
            new Shared(
                    "all commands",
                    "rules.md",
                    "Fixed Element Filter",
                    "operation|threshold|result|dimensions|unit|z_step|channels"));

    private static String table(String name, Set<String> onPage) {
        StringBuilder table = new StringBuilder("<!-- options: " + name + " -->\n");
        table.append("| in the dialog | in a macro | default | values | meaning |\n|---|---|---|---|---|\n");
        Optional<Shared> own =
                SHARED.stream().filter(shared -> shared.name.equals(name)).findAny();
        Map<String, List<String>> elsewhere = new TreeMap<>(Comparator.reverseOrder());
        for (Option option : own.map(Shared::options)
                .orElseGet(() -> Catalog.find(name).options().offered())) {
            String place = SHARED.stream()
                    .filter(shared ->
                            own.isEmpty() && shared.options().stream().anyMatch(o -> row(o).equals(row(option))))
                    .map(shared -> "[as in " + shared.name + "](" + shared.page + ")")
                    .findAny()
                    .orElseGet(() -> onPage.add(row(option)) ? "" : "as above");
            if (place.isEmpty()) table.append(row(option));
            else elsewhere.computeIfAbsent(place, any -> new ArrayList<>()).add("`" + option.key + "`");
        }
        List<String> also = new ArrayList<>();
        elsewhere.forEach((place, keys) -> also.add(String.join(", ", keys) + ", " + place));
        if (!also.isEmpty()) table.append("\nAlso " + String.join("; and ", also) + ".\n");
        return table + "<!-- end -->";
    }

    private static String row(Option option) {
        String when = String.join(" or ", option.conditions())
                .replace("|", ", ")
                .replace("!=", " is not ")
                .replace("=", " is ");
        String meaning = option.description() + (when.isEmpty() ? "" : " Used when " + when + ".");
        String values = option.key.equals("command") ? "any command on images" : option.allowed();
        return "| " + String.join(" | ", option.label(), "`" + option.key + "`", option.text(), values, meaning)
                + " |\n";
    }

    @Test
    void theTablesMatchTheCommands() throws IOException {
        List<String> stale = new ArrayList<>();
        for (File file : new File("docs").listFiles((folder, name) -> name.endsWith(".md"))) {
            String page = Files.readString(file.toPath());
            Set<String> onPage = new HashSet<>();
            String current =
                    TABLE.matcher(page).replaceAll(match -> Matcher.quoteReplacement(table(match.group(1), onPage)));
            if (current.equals(page)) continue;
            if (System.getProperty("update") == null) stale.add(file.getName());
            else Files.writeString(file.toPath(), current);
        }
        assertEquals(List.of(), stale, "Run: mvn test -Dtest=OptionTablesTest -Dupdate");
    }
}
