package speedscaling.io.internal.tables;

import static java.util.stream.Collectors.joining;
import static speedscaling.io.internal.input.InputText.quote;
import static speedscaling.io.internal.input.InputText.refusal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import speedscaling.io.internal.input.ImportContext;
import speedscaling.io.internal.input.ImportOption;

/**
 * Gives each column of a table one use or none. A column that may change the problem is used, or
 * the table is refused with the text that would settle it.
 */
final class Planner {
  /** Words that are no names of processors, as in "work min" beside "work max". */
  private static final Pattern ESTIMATE =
      Use.word(
          "max|min|m(?:in|ax)imum|avg|average|mean|best|lo|hi|planned|actual|est|estimate|remaining|left|done|total|old|new|set ?up");

  private final TableKind kind;
  private final ImportContext context;
  private final ColumnPicks picks;
  private final List<Column> columns;
  private final List<Column> unused;
  private final List<Reading> possible;
  private final List<Reading> chosen = new ArrayList<>();
  private final List<String> processors = new ArrayList<>();
  private final Evidence evidence;

  private Planner(Sheet sheet, TableKind kind, ImportContext context) {
    this.kind = kind;
    this.context = context;
    picks = ColumnPicks.of(context);
    columns = sheet.columns(picks);
    unused = new ArrayList<>(columns);
    possible = kind.readings(columns, picks).stream().filter(Evidence::fits).toList();
    evidence = new Evidence(kind, possible, chosen, unused);
  }

  static ColumnPlan plan(Sheet whole, TableKind kind, ImportContext context) {
    String table = kind == TableKind.JOB ? "" : "in the table of " + kind + "s, ";
    whole.notes().forEach(note -> context.note(table + note));
    Sheet sheet = Remarks.without(whole, context);
    sheet.requireAligned();
    if (sheet.rows().isEmpty()) {
      throw refusal("the table has a header but no %ss; add a row for each", kind);
    }
    var planner = new Planner(sheet, kind, context);
    planner.match();
    if (!planner.unused.isEmpty()) {
      context.note("%sthese columns are ignored: %s", table, listed(planner.unused));
    }
    ColumnUnits.settle(planner.chosen, context);
    return new ColumnPlan(sheet, kind, planner.chosen, planner.processors, context);
  }

  private static String listed(List<Column> columns) {
    return columns.stream().limit(20).map(Column::toString).collect(joining(", "));
  }

  private void match() {
    picks.all().forEach(this::account);
    splitByProcessor(rivals(Use.WORK));
    kind.uses.stream().filter(Use::isReadable).forEach(this::assign);
    unused.removeIf(Column::isEmpty);
    require(evidence.needed().stream().filter(use -> !isGiven(use)).toList());
    evidence.refuseWhatMayMatter();
  }

  /** Records that a pair was meant for this table. Jobs are read last, so there it must be. */
  private void account(ColumnPicks.Pick pick) {
    Optional<Column> column = pick.among(columns);
    if (pick.word().equals(ColumnPicks.IGNORE)
        || kind.uses.stream().anyMatch(use -> pick.gives(use, column.orElse(columns.get(0))))) {
      if (column.isPresent()) {
        unused.remove(column.get());
        context.foundColumns().add(pick);
      } else if (kind == TableKind.JOB && !context.foundColumns().contains(pick)) {
        throw refusal(
            "%s names %s, which is no column. The header has %s",
            ImportOption.COLUMNS, quote(pick.name()), listed(columns));
      }
    }
  }

  /** Returns the free columns that could have a use, best first; or those picked for it, if any. */
  private List<Reading> rivals(Use use) {
    List<Reading> all = possible.stream().filter(reading -> reading.use == use).toList();
    return TableKind.preferring(all, Reading::isPicked).stream()
        .filter(
            r -> r.isPicked() || (unused.contains(r.column) && !Evidence.isLoneSymbol(r, possible)))
        .sorted(Comparator.comparingInt(reading -> reading.isPicked() ? 0 : reading.heading.rank()))
        .toList();
  }

  /** Columns of work that differ only in some words are for the processors of those names. */
  private void splitByProcessor(List<Reading> works) {
    List<String> names = works.stream().map(work -> work.heading.processor()).toList();
    long keys = names.stream().map(Heading::key).filter(key -> !key.isEmpty()).distinct().count();
    boolean plausible =
        works.stream().map(work -> work.heading.name()).distinct().count() == 1
            && names.stream().noneMatch(ESTIMATE.asPredicate().or(Unit::isHiddenIn))
            && !names.stream().allMatch(name -> name.matches("(.* )?[dm]"));
    if (keys > 1 && keys == names.size() && (plausible || works.get(0).isPicked())) {
      processors.addAll(names);
    }
  }

  private void assign(Use use) {
    Map<String, Reading> best = new LinkedHashMap<>();
    List<Reading> rivals = rivals(use);
    for (Reading reading : rivals) {
      if (use == Use.PROCESSOR && !processors.isEmpty()) {
        Column column = reading.column;
        throw column.error(
            "names the processors, and so do the columns of work; %s", column.orIgnore());
      }
      String words = reading.heading.processor();
      String named = use.isName() || (rivals.size() == 1 && use.hasSymbol(words)) ? "" : words;
      reading.processor =
          processors.stream()
              .filter(named.length() > 1 ? named::equalsIgnoreCase : named::equals)
              .findAny()
              .orElse("");
      if (!reading.processor.isEmpty() || reading.isPicked() || evidence.allows(reading)) {
        best.merge(reading.processor, reading, this::better);
      }
    }
    chosen.addAll(best.values());
    best.values().forEach(reading -> unused.remove(reading.column));
  }

  /** Chooses between two columns for one use, or makes the user choose. */
  private Reading better(Reading first, Reading second) {
    Use use = first.use;
    if (!first.isPicked() && first.heading.rank() < second.heading.rank()) {
      if (!use.isName() && second.heading.rank() == 1) {
        context.note(
            "the %s is taken from %s, not %s; set %s to change that",
            use, first, second, second.column.call(use));
      }
      return first;
    }
    // "Job id" and "job name" name the same jobs.
    int longer = Heading.key(first.column.name).length() - Heading.key(second.column.name).length();
    boolean sameName = first.heading.name().equals(second.heading.name());
    if (!first.isPicked() && use.isName() && longer != 0 && (sameName || kind == TableKind.JOB)) {
      return longer < 0 ? first : second;
    }
    throw refusal(
        "columns %s and %s, %s and %s, could both hold the %s; pick only one, as in %s",
        first.column.index + 1,
        second.column.index + 1,
        first,
        second,
        use,
        picks
            .without(first.column)
            .without(second.column)
            .and(use + "=" + first.column.reference()));
  }

  /** Says whether the use has a column for all processors, or one for each. */
  private boolean isGiven(Use use) {
    List<String> given = chosen.stream().filter(r -> r.use == use).map(r -> r.processor).toList();
    return given.contains("") || (!processors.isEmpty() && given.containsAll(processors));
  }

  private void require(List<Use> missing) {
    if (!missing.isEmpty()) {
      Stream<String> pairs =
          missing.stream().map(use -> use + "=" + evidence.standIn(use, missing.size() == 1));
      throw refusal(
          "the column '%s' is missing or empty; say which holds it, as in %s. The header has %s",
          missing.get(0), picks.and(pairs.collect(joining(","))), listed(columns));
    }
  }
}
