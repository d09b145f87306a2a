package speedscaling.scheduling;

import java.util.function.ToDoubleFunction;
import speedscaling.model.InputException;
import speedscaling.model.Job;
import speedscaling.model.Schedule;
import speedscaling.model.Scheduling;
import speedscaling.scheduling.internal.Dispatcher;
import speedscaling.scheduling.internal.Inputs;
import speedscaling.scheduling.internal.Schedules;
import speedscaling.scheduling.internal.Workload;

/**
 * Earliest deadline first on one processor, at speeds of your choice, in O(n log n) time.
 *
 * <p>If any order meets all deadlines at those speeds, this one does. Otherwise some job runs late,
 * and the checker names it. Ties go to the earlier release.
 */
public final class Edf {
  private Edf() {}

  /** Runs every job at one speed. */
  public static Schedule schedule(Scheduling instance, double speed) {
    return schedule(instance, job -> speed);
  }

  /** Runs each job at its own speed. */
  public static Schedule schedule(Scheduling instance, ToDoubleFunction<Job> speedOf) {
    var table = Inputs.oneProcessor(instance, "EDF");
    double[] speeds = new double[table.rows()];
    for (int j = 0; j < speeds.length; j++) {
      speeds[j] = speedOf.applyAsDouble(table.job(j));
      if (!(speeds[j] > 0 && Double.isFinite(speeds[j]))) {
        throw new InputException(
            "job '"
                + table.job(j).id()
                + "': speed is "
                + speeds[j]
                + "; it must be a finite number above 0");
      }
    }
    Workload all = table.workload(0, j -> true);
    return Schedules.written(
        table, Schedules.pieces(table, 0, all, Dispatcher.atSpeeds(all, speeds), speeds));
  }
}
