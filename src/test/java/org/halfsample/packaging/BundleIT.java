package org.halfsample.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.halfsample.design.DesignFile;
import org.halfsample.release.JavaSurface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BundleIT {
    private static final String JACKSON = "com.fasterxml.jackson.core.";

    @TempDir
    Path folder;

    private static List<String> header(String name) throws IOException {
        try (JarFile jar = new JarFile(Build.BUNDLE.toFile())) {
            return List.of(jar.getManifest().getMainAttributes().getValue(name).split(Platform.COMMA_OUTSIDE_QUOTES));
        }
    }

    /** What the bundle sees in the oldest KNIME that it admits, apart from KNIME's own classes. */
    private URLClassLoader oldestClassPath() throws IOException {
        Map<String, byte[]> files = Contents.ofArchive(Build.BUNDLE);
        List<URL> jars = new ArrayList<>();
        for (String entry : header("Bundle-ClassPath")) {
            Path jar = entry.equals(".")
                    ? Build.BUNDLE
                    : Files.write(folder.resolve(Path.of(entry).getFileName()), files.get(entry));
            jars.add(jar.toUri().toURL());
        }
        jars.add(Build.OLDEST_JACKSON
                .resolve("jackson-annotations-2.13.2.jar")
                .toUri()
                .toURL());
        for (Platform.Bundle required : Platform.oldestFor(Build.BUNDLE).bundles()) {
            if (required.name().startsWith(JACKSON)) {
                Path jar = Build.OLDEST_JACKSON.resolve(
                        required.name().substring(JACKSON.length()) + "-" + required.version() + ".jar");
                assertThat(jar).as("the lower bound, which pom.xml must copy").exists();
                jars.add(jar.toUri().toURL());
            }
        }
        return new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    @Test
    void holdsTheEngineTheNodesAndTheJarsOfItsClassPath() throws IOException {
        List<String> expected = new ArrayList<>(Contents.namesBelow(Build.CLASSES, "org/halfsample"));
        expected.removeIf(name -> name.startsWith("org/halfsample/cli/"));
        expected.add(JarFile.MANIFEST_NAME);
        expected.addAll(header("Bundle-ClassPath"));
        expected.remove(".");
        expected.addAll(Contents.namesBelow(Build.CHECKOUT, "plugin.xml"));
        expected.addAll(Contents.namesBelow(Build.CHECKOUT, "icons"));

        assertThat(Contents.ofArchive(Build.BUNDLE).keySet())
                .filteredOn(name -> !name.startsWith("META-INF/licenses/"))
                .containsExactlyInAnyOrderElementsOf(expected)
                .contains("lib/commons-math3.jar")
                .anyMatch(name -> name.startsWith("org/halfsample/matrix/"));
    }

    @Test
    void exportsThePackagesThatHoldApi() throws IOException {
        assertThat(header("Export-Package"))
                .as("Export-Package in META-INF/MANIFEST.MF; a public type that is not API must be @Internal")
                .containsExactlyInAnyOrderElementsOf(JavaSurface.packages());
    }

    @Test
    void linksToNothingThatTheOldestPlatformLacks() throws IOException {
        try (URLClassLoader classPath = oldestClassPath()) {
            Links links = new Links(classPath);
            Contents.ofArchive(Build.BUNDLE).forEach((name, bytes) -> {
                if (name.endsWith(".class")) {
                    links.check(bytes);
                }
            });
            assertThat(links.broken()).isEmpty();
        }
    }

    @Test
    void aLinkToALaterJacksonOrToTheCommandLinesLibraryIsFound() throws IOException {
        try (URLClassLoader classPath = oldestClassPath();
                InputStream in = Unlinkable.class.getResourceAsStream("BundleIT$Unlinkable.class")) {
            Links links = new Links(classPath);
            links.check(in.readAllBytes());
            assertThat(links.broken())
                    .containsExactly(
                            "com/fasterxml/jackson/databind/JsonNode.properties()Ljava/util/Set;",
                            "picocli/CommandLine.<init>(Ljava/lang/Object;)V");
        }
    }

    @Test
    void readsAndWritesDesignsAlikeWithTheOldestJackson() throws IOException, ReflectiveOperationException {
        List<String> designs = Contents.namesBelow(Build.CHECKOUT, "src/test/resources/formats").stream()
                .filter(name -> name.contains("design-") && name.endsWith(".json"))
                .toList();
        assertThat(designs).isNotEmpty();
        try (URLClassLoader classPath = oldestClassPath()) {
            Class<?> oldest = classPath.loadClass(DesignFile.class.getName());
            for (String design : designs) {
                assertThat(rewrite(oldest, design)).as(design).isEqualTo(rewrite(DesignFile.class, design));
            }
        }
    }

    private static byte[] rewrite(Class<?> designFile, String name) throws IOException, ReflectiveOperationException {
        try (InputStream in = Files.newInputStream(Build.CHECKOUT.resolve(name))) {
            Object design = designFile.getMethod("read", InputStream.class).invoke(null, in);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            designFile.getMethod("write", design.getClass(), OutputStream.class).invoke(null, design, out);
            return out.toByteArray();
        }
    }

    @Test
    void isASingletonWithTheVersionOfTheBuild() throws IOException {
        // Eclipse ignores the plugin.xml of a bundle that is not a singleton.
        assertThat(header("Bundle-SymbolicName")).containsExactly("org.halfsample;singleton:=true");
        assertThat(header("Bundle-Version")).containsExactly(Build.VERSION);
    }

    private static final class Unlinkable {
        Object use(JsonNode json) {
            return new picocli.CommandLine(json.path("choices").properties());
        }
    }
}
