package org.halfsample.cli;

/** How a table is printed. */
enum Format {
    TABLE,
    CSV,
    JSON,
    HTML,
    MARKDOWN
}
