package org.halfsample.knime;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The one start of KNIME that all tests share: the probe runs every test workflow and leaves its reports. */
final class KnimeRun {
    static final Path WORKFLOWS = Path.of("test-workflows");
    static final Path BENCHMARKS = WORKFLOWS.resolve("benchmarks");
    static final Path TEMPLATES = Path.of("templates");
    static final Path BUILT_TEMPLATES = Path.of("target", "templates");

    /** The only workflows to run, with commas between them; empty for all. */
    static final String ONLY = System.getProperty("halfsample.workflow", "");

    /** A folder of workflows that another KNIME made from the recipes, to be loaded in their place; or empty. */
    private static final String SAVED = System.getProperty("halfsample.saved", "");

    static final Path FOLDER = Path.of("target", "knime").toAbsolutePath();
    static final Path WORKSPACE = FOLDER.resolve("workspace");
    private static final Path REPORTS = FOLDER.resolve("reports");
    private static @Nullable KnimeRun shared;
    private static boolean tried;

    private final Equinox equinox;
    private final Map<String, JsonNode> reports = new HashMap<>();

    private KnimeRun(Equinox equinox) {
        this.equinox = equinox;
    }

    static synchronized KnimeRun get() throws IOException, InterruptedException {
        if (shared == null) {
            assertThat(tried)
                    .as("KNIME could not be run; see the first failure")
                    .isFalse();
            tried = true;
            shared = start(workflows(), List.of("-ea", "-XX:TieredStopAtLevel=1", "-XX:ReservedCodeCacheSize=256m"));
        }
        return shared;
    }

    /**
     * A start of its own, with the full compiler and without assertions. After another recipe has filled the heap,
     * KNIME would move to disk a table that should be timed in memory.
     */
    static KnimeRun benchmark(String recipe) throws IOException, InterruptedException {
        return start(List.of(recipe), List.of("-Xmx4g"));
    }

    /** The names of the recipes of the test workflows and the templates. */
    static List<String> workflows() throws IOException {
        return Stream.concat(recipesIn(WORKFLOWS).stream(), recipesIn(TEMPLATES).stream())
                .toList();
    }

    static List<String> recipesIn(Path folder) throws IOException {
        return allRecipesIn(folder).stream()
                .filter(name -> ONLY.isEmpty() || List.of(ONLY.split(",", -1)).contains(name))
                .filter(name -> lacking(name).isEmpty())
                .toList();
    }

    /** The bundle of KNIME's that a recipe needs and the installation lacks, as one built from source may. */
    static Optional<String> lacking(String name) {
        try {
            String needed = recipe(name).path("needs").asText();
            if (needed.isEmpty() || System.getenv("KNIME_HOME") == null) {
                return Optional.empty();
            }
            try (Stream<Path> plugins = Files.list(Path.of(System.getenv("KNIME_HOME"), "plugins"))) {
                return plugins.anyMatch(
                                plugin -> plugin.getFileName().toString().startsWith(needed))
                        ? Optional.empty()
                        : Optional.of(needed);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> allRecipesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".json"))
                    .map(name -> name.replaceFirst("\\.json$", ""))
                    .sorted()
                    .toList();
        }
    }

    static JsonNode recipe(String name) throws IOException {
        Path file = Stream.of(WORKFLOWS, TEMPLATES, BENCHMARKS)
                .map(folder -> folder.resolve(name + ".json"))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow();
        return Variants.expand(new ObjectMapper().readTree(file.toFile()));
    }

    JsonNode start() throws IOException {
        return report("start.json");
    }

    JsonNode catalogue() throws IOException {
        return report("catalogue.json");
    }

    JsonNode workflow(String name) throws IOException {
        return report(name + ".workflow.json");
    }

    List<String> log() throws IOException {
        return new String(Files.readAllBytes(equinox.log()), Charset.defaultCharset())
                .lines()
                .toList();
    }

    private JsonNode report(String file) throws IOException {
        if (!reports.containsKey(file)) {
            reports.put(file, new ObjectMapper().readTree(REPORTS.resolve(file).toFile()));
        }
        JsonNode report = reports.get(file);
        assertThat(report.path("crash").asText()).as("a crash in KNIME").isEmpty();
        return report;
    }

    private static KnimeRun start(List<String> workflows, List<String> javaOptions)
            throws IOException, InterruptedException {
        Installation installation = Installation.fromEnvironment();
        delete(FOLDER);
        copy(WORKFLOWS, WORKSPACE.resolve(WORKFLOWS));
        copy(Path.of("examples"), WORKSPACE.resolve("examples"));
        copy(TEMPLATES.resolve("components"), WORKSPACE.resolve("components"));
        for (String template : recipesIn(TEMPLATES)) {
            addTemplate(template);
        }
        for (String workflow : workflows) {
            Files.writeString(
                    WORKSPACE.resolve(WORKFLOWS).resolve(workflow + ".json"),
                    recipe(workflow).toString());
            unpackIfSaved(workflow);
        }
        List<String> arguments = new ArrayList<>(List.of(WORKSPACE.toString(), REPORTS.toString()));
        arguments.addAll(workflows);
        Equinox equinox = new Equinox(installation, buildProbe(installation), FOLDER, javaOptions);
        Path bundle = Path.of(System.getProperty("halfsample.bundleJar"));
        equinox.run(bundle, arguments);
        return new KnimeRun(equinox);
    }

    /** A template that is not built yet is composed from its recipe, with the data that any of them uses. */
    private static void addTemplate(String name) throws IOException {
        Path folder = WORKSPACE.resolve(WORKFLOWS);
        if (Files.exists(BUILT_TEMPLATES.resolve(name + ".knwf"))) {
            copy(BUILT_TEMPLATES.resolve(name + ".knwf"), folder.resolve(name + ".knwf"));
        } else {
            for (Path data : List.of(Path.of("examples", "nhanes.csv"), WORKFLOWS.resolve("data/people.csv"))) {
                copy(data, folder.resolve(name).resolve("data").resolve(data.getFileName()));
            }
        }
    }

    private static void unpackIfSaved(String workflow) throws IOException {
        Path archive = WORKSPACE.resolve(WORKFLOWS).resolve(workflow + ".knwf");
        if (Files.exists(archive)) {
            try (FileSystem zip = FileSystems.newFileSystem(archive)) {
                copy(zip.getPath(workflow), WORKSPACE.resolve(WORKFLOWS).resolve(workflow));
            }
        } else if (!SAVED.isEmpty()) {
            copy(Path.of(SAVED, workflow), WORKSPACE.resolve(WORKFLOWS).resolve(workflow));
        }
    }

    private static Path buildProbe(Installation installation) throws IOException {
        Path probe = FOLDER.resolve("probe");
        copy(Path.of("src", "knime-probe"), probe);
        String classPath = installation.classPath(FOLDER.resolve("unpacked")).stream()
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", classPath, "-d", probe.toString()));
        try (Stream<Path> files = Files.walk(probe)) {
            files.map(Path::toString).filter(file -> file.endsWith(".java")).forEach(arguments::add);
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        if (ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new)) != 0) {
            throw new IOException(
                    "The probe does not compile against this KNIME:\n" + messages.toString(Charset.defaultCharset()));
        }
        return probe;
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(from.relativize(file).toString()));
            }
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
