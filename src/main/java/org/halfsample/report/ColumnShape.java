package org.halfsample.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The widths, in characters, of the parts of a column's cells, so that their numbers can stand under each other. */
final class ColumnShape {
    private final List<Integer> slots = new ArrayList<>();
    private boolean numbers;
    private boolean words;
    private int main;
    private int flag;
    private int companions;
    private int letters;

    private ColumnShape() {}

    static List<ColumnShape> of(LaidOutTable table) {
        return IntStream.range(0, table.columnCount())
                .mapToObj(column -> {
                    ColumnShape shape = new ColumnShape();
                    table.rows().forEach(row -> shape.add(row.cell(column)));
                    return shape;
                })
                .toList();
    }

    private void add(Cell cell) {
        numbers |= cell.isNumber();
        words |= !cell.text().isEmpty();
        main = Math.max(main, Texts.width(lead(cell)));
        flag = Math.max(flag, Texts.width(flag(cell)));
        letters = Math.max(letters, Texts.width(cell.letters()));
        int slot = 0;
        int all = -1;
        for (Companion companion : cell.companions()) {
            for (int position = 0; position < companion.values().size(); position++, slot++) {
                if (slot == slots.size()) {
                    slots.add(0);
                }
                int width = Texts.width(companion.text(position));
                slots.set(slot, Math.max(slots.get(slot), width));
                all += width + 1;
            }
        }
        companions = Math.max(companions, all);
    }

    /** What stands in the number's place. Without a number, that includes the flag. */
    static String lead(Cell cell) {
        return cell.isNumber() ? cell.main() : cell.text() + cell.flag();
    }

    /** What stands directly behind the number's place. */
    static String flag(Cell cell) {
        return cell.isNumber() ? cell.flag() : "";
    }

    static String companions(Cell cell) {
        return cell.companions().stream().map(Companion::toString).collect(Collectors.joining(" "));
    }

    /** Whether the column is one of texts, which are set flush left. */
    boolean isText() {
        return words && !numbers;
    }

    /** Whether anything but a flag follows the numbers. */
    boolean isCompound() {
        return companions > 0 || letters > 0;
    }

    int mainWidth() {
        return main;
    }

    int flagWidth() {
        return flag;
    }

    int companionsWidth() {
        return companions;
    }

    /** The width of the first, second and any further number of the companions. */
    List<Integer> slotWidths() {
        return slots;
    }

    int lettersWidth() {
        return letters;
    }

    int width() {
        return main + flag + (companions > 0 ? companions + 1 : 0) + (letters > 0 ? letters + 1 : 0);
    }
}
