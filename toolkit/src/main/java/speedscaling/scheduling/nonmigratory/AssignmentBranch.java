package speedscaling.scheduling.nonmigratory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import speedscaling.lp.internal.Branch;
import speedscaling.lp.internal.Branch.Goal;
import speedscaling.lp.internal.Mix;
import speedscaling.lp.internal.PriceSweeps.WarmStart;
import speedscaling.scheduling.internal.Schedules;
import speedscaling.scheduling.internal.TaskTable;
import speedscaling.scheduling.internal.Timeline;

/**
 * The branching rule without migration: a job runs on a certain processor, or it does not.
 *
 * @param table the jobs, with the processors that are still open to them
 * @param timeline the same in every branch, so that each can start where its parent ended
 * @param start that state, or null at the root
 */
record AssignmentBranch(TaskTable table, Timeline timeline, WarmStart start)
    implements Branch.Unsolved<int[]> {

  @Override
  public Branch<int[]> solve(Goal goal) {
    if (!table.offersChoice()) {
      int[] only = IntStream.range(0, table.rows()).map(table::machine).toArray();
      double exact = Schedules.optimalEnergy(table.strict(), only);
      return Branch.leaf(exact, only, exact);
    }
    var oracle = new ContinuousOracle(table, timeline);
    var sweeps =
        start == null
            ? new ReshapingSweeps(oracle, table.stripes())
            : new ReshapingSweeps(oracle, table, start);
    sweeps.run(goal.settings(), goal.monitor());
    int[] likeliest =
        sweeps.mixes().stream().mapToInt(mix -> mix.heaviest().choice(Integer.class)).toArray();
    double energy = Schedules.optimalEnergy(table.strict(), likeliest);
    double bound = sweeps.lowerBound();
    if (bound >= goal.cutoff()) {
      return Branch.leaf(bound, likeliest, energy);
    }
    // A job on a dearer processor adds its overpayment to the bound, which may close that case.
    double[][] bounds = boundsIfPlaced(oracle, sweeps);
    TaskTable open = table.edited((j, i, task) -> bounds[j][i] >= goal.cutoff() ? null : task);
    double setAside =
        Arrays.stream(bounds)
            .flatMapToDouble(Arrays::stream)
            .filter(b -> b >= goal.cutoff())
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    WarmStart next = goal.memoryIsShort() && start != null ? start : sweeps.warmStart();
    List<Branch.Unsolved<int[]>> children = new ArrayList<>();
    split(open, sweeps.mixes())
        .forEach(child -> children.add(new AssignmentBranch(child, timeline, next)));
    long words =
        (goal.memoryIsShort() ? 0 : next.words()) + (long) table.rows() * (8 + table.processors());
    return new Branch<>(bound, likeliest, energy, children, setAside, words);
  }

  private double[][] boundsIfPlaced(ContinuousOracle oracle, ReshapingSweeps sweeps) {
    double[][] bounds = new double[table.rows()][];
    for (int j = 0; j < bounds.length; j++) {
      double[] costs = oracle.pricedCosts(j, sweeps.prices());
      double least = Arrays.stream(costs).min().orElseThrow();
      bounds[j] = Arrays.stream(costs).map(cost -> sweeps.lowerBound() + (cost - least)).toArray();
    }
    return bounds;
  }

  /** Splits on the job and processor of greatest energy · x(1 − x), where x is the job's share. */
  private static List<TaskTable> split(TaskTable open, List<Mix> mixes) {
    int job = -1;
    int processor = -1;
    double most = -1;
    for (int j = 0; j < open.rows(); j++) {
      Mix mix = mixes.get(j);
      for (int k = 0; k < mix.size() && open.allowed(j).length > 1; k++) {
        int i = mix.member(k).choice(Integer.class);
        double score = mix.energy() * mix.weight(k) * (1 - mix.weight(k));
        if (!(score <= most)) {
          most = score;
          job = j;
          processor = open.task(j, i) == null ? open.allowed(j)[0] : i;
        }
      }
    }
    return job < 0 ? List.of(open) : split(open, job, processor);
  }

  /** A job that is barred from a processor is barred from its twins, which would only mirror it. */
  private static List<TaskTable> split(TaskTable open, int job, int processor) {
    TaskTable on = open.edited((j, i, task) -> j != job || i == processor ? task : null);
    if (Arrays.stream(open.allowed(job)).allMatch(i -> areTwins(open, i, processor))) {
      return List.of(on);
    }
    return List.of(
        open.edited((j, i, task) -> j == job && areTwins(open, i, processor) ? null : task), on);
  }

  private static boolean areTwins(TaskTable table, int one, int other) {
    return table.curve(one).equals(table.curve(other))
        && IntStream.range(0, table.rows())
            .allMatch(j -> Objects.equals(table.task(j, one), table.task(j, other)));
  }
}
