package org.halfsample.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.halfsample.file.Distributed.at;
import static org.halfsample.file.Distributed.refused;
import static org.halfsample.file.Distributed.rows;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Reading a file reaches no other file or address, and loads no library that it does not need. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ContainmentTest {
    @TempDir
    Path folder;

    private Path ddi(String doctype, String label) throws IOException {
        Files.write(folder.resolve("extract.dat.gz"), Files.readAllBytes(at("extract.dat.gz")));
        String xml = Files.readString(at("extract.xml"));
        return Files.writeString(
                folder.resolve("extract.xml"),
                xml.replace("<codeBook", doctype + "<codeBook").replace(">Town<", ">" + label + "<"));
    }

    private Path workbook(String doctype, String cell) throws IOException {
        Path path = folder.resolve("book.xlsx");
        String[][] parts = {
            {"xl/workbook.xml", "<workbook xmlns:r='r'><sheets><sheet name='S' r:id='a'/></sheets></workbook>"},
            {
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='x/worksheet' Target='sheet.xml'/></Relationships>"
            },
            {
                "xl/sheet.xml",
                doctype + "<worksheet><sheetData><row r='1'><c r='A1' t='str'><v>a</v></c></row>"
                        + "<row r='2'><c r='A2' t='str'><v>" + cell + "</v></c></row></sheetData></worksheet>"
            }
        };
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(path))) {
            for (String[] part : parts) {
                out.putNextEntry(new ZipEntry(part[0]));
                out.write(part[1].getBytes(UTF_8));
            }
        }
        return path;
    }

    /** The address is that of the test's own listener. */
    @Test
    void xmlReachesNothing() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        try (ServerSocketChannel listener = ServerSocketChannel.open()) {
            listener.bind(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0))
                    .configureBlocking(false);
            String address = "http://127.0.0.1:" + listener.socket().getLocalPort() + "/x";
            for (String target : List.of(other.toUri().toString(), address)) {
                String external = "<!DOCTYPE x SYSTEM '" + target + "'>";
                assertThat(rows(ddi(external, "Town"))).hasSize(3);
                assertThat(rows(workbook(external, "b"))).containsExactly(List.of("b"));
                String entity = "<!DOCTYPE x [<!ENTITY e SYSTEM '" + target + "'>]>";
                refused(ddi(entity, "&e;"), "refers to something outside itself");
                refused(workbook(entity, "&e;"), "damaged workbook");
            }
            assertThat(listener.accept()).isNull();
        }
    }

    @Test
    void theDataThatADdiFileNamesAreNotOpened() throws IOException {
        String data = at("extract.dat.gz").toAbsolutePath().toString();
        String xml = Files.readString(at("extract.xml")).replace(">extract.dat<", ">" + data + "<");
        assertThat(xml).contains(data);
        refused(Files.writeString(folder.resolve("alone.xml"), xml), "there is no alone.dat");
    }

    @Test
    void usualFilesLoadNoneOfTheLibrariesForRareOnes() throws IOException, ReflectiveOperationException {
        Path zip = workbook("", "b");
        assertThat(librariesFor(
                        Path.of("examples/nhanes.csv"), Path.of("examples/survey.sav"), at("extract.dat.gz"), zip))
                .isEmpty();
        assertThat(librariesFor(at("rows-none.parquet"), at("deflate64.zip")))
                .anyMatch(name -> name.startsWith("org.apache.parquet"))
                .anyMatch(name -> name.startsWith("org.apache.commons.compress"));
    }

    private static List<String> librariesFor(Path... files) throws IOException, ReflectiveOperationException {
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            classPath.add(Path.of(entry).toUri().toURL());
        }
        List<String> loaded = new CopyOnWriteArrayList<>();
        try (URLClassLoader loader =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
                    @Override
                    protected Class<?> findClass(String name) throws ClassNotFoundException {
                        loaded.add(name);
                        return super.findClass(name);
                    }
                }) {
            Class<?> reader = loader.loadClass(DataFile.class.getName());
            for (Path file : files) {
                reader.getMethod("close")
                        .invoke(reader.getMethod("read", Path.class).invoke(null, file));
            }
        }
        return loaded.stream()
                .filter(name -> name.matches("(org\\.(apache|tukaani|brotli|slf4j)|io\\.airlift|shaded)\\..*"))
                .toList();
    }
}
