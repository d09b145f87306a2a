package speedscaling.scheduling.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import speedscaling.internal.Effort;
import speedscaling.internal.Monitor;
import speedscaling.model.internal.Tolerance;

/**
 * The speeds of YDS, found by splitting at the mean speed.
 *
 * <p>Slice all jobs by EDF at their mean speed. If all finish, that speed is optimal. Otherwise the
 * unfinished jobs and those that hold them up are exactly the ones that must run faster, and they
 * fill their windows. They form one subproblem, and the rest form another on the time left. A split
 * takes nearly linear time; typical inputs need O(log n) levels, and none more than n.
 */
public final class OptimalSpeeds {

  private final Workload workload;
  private final double[] speeds;
  // A job's window is the intervals from first up to but not including last, in its current part.
  private final int[] first;
  private final int[] last;
  private final int[] finishedIn;
  private final boolean[] faster;

  /** A subproblem: jobs by deadline, and the lengths of the intervals that they cover. */
  private static final class Part {
    final int[] jobs;
    final double[] lengths;

    Part(int[] jobs, double[] lengths) {
      this.jobs = jobs;
      this.lengths = lengths;
    }
  }

  private OptimalSpeeds(Workload workload) {
    this.workload = workload;
    speeds = new double[workload.size()];
    first = new int[speeds.length];
    last = new int[speeds.length];
    finishedIn = new int[speeds.length];
    faster = new boolean[speeds.length];
  }

  /** Returns each job's speed in the schedule of least energy, which is the same for every α. */
  public static double[] of(Workload workload) {
    var solver = new OptimalSpeeds(workload);
    Deque<Part> open = new ArrayDeque<>();
    if (workload.size() > 0) {
      open.push(solver.whole());
    }
    while (!open.isEmpty()) {
      Monitor.pollInterrupt();
      solver.split(open.pop(), open);
    }
    return solver.speeds;
  }

  private Part whole() {
    double[] times = workload.breakpoints();
    long[] byDeadline = new long[speeds.length];
    for (int j = 0; j < speeds.length; j++) {
      first[j] = Workload.indexOf(times, workload.releases[j]);
      last[j] = Workload.indexOf(times, workload.deadlines[j]);
      byDeadline[j] = ((long) last[j] << 32) | j;
    }
    Arrays.sort(byDeadline);
    int[] jobs = new int[speeds.length];
    Arrays.setAll(jobs, k -> (int) byDeadline[k]);
    double[] lengths = new double[times.length - 1];
    Arrays.setAll(lengths, t -> times[t + 1] - times[t]);
    return restrict(jobs, lengths, covered(jobs, lengths.length));
  }

  private void split(Part part, Deque<Part> open) {
    Effort.add(part.jobs.length + part.lengths.length);
    double work = 0;
    double time = 0;
    for (int j : part.jobs) {
      work += workload.works[j];
    }
    for (double length : part.lengths) {
      time += length;
    }
    double mean = work / time;
    int fastCount = part.jobs.length == 1 ? 0 : markFaster(part, mean);
    if (fastCount == 0 || fastCount == part.jobs.length) {
      for (int j : part.jobs) {
        speeds[j] = mean;
      }
      return;
    }
    int[] fast = new int[fastCount];
    int[] slow = new int[part.jobs.length - fastCount];
    int fastSeen = 0;
    int slowSeen = 0;
    for (int j : part.jobs) {
      if (faster[j]) {
        fast[fastSeen++] = j;
      } else {
        slow[slowSeen++] = j;
      }
    }
    boolean[] taken = covered(fast, part.lengths.length);
    boolean[] left = covered(slow, part.lengths.length);
    for (int t = 0; t < left.length; t++) {
      left[t] &= !taken[t];
    }
    open.push(restrict(fast, part.lengths, taken));
    open.push(restrict(slow, part.lengths, left));
  }

  /** Marks the jobs that must run above this speed, and returns their number. */
  private int markFaster(Part part, double speed) {
    double[] free = part.lengths.clone();
    int[] nextFree = new int[free.length + 1];
    Arrays.setAll(nextFree, t -> t);
    for (int j : part.jobs) {
      double need = workload.works[j] / speed;
      double negligible = Tolerance.NOISE * need;
      int t = find(nextFree, first[j]);
      while (t < last[j] && need > free[t] + negligible) {
        need -= free[t];
        nextFree[t] = t + 1;
        t = find(nextFree, t);
      }
      if (t < last[j]) {
        free[t] = Math.max(0, free[t] - need);
      }
      finishedIn[j] = t;
    }
    // Later deadlines first: a job holds up a faster one if it ends inside that one's window.
    int count = 0;
    int crowdedFrom = Integer.MAX_VALUE;
    for (int k = part.jobs.length - 1; k >= 0; k--) {
      int j = part.jobs[k];
      faster[j] = finishedIn[j] >= Math.min(last[j], crowdedFrom);
      if (faster[j]) {
        crowdedFrom = Math.min(crowdedFrom, first[j]);
        count++;
      }
    }
    return count;
  }

  private static int find(int[] nextFree, int from) {
    int t = from;
    while (nextFree[t] != t) {
      nextFree[t] = nextFree[nextFree[t]];
      t = nextFree[t];
    }
    return t;
  }

  private boolean[] covered(int[] byDeadline, int intervals) {
    boolean[] covered = new boolean[intervals];
    int from = intervals;
    for (int k = byDeadline.length - 1; k >= 0; k--) {
      int j = byDeadline[k];
      if (first[j] < from) {
        Arrays.fill(covered, first[j], Math.min(from, last[j]), true);
        from = first[j];
      }
    }
    return covered;
  }

  /** Cuts out the intervals not kept, and renumbers the jobs' windows to match. */
  private Part restrict(int[] jobs, double[] lengths, boolean[] kept) {
    int[] renumbered = new int[lengths.length + 1];
    double[] remaining = new double[lengths.length];
    int count = 0;
    for (int t = 0; t < lengths.length; t++) {
      if (kept[t]) {
        remaining[count++] = lengths[t];
      }
      renumbered[t + 1] = count;
    }
    for (int j : jobs) {
      first[j] = renumbered[first[j]];
      last[j] = renumbered[last[j]];
    }
    return new Part(jobs, Arrays.copyOf(remaining, count));
  }
}
