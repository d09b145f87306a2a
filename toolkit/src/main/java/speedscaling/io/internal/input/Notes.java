package speedscaling.io.internal.input;

import static java.util.stream.Collectors.joining;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/**
 * An import's notes, which carry the plan of its tables. The released records have a list of notes
 * and may get no further component, so this is how the plan travels with them.
 */
public final class Notes extends AbstractList<String> {
  /**
   * How one column of a table was read.
   *
   * @param table what the table holds, such as "jobs"
   * @param column its name
   * @param use its use, or "unused"
   * @param unit its unit, and the one that it was converted to
   * @param firstValue its first value as it was read
   */
  public record ColumnLine(
      String table, String column, String use, String unit, String firstValue) {
    List<String> cells() {
      return List.of(column, use, unit, firstValue);
    }
  }

  private final List<String> sentences;
  private final List<ColumnLine> plan;

  Notes(Collection<String> sentences, List<ColumnLine> plan) {
    this.sentences = List.copyOf(sentences);
    this.plan = List.copyOf(plan);
  }

  /** Returns an unmodifiable copy that keeps the plan, if there is one. */
  public static Notes of(List<String> notes) {
    return notes instanceof Notes own ? own : new Notes(notes, List.of());
  }

  /** Returns the plan, with a row for each column of the input. */
  public Table planTable() {
    return Table.create(
        "How the columns were read",
        StringColumn.create("table", plan.stream().map(ColumnLine::table)),
        StringColumn.create("column", plan.stream().map(ColumnLine::column)),
        StringColumn.create("use", plan.stream().map(ColumnLine::use)),
        StringColumn.create("unit", plan.stream().map(ColumnLine::unit)),
        StringColumn.create("first value", plan.stream().map(ColumnLine::firstValue)));
  }

  /** Returns the plan as lines of aligned text. */
  public List<String> planLines() {
    List<List<String>> rows = new ArrayList<>();
    for (int k = 0; k < plan.size(); k++) {
      if (k == 0 || !plan.get(k).table().equals(plan.get(k - 1).table())) {
        rows.add(List.of("column of " + plan.get(k).table(), "use", "unit", "first value"));
      }
      rows.add(plan.get(k).cells());
    }
    String format =
        IntStream.range(0, 4)
            .map(k -> rows.stream().mapToInt(row -> row.get(k).length()).max().orElse(1))
            .mapToObj(width -> "%-" + width + "s")
            .collect(joining(" | "));
    return rows.stream().map(row -> format.formatted(row.toArray()).strip()).toList();
  }

  /** Returns the notes as a list with dashes, to follow a line of text. */
  public String asList() {
    return sentences.stream().map(note -> "\n- " + note).collect(joining());
  }

  /** Returns that list and then the plan. */
  public String asListWithPlan() {
    return asList() + planLines().stream().map(line -> "\n" + line).collect(joining());
  }

  @Override
  public String get(int index) {
    return sentences.get(index);
  }

  @Override
  public int size() {
    return sentences.size();
  }
}
