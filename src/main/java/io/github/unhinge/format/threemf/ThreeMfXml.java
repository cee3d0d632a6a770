package io.github.unhinge.format.threemf;

import io.github.unhinge.format.reader.BadFileException;
import io.github.unhinge.format.reader.CountingStream;
import io.github.unhinge.text.Encodings;
import io.github.unhinge.text.NumberParser;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads the XML of a 3MF entry, with no DTD and so no entities. Prefixes are dropped and not resolved, since programs
 * use ones that they never declare. An element that is declared to be in a vendor's namespace is skipped, with its
 * contents.
 */
final class ThreeMfXml extends DefaultHandler {
    private static final int MAX_DEPTH = 100;

    /** The parser holds a whole tag or comment in memory, so its length is limited. */
    private static final int MAX_TAG_BYTES = 1 << 24;

    private static final int DECLARATION_BYTES = 200;
    private static final int MAX_TEXT = 100;
    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
    private static final Pattern ENCODING = Pattern.compile("^<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    private static final Pattern OF_THE_STANDARD = Pattern.compile("(?i)3dmanufacturing|3mf\\.io|openxmlformats");

    /** A declaration that holds within the element at a depth. The default namespace has an empty prefix. */
    private record Namespace(int depth, String prefix, boolean foreign) {}

    /** Receives each element's name without its prefix. */
    interface ElementListener {
        void start(String name, ThreeMfXml xml) throws IOException;

        /** {@code text} is the start of what has come since the last tag. */
        default void end(String name, String text) {}
    }

    private final String entry;
    private final ElementListener listener;
    private @Nullable Locator locator;
    private @Nullable Attributes attributes;
    private final StringBuilder content = new StringBuilder();
    private int depth;
    private final Deque<Namespace> namespaces = new ArrayDeque<>();

    /** The depth of the element that is being skipped, or 0. */
    private int skippedDepth;

    private long bytesRead;
    private long bytesAtLastEvent;

    private ThreeMfXml(String entry, ElementListener listener) {
        this.entry = entry;
        this.listener = listener;
    }

    /** {@code entry} names the stream in messages. */
    static void read(InputStream in, String entry, ElementListener listener) throws IOException {
        ThreeMfXml xml = new ThreeMfXml(entry, listener);
        try {
            parser().parse(new InputSource(decode(new CountingStream(in, xml::counted))), xml);
        } catch (SAXException failure) {
            if (failure.getException() instanceof IOException passedOn) {
                throw passedOn;
            }
            boolean hasDoctype = String.valueOf(failure.getMessage()).contains(NO_DOCTYPE);
            String place = failure instanceof SAXParseException at
                    ? xml.place(at.getLineNumber(), at.getColumnNumber())
                    : entry;
            throw new BadFileException(
                    place, hasDoctype ? "3MF does not allow a DOCTYPE" : "the XML is cut off or not well formed");
        }
    }

    /** The value of an attribute of the element that is starting, under any prefix; empty if it has none. */
    String attribute(String name) {
        Attributes all = Objects.requireNonNull(attributes);
        String value = all.getValue(name);
        for (int i = 0; value == null && i < all.getLength(); i++) {
            if (all.getQName(i).endsWith(":" + name) && !all.getQName(i).startsWith("xmlns:")) {
                value = all.getValue(i);
            }
        }
        return value == null ? "" : value.strip();
    }

    /** Passes over all that is in the element that is starting, and its end. */
    void skipContents() {
        skippedDepth = depth;
    }

    int attributeCount() {
        return Objects.requireNonNull(attributes).getLength();
    }

    /** An attribute as a number, or NaN if it is not one. */
    double number(String name) {
        return NumberParser.parse(attribute(name));
    }

    /** The position of the current tag's end, for a message. */
    String place() {
        return locator == null ? entry : place(locator.getLineNumber(), locator.getColumnNumber());
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes given) throws SAXException {
        bytesAtLastEvent = bytesRead;
        attributes = given;
        content.setLength(0);
        try {
            if (++depth > MAX_DEPTH) {
                throw new BadFileException(
                        place(), "the XML is nested deeper than the limit of " + MAX_DEPTH + " levels");
            }
            declareNamespaces(name, given);
            skippedDepth = skippedDepth == 0 && isForeign(name) ? depth : skippedDepth;
            if (skippedDepth == 0) {
                listener.start(withoutPrefix(name), this);
            }
        } catch (IOException failure) {
            throw new SAXException(failure);
        }
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        if (skippedDepth == 0) {
            listener.end(withoutPrefix(name), content.isEmpty() ? "" : content.toString());
        }
        skippedDepth = skippedDepth == depth ? 0 : skippedDepth;
        while (!namespaces.isEmpty() && namespaces.element().depth() == depth) {
            namespaces.pop();
        }
        depth--;
        content.setLength(0);
    }

    /** The root's own namespace counts as the standard's, however it is misspelled. */
    private void declareNamespaces(String element, Attributes given) {
        for (int i = 0; i < given.getLength(); i++) {
            String name = given.getQName(i);
            if (name.equals("xmlns") || name.startsWith("xmlns:")) {
                String prefix = name.equals("xmlns") ? "" : withoutPrefix(name);
                boolean own = given.getValue(i).isEmpty() || (depth == 1 && prefix.equals(prefixOf(element)));
                namespaces.push(new Namespace(
                        depth,
                        prefix,
                        !own && !OF_THE_STANDARD.matcher(given.getValue(i)).find()));
            }
        }
    }

    private boolean isForeign(String element) {
        String prefix = prefixOf(element);
        for (Namespace namespace : namespaces) {
            if (namespace.prefix().equals(prefix)) {
                return namespace.foreign();
            }
        }
        return false;
    }

    private static String prefixOf(String name) {
        return name.substring(0, Math.max(0, name.indexOf(':')));
    }

    @Override
    public void characters(char[] text, int start, int length) {
        bytesAtLastEvent = bytesRead;
        content.append(text, start, Math.min(length, MAX_TEXT - content.length()));
    }

    private void counted(long bytes) throws BadFileException {
        bytesRead = bytes;
        if (bytes - bytesAtLastEvent > MAX_TAG_BYTES) {
            throw new BadFileException(place(), "a tag or comment is longer than the limit of 16 MiB");
        }
    }

    private String place(int line, int column) {
        return line < 1 ? entry : entry + ", line " + line + ", column " + column;
    }

    private static String withoutPrefix(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    /** Decodes for the parser, which would give up on the whole model for one stray byte in a name. */
    private static Reader decode(InputStream raw) throws IOException {
        InputStream in = new BufferedInputStream(Encodings.asciiCompatible(raw));
        in.mark(DECLARATION_BYTES);
        String start = new String(in.readNBytes(DECLARATION_BYTES), StandardCharsets.ISO_8859_1);
        in.reset();
        // Templates leave blanks before the declaration, which XML forbids.
        String declaration = start.stripLeading();
        if (declaration.startsWith("<?xml")) {
            in.skipNBytes(start.length() - declaration.length());
        }
        Matcher stated = ENCODING.matcher(declaration);
        String name = stated.find() ? stated.group(1).toLowerCase(Locale.ROOT) : "utf-8";
        boolean isCodePage = !name.startsWith("utf") && !name.startsWith("unicode") && Charset.isSupported(name);
        return new InputStreamReader(in, isCodePage ? Charset.forName(name) : StandardCharsets.UTF_8);
    }

    private static SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(NO_DOCTYPE, true);
            SAXParser parser = factory.newSAXParser();
            // Java 24 and later have low default limits, which count every &amp; and give no clear message.
            for (String limit : List.of("maxElementDepth", "totalEntitySizeLimit", "maxGeneralEntitySizeLimit")) {
                parser.setProperty("jdk.xml." + limit, "0");
            }
            return parser;
        } catch (ParserConfigurationException | SAXException unsupported) {
            throw new IllegalStateException("Java's XML parser cannot forbid a DOCTYPE", unsupported);
        }
    }
}
