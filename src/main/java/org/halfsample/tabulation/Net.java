package org.halfsample.tabulation;

import java.util.List;
import org.halfsample.table.InputException;
import org.halfsample.table.Label;
import org.halfsample.table.Setting;

/**
 * A row that joins some categories of a {@link Question}. It belongs to every categorical variable of the table that
 * its name or pattern matches. A box counts the codes that any of those variables holds, so that the items of one scale
 * get the same box, and its title names them.
 */
public final class Net {
    private final Kind kind;
    private final String columns;
    private final String name;
    private final List<Label> codes;
    private final int size;

    /** How the categories are chosen. */
    enum Kind {
        LISTED,
        TOP,
        BOTTOM,
        ONLY
    }

    private Net(Kind kind, String columns, String name, List<String> codes, int size) {
        this.kind = kind;
        this.columns = columns;
        this.name = name;
        this.codes = codes.stream().map(Label::of).distinct().toList();
        this.size = size;
        if (size < 1 || name.isBlank() || this.codes.contains(Label.MISSING)) {
            throw new InputException(
                    "A net of '" + columns + "' has no " + (name.isBlank() ? "name." : "categories."),
                    "Give it a name and its codes, or for a box how many codes it holds " + Setting.NETS.hint() + ".");
        }
    }

    /**
     * Joins listed categories.
     *
     * @param columns a categorical variable of the table, or a pattern
     * @param name the row's title
     * @param codes the categories
     * @return the net
     * @throws InputException if there is no name or no code
     */
    public static Net of(String columns, String name, List<String> codes) {
        return new Net(Kind.LISTED, columns, name, codes, codes.size());
    }

    /**
     * Joins the highest codes.
     *
     * @param columns a categorical variable of the table, or a pattern
     * @param size how many
     * @return the box
     * @throws InputException if the size is less than 1
     */
    public static Net top(String columns, int size) {
        return new Net(Kind.TOP, columns, "Top " + size, List.of(), size);
    }

    /**
     * Joins the lowest codes.
     *
     * @param columns a categorical variable of the table, or a pattern
     * @param size how many
     * @return the box
     * @throws InputException if the size is less than 1
     */
    public static Net bottom(String columns, int size) {
        return new Net(Kind.BOTTOM, columns, "Bottom " + size, List.of(), size);
    }

    /**
     * Shows one row in place of all categories, as for a prevalence. The p-value compares it with the other categories.
     *
     * @param columns a categorical variable of the table, or a pattern
     * @param codes the category, or several to join
     * @return the row
     * @throws InputException if there is no code
     */
    public static Net only(String columns, List<String> codes) {
        return new Net(Kind.ONLY, columns, "Only", codes, codes.size());
    }

    Kind kind() {
        return kind;
    }

    String columns() {
        return columns;
    }

    String name() {
        return name;
    }

    /** Its codes, given those that its variables hold, in order. */
    List<Label> codesAmong(List<Label> held) {
        if (!codes.isEmpty()) {
            return codes;
        }
        if (size >= held.size()) {
            throw new InputException(
                    "The box '" + name + "' would hold all " + held.size() + " categories of '" + columns + "'.",
                    "Make it smaller, or list its codes " + Setting.NETS.hint() + ".");
        }
        return kind == Kind.TOP ? held.subList(held.size() - size, held.size()) : held.subList(0, size);
    }
}
