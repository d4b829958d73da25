package org.halfsample.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The update site holds the bundle byte for byte, and the other products hold no library. */
class NoticesIT {
    private static final String FOLDER = "META-INF/licenses/";

    /** Words from the terms of Apache 2.0, MIT, BSD, 0BSD and the LGPL, which a mere mention of them lacks. */
    private static final List<String> TERMS = List.of(
            "Grant of Patent License",
            "Permission is hereby granted",
            "Redistributions in binary form",
            "with or without fee is hereby granted",
            "TERMS AND CONDITIONS FOR COPYING");

    /** The jars that Maven resolved for the product, by their artifacts' names. */
    private static Map<String, Path> libraries() throws IOException {
        Map<String, Path> libraries = new TreeMap<>();
        for (String entry : Files.readString(Build.LIBRARY_LIST).split(File.pathSeparator)) {
            Path jar = Path.of(entry);
            libraries.put(jar.getName(jar.getNameCount() - 3).toString(), jar);
        }
        return libraries;
    }

    @Test
    void theRunnableJarHasTheNoticesOfEveryLibrary() throws IOException {
        assertNotices(Contents.ofArchive(Build.RUNNABLE_JAR), libraries());
    }

    @Test
    void theBundleHasTheNoticesOfTheLibrariesThatItCarries() throws IOException {
        SortedMap<String, byte[]> bundle = Contents.ofArchive(Build.BUNDLE);
        Map<String, Path> carried = libraries();
        carried.keySet().removeIf(name -> !bundle.containsKey("lib/" + name + ".jar"));

        assertThat(bundle.keySet()).filteredOn(name -> name.endsWith(".jar")).hasSameSizeAs(carried.keySet());
        assertNotices(bundle, carried);
    }

    private static void assertNotices(SortedMap<String, byte[]> product, Map<String, Path> libraries)
            throws IOException {
        for (Map.Entry<String, Path> library : libraries.entrySet()) {
            String folder = FOLDER + library.getKey() + "/";
            Contents.ofArchive(library.getValue()).forEach((name, bytes) -> {
                if (name.matches("(?i).*(licen[cs]e|notice|copying)[^/]*(?<!\\.class)")) {
                    assertThat(product.get(folder + name)).as(folder + name).isEqualTo(bytes);
                }
            });
            assertThat(texts(product, folder))
                    .as("A licence's text in %s; add one in src/build/notices/libraries.xml", folder)
                    .containsAnyOf(TERMS.toArray(String[]::new));
        }
        assertThat(texts(product, FOLDER + "jfreechart/")).contains("GNU LESSER GENERAL PUBLIC LICENSE", "Version 2.1");
        assertThat(texts(product, FOLDER + "README.txt"))
                .contains("org.jfree:jfreechart:"
                        + libraries.get("jfreechart").getParent().getFileName());
        assertThat(texts(product, FOLDER)).doesNotContain("${");
        // There they would pass for Halfsample's own licence.
        assertThat(product.keySet()).noneMatch(name -> name.matches("(META-INF/)?(LICENSE|NOTICE).*"));
    }

    private static String texts(SortedMap<String, byte[]> product, String prefix) {
        StringBuilder texts = new StringBuilder();
        product.subMap(prefix, prefix + Character.MAX_VALUE)
                .values()
                .forEach(bytes -> texts.append(new String(bytes, UTF_8)));
        return texts.toString();
    }
}
