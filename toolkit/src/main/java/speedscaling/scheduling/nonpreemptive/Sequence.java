package speedscaling.scheduling.nonpreemptive;

import java.util.List;
import java.util.stream.IntStream;
import speedscaling.internal.Checks;
import speedscaling.internal.Effort;
import speedscaling.model.Piece;
import speedscaling.model.internal.PowerCurve;
import speedscaling.scheduling.internal.TaskTable;

/**
 * Times jobs that run in a given order at least energy. Seen against work done, the time of each
 * handover must lie between the next release and the last deadline, and the best timing is the taut
 * string through those gates.
 */
final class Sequence {
  private final PowerCurve curve;
  private final double[] releases;
  private final double[] deadlines;
  private final double[] works;
  private final double[] earliest;
  private final double[] latest;

  /** The last timing found, by position in the order. */
  final double[] starts;

  final double[] ends;
  private final double[] speeds;

  Sequence(TaskTable table) {
    int n = table.rows();
    curve = table.curve(0);
    releases = IntStream.range(0, n).mapToDouble(j -> table.task(j).release()).toArray();
    deadlines = IntStream.range(0, n).mapToDouble(j -> table.task(j).deadline()).toArray();
    works = IntStream.range(0, n).mapToDouble(j -> table.task(j).work()).toArray();
    earliest = new double[n];
    latest = new double[n];
    starts = new double[n];
    ends = new double[n];
    speeds = new double[n];
  }

  /** Times a whole order, and returns its energy, or infinity if it is infeasible. */
  double time(int[] order) {
    return time(order, 0, order.length, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** Does so for the positions from one up to another, kept between two times. */
  double time(int[] order, int from, int to, double opens, double closes) {
    Effort.add(to - from);
    for (int k = from; k < to; k++) {
      earliest[k] = Math.max(k == from ? opens : earliest[k - 1], releases[order[k]]);
    }
    for (int k = to - 1; k >= from; k--) {
      latest[k] = Math.min(k == to - 1 ? closes : latest[k + 1], deadlines[order[k]]);
      if (!(earliest[k] < latest[k])) {
        return Double.POSITIVE_INFINITY;
      }
    }
    double energy = 0;
    for (int k = from; k < to; ) {
      starts[k] = k == from ? earliest[k] : Math.max(earliest[k], ends[k - 1]);
      int last = nextBend(order, k, to);
      energy += runEvenly(order, k, last);
      k = last + 1;
    }
    return energy;
  }

  /** Returns the last position that runs at the first one's speed, and sets its end. */
  private int nextBend(int[] order, int first, int to) {
    double work = 0;
    // The string's slope, in time for each unit of work, must pass every gate so far.
    double steepest = Double.POSITIVE_INFINITY;
    double flattest = 0;
    int ceiling = first;
    int floor = first;
    for (int k = first; ; k++) {
      work += works[order[k]];
      boolean idleFollows = k == to - 1 || earliest[k + 1] >= latest[k];
      double high = (latest[k] - starts[first]) / work;
      double low = idleFollows ? high : (earliest[k + 1] - starts[first]) / work;
      if (low > steepest) {
        ends[ceiling] = latest[ceiling];
        return ceiling;
      }
      if (high < flattest) {
        ends[floor] = earliest[floor + 1];
        return floor;
      }
      if (idleFollows) {
        ends[k] = latest[k];
        return k;
      }
      if (high <= steepest) {
        steepest = high;
        ceiling = k;
      }
      if (low >= flattest) {
        flattest = low;
        floor = k;
      }
    }
  }

  private double runEvenly(int[] order, int first, int last) {
    double work = 0;
    for (int k = first; k <= last; k++) {
      work += works[order[k]];
    }
    double pace = (ends[last] - starts[first]) / work;
    speeds[first] = work / (ends[last] - starts[first]);
    double done = 0;
    for (int k = first; k < last; k++) {
      done += works[order[k]];
      ends[k] = Math.min(ends[last], starts[first] + done * pace);
      starts[k + 1] = ends[k];
      speeds[k + 1] = speeds[k];
    }
    return curve.energyIn(work, ends[last] - starts[first]);
  }

  /** Returns the pieces of a feasible order. */
  static List<Piece> pieces(TaskTable table, int[] order) {
    var timed = new Sequence(table);
    if (Double.isInfinite(timed.time(order))) {
      throw Checks.outOfRange("the energy on processor '" + table.processor(0).id() + "'");
    }
    return IntStream.range(0, order.length)
        .mapToObj(k -> table.piece(order[k], 0, timed.starts[k], timed.ends[k], timed.speeds[k]))
        .toList();
  }
}
