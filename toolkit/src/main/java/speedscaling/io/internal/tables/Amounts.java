package speedscaling.io.internal.tables;

import static speedscaling.io.internal.input.InputText.quote;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import speedscaling.io.internal.input.ImportContext;

/**
 * Reads the cells of a table's numeric columns: "90", "1.8 GHz", "1h 30min" and "1:30:00". Amounts
 * are exact, and in seconds, hertz, cycles and so on.
 */
final class Amounts {
  private static final Pattern PART =
      Pattern.compile(
          "\\G(?:PT)?((?:^[-+]?)?\\.?\\d[\\d.,]{0,400}+(?:[eE][-+]?\\d++)?)\\h?(\\p{L}[\\p{L}/]*+),?\\h*+");

  /** Slurm puts days before a hyphen. */
  private static final Pattern CLOCK =
      Pattern.compile("(?:(\\d{1,6})-)?(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d))?([.,]\\d{1,9})?");

  private final Numbers numbers;
  private final ImportContext context;
  private final Map<String, Optional<Unit>> units = new HashMap<>();
  private final Set<Reading> notedClocks = new HashSet<>();

  Amounts(List<Reading> readings, char delimiter, ImportContext context) {
    this.context = context;
    Stream<String> texts =
        readings.stream().filter(r -> !r.use.isName()).flatMap(r -> r.column.values());
    numbers =
        new Numbers(texts.map(text -> PART.matcher(text).replaceFirst("$1")), delimiter, context);
  }

  /** Says whether a cell holds digits but no bare number, as a duration or a date does. */
  static boolean hasUnit(String text) {
    return !Numbers.accepts(text) && text.chars().anyMatch(Character::isDigit);
  }

  /** Returns the unit of such a cell. */
  static Unit unitOf(Cell cell, Use use) {
    Matcher part = PART.matcher(cell.text());
    Optional<Unit> own = part.matches() ? Unit.named(part.group(2)) : Optional.empty();
    return own.filter(use::takes).orElse(use.isTimeOrWork() ? Unit.SECONDS : Unit.NONE);
  }

  /** Returns the number that a cell must hold, in the unit that the instance gets it in. */
  double number(Reading reading, Cell cell) {
    return reading.target.count(
        plain(reading, cell).orElseThrow(() -> cell.error("must be a number")));
  }

  /** Returns the whole number of at least 0 that a cell must hold. */
  int count(Reading reading, Cell cell) {
    double count = number(reading, cell);
    if (count < 0 || count != (int) count) {
      throw cell.error("must be a whole number from 0 to %s", Integer.MAX_VALUE);
    }
    return (int) count;
  }

  /** Returns the amount in a cell that must hold a length of time, or work, of at least 0. */
  BigDecimal length(Reading reading, Cell cell) {
    Optional<BigDecimal> length = plain(reading, cell).or(() -> clock(reading, cell, cell.text()));
    if (length.isEmpty() || length.get().signum() < 0) {
      throw cell.error("must be a number of at least 0, or a duration such as 1:30:00 or 90 min");
    }
    return length.get();
  }

  /** Returns the amount in a cell that holds a number, with or without units, but no clock time. */
  Optional<BigDecimal> plain(Reading reading, Cell cell) {
    Optional<BigDecimal> number = numbers.read(cell);
    if (number.isPresent() && number.get().signum() != 0 && reading.unitCell.isPresent()) {
      Cell other = reading.unitCell.get();
      throw cell.error(
          "has no unit, but %s in row %s has; state the column's, as in %s",
          quote(other.text()), other.row(), reading.callWith(reading.unit));
    }
    return number.map(reading.unit.size()::multiply).or(() -> withUnits(reading, cell));
  }

  private Optional<BigDecimal> withUnits(Reading reading, Cell cell) {
    BigDecimal sum = BigDecimal.ZERO;
    int end = 0;
    for (Matcher part = PART.matcher(cell.text()); part.find(); end = part.end()) {
      Optional<Unit> unit = units.computeIfAbsent(part.group(2), Unit::named);
      var digits = new Cell(cell.row(), cell.column(), part.group(1));
      Optional<BigDecimal> count = unit.flatMap(known -> numbers.read(digits));
      if (count.isEmpty()) {
        return Optional.empty();
      }
      requireLike(unit.orElseThrow(), reading, cell);
      sum = sum.add(count.get().multiply(unit.get().size()));
    }
    String rest = cell.text().substring(end);
    return end == 0
        ? Optional.empty()
        : rest.isEmpty() ? Optional.of(sum) : clock(reading, cell, rest).map(sum::add);
  }

  private static void requireLike(Unit own, Reading reading, Cell cell) {
    if (!own.is(reading.unit.dimension())) {
      throw cell.error("is not in a unit like that of its column's name or other cells");
    }
  }

  /** Says whether "1:30" in this column is a minute and a half. */
  static boolean minutesFirst(Reading reading) {
    return reading.unitCell.isEmpty() && reading.unit.isSameAs(Unit.MINUTES);
  }

  Optional<BigDecimal> clock(Reading reading, Cell cell, String text) {
    Matcher clock = CLOCK.matcher(text);
    if (!clock.matches()) {
      return Optional.empty();
    }
    requireLike(Unit.SECONDS, reading, cell);
    boolean hasDays = clock.group(1) != null;
    long seconds = 60 * Long.parseLong(clock.group(2)) + Long.parseLong(clock.group(3));
    if (clock.group(4) != null) {
      seconds = 60 * seconds + Long.parseLong(clock.group(4));
    } else if (hasDays || (clock.group(5) == null && !minutesFirst(reading))) {
      seconds *= 60;
      if (!hasDays && !reading.unit.isSameAs(Unit.HOURS) && notedClocks.add(reading)) {
        context.note(
            "the column %s is read as hours and minutes; set %s to change that",
            reading, reading.callWith("mm:ss"));
      }
    }
    seconds += hasDays ? 86_400 * Long.parseLong(clock.group(1)) : 0;
    String fraction = Objects.requireNonNullElse(clock.group(5), "").replace(',', '.');
    return Optional.of(new BigDecimal(seconds + fraction));
  }
}
