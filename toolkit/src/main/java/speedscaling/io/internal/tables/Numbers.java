package speedscaling.io.internal.tables;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import speedscaling.io.internal.input.ImportContext;
import speedscaling.io.internal.input.ImportOption;
import speedscaling.io.internal.input.InputText;

/**
 * Reads a table's numbers. Whether "1,234" has a decimal mark or a thousands mark is decided from
 * the cells that can be read in only one way.
 */
final class Numbers {
  private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+]?[1-9]\\d{0,2}(([., '\u2019\u202f\u2009])\\d{3})(\\2\\d{3}){0,20}(?!\\d)");

  private static final int MAX_PLAIN_DIGITS = 40;

  private final Optional<Character> chosen;
  private final Set<Character> seen = new HashSet<>();
  private boolean bothMarksInOneCell;
  private final char delimiter;
  private final ImportContext context;

  Numbers(Stream<String> texts, char delimiter, ImportContext context) {
    this.delimiter = delimiter;
    this.context = context;
    chosen = context.option(ImportOption.DECIMAL, Character.class);
    for (Iterator<String> each = texts.iterator(); each.hasNext(); ) {
      String text = each.next();
      boolean point = parse(text, '.').isPresent();
      if (point != parse(text, ',').isPresent()) {
        seen.add(point ? '.' : ',');
        bothMarksInOneCell |= text.contains(".") && text.contains(",");
      }
    }
  }

  /** Turns "1.234" into "1.2340", so that its point cannot be taken for a thousands mark. */
  static String unmistakable(String number) {
    return EITHER.matcher(number).matches() ? number + "0" : number;
  }

  /** Says whether the text is a number under either mark. */
  static boolean accepts(String text) {
    return isPlain(text, '.') || parse(text, '.').isPresent() || parse(text, ',').isPresent();
  }

  /** Returns nothing if the cell holds no number. */
  Optional<BigDecimal> read(Cell cell) {
    if (chosen.isPresent()) {
      return parse(cell.text(), chosen.get());
    }
    if (EITHER.matcher(cell.text()).matches()) {
      return parse(cell.text(), markFor(cell));
    }
    return parse(cell.text(), '.').or(() -> parse(cell.text(), ','));
  }

  private char markFor(Cell cell) {
    char own = cell.text().contains(".") ? '.' : ',';
    char usual = delimiter == ';' ? ',' : '.';
    if (seen.size() == 1 && (seen.contains(own) || seen.contains(usual) || bothMarksInOneCell)) {
      if (!seen.contains(own)) {
        context.note(
            "'%s' is read as a thousands mark, since other numbers have the other decimal mark; set %s to change that",
            own, ImportOption.DECIMAL);
      }
      return seen.iterator().next();
    }
    if (seen.isEmpty() && own == usual) {
      if (own == ',') {
        context.note(
            "',' is read as the decimal mark, as is usual beside semicolons; set %s to change that",
            ImportOption.DECIMAL);
      }
      return own;
    }
    throw cell.error(
        "could have a decimal mark or a thousands mark; name the decimal mark with %s or %s",
        ImportOption.DECIMAL.call("'.'"), ImportOption.DECIMAL.call("','"));
  }

  /** Most cells are a few digits and at most one mark, and large tables have millions of them. */
  private static boolean isPlain(String cell, char mark) {
    int digits = 0;
    for (int k = 0; k < cell.length(); k++) {
      digits += cell.charAt(k) >= '0' && cell.charAt(k) <= '9' ? 1 : 0;
    }
    return digits > 0
        && digits <= MAX_PLAIN_DIGITS
        && cell.length() - digits == (cell.indexOf(mark) < 0 ? 0 : 1);
  }

  private static Optional<BigDecimal> parse(String cell, char mark) {
    if (isPlain(cell, mark)) {
      return Optional.of(new BigDecimal(cell.replace(mark, '.')));
    }
    String text = cell.replace('\u2212', '-');
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.lookingAt() && grouped.group(2).charAt(0) != mark) {
      text = grouped.group().replace(grouped.group(2), "") + text.substring(grouped.end());
    }
    if (text.indexOf(mark == '.' ? ',' : '.') >= 0
        || !InputText.isNumber(text.replace(mark, '.'))) {
      return Optional.empty();
    }
    return Optional.of(new BigDecimal(text.replace(mark, '.')));
  }
}
