package speedscaling.io.internal.tables;

import static java.util.stream.Collectors.joining;
import static speedscaling.io.internal.input.InputText.quote;
import static speedscaling.io.internal.input.InputText.refusal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import speedscaling.io.internal.input.ImportContext;
import speedscaling.io.internal.input.ImportOption;

/**
 * The columns that the user named with {@code Importer.columns}.
 *
 * @param all in the order given
 */
public record ColumnPicks(List<Pick> all) {
  static final ColumnPicks NONE = new ColumnPicks(List.of());
  static final String IGNORE = "ignore";
  static final String RELATIVE = "relative-deadline";
  static final String ABSOLUTE = "absolute-deadline";

  private static final String USE = "\\s*+([\\w-]++)\\s*+(?:\\[([^\\]=]*+)]\\s*+)?=";
  private static final Pattern PAIR = Pattern.compile("(?s)" + USE + "(.*\\S.*)");

  /**
   * One pair, such as "work[ms]=effort".
   *
   * @param word what stands for the use
   * @param unit the unit, if one is stated
   * @param name the column's name, or # and its position
   * @param text the pair as it was written
   */
  record Pick(String word, Optional<Unit> unit, String name, String text) {
    /** Returns the first column of that name, position, or name outside brackets. */
    Optional<Column> among(List<Column> columns) {
      String key = Heading.key(name);
      return Stream.<Predicate<Column>>of(
              column -> column.name.equalsIgnoreCase(name),
              column -> name.equals("#" + (column.index + 1)),
              column -> !key.isEmpty() && Heading.keyOutside(column.name).equals(key))
          .flatMap(test -> columns.stream().filter(test))
          .findFirst();
    }

    /** Says whether it gives this column that use. */
    boolean gives(Use use, Column column) {
      String own = word.replaceFirst(".*-deadline", "deadline");
      // As in a heading, "demand" stands for sizes or for names.
      return use.toString()
          .equals(own.equals("demand") ? column.hasNumbers() ? "size" : "id" : own);
    }
  }

  static ColumnPicks of(ImportContext context) {
    return context.option(ImportOption.COLUMNS, ColumnPicks.class).orElse(NONE);
  }

  /** Throws if the user named a column that none of the input's tables had a use for. */
  public static void requireFound(ImportContext context) {
    for (Pick pick : of(context).all()) {
      if (!context.foundColumns().contains(pick)) {
        throw refusal(
            "this input has no use for %s; check the column's name, or leave that out",
            NONE.and(pick.text()));
      }
    }
  }

  /** Reads pairs such as "job=order,work[ms]=effort". */
  public static ColumnPicks parse(String pairs) {
    return new ColumnPicks(
        Stream.of(pairs.split(",(?=" + USE + ")", -1)).map(ColumnPicks::pick).toList());
  }

  private static Pick pick(String text) {
    Set<String> words = new LinkedHashSet<>();
    Stream.of(Use.values()).filter(Use::isReadable).forEach(use -> words.add(use.toString()));
    words.addAll(List.of("demand", RELATIVE, ABSOLUTE, IGNORE));
    Matcher pair = PAIR.matcher(text);
    String word = pair.matches() ? pair.group(1).toLowerCase(Locale.ROOT) : "";
    if (!words.contains(word)) {
      throw refusal(
          "%s has %s; it takes pairs such as work=effort or work[ms]=effort, parted by commas, and before '=' one of %s",
          ImportOption.COLUMNS, quote(text), String.join(", ", words));
    }
    Optional<String> stated = Optional.ofNullable(pair.group(2)).map(String::strip);
    Optional<Unit> unit =
        stated.flatMap(u -> u.equals("none") ? Optional.of(Unit.NONE) : Unit.parse(u));
    if (stated.isPresent() && unit.isEmpty()) {
      throw refusal(
          "%s has the unit %s; it takes units such as ms, hours, 10 us, Mcycles, x1000, MHz, mW or Mbps, or none",
          ImportOption.COLUMNS, quote(stated.get()));
    }
    return new Pick(word, unit, Cell.tidy(pair.group(3)), text.strip());
  }

  ColumnPicks without(Column column) {
    return new ColumnPicks(all.stream().filter(p -> p.among(List.of(column)).isEmpty()).toList());
  }

  /** Returns the call that has these pairs after the user's. */
  String and(String pairs) {
    String text = all.stream().map(pick -> pick.text() + ",").collect(joining()) + pairs;
    return ImportOption.COLUMNS.call("\"" + text.replaceAll("[\"\\\\]", "\\\\$0") + "\"");
  }
}
