package speedscaling.io.internal.tables;

import static speedscaling.io.internal.input.InputText.quote;
import static speedscaling.io.internal.input.InputText.refusal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import speedscaling.io.internal.input.Cores;
import speedscaling.io.internal.input.ImportContext;
import speedscaling.io.internal.input.ImportOption;
import speedscaling.io.internal.input.InputText;
import speedscaling.model.InputException;
import speedscaling.model.Instance;
import speedscaling.model.Network;
import speedscaling.model.NetworkBuilder;
import tech.tablesaw.api.Table;

/** Finds the tables in text, in a workbook or in Tablesaw, and hands each to its kind's reader. */
public final class TableReader {
  /** Gives the input's tables that have a certain header. */
  private final Function<Predicate<List<String>>, Stream<Sheet>> source;

  private final List<String> sheetNames;
  private final ImportContext context;

  private TableReader(
      Function<Predicate<List<String>>, Stream<Sheet>> source,
      List<String> sheetNames,
      ImportContext context) {
    this.source = source;
    this.sheetNames = sheetNames;
    this.context = context;
  }

  /** Says whether the bytes start as those of an .xlsx file do. */
  public static boolean isWorkbook(byte[] bytes) {
    return bytes.length > 4 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3;
  }

  /** Takes a workbook or text, and the name of the one sheet to read, if there is one. */
  public static TableReader of(byte[] bytes, Optional<String> sheet, ImportContext context) {
    if (!isWorkbook(bytes)) {
      return of(InputText.decode(bytes, context), rows -> {}, context);
    }
    var book = new Workbook(bytes);
    return new TableReader(isHeader -> book.find(sheet, isHeader), book.names(), context);
  }

  /** Takes text, and a check of how many rows have been read, which throws if they are too many. */
  public static TableReader of(String text, IntConsumer limit, ImportContext context) {
    return new TableReader(
        isHeader -> Csv.find(text, isHeader, limit).stream(), List.of(), context);
  }

  /** Takes a table that is already in memory. */
  public static TableReader of(Table table, ImportContext context) {
    Sheet sheet = Sheet.of(table);
    return new TableReader(
        test -> Stream.of(sheet).filter(own -> test.test(own.header())), List.of(), context);
  }

  private Stream<Sheet> find(TableKind kind) {
    return source.apply(line -> kind.isHeader(line, context));
  }

  /** Tables with unknown names are taken too, so that the error can name the missing column. */
  private Stream<Sheet> findAny() {
    return source.apply(line -> line.stream().filter(cell -> !cell.isEmpty()).count() > 1);
  }

  private InputException noTable() {
    return sheetNames.isEmpty()
        ? refusal(
            "this is no table; it needs a header row, and cells parted by commas, semicolons or tabs")
        : refusal("there is no table where it was looked for; the sheets are %s", sheetNames);
  }

  /** Reads an input that can only be tables: one of jobs, or else those of a network. */
  public Instance read() {
    return jobs(false)
        .or(this::network)
        .or(this::fewJobs)
        .or(() -> findAny().findFirst().map(this::jobs))
        .orElseThrow(this::noTable);
  }

  /**
   * Reads the jobs, if there is a header of jobs.
   *
   * @param mayBeTrace whether the rows look like a workload trace. A trace may name its columns
   *     too, so the header then counts only if it has a deadline or a period, which a trace lacks.
   */
  public Optional<Instance> jobs(boolean mayBeTrace) {
    Predicate<List<String>> timed =
        line ->
            !Collections.disjoint(
                TableKind.JOB.named(line, context), Set.of(Use.DEADLINE, Use.PERIOD));
    Predicate<List<String>> isHeader = line -> TableKind.JOB.isHeader(line, context);
    return source.apply(mayBeTrace ? isHeader.and(timed) : isHeader).findFirst().map(this::jobs);
  }

  /** Two known names may also be a title, so they count only where no line has more. */
  private Optional<Instance> fewJobs() {
    Set<Use> least = Set.of(Use.DEADLINE, Use.WORK);
    return source
        .apply(line -> TableKind.JOB.named(line, context).containsAll(least))
        .findFirst()
        .map(this::jobs);
  }

  /** Reads text that has a short header of jobs, or whose first lines have equally many cells. */
  public Optional<Instance> anyJobs(String text) {
    return fewJobs().or(() -> Csv.findByShape(text).map(this::jobs));
  }

  private Instance jobs(Sheet sheet) {
    if (!TableKind.JOB.isHeader(sheet.header(), context)
        && TableKind.LEVEL.isHeader(sheet.header(), context)) {
      throw refusal(
          "this table holds a chip's levels but no jobs; read the jobs, and name this file with %s",
          ImportOption.CHIP);
    }
    if (NetworkTables.isMatrix(sheet)) {
      throw refusal(
          "this is a matrix; read a list of links, and if the matrix holds their demands, name it with %s",
          ImportOption.DEMAND_TABLE);
    }
    if (sheetNames.size() > 1 && !context.has(ImportOption.INSTANCE)) {
      context.note(
          "of the sheets %s, only %s is read; set %s to change that",
          String.join(", ", sheetNames), quote(sheet.name()), ImportOption.INSTANCE);
    }
    return JobTable.read(Planner.plan(sheet, TableKind.JOB, context), context);
  }

  /** Reads a chip's table of levels, which in a workbook is the first sheet with their header. */
  public Cores chip() {
    Optional<Sheet> sheet = find(TableKind.LEVEL).findFirst().or(() -> findAny().findFirst());
    return new ChipTable(
            Planner.plan(sheet.orElseThrow(this::noTable), TableKind.LEVEL, context), context)
        .cores();
  }

  /** Reads the links if there are any, and the demands unless those are in a file of their own. */
  public Optional<Instance> network() {
    boolean apart = context.has(ImportOption.DEMAND_TABLE);
    List<Sheet> tables = networkTables(apart);
    if (tables.size() == 1 && !apart) {
      throw refusal(
          "this is one edge list, but a network takes two tables; read the links, and name the demands with %s, or put both in one workbook",
          ImportOption.DEMAND_TABLE);
    }
    if (tables.isEmpty()) {
      return Optional.empty();
    }
    NetworkBuilder builder = add(tables, TableKind.LINK, Network.builder());
    return Optional.of((apart ? builder : add(tables, TableKind.DEMAND, builder)).build());
  }

  /** Adds the demands of a second file. */
  public void addDemands(NetworkBuilder builder) {
    add(networkTables(true), TableKind.DEMAND, builder);
  }

  /** Returns the tables with columns for two ends, and any matrices if the links are alone. */
  private List<Sheet> networkTables(boolean certain) {
    List<Sheet> tables = new ArrayList<>(find(TableKind.LINK).toList());
    if (tables.size() == 1 && sheetNames.size() > 1 && !holdsDemands(tables.get(0))) {
      findAny().filter(NetworkTables::isMatrix).forEach(tables::add);
    }
    return tables.isEmpty() && certain ? findAny().toList() : tables;
  }

  /** Tells a workbook's demands from its links by the sheet's name, or else by its columns. */
  private boolean holdsDemands(Sheet sheet) {
    Set<Use> named = TableKind.DEMAND.named(sheet.header(), context);
    boolean sized =
        named.contains(Use.SIZE) || named.contains(Use.COPIES) || NetworkTables.isMatrix(sheet);
    return sheet.name().matches("(?is).*(demand|traffic|flow|request|commodit).*")
        || (sized && !sheet.name().matches("(?is).*(link|edge|arc).*"));
  }

  private NetworkBuilder add(List<Sheet> tables, TableKind kind, NetworkBuilder builder) {
    List<Sheet> own = new ArrayList<>(tables);
    own.removeIf(sheet -> tables.size() > 1 && holdsDemands(sheet) != (kind == TableKind.DEMAND));
    if (own.size() != 1) {
      throw tables.isEmpty()
          ? noTable()
          : refusal(
              "it is not clear which of the sheets %s holds the %ss; call one 'links' and one 'demands', and hide any others",
              sheetNames, kind);
    }
    String name = quote(own.get(0).name());
    try {
      NetworkTables.add(own.get(0), kind, builder, context);
    } catch (InputException e) {
      throw sheetNames.isEmpty() ? e : refusal("sheet %s: %s", name, e.getMessage());
    }
    if (!sheetNames.isEmpty()) {
      context.note("the %ss are read from the sheet %s", kind, name);
    }
    return builder;
  }
}
