package speedscaling.io.internal.tables;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import speedscaling.io.internal.input.ImportContext;

/** The kinds of table, named for what one row is, each with the uses that its columns can have. */
@SuppressWarnings("ImmutableEnumChecker") // Its sets are never changed.
enum TableKind {
  JOB(Use.RELEASE, Use.PRECEDENCE),
  LEVEL(Use.KIND, Use.CORE_DETAILS),
  LINK(Use.FROM, Use.LINK_DETAILS, Use.ALPHA),
  DEMAND(Use.SIZE, Use.SNAPSHOTS, Use.FROM, Use.TO);

  /** A column that fits several gets the first that is still free. */
  final Set<Use> uses;

  TableKind(Use first, Use last, Use... borrowed) {
    uses = EnumSet.range(first, last);
    uses.addAll(List.of(borrowed));
  }

  /** Returns every way to read each column, by the user's word or else by its name alone. */
  List<Reading> readings(List<Column> columns, ColumnPicks picks) {
    List<Reading> readings = new ArrayList<>();
    List<Column> open = new ArrayList<>(columns);
    for (ColumnPicks.Pick pick : picks.all()) {
      for (Column column : pick.among(columns).stream().toList()) {
        Optional<Use> use = uses.stream().filter(own -> pick.gives(own, column)).findFirst();
        readings.removeIf(said -> said.column.equals(column) && use.equals(Optional.of(said.use)));
        use.ifPresent(own -> readings.add(new Reading(column, own, Optional.of(pick))));
        if (use.isPresent() || pick.word().equals(ColumnPicks.IGNORE)) {
          open.remove(column);
        }
      }
    }
    open.removeIf(column -> column.name.chars().noneMatch(Character::isLetter));
    open.forEach(column -> readings.addAll(best(column)));
    return readings;
  }

  /**
   * Returns the readings that explain every word by a name, or else by a symbol, or else the first
   * that explains some. An alarm is never left out.
   */
  private List<Reading> best(Column column) {
    List<Reading> all = new ArrayList<>();
    uses.forEach(use -> all.add(new Reading(column, use, Optional.empty())));
    all.removeIf(reading -> !reading.heading.isNamed());
    List<Reading> best = all.stream().filter(r -> r.use.holds != Use.Holds.ALARM).toList();
    all.removeAll(best);
    best = preferring(best, reading -> reading.heading.isUnderstood());
    best = preferring(best, reading -> !reading.heading.isSymbolOnly());
    all.addAll(
        0, best.size() > 1 && !best.get(0).heading.isUnderstood() ? best.subList(0, 1) : best);
    return all;
  }

  /** Returns the readings that pass the test, or all if none does. */
  static List<Reading> preferring(List<Reading> readings, Predicate<Reading> test) {
    return readings.stream().anyMatch(test) ? readings.stream().filter(test).toList() : readings;
  }

  /** Returns the uses that a line names, if it is taken as the header. */
  Set<Use> named(List<String> line, ImportContext context) {
    ColumnPicks picks = ColumnPicks.of(context);
    List<Reading> all =
        readings(new Sheet("", line, List.of(), '\t', List.of()).columns(picks), picks);
    return all.stream()
        .filter(r -> r.isPicked() || r.heading.isUnderstood() || r.use == Use.WORK)
        .filter(reading -> !Evidence.isLoneSymbol(reading, all))
        .map(reading -> reading.use)
        .collect(toSet());
  }

  /** Says whether a line is the header of such a table. */
  boolean isHeader(List<String> line, ImportContext context) {
    Set<Use> named = line.size() < 2 ? Set.of() : named(line, context);
    Set<Use> ofJobs = Set.of(Use.WORK, Use.RELEASE, Use.DEADLINE);
    return switch (this) {
      // Three uses are enough, so that the error for a missing fourth can name it.
      case JOB ->
          named.stream().filter(use -> use.isTimeOrWork() || use == Use.JOB).count() >= 3
              || named.containsAll(Set.of(Use.WORK, Use.PERIOD));
      case LEVEL ->
          named.contains(Use.POWER) && (named.contains(Use.SPEED) || named.contains(Use.FREQUENCY));
      // Jobs have a start and an end too, so a header that names their work or window is none.
      case LINK, DEMAND ->
          named.containsAll(Set.of(Use.FROM, Use.TO))
              && Collections.disjoint(JOB.named(line, context), ofJobs);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
