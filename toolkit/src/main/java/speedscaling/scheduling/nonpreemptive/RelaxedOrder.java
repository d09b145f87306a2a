package speedscaling.scheduling.nonpreemptive;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import speedscaling.internal.Monitor;
import speedscaling.internal.Workers;
import speedscaling.lp.internal.Mix;
import speedscaling.lp.internal.PriceSweeps;
import speedscaling.lp.internal.Proof;
import speedscaling.lp.internal.Settings;
import speedscaling.lp.internal.Sweeps;
import speedscaling.lp.internal.Tree;
import speedscaling.model.Instance;
import speedscaling.model.Piece;
import speedscaling.model.Problem;
import speedscaling.model.Relaxation;
import speedscaling.model.Result;
import speedscaling.model.ScheduleResult;
import speedscaling.model.Solution;
import speedscaling.model.StopReason;
import speedscaling.moments.Ratios;
import speedscaling.scheduling.internal.RelaxedSchedule;
import speedscaling.scheduling.internal.Schedules;
import speedscaling.scheduling.internal.Stretches;
import speedscaling.scheduling.internal.TaskTable;
import speedscaling.scheduling.internal.Timeline;
import speedscaling.scheduling.internal.TopSpeeds;
import speedscaling.scheduling.nonmigratory.NonMigratory;
import speedscaling.scheduling.nonpreemptive.paper.Reduction;

/** The steps of {@link NonPreemptive}. An answer is an order of the jobs. */
final class RelaxedOrder extends RelaxedSchedule<int[]> {
  /** Caps the sweeps where windows span many intervals. */
  private static final double MAX_INTERVALS_VISITED = 3e7;

  private static final int MOST_PRICES_PER_RUN = 48;
  private static final int DRAWS = 20;

  private final List<Piece> preemptive;

  private final int[] papersOrder;
  private final RunOracle oracle;
  private final PriceSweeps sweeps;

  RelaxedOrder(Instance instance, Settings settings, Monitor monitor) {
    super(instance, Problem.NON_PREEMPTIVE, settings, monitor);
    preemptive = Schedules.optimalPieces(table, 0, table.workload(0, j -> true));

    // The paper's reduction needs its power law; order of deadline is feasible too.
    papersOrder = table.instance().isPaperModel() ? papersOrder(settings) : sorted(table::deadline);
    oracle = new RunOracle(table, RunGrid.points(table, preemptive, MOST_PRICES_PER_RUN));
    Timeline timeline = oracle.timeline;
    sweeps = new PriceSweeps(oracle, table.stripes(), timeline.pricesOf(preemptive));
    sweeps.knowValue(new Sequence(table).time(papersOrder));
    sweeps.run(settings.withSweepsAtMost(MAX_INTERVALS_VISITED / timeline.size()), monitor);
  }

  @Override
  public Sweeps sweeps() {
    return sweeps;
  }

  @Override
  public double lowerBound() {
    return Math.max(sweeps.lowerBound(), Schedules.optimalEnergy(table, new int[table.rows()]));
  }

  @Override
  public int[] draw(SplittableRandom random) {
    List<Mix> mixes = sweeps.mixes();
    return oracle.orderOf(j -> mixes.get(j).draw(random));
  }

  /** Only the paper's order has a guarantee, so a draw replaces it only where it is no worse. */
  @Override
  public int[] round(SplittableRandom random) {
    return best(List.of(draw(random), papersOrder));
  }

  @Override
  public int[] improve(int[] rounded, SplittableRandom random, double enough) {
    int[] drawn = best(Stream.generate(() -> draw(random)).limit(DRAWS).toList());
    List<int[]> starts = List.of(drawn, papersOrder);
    List<int[]> improved =
        Workers.map(
            2,
            random,
            (k, stream) -> Reordering.improve(table, starts.get(k), stream, monitor, enough));
    return best(List.of(improved.get(0), improved.get(1), rounded));
  }

  /** No job can come before one of an earlier stretch, so an order lists the stretches in turn. */
  @Override
  public List<Tree<int[]>> treesFor(int[] order) {
    List<Tree<int[]>> trees = new ArrayList<>();
    int first = 0;
    for (int[] rows : Stretches.of(table)) {
      TaskTable part = table.only(rows);
      int[] own =
          Arrays.stream(order, first, first + rows.length)
              .map(j -> Arrays.binarySearch(rows, j))
              .toArray();
      first += rows.length;
      trees.add(
          new Tree<>(
              own,
              new Sequence(part.strict()).time(own),
              TopSpeeds.dearest(part),
              OrderBranch.root(part)));
    }
    return trees;
  }

  @Override
  public int[] join(List<int[]> orders) {
    List<int[]> parts = Stretches.of(table);
    return IntStream.range(0, parts.size())
        .flatMap(p -> Arrays.stream(orders.get(p)).map(k -> parts.get(p)[k]))
        .toArray();
  }

  @Override
  protected List<Piece> piecesOf(int[] order) {
    return Sequence.pieces(table, order);
  }

  @Override
  public double energyOf(int[] order) {
    return new Sequence(table).time(order);
  }

  @Override
  public Result certify(int[] order, Solution schedule, Proof proof) {
    var relaxation =
        new Relaxation(sweeps.value(), List.of(), oracle.timeline.unitPrices(sweeps.prices()));
    return proof.of(schedule, guarantee(Ratios::nonPreemptive), relaxation);
  }

  private int[] papersOrder(Settings settings) {
    NonMigratory solver =
        settings
            .passOn(NonMigratory.solver(), 0.5)
            .progress((stage, fraction) -> monitor.report("Following the paper's reduction", 0));
    ScheduleResult result = Reduction.of(table.instance()).solve(solver);
    if (result.stopReason() == StopReason.TIME_LIMIT) {
      monitor.noteTimeOut();
    }
    Map<String, Double> starts =
        result.schedule().pieces().stream().collect(toMap(Piece::job, Piece::start, Math::min));
    return sorted(j -> starts.get(table.job(j).id()));
  }

  private int[] sorted(IntToDoubleFunction timeOf) {
    return Stretches.inOrderOf(IntStream.range(0, table.rows()).mapToDouble(timeOf).toArray());
  }

  private int[] best(List<int[]> orders) {
    return Collections.min(orders, Comparator.comparingDouble(new Sequence(table)::time));
  }
}
