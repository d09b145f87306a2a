package speedscaling.io.internal.tables;

import static speedscaling.io.internal.input.InputText.quote;
import static speedscaling.io.internal.input.InputText.refusal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import speedscaling.io.internal.input.ImportContext;
import speedscaling.io.internal.input.InputText;
import speedscaling.model.InputException;
import speedscaling.model.Task;

/** Reads the window and work of a table's entries, and repeats those that have a period. */
final class JobTimes {
  private static final int MAX_JOBS = 50_000;

  /** By what share of a window its ends may move when they become doubles. */
  private static final double ROUNDING = 1e-6;

  /** Work and windows that a conversion leaves so many digits apart are a sign of a wrong unit. */
  private static final int IMPLAUSIBLE_DIGITS = 4;

  /** An entry's first job, in exact amounts. A period of 0 means that it is the only one. */
  private record FirstJob(
      Entry entry, BigDecimal release, BigDecimal deadline, BigDecimal work, BigDecimal period) {}

  private final ColumnPlan plan;
  private final ImportContext context;
  private final Instants instants;
  private final Reading windows;
  private final Unit unit;
  private final List<FirstJob> firsts;
  private final BigDecimal hyperperiod;
  private BigDecimal origin = BigDecimal.ZERO;

  JobTimes(List<Entry> entries, ColumnPlan plan, ImportContext context) {
    this.plan = plan;
    this.context = context;
    windows = plan.of(plan.has(Use.DEADLINE) ? Use.DEADLINE : Use.PERIOD);
    unit = windows.target;
    instants =
        new Instants(
            plan.readings.stream().filter(this::holdsInstants).toList(), plan.amounts, context);
    firsts = entries.stream().map(this::first).toList();
    if (!plan.has(Use.RELEASE) && !plan.has(Use.PERIOD)) {
      context.note("no column gives the releases, so every job is released at 0");
    }
    hyperperiod = hyperperiod();
    keepPrecision();
    checkConversion();
    noteSums();
  }

  /** Says whether a column of deadlines counts from the releases. */
  static boolean isRelative(Reading reading, ColumnPlan plan) {
    return reading.word().equals(ColumnPicks.RELATIVE)
        || (reading.word().equals("deadline") && plan.has(Use.PERIOD));
  }

  /** Says whether a column holds points in time. Without releases, a deadline is a length too. */
  private boolean holdsInstants(Reading reading) {
    boolean absolute = reading.use == Use.DEADLINE && !isRelative(reading, plan);
    return reading.use == Use.RELEASE || (absolute && plan.has(Use.RELEASE));
  }

  /** Returns the number that a cell of any numeric column was read as. */
  double value(Reading reading, Cell cell) {
    if (holdsInstants(reading)) {
      return unit.count(instants.at(reading, cell).subtract(origin));
    }
    return reading.use.isTimeOrWork()
        ? reading.target.count(plan.amounts.length(reading, cell))
        : plan.amounts.number(reading, cell);
  }

  private Optional<BigDecimal> instant(Entry entry, Use use) {
    return plan.of(use, entry.processor())
        .filter(reading -> holdsInstants(reading) && (entry.has(use) || !plan.has(Use.PERIOD)))
        .map(reading -> instants.at(reading, entry.get(use)));
  }

  private FirstJob first(Entry entry) {
    BigDecimal release = instant(entry, Use.RELEASE).orElse(BigDecimal.ZERO);
    BigDecimal period = entry.has(Use.PERIOD) ? positive(entry, Use.PERIOD) : BigDecimal.ZERO;
    BigDecimal deadline =
        instant(entry, Use.DEADLINE).orElseGet(() -> release.add(window(entry, release)));
    if (deadline.compareTo(release) <= 0) {
      String start = entry.has(Use.RELEASE) ? entry.get(Use.RELEASE).text() : "0";
      String remedy =
          start.contains(":")
              ? "add dates if it runs past midnight"
              : "if it counts from the release, set " + windows.column.call(ColumnPicks.RELATIVE);
      Cell cell = entry.get(Use.DEADLINE);
      throw cell.error(
          "must be later than the release of job '%s', %s; %s",
          entry.job().text(), quote(start), remedy);
    }
    BigDecimal work = plan.amounts.length(entry.reading(Use.WORK), entry.get(Use.WORK));
    return new FirstJob(entry, release, deadline, work, period);
  }

  private BigDecimal window(Entry entry, BigDecimal release) {
    if (!entry.has(Use.DEADLINE) && plan.has(Use.PERIOD)) {
      if (!entry.has(Use.PERIOD)) {
        throw entry.job().error("has neither a period nor a deadline; give it one");
      }
      context.note("a task without a deadline is due at the end of its period");
      return positive(entry, Use.PERIOD);
    }
    Column column = entry.reading(Use.DEADLINE).column;
    if (entry.reading(Use.DEADLINE).word().equals("deadline") && plan.has(Use.PERIOD)) {
      String absolute = column.call(ColumnPicks.ABSOLUTE);
      if (!entry.has(Use.PERIOD) && release.signum() != 0) {
        Cell cell = entry.get(Use.DEADLINE);
        throw cell.error(
            "could count from 0 or, like those of periodic tasks, from the release; set %s or %s",
            absolute, column.call(ColumnPicks.RELATIVE));
      }
      context.note("deadlines count from each release; set %s to change that", absolute);
    }
    return positive(entry, Use.DEADLINE);
  }

  private BigDecimal positive(Entry entry, Use use) {
    BigDecimal length = plan.amounts.length(entry.reading(use), entry.get(use));
    if (length.signum() == 0) {
      throw entry.get(use).error("must be above 0");
    }
    return length;
  }

  /** Returns the least common multiple of the periods. */
  private BigDecimal hyperperiod() {
    Map<String, FirstJob> tasks = new HashMap<>();
    for (FirstJob first : plan.has(Use.PERIOD) ? firsts : List.<FirstJob>of()) {
      Cell job = first.entry().job();
      FirstJob earlier = tasks.computeIfAbsent(job.text(), name -> first);
      if (earlier.period().compareTo(first.period()) != 0) {
        throw job.error(
            "has another period in row %s; give it one period", earlier.entry().job().row());
      }
    }
    List<BigDecimal> periods =
        tasks.values().stream().map(FirstJob::period).filter(p -> p.signum() > 0).toList();
    if (periods.isEmpty()) {
      return BigDecimal.ZERO;
    }
    int scale = periods.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
    List<BigInteger> steps =
        periods.stream().map(period -> period.setScale(scale).unscaledValue()).toList();
    BigInteger most = steps.get(0).multiply(BigInteger.valueOf(MAX_JOBS));
    BigInteger multiple = steps.get(0);
    for (int k = 1; k < steps.size() && multiple.compareTo(most) <= 0; k++) {
      multiple = multiple.multiply(steps.get(k).divide(multiple.gcd(steps.get(k))));
    }
    double jobs = steps.stream().map(multiple::divide).mapToDouble(BigInteger::doubleValue).sum();
    if (jobs > MAX_JOBS) {
      throw new InputException(
          "the periods have so large a common multiple that one hyperperiod holds more than the limit of 50,000 jobs; round the periods so that they divide one another");
    }
    var length = new BigDecimal(multiple, scale);
    context.note(
        "periodic tasks are unrolled over one hyperperiod of %s, %s",
        InputText.plain(unit.count(length)),
        plan.has(Use.RELEASE) ? "each from its first release" : "all from 0");
    return length;
  }

  /**
   * Counts times from the earliest release if they have more digits than a double holds, as time
   * stamps in nanoseconds do.
   */
  private void keepPrecision() {
    if (firsts.stream().noneMatch(this::isBlurred)) {
      return;
    }
    FirstJob earliest = Collections.min(firsts, Comparator.comparing(FirstJob::release));
    origin = earliest.release();
    for (FirstJob first : firsts) {
      if (isBlurred(first)) {
        Cell job = first.entry().job();
        throw job.error(
            "has a window too short for the precision of times so far apart; split the table, or round the times");
      }
    }
    context.note(
        "times are counted from %s, to keep their precision",
        earliest.entry().get(Use.RELEASE).text());
  }

  /** Says whether a window would change noticeably when its ends are rounded to doubles. */
  private boolean isBlurred(FirstJob first) {
    double exact = unit.count(first.deadline().subtract(first.release()));
    return Math.abs(task(first, 0).length() - exact) > ROUNDING * exact;
  }

  /** Doubts a conversion that leaves every job's work far from its window. */
  private void checkConversion() {
    Reading work = plan.of(Use.WORK);
    int order = work.unit.size().compareTo(windows.unit.size());
    Reading coarse = order > 0 ? work : windows;
    Predicate<Task> isFar =
        task -> order * StrictMath.log10(task.work() / task.length()) >= IMPLAUSIBLE_DIGITS;
    if (work.unit.is(Unit.TIME)
        && coarse.pick.flatMap(ColumnPicks.Pick::unit).isEmpty()
        && firsts.stream().map(first -> task(first, 0)).allMatch(isFar)) {
      String doubt =
          "with %s in %s and %s in %s, work and windows are over 10,000 times apart; state the unit that is meant, as in %s";
      String call = coarse.callWith((order > 0 ? windows : work).unit);
      context.note(doubt, work, work.unit, windows, windows.unit, call);
      // These may be a symbol, a multiplier or the minimum, unless two columns have them.
      if (plan.readings.stream().filter(r -> r.heading.unit().equals(coarse.unit)).count() < 2
          && Use.word("d|m|min").matcher(coarse.column.name.replace('_', ' ')).find()) {
        throw refusal(doubt, work, work.unit, windows, windows.unit, call);
      }
    }
  }

  /** Notes a last row that is the sum of those above. That may be chance, so it is not refused. */
  private void noteSums() {
    if (firsts.size() > 2
        && isSum(FirstJob::work)
        && isSum(FirstJob::release)
        && isSum(FirstJob::deadline)) {
      int row = firsts.get(firsts.size() - 1).entry().job().row();
      context.note("row %s holds the sums of the rows above; delete it if it is no job", row);
    }
  }

  private boolean isSum(Function<FirstJob, BigDecimal> part) {
    Stream<BigDecimal> above = firsts.stream().limit(firsts.size() - 1).map(part);
    BigDecimal last = part.apply(firsts.get(firsts.size() - 1));
    return above.reduce(last, BigDecimal::subtract).signum() == 0;
  }

  /** Returns how many jobs the entry at this position stands for. */
  int repeats(int entry) {
    BigDecimal period = firsts.get(entry).period();
    return period.signum() == 0 ? 1 : hyperperiod.divideToIntegralValue(period).intValueExact();
  }

  /** Returns the window and work of one of those jobs. */
  Task task(int entry, int repeat) {
    return task(firsts.get(entry), repeat);
  }

  private Task task(FirstJob first, int repeat) {
    BigDecimal shift = first.period().multiply(BigDecimal.valueOf(repeat)).subtract(origin);
    return new Task(
        unit.count(first.release().add(shift)),
        unit.count(first.deadline().add(shift)),
        first.entry().reading(Use.WORK).target.count(first.work()));
  }
}
