package speedscaling.io.internal.tables;

import static speedscaling.io.internal.input.InputText.quote;

import com.google.errorprone.annotations.FormatMethod;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import speedscaling.model.InputException;

/** One column of a sheet. */
final class Column {
  /** Its position, from 0. */
  final int index;

  final String name;
  private final Sheet sheet;
  private final ColumnPicks picks;

  Column(Sheet sheet, int index, ColumnPicks picks) {
    this.sheet = sheet;
    this.index = index;
    this.picks = picks;
    name = sheet.header().get(index);
  }

  /** Returns the cell of a row, counted from 0 below the header. */
  Cell cell(int row) {
    Sheet.Row line = sheet.rows().get(row);
    return new Cell(line.number(), name, line.text(index));
  }

  Stream<Cell> cells() {
    return IntStream.range(0, sheet.rows().size()).mapToObj(this::cell);
  }

  /** Returns the texts of the cells that have a value. */
  Stream<String> values() {
    return cells().filter(cell -> !cell.isVoid()).map(Cell::text);
  }

  boolean isEmpty() {
    return cells().allMatch(Cell::isVoid);
  }

  boolean holdsOnly(String pattern) {
    return values().allMatch(Pattern.compile(pattern).asMatchPredicate());
  }

  /** Says whether some cell holds a number, a time or a date. */
  boolean hasNumbers() {
    return values().anyMatch(Cell::isNumeric);
  }

  /** Returns what to call it in {@code Importer.columns}: its name, or else its position. */
  String reference() {
    boolean unique = sheet.header().stream().filter(name::equalsIgnoreCase).count() == 1;
    return unique && name.matches("[^=\"\\\\\\v]+") ? name : "#" + (index + 1);
  }

  /** Returns the call that gives it a use, and keeps what the user said of other columns. */
  String call(Object use) {
    return picks.without(this).and(use + "=" + reference());
  }

  /** Returns the remedy for a column that is in the way. */
  String orIgnore() {
    return "if it does not matter, set " + call(ColumnPicks.IGNORE);
  }

  /** Returns an error that names the column. The values fill each %s of the complaint. */
  @FormatMethod
  InputException error(String complaint, Object... values) {
    return new InputException("the column " + this + " " + complaint.formatted(values));
  }

  @Override
  public String toString() {
    return name.isEmpty() ? "number " + (index + 1) : quote(name);
  }
}
