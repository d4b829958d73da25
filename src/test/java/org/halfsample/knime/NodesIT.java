package org.halfsample.knime;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each node as a user first meets it: in the repository, in its description, and unconnected in a workflow. */
@NeedsKnime
class NodesIT {
    private static final Pattern NAMED_OPTION = Pattern.compile("option \"([A-Z][^\"\\p{Cntrl}]*)\"");
    private static final Pattern OWN_CLASS = Pattern.compile("org/halfsample/[\\w/$]+");

    static Stream<String> factories() throws IOException {
        return Pattern.compile("factory-class=\"([^\"]+)\"")
                .matcher(Files.readString(Path.of("plugin.xml")))
                .results()
                .map(match -> match.group(1));
    }

    @ParameterizedTest
    @MethodSource("factories")
    void isListedWithAnIconAndSurvivesWithoutInputs(String factory) throws IOException, InterruptedException {
        JsonNode node = node(factory);
        assertThat(node.get("category").asText()).startsWith("Community Nodes / Halfsample / ");
        assertThat(Dialog.items(node.get("keywords")).map(JsonNode::asText))
                .contains("survey weights")
                .hasSizeGreaterThan(3);
        BufferedImage icon = ImageIO.read(icon(node).toFile());
        assertThat(List.of(icon.getWidth(), icon.getHeight())).containsExactly(16, 16);
        // A reader has no inputs to wait for, so it asks for its file at once.
        assertThat(node.get("messageType").asText()).isEqualTo(factory.contains(".reader.") ? "WARNING" : "RESET");
    }

    @ParameterizedTest
    @MethodSource("factories")
    void describesEveryOption(String factory) throws IOException, InterruptedException {
        Dialog dialog = Dialog.of(node(factory).get("dialog"));
        assertThat(dialog.titles()).isNotEmpty().doesNotHaveDuplicates().doesNotContain("");
        assertThat(dialog.options())
                .allMatch(option -> !option.path("description").asText().isBlank());
        assertThat(node(factory).get("description").asText())
                .contains("<intro><p>", factory.contains(".writer.") ? "<inPort " : "<outPort ")
                .contains(dialog.titles().stream()
                        .map(title -> "<option name=\"" + title + "\">")
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("factories")
    void hasNoControlThatFailsInTheOldestKnime(String factory) throws IOException, InterruptedException {
        assertThat(DialogFaults.of(Dialog.of(node(factory).get("dialog")))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("factories")
    void aFlowVariableSetsEveryKeyThatTheManualGives(String factory) throws IOException, InterruptedException {
        JsonNode node = node(factory);
        List<String> working =
                Dialog.items(node.get("variables")).map(JsonNode::asText).toList();
        assertThat(NodeManual.keysOf(node.get("name").asText())).isNotEmpty().isSubsetOf(working);
    }

    @Test
    void thePortHasItsViewBeforeAnyNodeIsLoaded() throws IOException, InterruptedException {
        assertThat(KnimeRun.get().start().path("Survey Design").asInt()).isEqualTo(1);
    }

    /** Saved workflows and flow variables depend on the class name, the keys and the choices: none may change. */
    @ParameterizedTest
    @MethodSource("factories")
    void matchesItsSnapshot(String factory) throws IOException, InterruptedException {
        JsonNode node = node(factory);
        List<String> lines = new ArrayList<>(
                List.of(factory, node.get("category").asText(), node.get("type").asText(), "", "Default settings"));
        Dialog.items(node.get("settings")).forEach(setting -> lines.add(("  " + setting.asText()).stripTrailing()));
        lines.addAll(List.of("", "Dialog"));
        Dialog.of(node.get("dialog")).outline().forEach(line -> lines.add("  " + line));
        String file = node.get("name").asText().toLowerCase(Locale.ROOT).replace(' ', '-') + ".txt";
        Path actual = Files.write(
                Files.createDirectories(KnimeRun.FOLDER.resolve("dialogs")).resolve(file), lines);
        assertThat(actual)
                .usingCharset(StandardCharsets.UTF_8)
                .hasSameTextualContentAs(KnimeRun.WORKFLOWS.resolve("dialogs").resolve(file), StandardCharsets.UTF_8);
    }

    @Test
    void namesAndIconsDiffer() throws IOException, InterruptedException {
        List<String> names = new ArrayList<>();
        List<String> icons = new ArrayList<>();
        for (String factory : factories().toList()) {
            names.add(node(factory).get("name").asText());
            icons.add(Arrays.toString(Files.readAllBytes(icon(node(factory)))));
        }
        assertThat(names).isNotEmpty().doesNotHaveDuplicates();
        assertThat(icons).doesNotHaveDuplicates();
    }

    @Test
    void everyOptionThatAMessageNamesIsInADialog() throws IOException, InterruptedException {
        assertThat(optionsNamedInBundle()).contains("Strata with one PSU").isSubsetOf(titles());
    }

    @Test
    void theManualHasEveryNodeAndOption() throws IOException, InterruptedException {
        String manual = Files.readString(Path.of("docs", "nodes.md"));
        for (String factory : factories().toList()) {
            assertThat(manual).contains("## " + node(factory).get("name").asText() + "\n");
        }
        assertThat(titles()).allMatch(manual::contains);
    }

    private static Set<String> titles() throws IOException, InterruptedException {
        Set<String> titles = new TreeSet<>();
        for (String factory : factories().toList()) {
            titles.addAll(Dialog.of(node(factory).get("dialog")).titles());
        }
        return titles;
    }

    /** From the classes that the nodes reach, where the compiler has joined texts that the sources break over lines. */
    private static Set<String> optionsNamedInBundle() throws IOException {
        Set<String> options = new TreeSet<>();
        List<String> classes =
                new ArrayList<>(factories().map(name -> name.replace('.', '/')).toList());
        try (FileSystem jar = FileSystems.newFileSystem(Path.of(System.getProperty("halfsample.bundleJar")))) {
            for (int i = 0; i < classes.size(); i++) {
                String content = Files.readString(jar.getPath(classes.get(i) + ".class"), StandardCharsets.ISO_8859_1);
                NAMED_OPTION.matcher(content).results().forEach(match -> options.add(match.group(1)));
                OWN_CLASS
                        .matcher(content)
                        .results()
                        .map(MatchResult::group)
                        .filter(name -> !classes.contains(name))
                        .forEach(classes::add);
            }
        }
        return options;
    }

    private static Path icon(JsonNode node) {
        String inBundle = node.get("icon").asText();
        assertThat(inBundle).startsWith("/icons/");
        return Path.of(inBundle.substring(1));
    }

    private static JsonNode node(String factory) throws IOException, InterruptedException {
        return KnimeRun.get().catalogue().get("nodes").required(factory);
    }
}
