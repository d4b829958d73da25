package org.halfsample.report.survey;

import java.util.List;
import org.halfsample.report.Cell;
import org.halfsample.report.Row;

/**
 * Some rows under one title. Each has a cell for every group, and behind a banner's groups one for its p-value if the
 * table has those.
 *
 * @param title a question; empty for the bases at the top
 * @param cells what stands beside the title: nothing, or the p-values of all the rows
 * @param rows the rows
 */
record Band(String title, List<Cell> cells, List<Row> rows) {}
