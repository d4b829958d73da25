package org.halfsample.report;

/** A part of a {@link Sheet}. */
public sealed interface Block permits LaidOutTable, Paragraph, Figure {}
