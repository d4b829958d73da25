package org.halfsample.design.sample;

import org.halfsample.table.Internal;
import org.halfsample.table.Label;

/**
 * Names a PSU, or a second-stage unit of one that was split.
 *
 * @param stratum the stratum
 * @param psu the PSU within it
 * @param secondStage the unit within that; missing for a whole PSU
 */
@Internal
public record PsuKey(Label stratum, Label psu, Label secondStage) implements Comparable<PsuKey> {
    public PsuKey whole() {
        return new PsuKey(stratum, psu, Label.MISSING);
    }

    @Override
    public int compareTo(PsuKey other) {
        int order = stratum.compareTo(other.stratum);
        order = order != 0 ? order : psu.compareTo(other.psu);
        return order != 0 ? order : secondStage.compareTo(other.secondStage);
    }
}
