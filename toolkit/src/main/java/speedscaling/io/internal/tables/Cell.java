package speedscaling.io.internal.tables;

import static speedscaling.io.internal.input.InputText.quote;
import static speedscaling.io.internal.input.InputText.refusal;

import com.google.errorprone.annotations.FormatMethod;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import speedscaling.io.internal.Formulas;
import speedscaling.model.InputException;

/**
 * One cell of a table.
 *
 * @param row its row's number, as a spreadsheet shows it
 * @param column its column's name
 * @param text what it holds
 */
record Cell(int row, String column, String text) {
  /** Starts the text of a workbook's formula that was saved without its value. */
  static final String UNCALCULATED = "#FORMULA =";

  private static final Set<String> VOID =
      Set.of("", "-", "–", "—", "n/a", "na", "nan", "none", "null", "[]");
  private static final Set<String> ENDLESS = Set.of("inf", "infinity", "∞");
  private static final Pattern NUMERIC =
      Pattern.compile(
          "(?s)(?:" + Instants.WEEKDAY + ")?([-+]?\\.?|PT|\\p{L}{3,9}\\.? \\d\\d?, )\\d.*");
  private static final Pattern FAULT =
      Pattern.compile(
          "(?s)#(N/A|NAME\\?|(DIV/0|NULL|NUM|REF|VALUE|SPILL|CALC)!)|" + UNCALCULATED + ".*");

  /** Returns text without the marks that a person does not see, or that keep it from a formula. */
  static String tidy(String cell) {
    String text =
        Normalizer.normalize(cell, Normalizer.Form.NFC)
            .replace('\u00a0', ' ')
            .replace("\u200b", "")
            .strip();
    return text.length() > 2 && text.startsWith("=\"") && text.endsWith("\"")
        ? text.substring(2, text.length() - 1)
        : Formulas.unguarded(text);
  }

  /** Says whether a text looks like a number, a time or a date, as opposed to words. */
  static boolean isNumeric(String text) {
    return NUMERIC.matcher(text).matches();
  }

  /** Says whether a text is what a spreadsheet shows where it has no value to show. */
  static boolean isFault(String text) {
    return text.startsWith("#") && FAULT.matcher(text).matches();
  }

  /** Says whether the cell is empty, or marked as having no value. */
  boolean isVoid() {
    return VOID.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Says whether a cell of a processor's own work keeps the job off that processor. */
  boolean rulesOut() {
    return isVoid() || ENDLESS.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Throws if the cell is one that a spreadsheet has no value for. */
  void requireValue() {
    if (text.startsWith(UNCALCULATED)) {
      throw error(
          "is a formula that was never calculated; open the workbook in a spreadsheet program, recalculate it and save it");
    } else if (isFault(text)) {
      throw error("is a spreadsheet's error, not a value; mend the cell");
    }
  }

  /** Returns the name that the cell must hold. */
  String name() {
    if (text.isBlank()) {
      throw error("must hold a name");
    }
    return text;
  }

  /** Returns an error that names the cell. The values fill each %s of the complaint. */
  @FormatMethod
  InputException error(String complaint, Object... values) {
    String shown = text.isEmpty() ? "the empty cell" : quote(text);
    return refusal(
        "row %s, column %s: %s %s", row, quote(column), shown, complaint.formatted(values));
  }
}
