package speedscaling.io.internal.tables;

import static java.util.stream.Collectors.toSet;
import static speedscaling.io.internal.input.InputText.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import speedscaling.io.internal.input.ImportContext;
import speedscaling.io.internal.input.ImportOption;
import speedscaling.model.NetworkBuilder;
import speedscaling.model.Problem;

/** Adds a table of links, or a table of demands, to a network. */
final class NetworkTables {
  private static final String ONE_WAY = "(?i)directed|one.?way|true|yes|1";
  static final String DIRECTION = ONE_WAY + "|undirected|two.?way|both|false|no|0";

  private final NetworkBuilder builder;
  private final ImportContext context;
  private final ColumnPlan plan;
  private final List<String> from;
  private final List<String> to;

  private NetworkTables(
      Sheet sheet, TableKind kind, NetworkBuilder builder, ImportContext context) {
    this.builder = builder;
    this.context = context;
    context.requireProblem(Problem.ROUTING);
    plan = Planner.plan(sheet, kind, context);
    from = plan.names(Use.FROM);
    to = plan.names(Use.TO);
  }

  static void add(Sheet sheet, TableKind kind, NetworkBuilder builder, ImportContext context) {
    boolean matrix = isMatrix(sheet);
    if (matrix) {
      context.note("the demands are read from a matrix, each from its row's node to its column's");
    }
    var table = new NetworkTables(matrix ? listed(sheet) : sheet, kind, builder, context);
    if (kind == TableKind.LINK) {
      table.addLinks();
    } else {
      table.addDemands();
    }
    table.plan.show(table.plan.amounts::number);
  }

  /** Says whether the columns after the first have the names that the first gives the rows. */
  static boolean isMatrix(Sheet sheet) {
    List<String> names = sheet.header().subList(1, sheet.header().size());
    return names.size() > 1
        && names.size() == sheet.rows().size()
        && sheet.rows().stream().map(row -> row.text(0)).collect(toSet()).containsAll(names);
  }

  private static Sheet listed(Sheet matrix) {
    matrix.requireAligned();
    List<Sheet.Row> rows = new ArrayList<>();
    for (Sheet.Row row : matrix.rows()) {
      for (int k = 1; k < matrix.header().size(); k++) {
        var cell = new Cell(row.number(), matrix.header().get(k), row.text(k));
        if (!cell.isVoid()) {
          rows.add(new Sheet.Row(row.number(), List.of(row.text(0), cell.column(), cell.text())));
        }
      }
    }
    return matrix.with(List.of("from", "to", "size"), rows);
  }

  private void addLinks() {
    List<String> ids = plan.names(Use.LINK);
    double[] alphas = context.edgeAlphas(plan.size(), plan.numbers(Use.ALPHA));
    double[] coefficients = plan.numbers(Use.LINK_COST);
    boolean directed = isDirected();
    builder.directed(directed);
    for (int k = 0; k < plan.size(); k++) {
      int row = k;
      double coefficient = plan.has(Use.LINK_COST) ? coefficients[row] : 1;
      plan.atRow(
          row,
          ids.isEmpty()
              ? () -> builder.edge(from.get(row), to.get(row), alphas[row], coefficient)
              : () ->
                  builder.edge(ids.get(row), from.get(row), to.get(row), alphas[row], coefficient));
    }
    Map<String, Integer> degrees = new LinkedHashMap<>();
    Stream.concat(from.stream(), to.stream()).forEach(node -> degrees.merge(node, 1, Integer::sum));
    plan.noteTwins(degrees.keySet(), node -> degrees.get(node) == 1);
    noteParallel(directed);
  }

  private boolean isDirected() {
    List<Cell> cells = plan.cells(Use.DIRECTED);
    if (cells.isEmpty()) {
      String assumption = "links are undirected, so both directions load one link";
      return context.optionOr(ImportOption.DIRECTED, Boolean.class, false, assumption);
    }
    String remedy = plan.of(Use.DIRECTED).column.orIgnore();
    Optional<Boolean> chosen = context.option(ImportOption.DIRECTED, Boolean.class);
    boolean directed = chosen.orElse(cells.get(0).text().matches(ONE_WAY));
    for (Cell cell : cells) {
      // Under "type" or "direction", a 1 could mean anything.
      boolean vague =
          Cell.isNumeric(cell.text()) && Heading.key(cell.column()).matches("type|direction");
      if (vague || !cell.text().matches(DIRECTION)) {
        throw cell.error("must be 'directed' or 'undirected'; %s", remedy);
      }
      if (cell.text().matches(ONE_WAY) != directed) {
        Object other = chosen.isPresent() ? ImportOption.DIRECTED : "the first row";
        throw cell.error(
            "differs from %s, but either all links are directed or none; %s", other, remedy);
      }
    }
    return directed;
  }

  /** A table that lists both directions of each link would otherwise double them unnoticed. */
  private void noteParallel(boolean directed) {
    Set<List<String>> seen = new HashSet<>();
    for (int row = 0; row < from.size(); row++) {
      Stream<String> ends = Stream.of(from.get(row), to.get(row));
      if (!seen.add((directed ? ends : ends.sorted()).toList())) {
        context.note(
            "rows with the same ends, such as %s and %s, are separate links side by side",
            quote(from.get(row)), quote(to.get(row)));
        return;
      }
    }
  }

  private void addDemands() {
    List<String> ids = plan.names(Use.DEMAND);
    List<Cell> counts = plan.cells(Use.COPIES);
    boolean sized = plan.has(Use.SIZE);
    double[] sizes = plan.numbers(Use.SIZE);
    double[] different =
        Arrays.stream(sizes).filter(each -> each != 0).distinct().limit(2).toArray();
    // Equal demands are the paper's model, which has one bandwidth for the whole network.
    if (different.length == 1 && different[0] > 0) {
      builder.bandwidth(different[0]);
    }
    Map<String, Integer> twins = new HashMap<>();
    int empty = 0;
    for (int k = 0; k < plan.size(); k++) {
      int row = k;
      int count = counts.isEmpty() ? 1 : plan.amounts.count(plan.of(Use.COPIES), counts.get(row));
      String ends = from.get(row) + "-" + to.get(row);
      int twin = twins.merge(ends, 1, Integer::sum);
      String name = !ids.isEmpty() ? ids.get(row) : twin == 1 ? ends : ends + " " + twin;
      if (count == 0 || (sized && sizes[row] == 0)) {
        empty++;
      } else if (different.length == 2 || (sized && sizes[row] < 0)) {
        plan.atRow(row, () -> builder.demand(name, from.get(row), to.get(row), count, sizes[row]));
      } else {
        plan.atRow(row, () -> builder.demand(name, from.get(row), to.get(row), count));
      }
    }
    if (empty > 0) {
      context.note("demands of size or count 0: %s skipped", empty);
    }
    context.note(
        sized
            ? "each demand keeps its size and takes one path"
            : "no column gives the demands' sizes, so each has size 1");
  }
}
