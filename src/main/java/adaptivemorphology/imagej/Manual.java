package adaptivemorphology.imagej;

import adaptivemorphology.base.internal.Catalog;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;

/** The pages of the manual in the jar, by their path in the source tree. */
final class Manual {
    static final String INDEX = "docs/README.md";

    private static final Pattern PAGE_LINK = Pattern.compile("]\\(([^)#:]+\\.md)[)#]");
    private static final int WIDEST_PICTURE = 800;

    private Manual() {}

    /** The index, and the pages that its links lead to. */
    static List<String> pages() {
        List<String> pages = new ArrayList<>(Collections.singletonList(INDEX));
        for (int i = 0; i < pages.size(); i++) {
            Matcher link = PAGE_LINK.matcher(String.join("\n", Catalog.lines(pages.get(i))));
            while (link.find()) {
                String page = resolve(pages.get(i), link.group(1));
                if (find(page) != null && !pages.contains(page)) pages.add(page);
            }
        }
        return pages;
    }

    /** The page with the command's options, or else the index. */
    static String pageOf(String label) {
        Pattern marker = Pattern.compile("<!-- options: " + Pattern.quote(label) + "\\.* -->");
        return pages().stream()
                .filter(page -> Catalog.lines(page).stream().anyMatch(marker.asPredicate()))
                .findFirst()
                .orElse(INDEX);
    }

    /** Its links are web addresses, or the paths of pages with an optional #anchor. */
    static String html(String page) {
        return new Markdown((target, text) -> link(page, target, text), (target, text) -> picture(page, target, text))
                .toHtml(Catalog.lines(page));
    }

    static boolean isWebAddress(String target) {
        return target.matches("https?://.*");
    }

    /** Files that are only in the source tree are named, but not linked. */
    private static String link(String page, String target, String text) {
        String path = isWebAddress(target) ? target : target.startsWith("#") ? page + target : resolve(page, target);
        String file = path.replaceFirst("#.*", "");
        boolean leadsSomewhere = isWebAddress(target) || file.endsWith(".md") && find(file) != null;
        return leadsSomewhere ? "<a href=\"" + Markdown.escape(path) + "\">" + text + "</a>" : text;
    }

    private static String picture(String page, String target, String text) {
        URL file = find(resolve(page, target));
        try {
            BufferedImage image = file == null ? null : ImageIO.read(file);
            if (image == null) return text;
            int width = Math.min(WIDEST_PICTURE, image.getWidth());
            int height = image.getHeight() * width / image.getWidth();
            return "<img src=\"" + file + "\" width=" + width + " height=" + height + ">";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String resolve(String page, String target) {
        List<String> names = new ArrayList<>();
        for (String name : (page + "/../" + target).split("/")) {
            if (name.equals("..") && !names.isEmpty()) names.remove(names.size() - 1);
            else if (!name.equals(".")) names.add(name);
        }
        return String.join("/", names);
    }

    private static URL find(String path) {
        return Catalog.class.getResource("/adaptivemorphology/" + path);
    }
}
