package org.halfsample.design.stored;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.halfsample.design.step.StepEquations;

/** An adjustment's estimating equations in a design file. */
final class EquationsJson {
    private static final int MOST = 1 << 24;

    private EquationsJson() {}

    static void write(StepEquations equations, ObjectNode json) {
        equations.blocks().forEach(json.putArray("blocks")::add);
        SparseJson.write(equations.unitSums(), json.putArray("unitSums"));
        SparseJson.write(equations.jacobian(), json.putArray("jacobian"));
        SparseJson.write(equations.controlErrors(), json.putArray("controlErrors"));
    }

    /** Takes the number of variance units, the earlier steps' parameters, and the fewest that this step has. */
    static StepEquations read(Field json, int units, int earlier, int fewest) {
        List<Integer> blocks = json.get("blocks").items().stream()
                .map(block -> block.whole(1, Integer.MAX_VALUE))
                .toList();
        long size = blocks.stream().mapToLong(Integer::longValue).sum();
        json.get("blocks").require(size >= fewest && size <= MOST, "does not fit the adjustment");
        return new StepEquations(
                blocks,
                SparseJson.read(json.get("unitSums"), units + 1, (int) size),
                SparseJson.read(json.get("jacobian"), (int) size, earlier + (int) size),
                SparseJson.read(json.get("controlErrors"), (int) size));
    }
}
