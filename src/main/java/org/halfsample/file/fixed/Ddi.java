package org.halfsample.file.fixed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.halfsample.file.disk.Head;
import org.halfsample.file.xlsx.ClosedXml;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Setting;
import org.jspecify.annotations.Nullable;

/**
 * Reads a DDI Codebook, as IPUMS delivers one with each extract. Nothing that it names is opened: no document type, no
 * entity, no schema, and not the data file.
 */
@Internal
public final class Ddi {
    private Ddi() {}

    public static boolean startsIn(Head head) {
        String start = new String(head.bytes, 0, head.length, StandardCharsets.UTF_8);
        return start.contains("codeBook") && start.matches("(?s)\ufeff?\\s*+(?=<).*<(\\w+:)?codeBook[\\s>].*");
    }

    /** Takes the file, and what messages call it. */
    public static FixedLayout read(Path file, String name) throws IOException {
        List<XmlElement> files = new ArrayList<>();
        List<Field> fields = new ArrayList<>();
        try (InputStream in = Files.newInputStream(file)) {
            XMLStreamReader xml = ClosedXml.reader(in);
            while (xml.hasNext()) {
                String element = xml.next() == XMLStreamConstants.START_ELEMENT ? xml.getLocalName() : "";
                if ("fileTxt".equals(element)) {
                    files.add(XmlElement.read(xml));
                } else if ("var".equals(element)) {
                    fields.add(new DdiVariable(XmlElement.read(xml), name).field());
                }
            }
        } catch (InputException e) {
            throw e;
        } catch (XMLStreamException | RuntimeException e) {
            throw new InputException(
                    name + " is cut short or damaged, or refers to something outside itself.",
                    "Download it again, and save it as it is and not as a web page.",
                    e);
        }
        if (fields.isEmpty() || files.size() > 1) {
            throw new InputException(
                    name + (fields.isEmpty() ? " describes no variables." : " describes several data files."),
                    "Give the DDI file of one extract, or a table of positions " + Setting.DICTIONARY.hint() + ".");
        }
        String encoding = files.isEmpty() ? "" : files.get(0).child("fileType").attribute("charset");
        Field typeField = files.isEmpty() ? null : typeField(files.get(0).child("fileStrc"), fields, name);
        return new FixedLayout(name, fields, typeField, true, encoding.isEmpty() ? null : encoding);
    }

    private static @Nullable Field typeField(XmlElement structure, List<Field> fields, String name) {
        List<XmlElement> groups = structure.children("recGrp");
        if (!"hierarchical".equals(structure.attribute("type")) || groups.size() < 2) {
            return null;
        }
        Field field = fields.stream()
                .filter(candidate -> candidate
                        .variable()
                        .name()
                        .equalsIgnoreCase(groups.get(0).attribute("recidvar")))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        name + " does not say which variable tells its record types apart.",
                        "Ask for a rectangular extract."));
        List<String> types =
                groups.stream().map(group -> group.attribute("rectype")).toList();
        return new Field(field.variable(), field.start(), field.end(), 0, types);
    }
}
