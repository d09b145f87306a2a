package speedscaling.scheduling.jobshop;

import speedscaling.internal.Effort;
import speedscaling.model.internal.PowerCurve;
import speedscaling.scheduling.internal.OptimalSpeeds;
import speedscaling.scheduling.internal.Workload;

/**
 * One machine's least energy while its operations' windows change. Only a <em>cluster</em> of
 * overlapping windows that a change touches is solved again. Most are tiny, and for those the plain
 * form of YDS, with no allocation, is many times faster than {@link OptimalSpeeds}.
 */
final class Machine {
  private static final int LARGEST_PLAIN = 40;

  private final PowerCurve curve;

  // By operation, and shared with the other machines.
  private final double[] opens;
  private final double[] closes;
  private final double[] works;
  private final double[] energies;

  /** Its operations, in order of opening when last solved. */
  private final int[] order;

  /** The energies that the last trial found, for these operations. */
  private final double[] tried;

  private final int[] triedFor;
  private int triedCount;

  // The operations of a cluster that have no speed yet, with their windows in the time that is
  // left.
  private final int[] waiting = new int[LARGEST_PLAIN];
  private final double[] sizes = new double[LARGEST_PLAIN];
  private final double[] starts = new double[LARGEST_PLAIN];
  private final double[] ends = new double[LARGEST_PLAIN];

  Machine(
      PowerCurve curve,
      int[] operations,
      double[] opens,
      double[] closes,
      double[] works,
      double[] energies) {
    this.curve = curve;
    this.opens = opens;
    this.closes = closes;
    this.works = works;
    this.energies = energies;
    order = operations;
    tried = new double[order.length];
    triedFor = new int[order.length];
  }

  /** Returns the rise in energy, given times that span the old and new forms of changed windows. */
  double tryChange(double from, double to) {
    sortByOpening();
    triedCount = 0;
    for (int first = 0, next; first < order.length && opens[order[first]] < to; first = next) {
      double reach = closes[order[first]];
      for (next = first + 1; next < order.length && opens[order[next]] < reach; next++) {
        reach = closes[order[next]] > reach ? closes[order[next]] : reach;
      }
      if (reach <= from) {
        continue;
      }
      if (next - first <= LARGEST_PLAIN) {
        solveSmall(first, next);
      } else {
        solveLarge(first, next);
      }
    }
    double rise = 0;
    for (int k = 0; k < triedCount; k++) {
      rise += tried[k] - energies[triedFor[k]];
    }
    Effort.add(order.length);
    return rise;
  }

  /** Makes the last trial's energies the current ones. */
  void keepChange() {
    for (int k = 0; k < triedCount; k++) {
      energies[triedFor[k]] = tried[k];
    }
  }

  private void sortByOpening() {
    for (int k = 1; k < order.length; k++) {
      int j = order[k];
      int at = k;
      for (; at > 0 && opens[order[at - 1]] > opens[j]; at--) {
        order[at] = order[at - 1];
      }
      order[at] = j;
    }
  }

  private void solveSmall(int first, int next) {
    int count = next - first;
    for (int k = 0; k < count; k++) {
      int j = order[first + k];
      int at = k;
      for (; at > 0 && ends[at - 1] > closes[j]; at--) {
        waiting[at] = waiting[at - 1];
        starts[at] = starts[at - 1];
        ends[at] = ends[at - 1];
      }
      waiting[at] = j;
      starts[at] = opens[j];
      ends[at] = closes[j];
    }
    for (int k = 0; k < count; k++) {
      sizes[k] = works[waiting[k]];
    }
    serve(0, count);
  }

  /**
   * Serves some of the waiting operations, which are in order of their ends, cluster by cluster.
   */
  private void serve(int first, int next) {
    double earliest = Double.POSITIVE_INFINITY;
    for (int k = next - 1, end = next; k >= first; k--) {
      earliest = starts[k] < earliest ? starts[k] : earliest;
      if (k == first || ends[k - 1] <= earliest) {
        if (end - k == 1) {
          note(waiting[k], curve.energyIn(sizes[k], ends[k] - starts[k]));
        } else {
          serve(k, serveDensest(k, end));
        }
        end = k;
      }
    }
  }

  /** Gives the densest stretch its speed and cuts it out. Returns where those left now end. */
  private int serveDensest(int first, int next) {
    double speed = -1;
    double from = 0;
    double to = 0;
    for (int a = first; a < next; a++) {
      double start = starts[a];
      int b = a;
      while (b > first && ends[b - 1] > start) {
        b--;
      }
      for (double work = 0; b < next; b++) {
        work += starts[b] >= start ? sizes[b] : 0;
        if (work >= speed * (ends[b] - start) && work > 0) {
          speed = work / (ends[b] - start);
          from = start;
          to = ends[b];
        }
      }
    }
    double perWork = curve.energyAt(1, speed);
    int left = first;
    for (int k = first; k < next; k++) {
      if (starts[k] >= from && ends[k] <= to) {
        note(waiting[k], sizes[k] * perWork);
      } else {
        waiting[left] = waiting[k];
        sizes[left] = sizes[k];
        starts[left] = without(starts[k], from, to);
        ends[left++] = without(ends[k], from, to);
      }
    }
    Effort.add((long) (next - first) * (next - first) / 2);
    return left;
  }

  private static double without(double time, double from, double to) {
    return time <= from ? time : time <= to ? from : from + (time - to);
  }

  private void solveLarge(int first, int next) {
    var cluster = new Workload(next - first);
    for (int k = first; k < next; k++) {
      cluster.add(order[k], opens[order[k]], closes[order[k]], works[order[k]]);
    }
    double[] speeds = OptimalSpeeds.of(cluster);
    for (int k = 0; k < speeds.length; k++) {
      note(cluster.ids[k], curve.energyAt(cluster.work(k), speeds[k]));
    }
  }

  private void note(int operation, double energy) {
    triedFor[triedCount] = operation;
    tried[triedCount++] = energy;
  }
}
