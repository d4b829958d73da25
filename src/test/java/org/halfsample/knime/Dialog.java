package org.halfsample.knime;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * A dialog as KNIME describes it to its front end: the values, a JSON schema of them, and the controls with the rules
 * that hide them.
 *
 * @param description the {@code result} of KNIME's answer
 */
record Dialog(JsonNode description) {
    static Dialog of(JsonNode answer) {
        assertThat(answer.has("result")).as("a dialog, not %s", answer).isTrue();
        return new Dialog(answer.get("result"));
    }

    /** The schema of each control, in the order of the dialog. */
    List<JsonNode> options() {
        return controls(description.get("ui_schema"), false)
                .filter(Dialog::isOption)
                .map(this::schema)
                .toList();
    }

    List<String> titles() {
        return options().stream().map(option -> option.path("title").asText()).toList();
    }

    /** The titles of the controls that the present values leave on show, with the advanced ones. */
    List<String> visibleTitles() {
        return controls(description.get("ui_schema"), true)
                .filter(Dialog::isOption)
                .map(control -> schema(control).path("title").asText())
                .toList();
    }

    /** The titles and texts of the notes on show. */
    List<String> notes() {
        return controls(description.get("ui_schema"), true)
                .flatMap(control -> provided(control, "message"))
                .filter(JsonNode::isObject)
                .map(note -> note.get("title").asText() + ": "
                        + note.get("description").asText())
                .toList();
    }

    /** Every control, and those within the entries of a list, each with a scope from the top. */
    List<JsonNode> allControls() {
        return controls(description.get("ui_schema"), false)
                .flatMap(control -> Stream.concat(Stream.of(control), inner(control)))
                .toList();
    }

    private Stream<JsonNode> inner(JsonNode list) {
        return items(list.at("/options/detail"))
                .flatMap(element -> controls(element, false))
                .map(control -> within(list, control));
    }

    /** The scopes of an entry's control, and of its rule, count from the entry. */
    private static JsonNode within(JsonNode list, JsonNode control) {
        ObjectNode copy = control.deepCopy();
        Stream.concat(Stream.of(copy), copy.path("rule").findParents("scope").stream())
                .forEach(scoped -> ((ObjectNode) scoped)
                        .put(
                                "scope",
                                list.get("scope").asText() + "/items"
                                        + scoped.get("scope").asText().substring(1)));
        return copy;
    }

    /** What KNIME computed for one of a control's options when the dialog opened. */
    Stream<JsonNode> provided(JsonNode control, String option) {
        return items(description.path("initialUpdates"))
                .filter(update -> Stream.of("scope", "id")
                        .allMatch(key -> update.path(key).equals(control.path(key))))
                .filter(update -> update.path("providedOptionName").asText().equals(option))
                .map(update -> update.at("/values/0/value"));
    }

    /** The value that a control outside any list opens with. */
    JsonNode value(JsonNode control) {
        return description
                .get("data")
                .at(control.get("scope").asText().substring(1).replace("/properties", ""));
    }

    static String format(JsonNode control) {
        return control.at("/options/format")
                .asText(control.at("/options/detail").isArray() ? "rows" : "field");
    }

    private static boolean isControl(JsonNode element) {
        return "Control".equals(element.path("type").asText());
    }

    private static boolean isOption(JsonNode control) {
        return !"textMessage".equals(format(control));
    }

    /** What the first picker with this title offers. */
    List<String> choices(String title) {
        return allControls().stream()
                .filter(control -> schema(control).path("title").asText().equals(title))
                .limit(1)
                .flatMap(control -> provided(control, "possibleValues"))
                .flatMap(Dialog::items)
                .map(choice -> choice.path("id").asText())
                .toList();
    }

    /** The dialog without its prose: a line for each section and control, with its kind, choices and rule. */
    List<String> outline() {
        return outline(description.get("ui_schema")).toList();
    }

    private Stream<String> outline(JsonNode element) {
        if (!isControl(element)) {
            String heading = words(
                    element, element.has("label") ? "[" + element.get("label").asText() + "]" : "", "");
            return Stream.concat(
                    Stream.of(heading).filter(text -> !text.isEmpty()),
                    items(element.path("elements")).flatMap(this::outline));
        }
        if (!isOption(element)) {
            return Stream.of(words(element, "(note)", ""));
        }
        JsonNode schema = schema(element);
        String choices = items(schema.path("oneOf"))
                .map(choice -> choice.get("const").asText() + " '"
                        + choice.get("title").asText() + "'")
                .collect(Collectors.joining(", "));
        return Stream.concat(
                Stream.of(words(element, schema.get("title").asText() + ": " + format(element), choices)),
                inner(element).flatMap(this::outline).map(line -> "  " + line));
    }

    private String words(JsonNode element, String name, String choices) {
        JsonNode options = element.path("options");
        JsonNode rule = element.path("rule");
        return Stream.of(
                        name,
                        options.path("hideOnNull").asBoolean() ? "optional" : "",
                        options.path("isAdvanced").asBoolean() ? "advanced" : "",
                        choices,
                        rule.isMissingNode() ? "" : rule.get("effect").asText() + " if " + words(rule.get("condition")))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private String words(JsonNode condition) {
        if (condition.has("conditions")) {
            String operator = " " + condition.get("type").asText() + " ";
            return items(condition.get("conditions")).map(this::words).collect(Collectors.joining(operator, "(", ")"));
        }
        if (!condition.has("scope")) {
            return Boolean.toString(holds(condition));
        }
        JsonNode demand = condition.get("schema");
        // A rule within an element of a list points into that element, and goes by its key.
        String scope = condition.get("scope").asText();
        return schema(condition).path("title").asText(scope.substring(scope.lastIndexOf('/') + 1))
                + (demand.has("not") ? " is not " : " is ")
                + demand.findValuesAsText("const");
    }

    JsonNode schema(JsonNode control) {
        return description
                .get("schema")
                .at(control.path("scope").asText("#/none").substring(1));
    }

    private Stream<JsonNode> controls(JsonNode element, boolean onlyVisible) {
        if (onlyVisible && !isVisible(element.path("rule"))) {
            return Stream.empty();
        }
        return isControl(element)
                ? Stream.of(element)
                : items(element.path("elements")).flatMap(child -> controls(child, onlyVisible));
    }

    private boolean isVisible(JsonNode rule) {
        return rule.isMissingNode()
                || holds(rule.get("condition"))
                        == "SHOW".equals(rule.get("effect").asText());
    }

    private boolean holds(JsonNode condition) {
        String value = condition.path("scope").asText().replace("#", "").replace("/properties", "");
        return switch (condition.path("type").asText()) {
            case "AND" -> items(condition.get("conditions")).allMatch(this::holds);
            case "OR" -> items(condition.get("conditions")).anyMatch(this::holds);
            default -> fits(description.get("data").at(value), condition.get("schema"));
        };
    }

    private static boolean fits(JsonNode value, JsonNode schema) {
        return schema.properties().stream().allMatch(demand -> switch (demand.getKey()) {
            case "const" -> value.equals(demand.getValue());
            case "not" -> !fits(value, demand.getValue());
            case "oneOf" -> items(demand.getValue()).anyMatch(option -> fits(value, option));
            default -> throw new IllegalArgumentException("Unknown rule " + schema);
        });
    }

    static Stream<JsonNode> items(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false);
    }
}
