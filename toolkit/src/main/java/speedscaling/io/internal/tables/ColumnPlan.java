package speedscaling.io.internal.tables;

import static speedscaling.io.internal.input.InputText.quote;
import static speedscaling.io.internal.input.InputText.refusal;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import speedscaling.io.internal.input.ImportContext;
import speedscaling.io.internal.input.InputText;
import speedscaling.io.internal.input.Notes;
import speedscaling.model.InputException;

/** The use and unit of each column of a table. Rows are read through it, and the user sees it. */
final class ColumnPlan {
  final Amounts amounts;
  final List<Reading> readings;

  /** The processors that have columns of their own. */
  final List<String> processors;

  private final Sheet sheet;
  private final TableKind kind;
  private final ImportContext context;
  private final Map<Use, Map<String, Reading>> byUse = new EnumMap<>(Use.class);

  ColumnPlan(
      Sheet sheet,
      TableKind kind,
      List<Reading> readings,
      List<String> processors,
      ImportContext context) {
    this.sheet = sheet;
    this.kind = kind;
    this.readings = readings;
    this.processors = processors;
    this.context = context;
    for (Reading reading : readings) {
      byUse
          .computeIfAbsent(reading.use, use -> new LinkedHashMap<>())
          .put(reading.processor, reading);
      reading.column.cells().forEach(Cell::requireValue);
    }
    Optional<Use> naming = Stream.of(Use.JOB, Use.KIND, Use.FROM).filter(this::has).findAny();
    Remarks.refuseDoubtful(sheet, naming.map(use -> of(use).column), kind);
    amounts = new Amounts(readings, sheet.delimiter(), context);
  }

  int size() {
    return sheet.rows().size();
  }

  boolean has(Use use) {
    return byUse.containsKey(use);
  }

  /** Returns the first column with a use that the table has. */
  Reading of(Use use) {
    return byUse.get(use).values().iterator().next();
  }

  /** Returns the column that holds this for a processor: its own, or else that of all. */
  Optional<Reading> of(Use use, String processor) {
    Map<String, Reading> columns = byUse.getOrDefault(use, Map.of());
    return Optional.ofNullable(columns.getOrDefault(processor, columns.get("")));
  }

  /** Leaves a column unused after all, and notes why. */
  void skip(Use use, String reason) {
    context.note("the column %s is ignored, since %s", of(use), reason);
    byUse.remove(use);
  }

  /** Returns a column's cells, or none if the table lacks it. */
  List<Cell> cells(Use use) {
    return has(use) ? of(use).column.cells().toList() : List.of();
  }

  /** Returns the cells of a column of names, none of which may be blank. */
  List<String> names(Use use) {
    return cells(use).stream().map(Cell::name).toList();
  }

  double[] numbers(Use use) {
    return cells(use).stream().mapToDouble(cell -> amounts.number(of(use), cell)).toArray();
  }

  /** Puts the number of a row, counted from 0 below the header, on what a builder refuses. */
  void atRow(int row, Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      throw refusal("row %s: %s", sheet.rows().get(row).number(), e.getMessage());
    }
  }

  /**
   * Notes two names that differ only in case, or in punctuation if one is rare: it may be a slip.
   */
  void noteTwins(Collection<String> names, Predicate<String> isRare) {
    Map<String, String> seen = new HashMap<>();
    for (String name : names) {
      String twin = seen.putIfAbsent(Heading.key(name), name);
      if (twin != null && (twin.equalsIgnoreCase(name) || isRare.test(name) || isRare.test(twin))) {
        context.note(
            "names that differ only in case or punctuation count as different, such as %s and %s",
            quote(name), quote(twin));
        return;
      }
    }
  }

  /** Shows the user the plan, given the way in which a numeric cell was read. */
  void show(ToDoubleBiFunction<Reading, Cell> number) {
    for (Column column : sheet.columns(ColumnPicks.NONE)) {
      String name =
          column.name.isEmpty() ? column.reference() : column.name.replaceAll("\\s+", " ");
      List<Reading> own =
          readings.stream().filter(r -> r.column.index == column.index && has(r.use)).toList();
      if (own.isEmpty() && !(column.name.isEmpty() && column.isEmpty())) {
        context.show(new Notes.ColumnLine(kind + "s", name, "unused", "", ""));
      }
      for (Reading reading : own) {
        String use =
            JobTimes.isRelative(reading, this) ? ColumnPicks.RELATIVE : reading.use.toString();
        String where = reading.processor.isEmpty() ? "" : " on " + reading.processor;
        boolean same = reading.unit.isSameAs(reading.target) || !reading.target.hasDimension();
        String unit = reading.unit + (same ? "" : ", as " + reading.target);
        Optional<Cell> first = column.cells().filter(cell -> !cell.rulesOut()).findFirst();
        Function<Cell, String> value = cell -> InputText.plain(number.applyAsDouble(reading, cell));
        String shown = first.map(reading.use.isName() ? Cell::text : value).orElse("");
        context.show(new Notes.ColumnLine(kind + "s", name, use + where, unit, shown));
      }
    }
  }
}
