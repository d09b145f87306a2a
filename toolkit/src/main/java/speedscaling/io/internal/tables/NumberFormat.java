package speedscaling.io.internal.tables;

import static speedscaling.io.internal.input.InputText.quote;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import speedscaling.io.internal.input.InputText;

/**
 * How a workbook shows a number, as far as that changes its meaning.
 *
 * @param fields the letters of the format that stand for digits, days, hours and so on
 * @param words what is shown beside every value, such as a unit
 * @param from1904 whether dates count from 1904, as on early Macs
 */
record NumberFormat(String fields, String words, boolean from1904) {
  static final NumberFormat PLAIN = new NumberFormat("", "", false);

  /** What a format shows whatever the value: text, padding, colours and locales. */
  private static final Pattern LITERAL =
      Pattern.compile("(?i)\"([^\"]*+)\"|\\\\(.)|([µμ])|[_*].|\\[(?![hms]++])[^]]*+]|general");

  private static final double MILLIS_PER_DAY = 86_400_000;
  private static final int LONGEST_DURATION_IN_DAYS = 400;
  private static final int LAST_DAY = 2_958_465;

  /** Takes a format's id, and its code or null. Built-in formats are known by their ids alone. */
  static NumberFormat of(String id, String code, boolean from1904) {
    String time = id.matches("1[89]|2[01]|4[5-7]") ? "h" : "";
    String builtIn = id.matches("1[4-7]|2[27-9]|3[0-6]|5[0-8]") ? "y" : time;
    // The later sections are for negative numbers, zero and text.
    String first = code == null ? builtIn : code.replaceFirst("(?s);.*", "");
    String fields = LITERAL.matcher(first).replaceAll("").toLowerCase(Locale.ROOT);
    String words = Pattern.compile(LITERAL + "|.").matcher(first).replaceAll("$1$2$3");
    return new NumberFormat(fields.strip(), Cell.tidy(words), from1904);
  }

  /** Returns the value with all its digits, as a duration, a date or a number with its unit. */
  String show(double value, Set<String> notes) {
    if (value >= 0 && value <= LAST_DAY && fields.matches(".*[ydhms].*")) {
      var time = Duration.ofMillis(Math.round(value * MILLIS_PER_DAY));
      if (fields.matches("[^yd]*([hs]|\\[m)[^yd]*") && value < LONGEST_DURATION_IN_DAYS) {
        String rest = LocalTime.MIDNIGHT.plus(time).format(DateTimeFormatter.ISO_LOCAL_TIME);
        return time.toHours() + rest.substring(2);
      }
      // Spreadsheets count a 29 February 1900, which there was not.
      var zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, value < 61 ? 31 : 30);
      LocalDateTime date = zero.atStartOfDay().plus(time);
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(date).replace('T', ' ');
    }
    if (!words.equals("M") && Unit.named(words).isPresent()) {
      // Each comma after the digits divides what is shown by 1,000.
      int commas = fields.length() - fields.replaceFirst(",+$", "").length();
      var shown = BigDecimal.valueOf(value).movePointLeft(3 * commas).stripTrailingZeros();
      return Numbers.unmistakable(shown.toPlainString()) + " " + words;
    }
    if (words.chars().anyMatch(Character::isLetter)) {
      notes.add("a number format shows " + quote(words) + ", which is no known unit");
    }
    return Numbers.unmistakable(InputText.plain(value));
  }
}
