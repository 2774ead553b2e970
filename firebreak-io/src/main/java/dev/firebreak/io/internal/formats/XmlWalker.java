package dev.firebreak.io.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.FileLimits;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks over an XML document by local names, whatever its namespaces. DTDs and entities are never fetched or expanded. */
final class XmlWalker {
    private final XMLStreamReader reader;
    private int depth;
    private long events;

    /** Reads the document from its root element. */
    @FunctionalInterface
    interface Walk {
        void from(XmlWalker xml) throws XMLStreamException;
    }

    private XmlWalker(XMLStreamReader reader) {
        this.reader = reader;
    }

    static void read(DecodedText text, String root, Walk walk) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // These count every &amp; in the document. With no DTD there is no expansion for them to guard against.
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/totalEntitySizeLimit", 0);
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/maxGeneralEntitySizeLimit", 0);
        try (Guarded in = new Guarded(text.open())) {
            try {
                XmlWalker xml = new XmlWalker(factory.createXMLStreamReader(new InputStreamReader(in, UTF_8)));
                in.walker = xml;
                if (!xml.nextChild() || !xml.is(root)) {
                    throw new FileFault(xml.line(), "expected <" + root + "> as the first element; check --format");
                }
                walk.from(xml);
                while (xml.reader.hasNext()) {
                    xml.reader.next();
                }
            } catch (XMLStreamException | MissingResourceException malformed) {
                if (malformed instanceof XMLStreamException wrapper
                        && wrapper.getNestedException() instanceof IOException failed) {
                    throw failed;
                }
                long line = malformed instanceof XMLStreamException placed && placed.getLocation() != null
                        ? placed.getLocation().getLineNumber()
                        : 0;
                String detail =
                        Words.printable(String.valueOf(malformed.getMessage()).replaceFirst("(?s).*Message: ", ""));
                throw new FileFault(
                        line,
                        "the XML is malformed or cut short (" + detail + "); "
                                + (detail.contains("entity")
                                        ? "write the text itself, as entities are never expanded"
                                        : "download or save it again"));
            }
        }
    }

    /** Moves to the next child of the present element, or returns false at that element's end. */
    boolean nextChild() throws XMLStreamException {
        while (reader.hasNext()) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
        return false;
    }

    /** Moves to the end of the present element. */
    void skip() throws XMLStreamException {
        while (nextChild()) {
            skip();
        }
    }

    /** Moves to the end of the present element, and returns its text; of nested elements, only that of yEd's node label. */
    Content content() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        String label = "";
        for (int event = advance(); event != XMLStreamConstants.END_ELEMENT; event = advance()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                boolean isLabel = is("NodeLabel");
                Content inner = content();
                label = !label.isEmpty() ? label : isLabel ? inner.text().strip() : inner.drawnLabel();
            } else if (reader.isCharacters() || event == XMLStreamConstants.CDATA) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                if (text.length() > FileLimits.LINE) {
                    throw FileLimits.tooLong(line(), "text");
                }
            }
        }
        return new Content(text.toString(), label);
    }

    record Content(String text, String drawnLabel) {}

    private int advance() throws XMLStreamException {
        int event = reader.next();
        events++;
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > FileLimits.NESTING) {
            FileLimits.checkNesting(depth, line());
        }
        return event;
    }

    boolean is(String name) {
        String found = reader.getLocalName();
        return found.regionMatches(true, found.indexOf(':') + 1, name, 0, name.length())
                && found.length() - found.indexOf(':') - 1 == name.length();
    }

    @Nullable
    String attribute(String name) {
        for (int index = 0; index < reader.getAttributeCount(); index++) {
            if (reader.getAttributeLocalName(index).equalsIgnoreCase(name)) {
                return reader.getAttributeValue(index);
            }
        }
        return null;
    }

    String attribute(String name, String otherwise) {
        return Objects.requireNonNullElse(attribute(name), otherwise);
    }

    /** Returns an attribute that has any prefix, as r:id has, or an empty text. */
    String prefixedAttribute(String name) {
        return IntStream.range(0, reader.getAttributeCount())
                .filter(index -> (":" + reader.getAttributeLocalName(index)).endsWith(":" + name))
                .mapToObj(reader::getAttributeValue)
                .findFirst()
                .orElse("");
    }

    long line() {
        return reader.getLocation().getLineNumber();
    }

    /** Drops white space before the declaration, and stops a single tag or comment from filling the memory. */
    private static final class Guarded extends FilterInputStream {
        @Nullable
        XmlWalker walker;

        private boolean started;
        private long eventsSeen;
        private long sinceEvent;

        Guarded(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            while (!started) {
                int letter = in.read();
                started = !Character.isWhitespace(letter);
                if (started) {
                    buffer[offset] = (byte) letter;
                    return letter < 0 ? -1 : 1;
                }
            }
            if (walker != null && walker.events != eventsSeen) {
                eventsSeen = walker.events;
                sinceEvent = 0;
            }
            int count = in.read(buffer, offset, length);
            sinceEvent += count;
            if (sinceEvent > FileLimits.LINE) {
                throw FileLimits.tooLong(walker == null ? 1 : walker.line(), "tag");
            }
            return count;
        }
    }
}
