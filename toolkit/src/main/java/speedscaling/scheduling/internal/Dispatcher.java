package speedscaling.scheduling.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import speedscaling.model.internal.Tolerance;

/** Lays jobs out by earliest deadline first, breaking ties by release. */
public final class Dispatcher {

  /**
   * A stretch of time in which one job runs.
   *
   * @param job the job's position in the workload
   * @param start when the slice starts
   * @param end when it ends
   */
  public record Slice(int job, double start, double end) {}

  private Dispatcher() {}

  /** Returns the slices in time order. A job that is too slow runs past its deadline. */
  public static List<Slice> atSpeeds(Workload jobs, double[] speeds) {
    Integer[] arrivals = new Integer[jobs.size()];
    Arrays.setAll(arrivals, j -> j);
    Arrays.sort(arrivals, Comparator.comparingDouble(j -> jobs.releases[j]));
    double[] left = new double[jobs.size()];
    Arrays.setAll(left, j -> jobs.works[j] / speeds[j]);
    // Positions in arrivals, so that comparing them breaks ties by release.
    var ready =
        new PriorityQueue<Integer>(
            Comparator.<Integer>comparingDouble(a -> jobs.deadlines[arrivals[a]])
                .thenComparing(a -> a));
    List<Slice> slices = new ArrayList<>();
    for (int a = 0; a < arrivals.length; a++) {
      ready.add(a);
      double from = jobs.releases[arrivals[a]];
      double until =
          a + 1 < arrivals.length ? jobs.releases[arrivals[a + 1]] : Double.POSITIVE_INFINITY;
      // Counting from the last release keeps errors from adding up on a clock that reads 1e9.
      double used = 0;
      while (!ready.isEmpty() && used < until - from) {
        int j = arrivals[ready.element()];
        double sliver = Tolerance.SLIVER * jobs.works[j] / speeds[j];
        double start = Math.min(from + used, until);
        double room = until - from - used;
        if (left[j] <= room + sliver) {
          ready.remove();
        }
        used = left[j] >= room - sliver ? until - from : used + left[j];
        left[j] -= room;
        append(
            slices,
            new Slice(j, start, used < until - from ? Math.min(from + used, until) : until));
      }
    }
    return slices;
  }

  /**
   * Returns slices for speeds that are feasible up to rounding: each job has one, inside its
   * window.
   */
  public static List<Slice> withinWindows(Workload jobs, double[] speeds) {
    List<Slice> slices = new ArrayList<>();
    boolean[] served = new boolean[jobs.size()];
    double[] lastSeen = jobs.deadlines.clone();
    for (Slice slice : atSpeeds(jobs, speeds)) {
      int j = slice.job();
      lastSeen[j] = Math.min(slice.end(), jobs.deadlines[j]);
      if (lastSeen[j] > slice.start()) {
        slices.add(new Slice(j, slice.start(), lastSeen[j]));
        served[j] = true;
      }
    }
    for (int j = 0; j < served.length; j++) {
      if (!served[j]) {
        // Its time is below the clock's resolution, so it takes one tick.
        double start = Math.max(jobs.releases[j], lastSeen[j] - tick(jobs, j));
        slices.add(new Slice(j, start, Math.min(jobs.deadlines[j], start + tick(jobs, j))));
      }
    }
    slices.sort(Comparator.comparingDouble(Slice::start));
    return slices;
  }

  private static double tick(Workload jobs, int j) {
    return Math.max(Math.ulp(jobs.releases[j]), Math.ulp(jobs.deadlines[j]));
  }

  private static void append(List<Slice> slices, Slice slice) {
    Slice previous = slices.isEmpty() ? null : slices.get(slices.size() - 1);
    if (previous != null && previous.job() == slice.job()) {
      slices.set(slices.size() - 1, new Slice(slice.job(), previous.start(), slice.end()));
    } else {
      slices.add(slice);
    }
  }
}
