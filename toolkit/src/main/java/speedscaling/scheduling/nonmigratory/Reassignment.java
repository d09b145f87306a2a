package speedscaling.scheduling.nonmigratory;

import static speedscaling.scheduling.nonmigratory.ProcessorPlan.NO_JOB;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import speedscaling.internal.Monitor;
import speedscaling.lp.internal.Annealing;
import speedscaling.model.internal.Portable;
import speedscaling.scheduling.internal.TaskTable;
import speedscaling.scheduling.internal.WeightedJobs;

/**
 * Improves an assignment by moves and swaps, under simulated annealing.
 *
 * <p>The relaxation's prices steer the search: a job is offered to a processor the less often, the
 * more it would overpay there. Effort is counted in proposals and in jobs re-solved.
 */
final class Reassignment extends Annealing<int[]> {
  private static final int PROPOSALS_PER_JOB = 150;
  private static final int MAX_PROPOSALS = 600_000;

  /** Caps the effort where so many jobs overlap that every stretch is long. */
  private static final long MAX_JOBS_SOLVED = 25_000_000;

  /** Small instances start afresh until about this many jobs have been placed. */
  private static final int JOBS_OVER_ALL_ROUNDS = 300;

  private static final int MAX_ROUNDS = 12;

  /** The starting temperature, as a share of the moved job's priced cost. */
  private static final double HEAT = 0.03;

  /** Overpaying by this share of its priced cost makes a processor four times less likely. */
  private static final double OVERPAYMENT_SCALE = 0.05;

  /** Dear jobs hold most of the gap, so a job is picked by this power of its priced cost. */
  private static final double FAVOUR = 0.75;

  private final TaskTable table;

  private final double[] pricedCosts;
  private final double[][] appeal;
  private final WeightedJobs movable;
  private int[] assignment = new int[0];
  private List<ProcessorPlan> plans = List.of();
  private double energy;
  private int rounds;
  private double mostJobsSolved;
  private long jobsSolved;

  /**
   * Takes each job's least energy plus rent on each processor, or infinity where it may not run.
   */
  Reassignment(
      TaskTable table,
      IntFunction<double[]> pricedCostsOf,
      SplittableRandom random,
      Monitor monitor,
      double enough) {
    super(random, monitor, enough);
    this.table = table;
    pricedCosts = new double[table.rows()];
    appeal = new double[table.rows()][table.processors()];
    for (int j = 0; j < table.rows(); j++) {
      double[] costs = pricedCostsOf.apply(j);
      pricedCosts[j] = Arrays.stream(costs).min().orElseThrow();
      for (int i = 0; i < costs.length; i++) {
        appeal[j][i] = Portable.pow(1 + (costs[i] / pricedCosts[j] - 1) / OVERPAYMENT_SCALE, -2);
      }
    }
    movable =
        new WeightedJobs(
            IntStream.range(0, table.rows()).filter(j -> table.allowed(j).length > 1).toArray(),
            j -> Portable.pow(pricedCosts[j], FAVOUR));
  }

  /**
   * Returns the best assignment met, which is never worse than the first. Effort scales the caps.
   */
  int[] search(int[] first, Supplier<int[]> restarts, double effort) {
    mostJobsSolved = effort * MAX_JOBS_SOLVED;
    if (movable.size() == 0) {
      return first;
    }
    rounds = Math.max(1, Math.min(MAX_ROUNDS, JOBS_OVER_ALL_ROUNDS / movable.size()));
    for (int round = 0; round == 0 || (round < rounds && isUnfinished()); round++) {
      assignment = round == 0 ? first.clone() : restarts.get();
      plans =
          IntStream.range(0, table.processors())
              .mapToObj(i -> new ProcessorPlan(table, i, assignment))
              .toList();
      energy = plans.stream().mapToDouble(ProcessorPlan::energy).sum();
      jobsSolved = 0;
      cool(
          round,
          rounds,
          Math.min(effort * MAX_PROPOSALS, (double) PROPOSALS_PER_JOB * movable.size()),
          1);
    }
    return best();
  }

  @Override
  protected double energy() {
    return energy;
  }

  @Override
  protected int[] snapshot() {
    return assignment.clone();
  }

  /** Later rounds start hotter, to climb out of the deep local optima of small instances. */
  @Override
  protected double heat(int round, double done) {
    return HEAT * (1 + round * round / 4.0) * (1 - done) * (1 - done);
  }

  @Override
  protected double effortSpent() {
    return (double) jobsSolved * rounds / mostJobsSolved;
  }

  /** Moves a job, most often pushing another from its new processor to the old one or a third. */
  @Override
  protected void propose(double heat) {
    int job = movable.pick(random);
    int source = assignment[job];
    int target = otherProcessor(job);
    if (target == source) {
      return;
    }
    int pushed =
        random.nextInt(4) == 0
            ? NO_JOB
            : plans.get(target).jobNear(table.task(job, target), random.nextDouble());
    int refuge = target;
    if (pushed != NO_JOB) {
      boolean swap =
          random.nextBoolean() && random.nextDouble() < Math.sqrt(appeal[pushed][source]);
      refuge = swap ? source : otherProcessor(pushed);
      pushed = refuge == target ? NO_JOB : pushed;
    }
    List<ProcessorPlan.Change> changes = new ArrayList<>(3);
    changes.add(plans.get(source).propose(job, refuge == source ? pushed : NO_JOB));
    changes.add(plans.get(target).propose(pushed, job));
    if (refuge != source && refuge != target) {
      changes.add(plans.get(refuge).propose(NO_JOB, pushed));
    }
    double extraEnergy = 0;
    for (ProcessorPlan.Change change : changes) {
      extraEnergy += change.extraEnergy();
      jobsSolved += change.size();
    }
    if (accepts(extraEnergy, heat * pricedCosts[job])) {
      changes.forEach(ProcessorPlan.Change::apply);
      assignment[job] = target;
      if (pushed != NO_JOB) {
        assignment[pushed] = refuge;
      }
      energy += extraEnergy;
    }
  }

  /** Draws another processor by its appeal; returns the job's own if there is none. */
  private int otherProcessor(int job) {
    int chosen = assignment[job];
    double total = 0;
    for (int i = 0; i < appeal[job].length; i++) {
      if (i != assignment[job] && appeal[job][i] > 0) {
        total += appeal[job][i];
        chosen = random.nextDouble() * total < appeal[job][i] ? i : chosen;
      }
    }
    return chosen;
  }
}
