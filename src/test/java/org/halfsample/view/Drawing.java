package org.halfsample.view;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.halfsample.report.Figure;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A chart as an XML parser reads it. */
record Drawing(Document svg) {
    static Drawing of(Figure figure) {
        try {
            return new Drawing(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(figure.svg()))));
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new AssertionError("The chart is no well-formed XML.", e);
        }
    }

    List<Element> all(String tag) {
        NodeList found = svg.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(at -> (Element) found.item(at))
                .toList();
    }

    List<String> texts() {
        return all("text").stream().map(Element::getTextContent).toList();
    }

    List<String> tips() {
        return all("title").stream().map(Element::getTextContent).toList();
    }

    /** A coordinate of the first text with some content, such as a tick's. */
    double place(String text, String coordinate) {
        return Double.parseDouble(all("text").get(texts().indexOf(text)).getAttribute(coordinate));
    }

    /** An element within the mark that has one of the tips. */
    Element within(int tip, String tag, int position) {
        return (Element) ((Element) all("title").get(tip).getParentNode())
                .getElementsByTagName(tag)
                .item(position);
    }
}
