package org.halfsample.design.stored;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.halfsample.table.InputException;
import org.halfsample.table.Internal;
import org.halfsample.table.Phrases;
import org.jspecify.annotations.Nullable;

/**
 * A value in a design file or a model file, which refuses to be read as what it is not.
 *
 * @param node the value
 * @param path where it is, for a message
 * @param noun what the file holds
 */
@Internal
public record Field(JsonNode node, String path, String noun) {
    static String remedy(String noun) {
        return "Check that it is the right file, and otherwise make the " + noun + " again.";
    }

    /** Itself, if it has this entry, which may be null. */
    public Field present(String name) {
        entry(name).require(node.has(name), "is missing");
        return this;
    }

    private Field entry(String name) {
        return new Field(node.path(name), path.isEmpty() ? name : path + "." + name, noun);
    }

    public Field require(boolean holds, String complaint) {
        if (!holds) {
            throw new InputException(
                    "The " + noun + " is damaged: its entry '" + path + "' " + complaint + ".", remedy(noun));
        }
        return this;
    }

    public boolean has(String name) {
        return node.hasNonNull(name);
    }

    public Field get(String name) {
        return entry(name).require(has(name), "is missing");
    }

    public @Nullable String textOrNull(String name) {
        return has(name) ? get(name).text() : null;
    }

    public String text() {
        return require(node.isTextual(), "is no text").node.textValue();
    }

    public boolean truth() {
        return require(node.isBoolean(), "is neither true nor false").node.booleanValue();
    }

    public double number() {
        return require(node.isNumber() && Double.isFinite(node.doubleValue()), "is no number")
                .node
                .doubleValue();
    }

    double fraction() {
        return require(number() >= 0 && number() < 1, "is not between 0 and 1").number();
    }

    long whole() {
        return require(node.isIntegralNumber() && node.canConvertToLong(), "is no whole number")
                .node
                .longValue();
    }

    long count() {
        return require(whole() >= 0, "is negative").whole();
    }

    public int whole(int least, int most) {
        return (int)
                require(whole() >= least && whole() <= most, "is out of range").whole();
    }

    public <E extends Enum<E>> E choice(Class<E> type) {
        Optional<E> found = Arrays.stream(type.getEnumConstants())
                .filter(choice -> Phrases.keyword(choice).equals(text()))
                .findFirst();
        require(found.isPresent(), "is no known choice");
        return found.orElseThrow();
    }

    public List<Field> items() {
        require(node.isArray(), "is no list");
        return IntStream.range(0, node.size()).mapToObj(this::item).toList();
    }

    private Field item(int i) {
        return new Field(node.get(i), path + "[" + i + "]", noun);
    }

    public Field requireSize(int size) {
        return require(node.size() == size, "has " + node.size() + " items in place of " + size);
    }

    public List<Field> items(int size) {
        return requireSize(size).items();
    }

    public List<String> texts() {
        return items().stream().map(Field::text).toList();
    }

    /** The names in an entry that may be absent, one text, or a list of them. */
    List<String> names(String name) {
        if (!has(name)) {
            return List.of();
        }
        return get(name).node.isArray() ? get(name).texts() : List.of(get(name).text());
    }

    /** A list that may be long, whose items get a path only if they are wrong. */
    public int[] wholes(int least, int most) {
        require(node.isArray(), "is no list");
        return IntStream.range(0, node.size())
                .map(i -> {
                    JsonNode item = node.get(i);
                    boolean fits = item.isInt() && item.intValue() >= least && item.intValue() <= most;
                    return fits ? item.intValue() : item(i).whole(least, most);
                })
                .toArray();
    }

    public double[] numbers(int size) {
        requireSize(size).require(node.isArray(), "is no list");
        return IntStream.range(0, size)
                .mapToDouble(i -> {
                    JsonNode item = node.get(i);
                    return item.isNumber() && Double.isFinite(item.doubleValue())
                            ? item.doubleValue()
                            : item(i).number();
                })
                .toArray();
    }
}
