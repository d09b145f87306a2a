package speedscaling.io.internal.tables;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A unit, which may include a multiplier.
 *
 * @param dimension what it measures; only units of one dimension convert into each other
 * @param size how many seconds, hertz, cycles and so on it is
 * @param name what the user is shown
 */
record Unit(String dimension, BigDecimal size, String name) {
  static final String TIME = "time";
  static final Unit NONE = new Unit("", BigDecimal.ONE, "");
  static final Unit SECONDS = time("1", "seconds");
  static final Unit MINUTES = time("60", "minutes");
  static final Unit HOURS = time("3600", "hours");

  private static final Map<Pattern, Unit> TIMES =
      Map.of(
          any("n ?s(ecs?)?|nano ?s(ec(ond)?s?)?"),
          time("1e-9", "nanoseconds"),
          any("[uµμ] ?s(ecs?)?|micro ?s(ec(ond)?s?)?"),
          time("1e-6", "microseconds"),
          any("m ?s(ecs?)?|milli ?s(ec(ond)?s?)?"),
          time("1e-3", "milliseconds"),
          any("s|secs?|seconds?"),
          SECONDS,
          any("mm?:ss(\\.\\w+)?|min:sec|m|mins?|minutes?"),
          MINUTES,
          any("hh?:mm(:ss(\\.\\w+)?)?|h|hrs?|hours?"),
          HOURS,
          any("d|days?"),
          time("86400", "days"),
          any("wks?|weeks?"),
          time("604800", "weeks"));

  /** What times and work may be counted in, which has no fixed length in time. */
  private static final String COUNTED = "cycles|instructions|flop|ops|ticks|slots|units";

  private static final Pattern PREFIXED =
      any(
          "(|[kmgtuµμ]|kilo|mega|giga|milli|micro|cpu)[ -]?("
              + COUNTED
              + "|wcec|flops|hz|w|watts?|bits?|b(?:its?)?/?s|bps|%)");
  private static final Map<String, String> SYNONYMS =
      Map.of("wcec", "cycles", "flops", "flop", "watt", "w", "watts", "w", "bits", "bit");

  /** The words and prefixes for powers of ten. */
  private static final Map<Integer, String> POWERS =
      Map.of(
          -6,
          "[uµμ]|micro",
          -3,
          "milli",
          2,
          "hundreds?",
          3,
          "k|kilo|thousands?|'?000s",
          6,
          "m|mega|millions?|mio|mn",
          9,
          "g|giga|billions?|bn",
          12,
          "t");

  /** A multiplier, as a power of ten, a word or a number, and with any sign of multiplication. */
  private static final Pattern MULTIPLIER =
      any(
          "(?:(?<!\\p{L})x|[×*])?\\s*(?:10\\s*(?:\\^|\\*\\*)\\s*([-+]?\\d\\d?)|(?<![\\p{L}\\d])((?:hundred|thousand|[mb]illion)s?|'?000s|mio|[mb]n)(?!\\p{L})|([1-9]\\d?\\d?(?:,000)+|\\d++(?:\\.\\d++)?(?:e[-+]?\\d\\d?)?)(?!s))(?:\\s*[x×*](?!\\p{L}))?");

  private static Pattern any(String pattern) {
    return Pattern.compile("(?iu)" + pattern);
  }

  private static Unit time(String seconds, String name) {
    return new Unit(TIME, new BigDecimal(seconds), name);
  }

  private static BigDecimal power(String word) {
    Stream<Integer> powers =
        POWERS.keySet().stream().filter(k -> word.matches("(?iu)" + POWERS.get(k)));
    return BigDecimal.ONE.scaleByPowerOfTen(powers.findAny().orElse(0));
  }

  /** Returns a unit that is known only by its name, and so converts into no other. */
  static Unit opaque(String name) {
    return new Unit("?" + Heading.key(name), BigDecimal.ONE, name);
  }

  /** Returns the unit with this name, such as "ms", "GHz" or "Mcycles". */
  static Optional<Unit> named(String word) {
    Matcher unit = PREFIXED.matcher(word.equalsIgnoreCase("mi") ? "Minstructions" : word);
    if (!unit.matches()) {
      return TIMES.keySet().stream()
          .filter(p -> p.matcher(word).matches())
          .findAny()
          .map(TIMES::get);
    }
    String base = unit.group(2).toLowerCase(Locale.ROOT);
    // In a rate, case tells bits from bytes.
    String rate = unit.group(2).matches("B[/p]?s") ? "B/s" : "bit/s";
    String dimension = SYNONYMS.getOrDefault(base, base.matches("b.*s") ? rate : base);
    // No core draws megawatts or runs at millihertz, so the case of 'm' need not be trusted.
    String prefix =
        dimension.equals("w") && unit.group(1).equalsIgnoreCase("m") ? "milli" : unit.group(1);
    return Optional.of(new Unit(dimension, power(prefix), word.replace(" ", "")));
  }

  /** Reads a whole phrase as a unit, a multiplier or both, as in "millions cycles" or "10 ms". */
  static Optional<Unit> parse(String phrase) {
    Matcher found = MULTIPLIER.matcher(phrase);
    // The 4 in "M4" multiplies nothing.
    if (!found.find() || (found.start() > 0 && found.group().matches("[\\s\\d.]+"))) {
      return named(phrase);
    }
    String digits = found.group(1) != null ? "1e" + found.group(1) : found.group(3);
    BigDecimal size =
        digits == null ? power(found.group(2)) : new BigDecimal(digits.replace(",", ""));
    var scale = new Unit("", size, "×" + size.toPlainString());
    // Alone, "x1000" and "1e6" multiply, but "x86" and "10" may be the names of processors.
    boolean round = size.stripTrailingZeros().unscaledValue().equals(BigInteger.ONE);
    boolean alone = round && !scale.isPlain() && !found.group().matches("[\\d.]{1,3}");
    String rest = found.replaceFirst("").strip();
    return rest.isEmpty()
        ? Optional.of(scale).filter(own -> alone)
        : named(rest).filter(unit -> size.signum() > 0).map(scale::times);
  }

  /** Says whether a multiplier, or a unit of time or work, stands among some words. */
  static boolean isHiddenIn(String words) {
    Stream<String> each =
        Stream.of(words.split("[\\s/,-]+|(?<=\\d)(?=\\p{L})")).filter(w -> w.length() > 1);
    return each.anyMatch(word -> parse(word).filter(Use.WORK::takes).isPresent());
  }

  /** Returns the product of two units, at least one of which is only a multiplier. */
  Unit times(Unit other) {
    String both = hasDimension() ? other.name + " " + name : name + " " + other.name;
    return new Unit(dimension + other.dimension, size.multiply(other.size), both.strip());
  }

  boolean hasDimension() {
    return !dimension.isEmpty();
  }

  /** Says whether it has neither a prefix nor a multiplier. */
  boolean isPlain() {
    return size.compareTo(BigDecimal.ONE) == 0;
  }

  boolean is(String measured) {
    return dimension.equals(measured);
  }

  boolean isOpaque() {
    return dimension.startsWith("?");
  }

  boolean isCounted() {
    return dimension.matches(COUNTED);
  }

  boolean isSameAs(Unit other) {
    return is(other.dimension) && size.compareTo(other.size) == 0;
  }

  /** Returns how many of this unit make up an amount of seconds, hertz, cycles and so on. */
  double count(BigDecimal amount) {
    BigDecimal count = isPlain() ? amount : amount.divide(size, MathContext.DECIMAL128);
    return Double.parseDouble(count.toString());
  }

  @Override
  public String toString() {
    return name;
  }
}
