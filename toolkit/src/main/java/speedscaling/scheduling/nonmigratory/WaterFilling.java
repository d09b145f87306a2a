package speedscaling.scheduling.nonmigratory;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import speedscaling.lp.Configuration;
import speedscaling.model.internal.Portable;
import speedscaling.model.internal.PowerCurve;
import speedscaling.model.internal.PowerLaw;
import speedscaling.scheduling.internal.TaskTable;
import speedscaling.scheduling.internal.Timeline;

/**
 * Reshapes a job's time on one processor. It pours the time into the cheapest intervals, whose
 * prices rise as they fill, up to the level at which more time would save what it costs.
 */
final class WaterFilling {
  private static final double LEAST_RESPONSE = 1e-4;
  private static final double SETTLED = 1e-4;
  private static final int MAX_STEPS = 50;

  private final TaskTable table;
  private final Timeline timeline;
  private final double[] logLengths;

  WaterFilling(TaskTable table, Timeline timeline) {
    this.table = table;
    this.timeline = timeline;
    logLengths = Arrays.stream(timeline.lengths).map(Portable::log).toArray();
  }

  /**
   * Returns the best configuration on the same processor, given that prices answer to the change.
   *
   * @param logPrices the prices' logarithms, with the old configuration in place
   * @param response how much a logarithm rises when the configuration takes all of that interval
   */
  Configuration refit(int job, Configuration old, double[] logPrices, double response) {
    int i = old.choice(Integer.class);
    PowerCurve curve = table.curve(i);
    if (curve.isLinear()) {
      return old;
    }
    double depth = Math.max(LEAST_RESPONSE, response);
    int first = timeline.first(job, i);
    // Each interval's log unit price without this job, in units of the rise from filling it.
    double[] floors = new double[timeline.last(job, i) - first];
    for (int k = 0; k < floors.length; k++) {
      floors[k] = (logPrices[first + k] - logLengths[first + k]) / depth;
    }
    double time = 0;
    for (int k = 0; k < old.resources().length; k++) {
      floors[old.resources()[k] - first] -= old.shares()[k];
      time += old.shares()[k] * timeline.lengths[old.resources()[k]];
    }
    double work = table.task(job, i).work();
    double level =
        curve instanceof PowerLaw law
            ? settle(
                floors,
                first,
                Portable.log((law.alpha() - 1) * old.cost() / time) / depth,
                time,
                depth / law.alpha())
            : bisect(floors, first, height -> curve.timeWanted(work, Portable.exp(depth * height)));
    for (int k = 0; k < floors.length; k++) {
      floors[k] = Math.max(0, Math.min(1, level - floors[k]));
    }
    Configuration fitted = Double.isNaN(level) ? old : ofWindow(job, i, floors);
    return Double.isFinite(fitted.cost()) ? fitted : old;
  }

  /**
   * Finds the level at which the time poured is the time wanted, which is the old time at the old
   * level and decays above it. Newton's method, kept within a bracket; NaN if precision runs out.
   */
  private double settle(double[] floors, int first, double oldLevel, double oldTime, double decay) {
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double level = oldLevel;
    for (int step = 0; step < MAX_STEPS; step++) {
      double time = 0;
      double growth = 0;
      double nextFloor = Double.POSITIVE_INFINITY;
      for (int k = 0; k < floors.length; k++) {
        double fill = level - floors[k];
        if (fill >= 1) {
          time += timeline.lengths[first + k];
        } else if (fill >= 0) {
          time += fill * timeline.lengths[first + k];
          growth += timeline.lengths[first + k];
        } else if (floors[k] < nextFloor) {
          nextFloor = floors[k];
        }
      }
      double wanted = oldTime * Portable.exp(decay * (oldLevel - level));
      if (Math.abs(time - wanted) <= SETTLED * wanted) {
        return level;
      }
      if (time < wanted) {
        low = level;
      } else {
        high = level;
      }
      double next =
          time == 0 && growth == 0
              ? nextFloor
              : level
                  + (growth > 0
                      ? (wanted - time) / (growth + decay * wanted)
                      : Portable.log(wanted / time) / decay);
      level = next > low && next < high ? next : (low + high) / 2;
    }
    return Double.NaN;
  }

  /**
   * Finds that level for any curve. A table of levels wants time in steps, which defeats Newton.
   */
  private double bisect(double[] floors, int first, DoubleUnaryOperator wantedAt) {
    double low = Arrays.stream(floors).min().orElseThrow();
    double high = Arrays.stream(floors).max().orElseThrow() + 1;
    for (int step = 0; step < MAX_STEPS; step++) {
      double level = (low + high) / 2;
      double time = 0;
      double growth = 0;
      for (int k = 0; k < floors.length; k++) {
        double fill = level - floors[k];
        time += fill > 0 ? Math.min(1, fill) * timeline.lengths[first + k] : 0;
        growth += floors[k] < high && floors[k] + 1 > low ? timeline.lengths[first + k] : 0;
      }
      if (growth * (high - low) <= SETTLED * SETTLED * time) {
        break;
      }
      if (time < wantedAt.applyAsDouble(level)) {
        low = level;
      } else {
        high = level;
      }
    }
    // Too much time is harmless, and too little could break the top speed.
    return high;
  }

  /** Takes a share, perhaps 0, of each interval of the window. */
  Configuration ofWindow(int job, int processor, double[] shares) {
    int first = timeline.first(job, processor);
    int[] resources = new int[shares.length];
    int size = 0;
    for (int k = 0; k < shares.length; k++) {
      if (shares[k] > 0) {
        resources[size] = first + k;
        shares[size++] = shares[k];
      }
    }
    return using(job, processor, Arrays.copyOf(resources, size), Arrays.copyOf(shares, size));
  }

  Configuration using(int job, int processor, int[] resources, double[] shares) {
    double time = 0;
    for (int k = 0; k < resources.length; k++) {
      time += shares[k] * timeline.lengths[resources[k]];
    }
    return new Configuration(processor, table.energyIn(job, processor, time), resources, shares);
  }
}
