package speedscaling.io.internal.tables;

import static speedscaling.io.internal.input.InputText.refusal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import speedscaling.io.internal.input.InputText;
import speedscaling.io.internal.input.InputText.Line;

/** Finds a table in text whose cells are parted by a delimiter. */
final class Csv {
  private static final int MAX_HEADER = 100_000;
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

  private Csv() {}

  /** Looks for a header line under each delimiter in turn, and in comments last. */
  static Optional<Sheet> find(String text, Predicate<List<String>> isHeader, IntConsumer limit) {
    List<Line> top = new ArrayList<>(InputText.lines(text).limit(Sheet.MAX_TITLE_ROWS).toList());
    top.sort(Comparator.comparing(line -> Remarks.isComment(line.text())));
    for (Line line : top) {
      for (char delimiter : DELIMITERS) {
        if (isHeader.test(split(line, delimiter))) {
          return Optional.of(parse(text, line.number(), delimiter, limit));
        }
      }
    }
    return Optional.empty();
  }

  /** Finds a table whatever its names: its first few lines have equally many cells. */
  static Optional<Sheet> findByShape(String text) {
    List<Line> top = InputText.lines(text).limit(5).toList();
    for (char delimiter : DELIMITERS) {
      int width = split(top.get(top.size() - 1), delimiter).size();
      Predicate<Line> fits = line -> split(line, delimiter).size() == width;
      List<Line> rows = top.stream().dropWhile(fits.negate()).toList();
      boolean numbers = split(rows.get(0), delimiter).stream().allMatch(InputText::isNumber);
      // Numbers between tabs may be a job shop.
      if (width > 2
          && rows.size() > 1
          && rows.stream().allMatch(fits)
          && !(numbers && delimiter == '\t')) {
        return Optional.of(parse(text, rows.get(0).number(), delimiter, count -> {}));
      }
    }
    return Optional.empty();
  }

  private static List<String> split(Line line, char delimiter) {
    if (line.text().length() > MAX_HEADER || line.text().indexOf(delimiter) < 0) {
      return List.of();
    }
    try (var parser = CSVParser.parse(line.text(), format(delimiter))) {
      return parser.getRecords().get(0).stream().map(Cell::tidy).toList();
    } catch (IOException | UncheckedIOException e) {
      // A name in quotes may go on in the next line.
      return List.of(line.text().split(Pattern.quote(String.valueOf(delimiter))));
    }
  }

  private static CSVFormat format(char delimiter) {
    var format = CSVFormat.RFC4180.builder().setDelimiter(delimiter);
    return format.setIgnoreSurroundingSpaces(true).get();
  }

  private static Sheet parse(String text, int headerLine, char delimiter, IntConsumer limit) {
    Sheet.requireFewCells(
        text.chars().filter(c -> c == delimiter || c == '\n' || c == '\r').count());
    List<Sheet.Row> rows = new ArrayList<>();
    int number = headerLine;
    int titles = 0;
    try (var lines = new BufferedReader(new StringReader(text))) {
      // Titles are skipped as plain lines, since their quotes need not pair up.
      for (int skipped = 1; skipped < headerLine; skipped++) {
        titles += lines.readLine().matches("(?i)sep=.?|[,;|\\h\"]*+") ? 0 : 1;
      }
      for (CSVRecord cells : CSVParser.parse(lines, format(delimiter))) {
        var row = new Sheet.Row(number++, cells.stream().map(Cell::tidy).toList());
        if (rows.isEmpty() || !row.isBlank()) {
          limit.accept(rows.size());
          rows.add(row);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw refusal(
          "row %s: a quotation mark is not closed, or text follows its closing; write \"\" for a mark within quotes",
          number);
    }
    return new Sheet("", rows.remove(0).cells(), rows, delimiter, Sheet.titleNotes(titles));
  }
}
