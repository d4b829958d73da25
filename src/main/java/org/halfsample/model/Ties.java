package org.halfsample.model;

/** How a Cox model treats events that have the same time. */
public enum Ties {
    /** Each of them faces the whole risk set. */
    BRESLOW,
    /** They leave the risk set little by little, which is nearer the truth where many are tied. */
    EFRON
}
