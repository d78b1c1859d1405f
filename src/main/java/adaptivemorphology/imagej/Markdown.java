package adaptivemorphology.imagej;

import adaptivemorphology.options.internal.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the manual's Markdown into the old HTML that Swing can show. */
final class Markdown {
    private static final Pattern HEADING = Pattern.compile("(#{1,6}) +(.*)");
    private static final Pattern ITEM = Pattern.compile(" *([-*]|\\d+\\.) +(.*)");
    private static final Pattern INLINE = Pattern.compile("`(?<code>[^`]+)`"
            + "|(?<picture>!?)\\[(?<text>[^\\]]*)]\\((?<target>[^)\\s]+)\\)"
            + "|\\*\\*(?<bold>.+?)\\*\\*"
            + "|(?<![\\w*])\\*(?<italic>[^*\\s][^*]*)\\*(?!\\w)"
            + "|\\\\(?<literal>\\p{Punct})"
            + "|(?<tag></?su[bp]>|<br>)");

    private final BinaryOperator<String> link;
    private final BinaryOperator<String> picture;

    /** Both functions make HTML from a target and the HTML of its text. */
    Markdown(BinaryOperator<String> link, BinaryOperator<String> picture) {
        this.link = link;
        this.picture = picture;
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    String toHtml(List<String> lines) {
        StringBuilder html = new StringBuilder();
        for (int at = 0; at < lines.size(); ) at = block(lines, at, html);
        return html.toString();
    }

    /** Writes the block that starts at that line, and returns where the next one starts. */
    private int block(List<String> lines, int at, StringBuilder html) {
        String line = lines.get(at);
        Matcher heading = HEADING.matcher(line);
        if (line.trim().isEmpty() || line.trim().matches("<!--.*-->")) return at + 1;
        if (heading.matches()) {
            String tag = "h" + heading.group(1).length();
            html.append("<" + tag + "><a name=\"" + Spelling.slug(heading.group(2)) + "\"></a>");
            html.append(inline(heading.group(2)) + "</" + tag + ">\n");
            return at + 1;
        }
        if (line.trim().startsWith("```")) {
            int end = endOf(lines, at, next -> !next.trim().startsWith("```"));
            code(lines.subList(at + 1, end), indent(line), html);
            return end + 1;
        }
        int end;
        if (line.startsWith("    ")) {
            end = endOf(lines, at, next -> next.startsWith("    ") || next.isEmpty());
            code(lines.subList(at, end), 4, html);
        } else if (line.trim().startsWith("|")) {
            end = endOf(lines, at, next -> next.trim().startsWith("|"));
            table(lines.subList(at, end), html);
        } else if (ITEM.matcher(line).matches()) {
            end = list(lines, at, html);
        } else {
            end = endOf(lines, at, Markdown::continuesParagraph);
            html.append("<p>" + inline(String.join(" ", lines.subList(at, end))) + "</p>\n");
        }
        return end;
    }

    private static boolean continuesParagraph(String line) {
        return !line.matches("\\s*|\\s*(#+ |```|\\||<!--|[-*] |1\\. ).*");
    }

    private static int endOf(List<String> lines, int start, Predicate<String> belongs) {
        int end = start + 1;
        while (end < lines.size() && belongs.test(lines.get(end))) end++;
        return end;
    }

    private static int indent(String line) {
        return line.length() - line.replaceFirst("^ +", "").length();
    }

    private static List<String> outdent(List<String> lines, int spaces) {
        List<String> shifted = new ArrayList<>();
        for (String line : lines) shifted.add(line.substring(Math.min(spaces, indent(line))));
        return shifted;
    }

    private static void code(List<String> lines, int indent, StringBuilder html) {
        String text = String.join("\n", outdent(lines, indent)).replaceFirst("\\s+$", "");
        html.append("<pre>" + escape(text) + "</pre>\n");
    }

    private void table(List<String> rows, StringBuilder html) {
        html.append("<table cellspacing=1 cellpadding=4>");
        for (int r = 0; r < rows.size(); r++) {
            if (r == 1) continue;
            String tag = r == 0 ? "th" : "td";
            html.append("<tr>");
            for (String cell : rows.get(r).trim().substring(1).split("(?<!\\\\)\\|")) {
                html.append("<" + tag + ">" + inline(cell.trim().replace("\\|", "|")) + "</" + tag + ">");
            }
            html.append("</tr>");
        }
        html.append("</table>\n");
    }

    /** An item holds everything that is indented below it. */
    private int list(List<String> lines, int start, StringBuilder html) {
        String tag = Character.isDigit(lines.get(start).trim().charAt(0)) ? "ol" : "ul";
        html.append("<" + tag + ">");
        int at = start;
        for (Matcher item; at < lines.size() && (item = ITEM.matcher(lines.get(at))).matches(); ) {
            int end = endOf(lines, at, next -> next.isEmpty() || next.startsWith("  "));
            List<String> body = outdent(lines.subList(at, end), item.start(2));
            body.set(0, item.group(2));
            html.append("<li>" + toHtml(body).replaceFirst("^<p>(.*)</p>\n", "$1") + "</li>");
            at = end;
        }
        html.append("</" + tag + ">\n");
        return at;
    }

    private String inline(String text) {
        StringBuilder html = new StringBuilder();
        Matcher mark = INLINE.matcher(text);
        int at = 0;
        for (; mark.find(); at = mark.end()) html.append(escape(text.substring(at, mark.start())) + span(mark));
        return html + escape(text.substring(at));
    }

    private String span(Matcher mark) {
        if (mark.group("code") != null) return "<code>" + escape(mark.group("code")) + "</code>";
        if (mark.group("bold") != null) return "<b>" + inline(mark.group("bold")) + "</b>";
        if (mark.group("italic") != null) return "<i>" + inline(mark.group("italic")) + "</i>";
        if (mark.group("literal") != null) return escape(mark.group("literal"));
        if (mark.group("tag") != null) return mark.group("tag");
        return (mark.group("picture").isEmpty() ? link : picture)
                .apply(mark.group("target"), inline(mark.group("text")));
    }
}
