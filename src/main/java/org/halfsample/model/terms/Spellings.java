package org.halfsample.model.terms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.halfsample.table.Internal;
import org.halfsample.table.Label;

/** The name of each level in one run. Results are pooled by name, and one imputation may write 1.0 for another's 1. */
@Internal
public final class Spellings {
    private final Map<List<Object>, String> first = new HashMap<>();

    public String of(int factor, Label level) {
        return first.computeIfAbsent(List.of(factor, level), key -> level.shown());
    }
}
