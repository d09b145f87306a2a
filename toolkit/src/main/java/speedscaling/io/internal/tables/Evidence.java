package speedscaling.io.internal.tables;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import speedscaling.io.internal.input.ImportOption;
import speedscaling.model.InputException;

/**
 * Holds what the names of a table's columns suggest against what their cells show. The planner
 * updates the last two lists as it goes.
 *
 * @param kind the kind of table
 * @param possible every way to read a column
 * @param chosen those that are taken
 * @param unused the other columns, but for those that the user set aside
 */
record Evidence(TableKind kind, List<Reading> possible, List<Reading> chosen, List<Column> unused) {
  /** Says whether a reading is worth a look. "Release notes" is not, nor a quantity of always 1. */
  static boolean fits(Reading reading) {
    Column column = reading.column;
    Use use = reading.use;
    if (reading.isPicked() || (!reading.heading.isUnderstood() && use.holds != Use.Holds.ALARM)) {
      return reading.isPicked() || (use.isReadable() && !use.isName() && column.hasNumbers());
    }
    return switch (use) {
      case WORK, JOB -> true;
      case PROCESSOR -> !reading.heading.unit().hasDimension() && !column.isEmpty();
      case DELAYS -> !column.holdsOnly("0([.,]0+)?");
      case REPETITION -> !column.holdsOnly("1([.,]0+)?");
      case PARALLELISM -> !column.holdsOnly("[01]([.,]0+)?");
      case RESOURCES -> !column.holdsOnly("[01]([.,]0+)?") && column.holdsOnly("-?\\d+([.,]0+)?");
      case SNAPSHOTS -> column.values().distinct().count() > 1;
      case SIZE ->
          reading.heading.name().matches("demand|flow") ? column.hasNumbers() : !column.isEmpty();
      case DIRECTED -> !column.isEmpty() && column.holdsOnly(NetworkTables.DIRECTION);
      default -> !column.isEmpty();
    };
  }

  /**
   * Says whether a one-letter name could mean anything. Several, as in "C, T, D", are notation, and
   * so is the usual letter for the one thing that the other columns lack.
   */
  static boolean isLoneSymbol(Reading reading, List<Reading> all) {
    List<Reading> others =
        all.stream().filter(r -> !r.equals(reading) && r.heading.isNamed()).toList();
    String clash = reading.use.toString().replaceFirst("release|period", "release|period");
    boolean lacking =
        reading.heading.symbol().matches("[CDTdpr]")
            && others.stream().noneMatch(r -> r.use.toString().matches(clash));
    boolean notation =
        others.stream().anyMatch(r -> !(r.heading.symbol() + r.heading.letter()).isEmpty());
    return !reading.isPicked() && reading.heading.isSymbolOnly() && !lacking && !notation;
  }

  private Optional<Column> find(Use use) {
    return chosen.stream().filter(reading -> reading.use == use).map(r -> r.column).findFirst();
  }

  private boolean has(Use use) {
    return find(use).isPresent();
  }

  private boolean mentions(String name) {
    return possible.stream().anyMatch(reading -> reading.heading.name().matches(name));
  }

  /** Says whether a column may get a use unasked. */
  boolean allows(Reading reading) {
    if (reading.use != Use.OPERATION || !reading.heading.name().matches("task|process")) {
      return doubt(reading).isEmpty();
    }
    // In "job, task, machine" the tasks are the job's operations.
    return has(Use.PROCESSOR)
        && find(Use.JOB).filter(c -> c.index < reading.column.index).isPresent();
  }

  /** Returns why a column may not hold what its name suggests, or nothing. */
  private String doubt(Reading reading) {
    Heading heading = reading.heading;
    if (!heading.isUnderstood()) {
      return "may change the " + reading.use;
    }
    if (reading.use == Use.PROCESSOR && mayCountProcessors(reading.column)) {
      return "may count processors or share one, but a job runs on one at a time";
    }
    if (reading.use == Use.MAX_SPEED && !(heading.unit() + heading.remark()).isEmpty()) {
      return "may be in another unit than work per unit of time";
    }
    // Only tasks have periods, and their first release is no arrival.
    boolean gaps =
        heading.name().equals("interarrival")
            && (mentions("arriv.*|submi.*") || !mentions("tasks?|wcet"));
    return gaps && !has(Use.PERIOD) ? "may hold the gaps between single jobs" : "";
  }

  /** Processors are numbered from 0 or 1 with few gaps, while counts are mostly powers of two. */
  private static boolean mayCountProcessors(Column column) {
    String name = Heading.key(column.name);
    if (!column.holdsOnly("-?\\d{1,9}(\\.0+)?")) {
      return column.holdsOnly("\\d*\\.?\\d+ ?[m%]?|0,\\d+") && !name.contains("machine");
    }
    long[] numbers =
        column.values().mapToLong(n -> (long) Double.parseDouble(n)).distinct().sorted().toArray();
    long most = numbers[numbers.length - 1];
    boolean likeCounts =
        (most > 2 && Arrays.stream(numbers).allMatch(number -> Long.bitCount(number) == 1))
            || (most > 2L * numbers.length && name.matches(".*(number|required|used).*"))
            || (most > 1 && name.matches(".*num(?!b).*"));
    return name.matches(".*(cpu|core|proc|processor|machine)s.*")
        || (likeCounts
            && numbers[0] > 0
            && !name.matches(".*(machine|affinity|id|name|index|type).*"));
  }

  /** Returns the uses without which this table cannot be read. */
  List<Use> needed() {
    Set<Use> needed = new HashSet<>(Set.of(Use.WORK, Use.POWER, Use.FROM, Use.TO));
    needed.add(has(Use.FREQUENCY) ? Use.FREQUENCY : Use.SPEED);
    needed.add(has(Use.PERIOD) ? Use.WORK : Use.DEADLINE);
    // What one processor has a column for, all need.
    chosen.stream().map(reading -> reading.use).filter(Use::isTimeOrWork).forEach(needed::add);
    // Time 0 is no date, so deadlines that are dates need releases.
    if (find(Use.DEADLINE).filter(Instants::holdsDates).isPresent()) {
      needed.add(Use.RELEASE);
    }
    // Here a job may span several rows, and only its name can say which rows those are.
    if (has(Use.OPERATION) || (has(Use.PROCESSOR) && !unused.isEmpty())) {
      needed.add(Use.JOB);
    }
    // A column whose values repeat may tell kinds of core apart, unless it holds voltages.
    if (unused.stream()
        .anyMatch(c -> groupsRows(c) && !Heading.key(c.name).matches("volt.*|vdd.*|m?v"))) {
      needed.add(Use.KIND);
    }
    return kind.uses.stream().filter(needed::contains).toList();
  }

  private static boolean groupsRows(Column column) {
    long texts = column.cells().map(Cell::text).distinct().count();
    return texts > 1 && texts < column.cells().count();
  }

  /** Returns the likeliest column for a missing use: by its name, or as the only one left. */
  String standIn(Use use, boolean onlyOneMissing) {
    List<Column> left = unknown().filter(column -> use.isName() || column.hasNumbers()).toList();
    Stream<Column> named =
        possible.stream().filter(r -> r.use == use).map(r -> r.column).filter(unused::contains);
    Stream<Column> last = onlyOneMissing && left.size() == 1 ? left.stream() : Stream.of();
    return Stream.concat(named, last).findFirst().map(Column::reference).orElse("NAME");
  }

  /**
   * Returns the unused columns that are not known to be harmless. The first may number the rows.
   */
  private Stream<Column> unknown() {
    return unused.stream()
        .filter(column -> !HeadingParser.parse(column.name, Use.ASIDE).isNamed())
        .filter(column -> column.index > 0 || !Heading.key(column.name).matches("|n[or]|idx"));
  }

  /** Throws if an unused column may change the problem. */
  void refuseWhatMayMatter() {
    for (Reading reading : possible.stream().filter(r -> unused.contains(r.column)).toList()) {
      Use use = reading.use;
      if (!use.isReadable()) {
        String about = use.name().endsWith("DETAILS") ? "" : "is about " + use + ", which ";
        String chip = use == Use.SPEEDS ? "; levels go in a file for " + ImportOption.CHIP : "";
        Column column = reading.column;
        throw column.error(
            "%swould change the problem and is not read from a table of %ss%s; %s",
            about, kind, chip, column.orIgnore());
      }
      boolean settled = chosen.stream().anyMatch(other -> other.use == use && other.isPicked());
      if (kind == TableKind.JOB && !settled && !doubt(reading).isEmpty()) {
        throw unclear(reading.column, doubt(reading), use);
      }
    }
    for (Column column : unknown().toList()) {
      for (Use use : List.of(Use.RELEASE, Use.DEADLINE, Use.SIZE)) {
        if (kind.uses.contains(use) && !has(use) && mayStandFor(use, column)) {
          throw unclear(column, "may hold what no other column gives", use);
        }
      }
      if (tellsRowsApart(column)) {
        Use naming = kind == TableKind.JOB ? Use.JOB : Use.DEMAND;
        throw unclear(column, "differs between rows that would count as the same " + kind, naming);
      }
    }
  }

  private static InputException unclear(Column column, String reason, Use use) {
    return column.error(
        "%s; if it holds the %s, set %s; %s", reason, use, column.call(use), column.orIgnore());
  }

  /** Says whether an unknown column may hold something that has a default. */
  private boolean mayStandFor(Use use, Column column) {
    Heading heading = HeadingParser.parse(column.name, use);
    // Periodic tasks often do without releases and deadlines, so there it takes more to doubt.
    boolean timed = heading.isSymbolOnly() || (use == Use.DEADLINE && heading.unit().is(Unit.TIME));
    return column.hasNumbers() && !has(Use.COPIES) && (!has(Use.PERIOD) || timed);
  }

  /** Rows with one job's name are merged, and rows with one demand's ends add up. */
  private boolean tellsRowsApart(Column column) {
    if (kind == TableKind.DEMAND) {
      return !has(Use.DEMAND) && column.hasNumbers() && variesWithin(column, Use.FROM, Use.TO);
    }
    if (!has(Use.JOB)
        || !has(Use.PROCESSOR)
        || has(Use.OPERATION)
        || !variesWithin(column, Use.JOB)) {
      return false;
    }
    // A job may well have another window on each processor, but not a number for each as well.
    boolean later = find(Use.RELEASE).filter(own -> variesWithin(own, Use.JOB)).isPresent();
    return HeadingParser.parse(column.name, Use.JOB).name().matches("tasks?|process|pid")
        || (later && column.holdsOnly("\\d+") && groupsRows(column));
  }

  private boolean variesWithin(Column column, Use... uses) {
    List<Column> keys = Stream.of(uses).map(use -> find(use).orElseThrow()).toList();
    Map<List<String>, Set<String>> texts = new HashMap<>();
    for (int row : IntStream.range(0, (int) column.cells().count()).toArray()) {
      List<String> key = keys.stream().map(part -> part.cell(row).text()).toList();
      texts.computeIfAbsent(key, first -> new HashSet<>()).add(column.cell(row).text());
    }
    return texts.values().stream().anyMatch(own -> own.size() > 1);
  }
}
