package speedscaling.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;

/** Composes the names of columns as people write them, from a name, a symbol and a unit. */
final class Headings {
  /**
   * A way to write a unit.
   *
   * @param size in seconds, hertz, cycles and so on
   */
  record Measure(String text, BigDecimal size) {}

  private final Random random;

  Headings(Random random) {
    this.random = random;
  }

  /** Returns one of the texts that a bar parts. */
  String oneOf(String texts) {
    String[] all = texts.split("\\|", -1);
    return all[random.nextInt(all.length)];
  }

  /** Returns one of the units in a list such as "1e-3=ms|msec;1=s". */
  Measure measure(String list) {
    String[] sides = oneOf(list.replace('|', '~').replace(';', '|')).split("=", 2);
    return new Measure(oneOf(sides[1].replace('~', '|')), new BigDecimal(sides[0]));
  }

  /** The symbol, the qualifier and the unit may each be empty. */
  String compose(String names, String symbols, String qualifier, String unit) {
    String name = cased(oneOf(names));
    String symbol = oneOf(symbols);
    List<String> parts = new ArrayList<>();
    if (!symbol.isEmpty()) {
      name =
          oneOf("N (S)|N (S)|N [S]|N S|S (N)|S: N|N, S")
              .replace("S", "\0")
              .replace("N", name)
              .replace("\0", symbol);
    }
    if (!qualifier.isEmpty() && random.nextBoolean()) {
      name = qualifier + " " + name;
    } else if (!qualifier.isEmpty()) {
      parts.add(" (" + qualifier + ")");
    }
    if (!unit.isEmpty()) {
      boolean last = parts.isEmpty() && unit.matches("\\p{L}+") && symbol.isEmpty();
      parts.add(
          oneOf(last ? " (U)| [U]|(U)|_U| in U| / U|, U| U" : " (U)| [U]| (in U)| {U}")
              .replace("U", unit));
    }
    Collections.shuffle(parts, random);
    return name + String.join("", parts);
  }

  private String cased(String name) {
    return switch (random.nextInt(6)) {
      case 0 -> name.toUpperCase(Locale.ROOT);
      case 1 -> name.replace(' ', '_');
      case 2 ->
          Pattern.compile(" (.)")
              .matcher(name)
              .replaceAll(m -> m.group(1).toUpperCase(Locale.ROOT));
      case 3 -> name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
      case 4 -> name.replace(" ", "");
      default -> name;
    };
  }
}
