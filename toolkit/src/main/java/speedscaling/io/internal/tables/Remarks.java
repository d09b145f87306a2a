package speedscaling.io.internal.tables;

import static java.util.stream.Collectors.toSet;
import static speedscaling.io.internal.input.InputText.quote;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import speedscaling.io.internal.input.ImportContext;

/** Finds the rows of a table that are no data: comments, footnotes, sums and Slurm's steps. */
final class Remarks {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(?i)((grand |sub[ -]?)?totals?|averages?|gesamt|summe)( jobs| work| time| ?\\(.*\\))? ?:?");

  /** A job could well have one of these names, so they count in the last row only. */
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?i)(sums?|Σ|avg|mean|median|mittelwert|min(imum)?|max(imum)?|count|std ?(dev)?|stdev|overall)\\.?:?");

  private static final Pattern STEP =
      Pattern.compile("(\\d[\\d_+]*+)\\.(?:(batch|extern|interactive)|\\d++)");

  private Remarks() {}

  static boolean isComment(String text) {
    return (text.startsWith("#") && !Cell.isFault(text)) || text.startsWith("//");
  }

  /** Returns the sheet without its comments, footnotes and steps, and notes them. */
  static Sheet without(Sheet sheet, ImportContext context) {
    List<Sheet.Row> rows = sheet.rows();
    int end = rows.size();
    while (end > 0 && !hasNumber(rows.get(end - 1))) {
      end--;
    }
    Set<Sheet.Row> skipped = new LinkedHashSet<>();
    for (int k = 0; k < rows.size(); k++) {
      String text = text(rows.get(k));
      // A job that lacks its numbers must not pass for a footnote, which is set apart or has a
      // colon.
      boolean footnote =
          k >= end
              && end > 0
              && text.contains(" ")
              && (text.contains(": ") || rows.get(end).number() > rows.get(end - 1).number() + 1);
      if (footnote || (isComment(text) && !hasNumber(rows.get(k)))) {
        skipped.add(rows.get(k));
      }
    }
    return drop(withoutSteps(sheet, context), skipped, "rows of remarks", context);
  }

  /** Slurm's log has a row for each job, and one more for each of its steps, such as 7.batch. */
  private static Sheet withoutSteps(Sheet sheet, ImportContext context) {
    for (Column ids : sheet.columns(ColumnPicks.NONE)) {
      if (Heading.key(ids.name).matches("jobid(raw)?")) {
        Set<String> jobs = ids.cells().map(Cell::text).collect(toSet());
        Set<Sheet.Row> steps = new LinkedHashSet<>();
        // Elsewhere, 7 and 7.1 may be two jobs.
        boolean slurm = ids.name.startsWith("JobID");
        for (Sheet.Row row : sheet.rows()) {
          Matcher step = STEP.matcher(row.text(ids.index));
          if (step.matches() && jobs.contains(step.group(1))) {
            steps.add(row);
            slurm |= step.group(2) != null;
          }
        }
        return slurm ? drop(sheet, steps, "rows for the steps of a Slurm job", context) : sheet;
      }
    }
    return sheet;
  }

  private static Sheet drop(Sheet sheet, Set<Sheet.Row> rows, String what, ImportContext context) {
    if (rows.isEmpty()) {
      return sheet;
    }
    Sheet.Row first = rows.iterator().next();
    context.note(
        "%s are ignored: %s, the first being row %s, %s",
        what, rows.size(), first.number(), quote(text(first)));
    return sheet.with(
        sheet.header(), sheet.rows().stream().filter(r -> !rows.contains(r)).toList());
  }

  private static String text(Sheet.Row row) {
    return String.join(" ", row.cells()).strip();
  }

  private static boolean hasNumber(Sheet.Row row) {
    return row.cells().stream().anyMatch(text -> Cell.isNumeric(text) || Cell.isFault(text));
  }

  /**
   * Refuses rows that have numbers but may be meant as something else.
   *
   * @param naming the column that names the rows, if there is one
   */
  static void refuseDoubtful(Sheet sheet, Optional<Column> naming, TableKind kind) {
    var labels = new Column(sheet, 0, ColumnPicks.NONE);
    Optional<Cell> comment = labels.cells().filter(cell -> isComment(cell.text())).findFirst();
    // Where every row starts with '#', that is how the rows are numbered.
    if (comment.isPresent() && !labels.cells().allMatch(cell -> isComment(cell.text()))) {
      throw comment.get().error("could be a %s or a comment; delete the row, or its mark", kind);
    }
    int size = sheet.rows().size();
    for (int row = 0; row < size && size > 1; row++) {
      Cell own = naming.orElse(labels).cell(row);
      Cell name = own.isVoid() ? labels.cell(row) : own;
      if (SUMMARY.matcher(name.text()).matches()
          || (size > 2 && row == size - 1 && STATISTIC.matcher(name.text()).matches())) {
        throw name.error(
            "looks like a row of sums or averages; delete the row, or rename the %s", kind);
      }
    }
  }
}
