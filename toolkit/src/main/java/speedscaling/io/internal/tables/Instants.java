package speedscaling.io.internal.tables;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import speedscaling.io.internal.input.ImportContext;
import speedscaling.io.internal.input.ImportOption;

/** Reads a table's points in time. Dates and clock times count from the earliest. */
final class Instants {
  static final String WEEKDAY =
      "(?i:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?i:day)?\\.?,?\\h+";

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:^|,?\\h{1,9}|(?<=\\d)T)(\\d{1,4}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d{1,9})?))?\\h?(?:([ap])\\.?m\\.?)?\\h?(Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?$");
  private static final Pattern DATE =
      Pattern.compile(
          "("
              + WEEKDAY
              + ")?(\\d{1,4}|\\p{Alpha}{3,9})(?:[-/.]|\\.?\\h+)(\\d{1,2}|\\p{Alpha}{3,9})(?:[-/.]|[.,]?\\h)(\\d{1,4})(?![\\d:])");
  private static final Pattern COMPACT =
      Pattern.compile(
          "^(19[7-9]\\d|20\\d\\d)(0[1-9]|1[0-2])([0-2]\\d|3[01])(?:T?([0-2]\\d)([0-5]\\d)([0-5]\\d)?(Z?))?$");

  /** Unix writes the year last, as in "Mon Mar 3 08:00:00 UTC 2025". */
  private static final Pattern YEAR_LAST =
      Pattern.compile("^(.*\\d)( \\d\\d:\\d\\d:\\d\\d(?: UTC| GMT)?)( \\d{4})$");

  private static final int DAY = 86_400;

  /** A cell's seconds, and how it is written, such as "a date". */
  private record Moment(Cell cell, String kind, BigDecimal seconds) {}

  private final Amounts amounts;
  private final Set<String> orders = new HashSet<>();
  private BigDecimal origin = BigDecimal.ZERO;

  /** Takes the columns that hold points in time, which must all be written one way. */
  Instants(List<Reading> readings, Amounts amounts, ImportContext context) {
    this.amounts = amounts;
    context.option(ImportOption.DATES, String.class).ifPresent(orders::add);
    if (readings.stream()
        .allMatch(r -> r.unitCell.isEmpty() && r.column.values().noneMatch(Amounts::hasUnit))) {
      return;
    }
    if (orders.isEmpty()) {
      readings.forEach(reading -> reading.column.values().forEach(this::learnOrder));
    }
    List<Moment> moments = new ArrayList<>();
    for (Reading reading : readings) {
      reading.column.cells().filter(c -> !c.isVoid()).forEach(c -> moments.add(moment(reading, c)));
    }
    Moment first = moments.get(0);
    for (Moment moment : moments) {
      if (!moment.kind().equals(first.kind())) {
        Cell cell = moment.cell();
        throw cell.error(
            "is %s, but row %s has %s; write all releases and deadlines one way",
            moment.kind(), first.cell().row(), first.kind());
      }
    }
    if (!first.kind().contains("number")) {
      boolean hoursFirst = first.kind().contains("clock") && !Amounts.minutesFirst(readings.get(0));
      countFromEarliest(moments, hoursFirst, context);
    }
  }

  private void countFromEarliest(List<Moment> moments, boolean hoursFirst, ImportContext context) {
    Moment earliest = Collections.min(moments, Comparator.comparing(Moment::seconds));
    origin = earliest.seconds();
    context.note(
        "times are counted in seconds from %s%s",
        earliest.cell().text(), hoursFirst ? ", read as hours and minutes first" : "");
    // Would the times lie closer together if the early ones were on the next day?
    double[] times =
        moments.stream().mapToDouble(m -> m.seconds().doubleValue()).sorted().toArray();
    double night = DAY - (times[times.length - 1] - times[0]);
    if (hoursFirst
        && times[times.length - 1] <= DAY
        && IntStream.range(1, times.length).anyMatch(k -> times[k] - times[k - 1] > night)) {
      context.note(
          "all clock times are taken to be on one day; add dates if some come after midnight");
    }
  }

  static boolean holdsDates(Column column) {
    return column
        .values()
        .limit(1)
        .anyMatch(text -> DATE.matcher(text).lookingAt() || COMPACT.matcher(text).matches());
  }

  /** Says whether all of a column's releases or deadlines are dates such as 20250130. */
  static boolean holdsCompactDates(Reading reading) {
    return (reading.use == Use.RELEASE || reading.use == Use.DEADLINE)
        && reading.column.holdsOnly(COMPACT.pattern());
  }

  /** Returns the amount of time from the start to the point in this cell. */
  BigDecimal at(Reading reading, Cell cell) {
    return moment(reading, cell).seconds().subtract(origin);
  }

  private void learnOrder(String text) {
    Matcher date = DATE.matcher(text);
    if (date.lookingAt() && needsOrder(date)) {
      if (Integer.parseInt(date.group(2)) > 12 || text.charAt(date.end(2)) == '.') {
        orders.add("dmy");
      } else if (Integer.parseInt(date.group(3)) > 12) {
        orders.add("mdy");
      }
    }
  }

  private Moment moment(Reading reading, Cell cell) {
    boolean compact = reading.unitCell.filter(c -> COMPACT.matcher(c.text()).matches()).isPresent();
    Optional<BigDecimal> number = compact ? Optional.empty() : amounts.plain(reading, cell);
    if (number.isPresent()) {
      return new Moment(cell, "a plain number", number.get());
    }
    Optional<BigDecimal> time =
        Amounts.minutesFirst(reading)
            ? amounts.clock(reading, cell, cell.text())
            : Optional.empty();
    return time.isPresent() ? new Moment(cell, "a clock time", time.get()) : dateOrClock(cell);
  }

  private Moment dateOrClock(Cell cell) {
    String text =
        COMPACT
            .matcher(cell.text())
            .replaceFirst("$1-$2-$3 $4:$5:$6$7")
            .replaceFirst(" ::$|:(?=Z?$)", "");
    text = YEAR_LAST.matcher(text).replaceFirst("$1$3$2");
    Matcher clock = CLOCK.matcher(text);
    boolean timed = clock.find();
    boolean zoned = timed && clock.group(5) != null;
    Matcher date = DATE.matcher(timed ? text.substring(0, clock.start()) : text);
    try {
      if (timed && clock.start() == 0 && !zoned) {
        return new Moment(cell, "a clock time", secondsOf(clock, Integer.MAX_VALUE));
      }
      if (date.matches()) {
        boolean shifted = zoned && !Character.isLetter(clock.group(5).charAt(0));
        long offset = shifted ? ZoneOffset.of(clock.group(5)).getTotalSeconds() : 0;
        var midnight = BigDecimal.valueOf(dayOf(date, cell).toEpochDay() * DAY - offset);
        String kind = zoned ? "a date with a time zone" : "a date";
        return new Moment(cell, kind, timed ? midnight.add(secondsOf(clock, 24)) : midnight);
      }
    } catch (DateTimeException | NumberFormatException e) {
      throw cell.error("is no real date or time; write it like 2025-03-31 14:30");
    }
    throw cell.error(
        "must be a number, a clock time such as 14:30, or a date such as 2025-03-31 14:30");
  }

  private static BigDecimal secondsOf(Matcher clock, int mostHours) {
    int hours = Integer.parseInt(clock.group(1));
    if (hours > (clock.group(4) == null ? mostHours : 12)) {
      throw new DateTimeException("hour " + hours);
    }
    if (clock.group(4) != null) {
      hours = hours % 12 + (clock.group(4).equalsIgnoreCase("p") ? 12 : 0);
    }
    return new BigDecimal(clock.group(3) == null ? "0" : clock.group(3).replace(',', '.'))
        .add(BigDecimal.valueOf(3600L * hours + 60L * Integer.parseInt(clock.group(2))));
  }

  private static boolean needsOrder(Matcher date) {
    return date.group(2).length() <= 2 && Character.isDigit(date.group(3).charAt(0));
  }

  private LocalDate dayOf(Matcher date, Cell cell) {
    String first = date.group(2);
    String second = date.group(3);
    String last = date.group(4);
    boolean named = !Character.isDigit(first.charAt(0));
    if (needsOrder(date) && orders.size() != 1 && !first.equals(second)) {
      throw cell.error(
          "could have the day or the month first; say which with %s or %s",
          ImportOption.DATES.call("\"dmy\""), ImportOption.DATES.call("\"mdy\""));
    }
    boolean yearFirst = !named && first.length() == 4;
    boolean monthFirst = named || (needsOrder(date) && orders.contains("mdy"));
    String year = yearFirst ? first : last;
    if (year.length() % 2 == 1) {
      throw new DateTimeException("year " + year);
    }
    int number = Integer.parseInt(year);
    LocalDate day =
        LocalDate.of(
            number >= 100 ? number : number + (number < 69 ? 2000 : 1900),
            month(monthFirst ? first : second),
            Integer.parseInt(yearFirst ? last : monthFirst ? second : first));
    if (date.group(1) != null
        && !day.getDayOfWeek().name().regionMatches(true, 0, date.group(1), 0, 3)) {
      throw cell.error("has the wrong weekday for %s; mend it, or set %s", day, ImportOption.DATES);
    }
    return day;
  }

  private static Month month(String word) {
    Stream<Month> named =
        Stream.of(Month.values()).filter(m -> m.name().startsWith(word.toUpperCase(Locale.ROOT)));
    return named.findAny().orElseGet(() -> Month.of(Integer.parseInt(word)));
  }
}
