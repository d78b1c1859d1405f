package adaptivemorphology.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import adaptivemorphology.base.internal.Catalog;
import java.io.File;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ManualTest {
    @Test
    void theHelpButtonOfEveryCommandFindsItsPage() {
        List<String> withoutPage = Catalog.commands().stream()
                .map(entry -> entry.create().label())
                .filter(label -> !Catalog.lines(Manual.pageOf(label)).contains("<!-- options: " + label + " -->"))
                .toList();
        assertEquals(List.of(), withoutPage);
    }

    @Test
    void everyPageShowsAllItsPicturesAndNoMarkdown() {
        for (String page : Manual.pages()) {
            String prose = Manual.html(page).replaceAll("(?s)<(pre|code)>.*?</\\1>", "");
            String source = String.join("\n", Catalog.lines(page));
            assertEquals(source.split("!\\[", -1).length, prose.split("<img ", -1).length, page);
            for (String mark : List.of("](", "```", "|--", "**", "&lt;!--")) {
                assertFalse(prose.contains(mark), page + " shows " + mark);
            }
        }
    }

    @Test
    void theMenuHasEveryWorkedMacro() {
        List<String> inMenu = Catalog.entries().stream()
                .filter(entry -> entry.call.contains("ExampleMacro"))
                .map(entry -> entry.call.split("\"")[1] + ".ijm")
                .sorted()
                .toList();
        assertEquals(
                Arrays.stream(new File("macros").list((folder, name) -> name.endsWith(".ijm")))
                        .sorted()
                        .toList(),
                inMenu);
    }
}
