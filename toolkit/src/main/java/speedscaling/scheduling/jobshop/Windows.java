package speedscaling.scheduling.jobshop;

import java.util.Optional;
import java.util.stream.IntStream;
import speedscaling.model.Task;
import speedscaling.scheduling.internal.Schedules;
import speedscaling.scheduling.internal.TaskTable;
import speedscaling.scheduling.internal.TopSpeeds;

/** Narrows operations' windows, and passes each change along the job's chain. */
final class Windows {
  private final TaskTable table;
  private final double[] releases;
  private final double[] deadlines;

  Windows(TaskTable table) {
    this.table = table;
    releases = IntStream.range(0, table.rows()).mapToDouble(table::release).toArray();
    deadlines = IntStream.range(0, table.rows()).mapToDouble(table::deadline).toArray();
  }

  /** Returns the least energy if a job's operations may overlap, which is a lower bound. */
  static double energyIfOverlapping(TaskTable table) {
    int[] machines = IntStream.range(0, table.rows()).map(table::machine).toArray();
    return Schedules.optimalEnergy(table, machines);
  }

  /** Makes operation j end by this time. */
  Windows handOverBy(int j, double time) {
    deadlines[j] = Math.min(deadlines[j], time);
    return this;
  }

  /** Makes the successor of operation j start no earlier than this time. */
  Windows handOverFrom(int j, double time) {
    releases[j + 1] = Math.max(releases[j + 1], time);
    return this;
  }

  /** Returns the narrowed table, unless some operation is left too little time at its top speed. */
  Optional<TaskTable> propagated() {
    for (int j = 1; j < releases.length; j++) {
      if (table.follows(j)) {
        handOverFrom(j - 1, releases[j - 1] + TopSpeeds.leastTime(table, j - 1));
      }
    }
    for (int j = releases.length - 1; j > 0; j--) {
      if (table.follows(j)) {
        handOverBy(j - 1, deadlines[j] - TopSpeeds.leastTime(table, j));
      }
    }
    return IntStream.range(0, releases.length)
            .allMatch(
                j ->
                    releases[j] < deadlines[j]
                        && releases[j] + TopSpeeds.leastTime(table, j) <= deadlines[j])
        ? Optional.of(
            table.edited((j, i, task) -> new Task(releases[j], deadlines[j], task.work())))
        : Optional.empty();
  }
}
