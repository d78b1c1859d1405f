package adaptivemorphology.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import adaptivemorphology.commands.internal.Catalog;
import adaptivemorphology.commands.internal.Option;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps the manual's option tables current. To write them: {@code mvn test -Dtest=OptionTablesTest -Dupdate}. */
class OptionTablesTest {
    private static final Pattern TABLE = Pattern.compile("(?s)<!-- options: (.+?) -->\n.*?<!-- end -->");

    private static String table(String label) {
        StringBuilder table = new StringBuilder("<!-- options: " + label + " -->\n");
        table.append("| option | default | values | meaning |\n|---|---|---|---|\n");
        for (Option option : Catalog.find(label).options().all()) {
            String when = String.join(" or ", option.conditions())
                    .replace("|", ", ")
                    .replace("!=", " is not ")
                    .replace("=", " is ");
            String unit = option.label().replaceFirst("[^(]*", "");
            table.append("| `" + option.key + "` | " + option.text() + " | " + (option.allowed() + " " + unit).trim()
                    + " | " + option.description() + (when.isEmpty() ? "" : " Used when " + when + ".") + " |\n");
        }
        return table + "<!-- end -->";
    }

    @Test
    void theTablesMatchTheCommands() throws IOException {
        List<String> stale = new ArrayList<>();
        for (File file : new File("docs").listFiles((folder, name) -> name.endsWith(".md"))) {
            String page = Files.readString(file.toPath());
            String current = TABLE.matcher(page).replaceAll(match -> Matcher.quoteReplacement(table(match.group(1))));
            if (current.equals(page)) continue;
            if (System.getProperty("update") == null) stale.add(file.getName());
            else Files.writeString(file.toPath(), current);
        }
        assertEquals(List.of(), stale, "Run: mvn test -Dtest=OptionTablesTest -Dupdate");
    }
}
