package speedscaling.scheduling.nonpreemptive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import speedscaling.internal.Stripes;
import speedscaling.lp.internal.Branch;
import speedscaling.lp.internal.Branch.Goal;
import speedscaling.lp.internal.Mix;
import speedscaling.lp.internal.PriceSweeps;
import speedscaling.lp.internal.PriceSweeps.WarmStart;
import speedscaling.model.Piece;
import speedscaling.model.Task;
import speedscaling.scheduling.internal.Dispatcher;
import speedscaling.scheduling.internal.Dispatcher.Slice;
import speedscaling.scheduling.internal.OptimalSpeeds;
import speedscaling.scheduling.internal.Schedules;
import speedscaling.scheduling.internal.TaskTable;
import speedscaling.scheduling.internal.Timeline;
import speedscaling.scheduling.internal.Workload;

/**
 * The branching rule without preemption. If one job's window lies strictly inside another's, the
 * outer job runs before the inner one or after it. So it ends by the inner deadline, or starts
 * after the inner release. Once no window lies inside another, YDS preempts nothing and is exact.
 *
 * @param whole the jobs with their real windows
 * @param table the jobs with their narrowed windows
 * @param points where prices may change, the same in every branch; null at the root
 * @param start the state in which an ancestor's sweeps ended; null at the root
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record OrderBranch(TaskTable whole, TaskTable table, double[] points, WarmStart start)
    implements Branch.Unsolved<int[]> {
  /** Branching raises the bound faster than a finer grid or further sweeps would. */
  private static final int MOST_PRICES_PER_RUN = 6;

  private static final int MOST_WARM_SWEEPS = 16;

  private record Nesting(int outer, int inner) {}

  static OrderBranch root(TaskTable part) {
    return new OrderBranch(part, part, null, null);
  }

  @Override
  public Branch<int[]> solve(Goal goal) {
    Workload all = table.workload(0, j -> true);
    double[] speeds = OptimalSpeeds.of(all);
    List<Slice> slices = Dispatcher.withinWindows(all, speeds);
    double preemptive = Schedules.optimalEnergy(table.strict(), 0, all);
    Optional<Nesting> preemption = preemptionIn(slices);
    if (preemption.isEmpty() || preemptive >= goal.cutoff()) {
      int[] order = slices.stream().mapToInt(Slice::job).distinct().toArray();
      return Branch.leaf(preemptive, order, energyOf(order));
    }
    List<Piece> pieces = Schedules.pieces(table, 0, all, slices, speeds);
    double[] cuts = points == null ? RunGrid.points(table, pieces, MOST_PRICES_PER_RUN) : points;
    var oracle = new RunOracle(table, cuts);
    var sweeps =
        start == null
            ? new PriceSweeps(oracle, table.stripes(), oracle.timeline.pricesOf(pieces))
            : new PriceSweeps(oracle, Stripes.inOrder(table.rows()), start, oracle::allows);
    sweeps.run(
        start == null ? goal.settings() : goal.settings().withSweepsAtMost(MOST_WARM_SWEEPS),
        goal.monitor());
    List<Mix> mixes = sweeps.mixes();
    int[] order = oracle.orderOf(j -> mixes.get(j).heaviest());
    Nesting split = mostUndecided(mixes, oracle.timeline).orElse(preemption.get());
    Task inner = table.task(split.inner());
    Task outer = table.task(split.outer());
    WarmStart next = goal.memoryIsShort() && start != null ? start : sweeps.warmStart();
    List<Branch.Unsolved<int[]>> children = new ArrayList<>();
    for (Task narrowed :
        List.of(
            new Task(outer.release(), inner.deadline(), outer.work()),
            new Task(inner.release(), outer.deadline(), outer.work()))) {
      children.add(
          new OrderBranch(
              whole,
              table.edited((j, i, task) -> j == split.outer() ? narrowed : task),
              cuts,
              next));
    }
    return new Branch<>(
        Math.max(preemptive, sweeps.lowerBound()),
        order,
        energyOf(order),
        children,
        Double.POSITIVE_INFINITY,
        (goal.memoryIsShort() ? 0 : next.words()) + 8L * table.rows());
  }

  private double energyOf(int[] order) {
    return new Sequence(whole.strict()).time(order);
  }

  private boolean isNested(int outer, int inner) {
    return table.task(outer).release() < table.task(inner).release()
        && table.task(inner).deadline() < table.task(outer).deadline();
  }

  /** Returns the preemption that stops the most work. Only a nested job ever preempts another. */
  private Optional<Nesting> preemptionIn(List<Slice> slices) {
    int[] lastSlices = new int[table.rows()];
    IntStream.range(0, slices.size()).forEach(k -> lastSlices[slices.get(k).job()] = k);
    return IntStream.range(0, slices.size() - 1)
        .filter(k -> lastSlices[slices.get(k).job()] > k)
        .mapToObj(k -> new Nesting(slices.get(k).job(), slices.get(k + 1).job()))
        .filter(pair -> isNested(pair.outer(), pair.inner()))
        .max(Comparator.comparingDouble(pair -> table.task(pair.outer()).work()));
  }

  /** Returns the pair whose outer job has the most energy on both sides of the inner window. */
  private Optional<Nesting> mostUndecided(List<Mix> mixes, Timeline timeline) {
    Nesting best = null;
    double most = 0;
    for (int outer = 0; outer < table.rows(); outer++) {
      Mix mix = mixes.get(outer);
      double energy = mix.energy();
      for (int inner = 0; inner < table.rows() && mix.size() > 1 && energy > 2 * most; inner++) {
        double early = 0;
        double late = 0;
        for (int k = 0; k < mix.size() && isNested(outer, inner); k++) {
          int[] used = mix.member(k).resources();
          early += used[0] < timeline.first(inner, 0) ? mix.weight(k) : 0;
          late += used[used.length - 1] >= timeline.last(inner, 0) ? mix.weight(k) : 0;
        }
        if (energy * Math.min(early, late) > most) {
          most = energy * Math.min(early, late);
          best = new Nesting(outer, inner);
        }
      }
    }
    return Optional.ofNullable(best);
  }
}
