package adaptivemorphology.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import adaptivemorphology.base.internal.Catalog;
import adaptivemorphology.options.internal.Option;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps the manual's option tables current. To write them: {@code mvn test -Dtest=OptionTablesTest -Dupdate}. */
class OptionTablesTest {
    private static final Pattern TABLE = Pattern.compile("(?s)<!-- options: (.+?) -->\n.*?<!-- end -->");

    /** The name of the table that lists, once, the options that mean the same in all commands. */
    private static final String SHARED = "all commands";

    private static String table(String name, Set<String> onPage) {
        StringBuilder table = new StringBuilder("<!-- options: " + name + " -->\n");
        table.append("| in the dialog | in a macro | default | values | meaning |\n|---|---|---|---|---|\n");
        List<Option> everywhere = Catalog.find("Fixed Element Filter").options().all().stream()
                .filter(option -> option.key.matches("operation|threshold|result|dimensions|unit|z_step|channels"))
                .toList();
        List<String> shared = new ArrayList<>();
        List<String> above = new ArrayList<>();
        for (Option option :
                name.equals(SHARED) ? everywhere : Catalog.find(name).options().offered()) {
            boolean usual = everywhere.stream().anyMatch(other -> row(other).equals(row(option)));
            if (usual && !name.equals(SHARED)) shared.add("`" + option.key + "`");
            else if (onPage.add(row(option))) table.append(row(option));
            else above.add("`" + option.key + "`");
        }
        List<String> also = new ArrayList<>();
        if (!above.isEmpty()) also.add(String.join(", ", above) + ", as above");
        if (!shared.isEmpty()) also.add(String.join(", ", shared) + ", [as in all commands](rules.md)");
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
