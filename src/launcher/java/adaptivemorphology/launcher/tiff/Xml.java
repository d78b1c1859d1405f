package adaptivemorphology.launcher.tiff;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of OME-XML, whatever its namespace. A missing one is {@link #NONE}, which has nothing. */
final class Xml {
    static final Xml NONE = new Xml(null);

    private final Element element;

    private Xml(Element element) {
        this.element = element;
    }

    /** A document type is refused, and with it all entities that could name another file. */
    static Xml parse(String text) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            String xml = text.substring(Math.max(0, text.indexOf('<')));
            return new Xml(builder.parse(new InputSource(new StringReader(xml))).getDocumentElement());
        } catch (SAXException e) {
            throw new OmeImages.Mismatch(
                    text.contains("<!DOCTYPE")
                            ? "its OME-XML has a DOCTYPE, which is not allowed"
                            : "its OME-XML is damaged");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    static String escaped(String text) {
        return text.codePoints()
                .filter(c -> c >= ' ' && (c < 0xd800 || c >= 0xe000) && c != 0xfffe && c != 0xffff
                        || "\t\n\r".indexOf(c) >= 0)
                .mapToObj(c -> c > '~' || "<>&\"\t\n\r".indexOf(c) >= 0 ? "&#" + c + ";" : Character.toString(c))
                .collect(Collectors.joining());
    }

    List<Xml> children(String name) {
        List<Xml> children = new ArrayList<>();
        for (Node node = element == null ? null : element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child && name.equals(child.getLocalName())) children.add(new Xml(child));
        }
        return children;
    }

    Xml child(String name) {
        return children(name).stream().findFirst().orElse(NONE);
    }

    boolean contains(String descendant) {
        return element.getElementsByTagNameNS("*", descendant).item(0) != null;
    }

    /** An attribute; empty if it is missing. */
    String get(String name) {
        return element == null ? "" : element.getAttribute(name);
    }

    int whole(String name, int otherwise) throws IOException {
        String value = get(name).trim();
        if (value.matches("\\d{0,9}")) return value.isEmpty() ? otherwise : Integer.parseInt(value);
        throw new OmeImages.Mismatch("its OME-XML claims " + name + "=\"" + value + "\"");
    }

    String text() {
        return element == null ? null : element.getTextContent();
    }
}
