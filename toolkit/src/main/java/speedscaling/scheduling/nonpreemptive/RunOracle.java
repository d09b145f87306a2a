package speedscaling.scheduling.nonpreemptive;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import speedscaling.internal.Checks;
import speedscaling.internal.Effort;
import speedscaling.lp.Configuration;
import speedscaling.lp.internal.NumberedLp;
import speedscaling.model.Task;
import speedscaling.scheduling.internal.Stretches;
import speedscaling.scheduling.internal.TaskTable;
import speedscaling.scheduling.internal.Timeline;
import speedscaling.scheduling.internal.Widening;

/**
 * The oracle whose configurations are single unbroken runs. Sliding a run changes its rent linearly
 * until an end meets a price breakpoint, so some best run has an end on one. Trying each breakpoint
 * is therefore exact in continuous time. A run never spans another job's whole window, as no
 * schedule could hold it; that tightens the bound.
 */
final class RunOracle implements NumberedLp {
  /** With α = 1 a job would like no time at all; it takes this share of an interval. */
  private static final double LEAST_SHARE = 1e-12;

  /** After this many intervals it pays to work out how little energy the run could ever take. */
  private static final int LONG_RUN = 24;

  private final TaskTable table;
  final Timeline timeline;

  /** For a run that starts or ends with an interval, the farthest interval that it may reach. */
  private final int[] lastReached;

  private final int[] firstReached;

  /** Takes the times at which prices may change. Windows count as reaching out to those. */
  RunOracle(TaskTable table, double[] points) {
    this.table = table;
    timeline = new Timeline(Widening.toCuts(table, i -> points), i -> points);
    int size = timeline.lengths.length;
    lastReached = new int[size];
    firstReached = new int[size];
    Arrays.fill(lastReached, size - 1);
    for (int j = 0; j < table.rows(); j++) {
      int first = timeline.first(j, 0);
      int last = timeline.last(j, 0);
      if (first > 0 && last < size) {
        lastReached[first - 1] = Math.min(lastReached[first - 1], last - 1);
        firstReached[last] = Math.max(firstReached[last], first);
      }
    }
    for (int r = 1, back = size - 2; r < size; r++, back--) {
      firstReached[r] = Math.max(firstReached[r], firstReached[r - 1]);
      lastReached[back] = Math.min(lastReached[back], lastReached[back + 1]);
    }
  }

  @Override
  public int blocks() {
    return table.rows();
  }

  @Override
  public int resources() {
    return timeline.lengths.length;
  }

  /** Returns whether the oracle itself could have given this run to the job. */
  boolean allows(int job, Configuration run) {
    int first = run.resources()[0];
    int last = run.resources()[run.resources().length - 1];
    return first >= timeline.first(job, 0)
        && last < timeline.last(job, 0)
        && last <= lastReached[first];
  }

  /**
   * Orders the jobs by the middles of their runs. With each inside its window, that is feasible.
   */
  int[] orderOf(IntFunction<Configuration> runOf) {
    double[] middles = new double[table.rows()];
    for (int j = 0; j < middles.length; j++) {
      Task task = table.task(j);
      middles[j] =
          Math.max(
              Math.nextUp(task.release()),
              Math.min(Math.nextDown(task.deadline()), midpoint(runOf.apply(j))));
    }
    return Stretches.inOrderOf(middles);
  }

  private double midpoint(Configuration run) {
    int last = run.resources().length - 1;
    double end =
        timeline.start(0, run.resources()[last])
            + run.shares()[last] * timeline.lengths[run.resources()[last]];
    double start =
        last == 0
            ? timeline.start(0, run.resources()[0])
            : timeline.start(0, run.resources()[0] + 1)
                - run.shares()[0] * timeline.lengths[run.resources()[0]];
    return start + (end - start) / 2;
  }

  @Override
  public Configuration cheapest(int job, double[] prices) {
    var search = new Search(job, prices);
    for (int anchor = 0; anchor < search.wanted.length; anchor++) {
      search.grow(anchor, 1);
      search.grow(anchor, -1);
    }
    Effort.add(search.steps);
    return search.best();
  }

  private final class Search {
    final int job;
    final double[] prices;
    final int first;

    /** The length of run that the job would choose if all time cost as much as this interval's. */
    final double[] wanted;

    /** The longest of those from each interval to the window's end, and to its start. */
    final double[] longestAfter;

    final double[] longestBefore;
    double least = Double.POSITIVE_INFINITY;
    long steps;
    int bestAnchor;
    int bestTip;
    double tipShare;
    double bestEnergy;

    Search(int job, double[] prices) {
      this.job = job;
      this.prices = prices;
      first = timeline.first(job, 0);
      wanted = new double[timeline.last(job, 0) - first];
      for (int k = 0; k < wanted.length; k++) {
        wanted[k] = table.wantedTime(job, 0, prices[first + k] / timeline.lengths[first + k]);
      }
      longestBefore = wanted.clone();
      longestAfter = wanted.clone();
      for (int k = 1, back = wanted.length - 2; back >= 0; k++, back--) {
        longestBefore[k] = Math.max(wanted[k], longestBefore[k - 1]);
        longestAfter[back] = Math.max(wanted[back], longestAfter[back + 1]);
      }
    }

    /** Grows a run from the near edge of an interval, and prices each local minimum on the way. */
    void grow(int anchor, int step) {
      double[] longest = step > 0 ? longestAfter : longestBefore;
      int beyond =
          step
              + (step > 0
                  ? Math.min(wanted.length - 1, lastReached[first + anchor] - first)
                  : Math.max(0, firstReached[first + anchor] - first));
      double time = 0;
      double rent = 0;
      double leastEnergy = 0;
      for (int k = anchor;
          k != beyond && time <= longest[k] && leastEnergy + rent < least;
          k += step) {
        if (k == anchor + step * LONG_RUN) {
          int farthest = beyond - step;
          leastEnergy =
              table.energyIn(
                  job,
                  0,
                  timeline.start(0, first + Math.max(anchor, farthest) + 1)
                      - timeline.start(0, first + Math.min(anchor, farthest)));
        }
        double length = timeline.lengths[first + k];
        int next = k + step;
        if (wanted[k] >= time && wanted[k] < time + length) {
          offer(
              anchor,
              k,
              Math.max(time == 0 ? LEAST_SHARE : 0, (wanted[k] - time) / length),
              time,
              rent);
        } else if (wanted[k] >= time && (next == beyond || wanted[next] < time + length)) {
          offer(anchor, k, 1, time, rent);
        }
        steps++;
        time += length;
        rent += prices[first + k];
      }
    }

    void offer(int anchor, int tip, double share, double timeBefore, double rentBefore) {
      double energy = table.energyIn(job, 0, timeBefore + share * timeline.lengths[first + tip]);
      double cost = energy + rentBefore + share * prices[first + tip];
      if (cost < least) {
        least = cost;
        bestAnchor = anchor;
        bestTip = tip;
        tipShare = share;
        bestEnergy = energy;
      }
    }

    Configuration best() {
      if (Double.isInfinite(least)) {
        throw Checks.outOfRange("the energy of job '" + table.job(job).id() + "'");
      }
      int from = Math.min(bestAnchor, bestTip);
      int[] resources =
          IntStream.rangeClosed(first + from, first + Math.max(bestAnchor, bestTip)).toArray();
      double[] shares = new double[resources.length];
      Arrays.fill(shares, 1);
      shares[bestTip - from] = tipShare;
      return new Configuration(0, bestEnergy, resources, shares);
    }
  }
}
