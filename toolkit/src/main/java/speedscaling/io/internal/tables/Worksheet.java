package speedscaling.io.internal.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import speedscaling.io.internal.input.MarkupElement;

/** The cells of one sheet of a workbook, written as in a CSV file. */
final class Worksheet {
  private record Place(int row, int column) {
    /** Takes an address such as "AB12". */
    static Place of(String address) {
      String letters = address.replaceFirst("^([A-Z]{1,3})\\d+$|.*", "$1");
      int column = letters.chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1);
      return new Place(Integer.parseInt(address.substring(letters.length())), column - 1);
    }
  }

  private final Workbook book;
  private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();
  private final Set<Integer> hidden = new HashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<Place, String> formulasOfZero = new HashMap<>();
  private boolean calculated;
  private int lastRow;
  private long size;

  Worksheet(Workbook book, String part) {
    this.book = book;
    book.parse(part, "row|mergeCell", this::read);
    // Programs that cannot calculate save 0 for every formula, and ask for a calculation.
    if (!calculated && book.settings.within("fullCalcOnLoad").anyMatch(Workbook::isSet)) {
      formulasOfZero.forEach((at, formula) -> put(at, Cell.UNCALCULATED + formula));
    }
  }

  private void read(MarkupElement row) {
    if (row.name().equals("mergeCell")) {
      spread(row.text("ref"));
      return;
    }
    lastRow = row.text("r").isEmpty() ? lastRow + 1 : Integer.parseInt(row.text("r"));
    row.find("hidden").filter(Workbook::isSet).ifPresent(flag -> hidden.add(lastRow));
    var place = new Place(lastRow, -1);
    for (MarkupElement cell : row.all("c")) {
      String address = cell.text("r");
      place = address.isEmpty() ? new Place(lastRow, place.column() + 1) : Place.of(address);
      put(place, text(cell, place));
    }
  }

  private String text(MarkupElement cell, Place place) {
    String type = cell.text("t");
    String value = cell.find("is").map(Workbook::text).orElse(Cell.tidy(cell.text("v")));
    boolean formula = cell.find("f").isPresent();
    if (value.isEmpty()) {
      return formula && !type.equals("str") ? Cell.UNCALCULATED + cell.text("f") : "";
    }
    if (formula && value.equals("0")) {
      formulasOfZero.put(place, cell.text("f"));
    }
    calculated |= formula && !value.equals("0");
    int style = Integer.parseInt("0" + cell.text("s"));
    NumberFormat format =
        style < book.formats.size() ? book.formats.get(style) : NumberFormat.PLAIN;
    return switch (type) {
      case "s" -> book.sharedTexts.get(Integer.parseInt(value));
      case "b" -> String.valueOf(value.equals("1"));
      case "", "n" -> format.show(Double.parseDouble(value), notes);
      default -> value;
    };
  }

  private void put(Place at, String text) {
    if (!text.isEmpty()) {
      List<String> cells = rows.computeIfAbsent(at.row(), row -> new ArrayList<>());
      int missing = Math.max(0, at.column() + 1 - cells.size());
      size += Math.max(1, missing);
      Sheet.requireFewCells(size);
      cells.addAll(Collections.nCopies(missing, ""));
      cells.set(at.column(), text);
    }
  }

  /**
   * Gives a merged cell's value to each row that it spans, and a number also to each column. Words
   * across several columns are a title, and a row that has nothing else only adds height.
   */
  private void spread(String range) {
    Place first = Place.of(range.replaceFirst(":.*", ""));
    Place last = Place.of(range.replaceFirst(".*:", ""));
    String text = new Sheet.Row(0, rows.getOrDefault(first.row(), List.of())).text(first.column());
    int right = Cell.isNumeric(text) ? last.column() : first.column();
    for (int row : rows.subMap(first.row(), true, last.row(), true).keySet()) {
      IntStream.rangeClosed(first.column(), right).forEach(k -> put(new Place(row, k), text));
    }
  }

  /** Returns the table below the first such header. */
  Optional<Sheet> table(String name, Predicate<List<String>> isHeader) {
    List<Sheet.Row> all = new ArrayList<>();
    rows.forEach((number, cells) -> all.add(new Sheet.Row(number, cells)));
    all.removeIf(Sheet.Row::isBlank);
    for (int k = 0; k < Math.min(all.size(), Sheet.MAX_TITLE_ROWS); k++) {
      if (isHeader.test(all.get(k).cells())) {
        // A workbook has no delimiters that could shift cells, so extra cells are unnamed columns.
        int width = all.stream().mapToInt(row -> row.cells().size()).max().orElseThrow();
        List<String> header = IntStream.range(0, width).mapToObj(all.get(k)::text).toList();
        List<Sheet.Row> body = all.subList(k + 1, all.size());
        notes.addAll(Sheet.titleNotes(k));
        long unseen = body.stream().filter(row -> hidden.contains(row.number())).count();
        if (unseen > 0) {
          notes.add("hidden rows are read too: " + unseen + "; delete them to leave them out");
        }
        return Optional.of(new Sheet(name, header, body, '\t', List.copyOf(notes)));
      }
    }
    return Optional.empty();
  }
}
