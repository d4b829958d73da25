package org.halfsample.file.xlsx;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** One XML file of a workbook. Names count without their namespaces, in which Strict Open XML differs. */
final class XmlPart implements AutoCloseable {
    private final InputStream in;
    private final XMLStreamReader xml;

    XmlPart(ZipFile zip, String name) throws IOException, XMLStreamException {
        ZipEntry entry = zip.stream()
                .filter(candidate -> candidate.getName().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IOException("no part " + name));
        this.in = zip.getInputStream(entry);
        this.xml = ClosedXml.reader(in);
    }

    /** Moves to the next element, at any depth; false at the end of the one of this name, or of the file. */
    boolean nextIn(String parent) throws XMLStreamException {
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_ELEMENT && is(parent)) {
                return false;
            }
        }
        return false;
    }

    boolean is(String name) {
        return name.equals(xml.getLocalName());
    }

    /** An attribute of the current element; empty if it is absent. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (name.equals(xml.getAttributeLocalName(i))) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    boolean isSet(String name) {
        return "1".equals(attribute(name)) || "true".equals(attribute(name));
    }

    String text() throws XMLStreamException {
        return xml.getElementText();
    }

    /** The runs of text in the current element, without the hints for their pronunciation. */
    String richText() throws XMLStreamException {
        String parent = xml.getLocalName();
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        while (nextIn(parent)) {
            phonetic |= is("rPh");
            if (is("t") && !phonetic) {
                text.append(text());
            }
        }
        return Escapes.decode(text.toString());
    }

    @Override
    public void close() throws IOException, XMLStreamException {
        xml.close();
        in.close();
    }
}
