package org.halfsample.replicate.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.halfsample.design.step.SparseRows;

/**
 * How the unknowns of sparse symmetric equations hang together. Some share no equation with each other, such as the
 * levels of one margin, and can be eliminated at little cost. The rest form one dense system for each connected part.
 */
final class Coupling {
    private final int[] systems;
    private final int[] positions;
    private final List<int[]> members = new ArrayList<>();

    Coupling(SparseRows matrix) {
        boolean[] kept = kept(matrix);
        this.systems = new int[kept.length];
        this.positions = new int[kept.length];
        Arrays.fill(systems, -1);
        Arrays.fill(positions, -1);
        int[] queue = new int[kept.length];
        for (int k = 0; k < kept.length; k++) {
            if (kept[k] && systems[k] < 0) {
                int[] own = Arrays.stream(queue, 0, connect(matrix, k, queue))
                        .filter(unknown -> kept[unknown])
                        .sorted()
                        .toArray();
                IntStream.range(0, own.length).forEach(at -> positions[own[at]] = at);
                members.add(own);
            }
        }
    }

    /** Eliminates unknowns with few neighbours first, and keeps the neighbours of each. */
    private static boolean[] kept(SparseRows matrix) {
        boolean[] kept = new boolean[matrix.rows()];
        IntStream.range(0, kept.length)
                .boxed()
                .sorted(Comparator.comparingInt(k -> matrix.start(k + 1) - matrix.start(k)))
                .filter(k -> !kept[k])
                .forEachOrdered(k -> matrix.forEach(k, (column, value) -> kept[column] |= column != k));
        return kept;
    }

    /** Gives the next system all unknowns that can be reached from one, lists them in the queue and counts them. */
    private int connect(SparseRows matrix, int first, int[] queue) {
        int count = 0;
        queue[count++] = first;
        systems[first] = members.size();
        for (int next = 0; next < count; next++) {
            for (int e = matrix.start(queue[next]); e < matrix.start(queue[next] + 1); e++) {
                if (systems[matrix.column(e)] < 0) {
                    systems[matrix.column(e)] = members.size();
                    queue[count++] = matrix.column(e);
                }
            }
        }
        return count;
    }

    /** The unknowns of each dense system. */
    List<int[]> members() {
        return members;
    }

    /** The dense system that an unknown belongs to or touches; -1 if there is none. */
    int system(int unknown) {
        return systems[unknown];
    }

    /** An unknown's position in its dense system; -1 if it is eliminated. */
    int position(int unknown) {
        return positions[unknown];
    }

    /** The size of the largest dense system. */
    int largest() {
        return members.stream().mapToInt(own -> own.length).max().orElse(0);
    }
}
