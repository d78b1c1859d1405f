package adaptivemorphology.imagej;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class MarkdownTest {
    private static String html(String... lines) {
        return new Markdown((target, text) -> "{" + text + " to " + target + "}", (target, text) -> "{" + target + "}")
                .toHtml(List.of(lines))
                .replace(">\n", ">");
    }

    @Test
    void paragraphsJoinTheirLinesAndKeepFormulas() {
        assertEquals(
                "<h2><a name=\"a-b\"></a>A b</h2><p>f &lt; g, 2 * 3 * 4 and a*b*c <b>bold</b> <i>slanted</i></p>",
                html("## A b", "<!-- hidden -->", "f < g, 2 * 3 * 4 and a*b*c", "**bold** *slanted*"));
    }

    @Test
    void codeIsLiteral() {
        assertEquals(
                "<pre>a &lt; b\n\n# c</pre><pre>**d**</pre><p><code>[e](f)</code></p>",
                html("    a < b", "", "    # c", "", "```java", "**d**", "```", "`[e](f)`"));
    }

    @Test
    void linksAndPictures() {
        assertEquals("<p>{<code>a</code> to b.md#c} {d.png}</p>", html("[`a`](b.md#c) ![alt](d.png)"));
    }

    @Test
    void itemsHoldWhatIsIndentedBelowThem() {
        assertEquals(
                "<ol><li>a b<ul><li>c</li></ul></li><li>d</li></ol><p>e</p>",
                html("1. a", "   b", "   - c", "", "2. d", "", "e"));
    }

    @Test
    void tablesKeepEmptyCellsAndEscapedBars() {
        assertEquals(
                "<table cellspacing=1 cellpadding=4><tr><th></th><th>a</th></tr><tr><td>|x|</td><td></td></tr></table>",
                html("| | a |", "|---|---|", "| \\|x\\| | |"));
    }
}
