package org.halfsample.packaging;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The bundles that p2 may take to meet our bundle's requirements. Each is a stand-in: a name and a version, with no
 * code and no requirements of its own.
 */
record Platform(List<Bundle> bundles) {
    private static final Pattern LOWER_BOUND = Pattern.compile("bundle-version=\"\\[?([0-9.]+)");
    static final String COMMA_OUTSIDE_QUOTES = ",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)";

    private static final String UNIT = """
            <unit id='%1$s' version='%2$s' singleton='false'>
              <provides>
                <provided namespace='org.eclipse.equinox.p2.iu' name='%1$s' version='%2$s'/>
                <provided namespace='osgi.bundle' name='%1$s' version='%2$s'/>
              </provides>
            </unit>
            """;
    private static final String REPOSITORY = """
            <?xml version='1.0' encoding='UTF-8'?>
            <?metadataRepository version='1.2.0'?>
            <repository name='Stand-ins' version='1.0.0'
                type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository'>
              <units>
                <unit id='java' version='17.0.0'>
                  <provides>
                    <provided namespace='org.eclipse.equinox.p2.iu' name='java' version='17.0.0'/>
                    <provided namespace='osgi.ee' name='JavaSE' version='17.0.0'/>
                  </provides>
                </unit>
                %s
              </units>
            </repository>
            """;

    record Bundle(String name, String version) {}

    /** The oldest platform that the manifest of {@code bundle} admits. */
    static Platform oldestFor(Path bundle) throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        for (String clause :
                headers(bundle).orElseThrow().getValue("Require-Bundle").split(COMMA_OUTSIDE_QUOTES)) {
            Matcher bound = LOWER_BOUND.matcher(clause);
            bundles.add(new Bundle(nameIn(clause), bound.find() ? bound.group(1) : "0.0.0"));
        }
        return new Platform(bundles);
    }

    /** The bundles in the plugins folder of an installation. */
    static Platform installedIn(Path home) throws IOException {
        List<Bundle> bundles = new ArrayList<>();
        try (DirectoryStream<Path> plugins = Files.newDirectoryStream(home.resolve("plugins"))) {
            for (Path plugin : plugins) {
                headers(plugin).flatMap(Platform::identity).ifPresent(bundles::add);
            }
        }
        return new Platform(bundles).without("org.halfsample");
    }

    Platform without(String name) {
        return new Platform(
                bundles.stream().filter(bundle -> !bundle.name().equals(name)).toList());
    }

    Platform with(String name, String version) {
        List<Bundle> changed = new ArrayList<>(without(name).bundles());
        changed.add(new Bundle(name, version));
        return new Platform(changed);
    }

    /** Writes a p2 metadata repository into {@code folder} and returns its address. */
    URI publish(Path folder) throws IOException {
        String units = bundles.stream()
                .map(bundle -> UNIT.formatted(bundle.name(), bundle.version()))
                .collect(joining());
        Files.writeString(Files.createDirectories(folder).resolve("content.xml"), REPOSITORY.formatted(units));
        return folder.toUri();
    }

    private static Optional<Bundle> identity(Attributes headers) {
        String version = Optional.ofNullable(headers.getValue("Bundle-Version")).orElse("0.0.0");
        return Optional.ofNullable(headers.getValue("Bundle-SymbolicName"))
                .map(clause -> new Bundle(nameIn(clause), version.strip()));
    }

    private static String nameIn(String clause) {
        return clause.split(";")[0].strip();
    }

    private static Optional<Attributes> headers(Path plugin) throws IOException {
        Path unpacked = plugin.resolve(JarFile.MANIFEST_NAME);
        if (Files.isRegularFile(unpacked)) {
            try (InputStream in = Files.newInputStream(unpacked)) {
                return Optional.of(new Manifest(in).getMainAttributes());
            }
        }
        if (!plugin.toString().endsWith(".jar")) {
            return Optional.empty();
        }
        try (JarFile jar = new JarFile(plugin.toFile(), false)) {
            return Optional.ofNullable(jar.getManifest()).map(Manifest::getMainAttributes);
        }
    }
}
