package speedscaling.io.internal.tables;

import java.util.Locale;

/**
 * What a column's name says if the column has a certain use. In "WCET big (C) [ms]" the name is
 * WCET, the label big, the symbol C and the unit ms.
 *
 * @param rank that of the name among the use's names, or {@link #UNNAMED}
 * @param name the name in lower case, which is empty if only a symbol stands for the use
 * @param symbol a letter that is a symbol for certain
 * @param letter a letter that may be a symbol, a unit or the name of a processor
 * @param unit the unit, with its multiplier
 * @param from "relative", "absolute" or nothing
 * @param label the words outside brackets that have no part
 * @param remark those within brackets, which may be a unit that is not known
 */
record Heading(
    int rank,
    String name,
    String symbol,
    String letter,
    Unit unit,
    String from,
    String label,
    String remark) {
  /** The rank of a heading that has neither a name nor a symbol of the use. */
  static final int UNNAMED = Integer.MAX_VALUE;

  /** Returns a text without its case and separators. */
  static String key(String text) {
    return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
  }

  static String keyOutside(String text) {
    return key(HeadingParser.outside(text));
  }

  boolean isNamed() {
    return rank != UNNAMED;
  }

  /** Says whether it names the use, and every word outside brackets has a part. */
  boolean isUnderstood() {
    return isNamed() && label.isEmpty();
  }

  boolean isSymbolOnly() {
    return isNamed() && name.isEmpty();
  }

  /** Returns the words that may name a processor, as "big" in "work big" or "work (big)". */
  String processor() {
    return !label.isEmpty() ? label : remark.isEmpty() ? letter : remark;
  }
}
