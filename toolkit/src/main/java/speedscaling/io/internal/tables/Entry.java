package speedscaling.io.internal.tables;

/**
 * What a table says about one job or operation on a processor: a row, or that part of a row which
 * is about one processor.
 *
 * @param plan the table's columns
 * @param row from 0 below the header
 * @param processor the one whose own columns are read, or empty
 */
record Entry(ColumnPlan plan, int row, String processor) {
  Reading reading(Use use) {
    return plan.of(use, processor).orElseThrow();
  }

  Cell get(Use use) {
    return reading(use).column.cell(row);
  }

  /** Says whether the use has a column, and the cell a value. */
  boolean has(Use use) {
    return plan.of(use, processor).isPresent() && !get(use).isVoid();
  }

  /** Returns the cell that names the job. A table without such a column numbers its jobs. */
  Cell job() {
    return plan.has(Use.JOB) ? get(Use.JOB) : new Cell(get(Use.WORK).row(), "job", "j" + (row + 1));
  }

  /** Returns what names the entry's processors, which is empty if nothing does. */
  String processors() {
    return plan.has(Use.PROCESSOR) ? get(Use.PROCESSOR).text() : processor;
  }
}
