package speedscaling.io.internal.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The grammar of a column's name. Its parts may come in any order, within or outside brackets: a
 * name of the use with fillers such as "time", a symbol, "relative" or "absolute", and at most one
 * unit and one multiplier. Those two end a bracket, or the words outside.
 */
final class HeadingParser {
  /** A longer text is no name of a column. */
  private static final int MAX_LENGTH = 200;

  private static final Pattern BRACKET = Pattern.compile("[(\\[{<]([^()\\[\\]{}<>]*+)[)\\]}>]");
  private static final Pattern GAP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[_$\\v]");
  private static final Pattern ENDS = Pattern.compile("^[^\\p{L}\\d%×*]+|[^\\p{L}\\d%]+$");
  private static final Pattern LETTER = Pattern.compile("(?i)(\\p{L})( ?[ij])?");
  private static final Pattern FROM =
      Use.word(
          "(abs|absolute)|rel(?:ative)?(?: to (?:release|arrival))?|(?:after|from|since) (?:release|arrival|submi\\w+)");

  /** Where a unit may start: not at the 1 of "core 1 ms", nor at the M of "Cortex-M cycles". */
  private static final Pattern UNIT_START =
      Pattern.compile("(?<=^|[\\s/:,])(?:[\\p{L}%×*]|10\\^|1[eE])|(?<=-)\\p{L}{2}");

  /** Phrases that say how a time or work was measured, and leave its value as it stands. */
  private static final Pattern CIRCUMSTANCE =
      Use.word(
          "(?:since|from|after) (?:the )?(?:start|epoch|midnight|boot|t ?=? ?0|0|1970)|unix|epoch|per (?:job|task|instance|release|run)|at (?:(?:max|maximum|top|full|unit|nominal) (?:speed|freq|frequency)|speed 1|f ?max|[\\d.]+ ?[mg] ?hz)|(?:cpu|core|clock|wall(?:.?clock)?|machine|man|person)(?=[ -](?:cycles|sec|ms|min|h(?:ours?|rs?)?\\b))");

  /** Words that say nothing within brackets, though outside "max duration" could be a window. */
  private static final Pattern HEDGE =
      Use.word(
          "planned|actual|measured|simulated|approx|est|nominal|total|max|maximum|avg|average|mean|median");

  private final Use use;
  private final List<String> letters = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();
  private int rank = Heading.UNNAMED;
  private String name = "";
  private String symbol = "";
  private String from = "";
  private Unit unit = Unit.NONE;

  private HeadingParser(Use use) {
    this.use = use;
  }

  static Heading parse(String written, Use use) {
    String text = written.length() > MAX_LENGTH ? "" : written;
    // Exponents and indices may be raised, lowered or written in LaTeX.
    text = text.replaceAll("[⁻⁰¹²³⁴-⁹]+", "^$0").replaceAll("([_^])\\{([\\w-]+)}", "$1$2");
    text = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-');
    // In "machine(s)" the letter is a plural.
    text = use.isTimeOrWork() ? text : text.replaceAll("(?<=\\p{L})\\(s\\)", "");
    return new HeadingParser(use).heading(text);
  }

  /** Returns the words outside brackets. */
  static String outside(String text) {
    return GAP.matcher(BRACKET.matcher(text).replaceAll(" ")).replaceAll(" ");
  }

  private Heading heading(String text) {
    String label = withoutLetter(withoutUnit(withoutWords(outside(text), true), text));
    boolean onlyLetter = rank == Heading.UNNAMED && label.isEmpty();
    if (onlyLetter && !letters.isEmpty()) {
      // A column that is called just "A" may also be for the processor A.
      symbol = text.length() > 1 ? letters.remove(0) : letters.get(0);
    }
    for (MatchResult bracket : BRACKET.matcher(text).results().toList()) {
      for (String phrase : bracket.group(1).replaceAll("[_$]", " ").split(";|,(?!\\d)", -1)) {
        readBracket(phrase, onlyLetter);
      }
    }
    rank = onlyLetter && use.hasSymbol(symbol) ? Math.min(rank, 1) : rank;
    // Beside another letter, a small d or m is the unit.
    int last = Math.max(letters.lastIndexOf("d"), letters.lastIndexOf("m"));
    if (last >= 0
        && text.length() > 1
        && !unit.hasDimension()
        && (letters.size() > 1 || !symbol.isEmpty())) {
      unit = unit.times(Unit.named(letters.remove(last)).filter(use::takes).orElse(Unit.NONE));
    }
    if (letters.size() > 1 && use.hasSymbol(letters.get(0))) {
      symbol = letters.remove(0);
    }
    String letter = letters.isEmpty() ? "" : letters.remove(0);
    String remark = trimmed(String.join(" ", remarks) + " " + String.join(" ", letters));
    return new Heading(rank, name, symbol, letter, unit, from, label, remark);
  }

  /** A name counts here only beside a symbol and if it fills the bracket, as in "T (period)". */
  private void readBracket(String phrase, boolean mayName) {
    String words = trimmed(HEDGE.matcher(withoutWords(phrase, false)).replaceAll(" "));
    // A unit may follow other words as in "(working days)", but not "(end of day)" or "(MB/s)".
    String last = words.replaceFirst("[^/]* (\\p{L}*s)$|.*", "$1");
    if (words.isEmpty() || takeUnit(words)) {
      withoutWords(phrase, mayName);
    } else {
      remarks.add(withoutLetter(trimmed(takeUnit(last) ? words.replaceFirst("\\S+$", "") : words)));
    }
  }

  /** Takes the names, qualifiers and fillers out of a phrase. */
  private String withoutWords(String phrase, boolean mayName) {
    String rest = use.isTimeOrWork() ? CIRCUMSTANCE.matcher(phrase).replaceAll(" ") : phrase;
    for (MatchResult found : use.finder.matcher(mayName ? rest : "").results().toList()) {
      named(found.group(2), use.rank(found.group(2)));
    }
    Matcher qualifier = FROM.matcher(use.finder.matcher(rest).replaceAll("$1 $3 $4"));
    if (qualifier.find()) {
      from = qualifier.group(1) == null ? "relative" : "absolute";
    }
    return trimmed(use.filler.matcher(qualifier.replaceAll(" ")).replaceAll(" "));
  }

  private void named(String found, int itsRank) {
    if (itsRank < rank) {
      rank = itsRank;
      name = Heading.key(found);
    }
  }

  /** Takes a unit off the end, or off the start if it stands for the name, as in "Mcycles big". */
  private String withoutUnit(String words, String text) {
    String rest = words;
    // "CoreMarks/MHz" is a ratio, and in "min deadline" the first word is no unit.
    boolean ratio = use == Use.SPEED && rank > 0 && text.contains("/");
    boolean least = text.matches("(?i)min[\\W_]+\\w.*") && words.matches("(?i)min\\b.*");
    Matcher start = UNIT_START.matcher(words);
    while (!use.isName() && !ratio && rest.equals(words) && start.find()) {
      if ((start.start() > 0 || !(least || text.matches("[sh]")))
          && takeUnit(words.substring(start.start()))) {
        rest = trimmed(words.substring(0, start.start()));
      }
    }
    String first = rest.replaceFirst("[\\s/:,-].*", "");
    if (Unit.named(first).filter(use::isImpliedBy).isPresent() && takeUnit(first)) {
      rest = trimmed(rest.substring(first.length()));
    }
    if (use.isImpliedBy(unit)) {
      named(unit.dimension(), 1);
    }
    return rest;
  }

  /** Says whether the words are a unit or a multiplier that the use can have, and records it. */
  private boolean takeUnit(String words) {
    // Of the lone letters, only these can be nothing but a unit.
    boolean possible =
        words.length() > 1 || words.matches(use.holds == Use.Holds.NUMBER ? "[wW]" : "[sh%]");
    Unit found = possible ? Unit.parse(words).filter(use::takes).orElse(Unit.NONE) : Unit.NONE;
    if (found.equals(Unit.NONE)) {
      return false;
    }
    if (unit.isCounted() && unit.isPlain() && found.is(unit.dimension())) {
      unit = found;
    } else if (unit.equals(Unit.NONE) || unit.hasDimension() != found.hasDimension()) {
      unit = unit.times(found);
    } else if (!unit.isSameAs(found)) {
      remarks.add(words);
    }
    return true;
  }

  private String withoutLetter(String words) {
    Matcher letter = LETTER.matcher(words);
    if (!letter.matches() || (use.isName() && rank != Heading.UNNAMED)) {
      return words;
    }
    if (letter.group(2) == null) {
      letters.add(words);
    } else if (use.hasSymbol(letter.group(1)) || words.contains(" ")) {
      // Only a symbol has an index, as in "C_i".
      symbol = rank == Heading.UNNAMED && !use.hasSymbol(letter.group(1)) ? "" : letter.group(1);
    } else {
      return words;
    }
    return "";
  }

  private static String trimmed(String words) {
    return ENDS.matcher(words).replaceAll("").replaceAll("\\s+", " ");
  }
}
