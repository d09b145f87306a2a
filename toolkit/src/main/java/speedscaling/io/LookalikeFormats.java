package speedscaling.io;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import speedscaling.io.internal.input.InputText;

/** Names the formats that resemble ours but are not read, once a reader has failed on one. */
final class LookalikeFormats {
  private static final String AS_GRAPH =
      "; save the graph as GraphML or GML, or write it with its demands as a JSON instance";
  private static final Pattern NODE_LINK =
      Pattern.compile(
          "(?s)\\A\\s*+\\{(?!.*\"problem\")(?=.*\"nodes\")(?=.*\"(source|multigraph)\")");
  private static final Pattern DOT =
      Pattern.compile("(?im)^\\h*+((strict\\h++)?(di)?graph\\b[^\\[{\\n]*+\\{|\\*vertices\\h)");
  private static final Pattern ENDS =
      Pattern.compile("(?i)\\A\\W*+(source|from|src)[^\\w/\\\\]++(target|to|dst|destination)\\b");
  private static final Pattern EDGE =
      Pattern.compile("[^\\s,;]++\\h++[^\\s,;]++(\\h++(\\{.*|[-+.\\deE]++))?");

  private LookalikeFormats() {}

  /** Returns what to tell the user, if the text starts like such a format. */
  static Optional<String> explain(String head) {
    List<String> lines =
        InputText.lines(head)
            .map(InputText.Line::text)
            .filter(line -> !line.matches("[#%].*"))
            .toList();
    List<double[]> rows = numbers(lines);
    // The size line of a shop: its jobs, its machines and perhaps more.
    boolean sized = rows.size() > 1 && rows.get(0).length > 1 && rows.get(0)[0] >= rows.size() - 1;
    if (sized && rows.stream().skip(1).allMatch(LookalikeFormats::isFlexibleJob)) {
      return Optional.of(
          "this is a flexible job shop, in which an operation has a choice of machines; the toolkit solves only shops that give each operation one machine");
    }
    if (sized
        && rows.get(0)[0] == rows.size() - 1
        && rows.stream().skip(1).allMatch(row -> row.length == rows.get(0)[1])) {
      return Optional.of(
          "this has times but no routes, like an open shop or a flow shop; the toolkit solves only shops with fixed routes, so add a row of machines for each job");
    }
    if (NODE_LINK.matcher(head).lookingAt()) {
      return Optional.of("this is a graph in node-link JSON, which is not read" + AS_GRAPH);
    }
    if (DOT.matcher(head).find()) {
      return Optional.of(
          "this is a graph in the DOT or Pajek format, which is not read" + AS_GRAPH);
    }
    if (ENDS.matcher(head).lookingAt()
        || (lines.size() > 2
            && lines.stream().limit(100).allMatch(line -> EDGE.matcher(line).matches()))) {
      return Optional.of(
          "this looks like an edge list, which is read only as a table; part its cells by commas, and put the header from,to above them");
    }
    return Optional.empty();
  }

  /** Returns no rows unless all lines hold only numbers. */
  private static List<double[]> numbers(List<String> lines) {
    List<String[]> words = lines.stream().map(line -> line.split("\\s++")).toList();
    return words.stream().flatMap(Arrays::stream).allMatch(InputText::isNumber)
        ? words.stream()
            .map(row -> Arrays.stream(row).mapToDouble(Double::parseDouble).toArray())
            .toList()
        : List.of();
  }

  /**
   * Says whether a row is a job of a flexible shop: the number of operations, and then for each
   * operation a number of machines and that many (machine, time) pairs.
   */
  private static boolean isFlexibleJob(double[] row) {
    double at = 1;
    int operations = 0;
    while (at < row.length && row[(int) at] >= 1) {
      at += 1 + 2 * row[(int) at];
      operations++;
    }
    return operations > 0 && operations == row[0] && at == row.length;
  }
}
