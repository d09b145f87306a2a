package speedscaling.scheduling.jobshop;

import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import speedscaling.model.internal.Tolerance;
import speedscaling.scheduling.internal.OptimalSpeeds;
import speedscaling.scheduling.internal.Stretches;
import speedscaling.scheduling.internal.TaskTable;
import speedscaling.scheduling.internal.Workload;

/**
 * Mends handovers that ask for slightly more than a top speed, as a random search leaves them where
 * only exact times will do.
 *
 * <p>It keeps only their order. In that order each operation takes the earliest free time after its
 * predecessor, at top speed. That is EDF with earlier releases, so it meets the deadlines whenever
 * any feasible handovers have this order.
 */
final class TopSpeedRepair {
  /** A machine with no top speed is tried at these multiples of the speeds that it had. */
  private static final List<Double> HURRIES = List.of(1.001, 1.1, 2.0, 100.0);

  private TopSpeedRepair() {}

  /** Returns handovers within the top speeds, if this way finds any. */
  static Optional<Handovers> of(Handovers near) {
    return HURRIES.stream()
        .map(hurry -> dispatched(near, durations(near, hurry)))
        .filter(mended -> mended.leaveRoom() && Double.isFinite(mended.strictEnergy()))
        .findFirst();
  }

  private static double[] durations(Handovers near, double hurry) {
    double[] durations = new double[near.table.rows()];
    for (int i = 0; i < near.table.processors(); i++) {
      Workload own = near.workload(i);
      double top = near.table.curve(i).topSpeed();
      double[] speeds = OptimalSpeeds.of(own);
      for (int k = 0; k < speeds.length; k++) {
        durations[own.ids[k]] = own.work(k) / (Double.isFinite(top) ? top : hurry * speeds[k]);
      }
    }
    return durations;
  }

  private static Handovers dispatched(Handovers near, double[] durations) {
    TaskTable table = near.table;
    List<TreeMap<Double, Double>> busy =
        Stream.generate(TreeMap<Double, Double>::new).limit(table.processors()).toList();
    double[] starts = new double[table.rows()];
    double[] ends = new double[table.rows()];
    double[] closes = IntStream.range(0, table.rows()).mapToDouble(near::closes).toArray();
    for (int j : Stretches.inOrderOf(closes)) {
      double release = table.task(j).release();
      double ready = table.follows(j) ? Math.max(release, ends[j - 1]) : release;
      var taken = busy.get(table.machine(j));
      var before = taken.floorEntry(ready);
      starts[j] = before == null ? ready : Math.max(ready, before.getValue());
      ends[j] = take(taken, starts[j], durations[j]);
    }
    return new Handovers(table, j -> Math.max(ends[j], Math.min(closes[j], starts[j + 1])));
  }

  /** Fills free time from a start on, and returns the end. Busy times map each start to its end. */
  private static double take(NavigableMap<Double, Double> busy, double start, double duration) {
    double now = start;
    double left = duration;
    var next = busy.ceilingEntry(start);
    while (next != null && left > next.getKey() - now + Tolerance.SLIVER * duration) {
      left -= next.getKey() - now;
      now = next.getValue();
      busy.remove(next.getKey());
      next = busy.ceilingEntry(start);
    }
    double end = next == null ? now + left : Math.min(now + left, next.getKey());
    busy.merge(start, end, Math::max);
    return end;
  }
}
