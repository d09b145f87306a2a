package speedscaling.io;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import speedscaling.Expect;
import speedscaling.io.Headings.Measure;
import speedscaling.model.InputException;
import speedscaling.model.Job;
import speedscaling.model.Network;
import speedscaling.model.Scheduling;
import speedscaling.model.Task;

/** Tables are composed from a known meaning. Each must be read with that meaning, or be refused. */
class ComposedTablesTest {
  private static final int TABLES = 1000;
  private static final String FINE =
      "1e-6=us|µs|microseconds|usec;1e-3=ms|msec|milliseconds|x10^-3 s;1e-2=10 ms;1=s|sec|seconds|x1000 ms";
  private static final String COARSE =
      "60=min|minutes|m;3600=h|hrs|hours;86400=d|days;604800=weeks";
  private static final String CYCLES =
      "1=;1e3=thousands|x1000|k|×10³;1e6=millions|M|x10^6|10^6|1e6|x 1,000,000;1e9=billions|G";
  private static final String RELEASE =
      "release|release time|arrival|arrival time|ready time|submit time|earliest start";
  private static final String WORK =
      "WCET|execution time|worst-case execution time|processing time|burst time|duration|run time|computation time";

  /**
   * A column with its meaning.
   *
   * @param pair what would tell the reader that meaning, but for the column's name
   * @param shown the unit that stands after each number, and not in the heading
   */
  private record Column(String pair, String heading, List<String> cells, String shown) {}

  private interface Trial {
    /** Composes a table, and returns the check of what a reader makes of it. */
    Check compose() throws IOException;
  }

  private interface Check {
    void on(Importer reader) throws IOException;
  }

  @TempDir Path folder;
  private final Random random = new Random(1);
  private final Headings words = new Headings(random);
  private final List<String> pairs = new ArrayList<>();
  private final List<String> headers = new ArrayList<>();

  private void mostAreReadAndNoneIsMisread(Trial trial) throws IOException {
    List<String> refusals = new ArrayList<>();
    for (int k = 0; k < TABLES; k++) {
      pairs.clear();
      headers.clear();
      Check check = trial.compose();
      try {
        check.on(Importer.defaults());
      } catch (InputException e) {
        refusals.add(headers + ": " + e.getMessage());
        assertTrue(e.getMessage().contains("Importer.columns("), headers + ": " + e.getMessage());
        check.on(Importer.defaults().columns(String.join(",", pairs)));
      }
    }
    assertTrue(10 * refusals.size() <= TABLES, () -> String.join("\n", refusals));
  }

  private static Column names(String use, String heading, String... cells) {
    return new Column(use, heading, List.of(cells), "");
  }

  /** Returns a column of these amounts, in seconds or the like. */
  private Column amounts(
      String use,
      String names,
      String symbols,
      String qualifier,
      Measure unit,
      BigDecimal... values) {
    boolean inCells = unit.text().matches("(?!thousands)\\p{L}+") && random.nextInt(6) == 0;
    return new Column(
        use + "[" + (unit.text().isEmpty() ? "none" : unit.text()) + "]",
        words.compose(names, symbols, qualifier, inCells ? "" : unit.text()),
        Stream.of(values)
            .map(value -> value.divide(unit.size()).stripTrailingZeros().toPlainString())
            .toList(),
        inCells ? unit.text() : "");
  }

  /** Saves the columns in any order, as CSV or as a workbook in which equal cells are merged. */
  private Path save(String name, List<Column> given) throws IOException {
    List<Column> columns = new ArrayList<>(given);
    int size = columns.get(0).cells().size();
    if (random.nextInt(3) == 0) {
      columns.add(
          new Column(
              "ignore", words.oneOf("notes|Owner|priority"), Collections.nCopies(size, "7"), ""));
    }
    Collections.shuffle(columns, random);
    columns.forEach(column -> pairs.add(column.pair() + "=" + column.heading()));
    columns.forEach(
        column -> headers.add(column.heading() + " = " + column.cells() + column.shown()));
    var book = new Workbooks();
    var csv =
        new StringBuilder(columns.stream().map(c -> '"' + c.heading() + '"').collect(joining(",")));
    var xml =
        new StringBuilder(
            Workbooks.row(
                columns.stream().map(c -> Workbooks.text(c.heading())).collect(joining())));
    List<String> merged = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      xml.append(random.nextInt(9) == 0 ? "<row hidden='1'>" : "<row>");
      for (int k = 0; k < columns.size(); k++) {
        Column column = columns.get(k);
        String cell = column.cells().get(row);
        csv.append(k == 0 ? "\n" : ",").append((cell + " " + column.shown()).strip());
        if (row == 1 && cell.equals(column.cells().get(0)) && random.nextBoolean()) {
          merged.add("%1$c2:%1$c3".formatted('A' + k));
          xml.append("<c/>");
        } else if (cell.matches("[\\d.]+")) {
          xml.append(
              book.number(cell, column.shown().isEmpty() ? "0.0" : "0 \"" + column.shown() + "\""));
        } else {
          xml.append(book.shared("<t>" + cell + "</t>" + words.oneOf("|<rPh><t>aid</t></rPh>")));
        }
      }
      xml.append("</row>");
    }
    return random.nextBoolean()
        ? Files.writeString(folder.resolve(name), csv)
        : book.sheet(name, xml.toString(), merged.toArray(String[]::new))
            .save(folder.resolve(name));
  }

  private static BigDecimal[] times(BigDecimal step, int... counts) {
    return Arrays.stream(counts)
        .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)))
        .toArray(BigDecimal[]::new);
  }

  private void same(double expected, double actual) {
    Expect.close(expected, actual, 1e-12, headers);
  }

  @Test
  void jobs() throws IOException {
    mostAreReadAndNoneIsMisread(
        () -> {
          String scale = words.oneOf("1=|F|F|C").replace("F", FINE).replace("C", COARSE);
          Measure usual = words.measure(scale);
          Supplier<Measure> unit = () -> random.nextInt(3) == 0 ? words.measure(scale) : usual;
          BigDecimal step = BigDecimal.valueOf(scale.equals(COARSE) ? 604_800 : 1);
          boolean periodic = random.nextBoolean();
          boolean relative = periodic || random.nextInt(4) == 0;
          boolean notation = random.nextBoolean();
          boolean split = random.nextInt(4) == 0;
          List<String> cores =
              List.of(
                  words.oneOf("big,little|Cortex-A,Cortex-M|x86,arm|A,D|cpu0,cpu1").split(",", -1));
          Measure first = unit.get();
          List<Column> columns = new ArrayList<>();
          columns.add(
              names(
                  "job", words.compose("job|task|job id|task name|process", "", "", ""), "a", "b"));
          columns.add(
              amounts(
                  "release",
                  periodic ? "offset|phase|first release" : RELEASE,
                  notation ? "r|r_j|A|O" : "",
                  "",
                  first,
                  times(step, 1, 2)));
          columns.add(
              amounts(
                  relative ? "relative-deadline" : "deadline",
                  "deadline|due date|due time",
                  notation ? "D|d|D_i|d_j" : "",
                  relative && !periodic ? "relative" : "",
                  unit.get(),
                  relative ? times(step, 8, 8) : times(step, 9, 10)));
          if (periodic) {
            columns.add(
                amounts(
                    "period",
                    "period|task period|min period|minimum inter-arrival time",
                    notation ? "T|T_i|P" : "",
                    "",
                    unit.get(),
                    times(step, 10, 10)));
          }
          String name = words.oneOf(WORK);
          for (int k = 0; k < (split ? 2 : 1); k++) {
            Column work =
                amounts(
                    "work",
                    name,
                    notation && !split ? "C|C_i|p|e|S" : "",
                    "",
                    unit.get(),
                    times(step, 2 + k, 3));
            String heading =
                split
                    ? (work.heading().contains("(")
                        ? cores.get(k) + " " + work.heading()
                        : work.heading() + " (" + cores.get(k) + ")")
                    : work.heading();
            columns.add(new Column(work.pair(), heading, work.cells(), work.shown()));
          }
          Path file = save("jobs", columns);
          double one = step.doubleValue() / first.size().doubleValue();
          return reader -> {
            List<Job> jobs = reader.read(file).scheduling().jobs();
            assertEquals(
                periodic ? List.of("a#1", "b#1") : List.of("a", "b"),
                jobs.stream().map(Job::id).toList(),
                headers::toString);
            assertEquals(
                split ? Set.copyOf(cores) : Set.of("p0"),
                jobs.get(0).tasks().keySet(),
                headers::toString);
            Task task = jobs.get(0).tasks().get(split ? cores.get(1) : "p0");
            same(one, task.release());
            same(9 * one, task.deadline());
            same((split ? 3 : 2) * one, task.work());
          };
        });
  }

  @Test
  void cyclesOnAChip() throws IOException {
    mostAreReadAndNoneIsMisread(
        () -> {
          Measure hertz = words.measure("1=Hz;1e3=kHz|KHz;1e6=MHz|mhz|x10^6 Hz;1e9=GHz");
          Measure watts = words.measure("1=W|watts;1e-3=mW|milliwatts");
          Measure time = words.measure(FINE);
          Measure count = words.measure(CYCLES);
          Path chip =
              save(
                  "chip",
                  List.of(
                      names(
                          "processor",
                          words.compose("cpu|core type|cluster", "", "", ""),
                          "big",
                          "big"),
                      amounts(
                          "speed",
                          "frequency|clock speed|cpu freq|speed",
                          "||f",
                          "",
                          hertz,
                          times(new BigDecimal("1e8"), 5, 20)),
                      amounts(
                          "power",
                          "power|active power|power draw",
                          "||P",
                          "",
                          watts,
                          times(BigDecimal.ONE, 1, 9))));
          pairs.removeIf(pair -> pair.startsWith("ignore"));
          String cycles = new BigDecimal("4e9").divide(count.size()).toPlainString();
          Path file =
              save(
                  "jobs",
                  List.of(
                      amounts("deadline", "deadline|due", "||D", "", time, BigDecimal.TEN),
                      names(
                          "work[" + count.size() + " cycles]",
                          words.compose("cycles|cpu cycles|WCEC", "", "", count.text()),
                          cycles)));
          return reader -> {
            Scheduling read = reader.chip(chip).read(file).scheduling();
            Task task = read.jobs().get(0).usual();
            // Four billion cycles in ten seconds take a fifth of 2 GHz.
            same(0.2, task.work() / task.length() / read.profile("big").maxSpeed());
            same(9, read.profile("big").levels().get(1).power() * watts.size().doubleValue());
          };
        });
  }

  @Test
  void linksAndDemands() throws IOException {
    mostAreReadAndNoneIsMisread(
        () -> {
          String[] ends =
              words
                  .oneOf("from,to|source,target|src,dst|node 1,node 2|origin node,destination node")
                  .split(",", -1);
          Supplier<String> from = () -> words.compose(ends[0], "", "", "");
          Supplier<String> to = () -> words.compose(ends[1], "", "", "");
          Measure plain = words.measure("1=");
          Measure rate = words.measure("1=|Mbps|Gb/s|Mbit/s|kbps;1e3=thousands|x1000");
          Path links =
              save(
                  "links",
                  List.of(
                      names("from", from.get(), "a", "b"),
                      names("to", to.get(), "b", "c"),
                      amounts(
                          "alpha",
                          "alpha|exponent",
                          "||a",
                          "",
                          plain,
                          times(BigDecimal.ONE, 2, 3))));
          Path demands =
              save(
                  "demands",
                  List.of(
                      names("from", from.get(), "a", "a"),
                      names("to", to.get(), "b", "c"),
                      amounts(
                          "size",
                          "size|bandwidth|traffic volume|demand|data rate",
                          "||d|B",
                          "",
                          rate,
                          times(BigDecimal.ONE, 500, 4000))));
          return reader ->
              assertEquals(
                  Network.builder()
                      .edge("a", "b", 2)
                      .edge("b", "c", 3)
                      .demand("a-b", "a", "b", 1, 500)
                      .demand("a-c", "a", "c", 1, 4000)
                      .build(),
                  reader.demandTable(demands).read(links).network(),
                  headers::toString);
        });
  }
}
