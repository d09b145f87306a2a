package speedscaling.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An axis of a {@link LaneChart}.
 *
 * @param title what it measures
 * @param range what it shows by itself
 * @param names a name for each unit of width; empty if it is numeric
 */
record Axis(String title, Range range, List<String> names) {
  private static final int MAX_NAMES = 12;

  /** A labelled point. */
  record Tick(double at, String label) {}

  static Axis numeric(String title, double from, double to) {
    return new Axis(title, new Range(from, to), List.of());
  }

  /** Returns a unit of width for each name, and labels them if they are few. */
  static Axis categories(String title, List<String> names) {
    return new Axis(
        title,
        new Range(0, Math.max(1, names.size())),
        names.size() > MAX_NAMES ? List.of() : names);
  }

  Axis showing(String otherTitle, Range other) {
    return new Axis(otherTitle, other, names);
  }

  /** Returns where ticks count from: 0, unless the numbers are as long as epoch times. */
  double origin() {
    return Math.abs(range.from()) > 1e5 * range.length()
            || (Math.abs(range.from()) > 1e7 && Math.abs(range.from()) > 10 * range.length())
        ? range.from()
        : 0;
  }

  String titleWithOrigin() {
    return origin() == 0
        ? title
        : title + " since " + BigDecimal.valueOf(origin()).stripTrailingZeros().toPlainString();
  }

  /** Returns the names, or round numbers that cut the range into at most this many steps. */
  List<Tick> ticks(double steps) {
    if (!names.isEmpty()) {
      return IntStream.range(0, names.size())
          .mapToObj(k -> new Tick(k + 0.5, names.get(k)))
          .filter(tick -> range.from() <= tick.at() && tick.at() <= range.to())
          .toList();
    }
    double least = range.length() / Math.max(1, steps);
    double unit = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
    double step =
        unit * IntStream.of(1, 2, 5).filter(k -> k * unit >= least).findFirst().orElse(10);
    double origin = origin();
    double first = Math.ceil((range.from() - origin) / step - 1e-9);
    List<Tick> ticks = new ArrayList<>();
    for (int k = 0;
        k <= steps + 1 && (first + k) * step <= range.to() - origin + 1e-9 * step;
        k++) {
      ticks.add(new Tick(origin + (first + k) * step, Look.number((first + k) * step, 9)));
    }
    return ticks;
  }
}
