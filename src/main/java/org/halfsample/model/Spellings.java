package org.halfsample.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.halfsample.table.Label;

/** The name of each level in one run. Results are pooled by name, and one imputation may write 1.0 for another's 1. */
final class Spellings {
    private final Map<List<Object>, String> first = new HashMap<>();

    String of(int factor, Label level) {
        return first.computeIfAbsent(List.of(factor, level), key -> level.shown());
    }
}
