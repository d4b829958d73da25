package org.halfsample.knime.dialog;

/** The words of the two options for weights that are otherwise refused, which both nodes that make a design have. */
public final class OddWeights {
    public static final String MISSING_TITLE = "Missing weights count as 0";
    public static final String MISSING =
            "For files in which the producer leaves a weight blank where a row does not count. Otherwise a missing"
                    + " weight stops the node, since it often comes from a failed join.";
    public static final String NEGATIVE_TITLE = "Accept negative weights";
    public static final String NEGATIVE =
            "Takes a negative full-sample weight as it is, as calibration can give one. Otherwise it stops the node,"
                    + " since it is often a code for a missing value.";

    private OddWeights() {}
}
