package speedscaling.scheduling.nonmigratory.paper;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import speedscaling.model.InputException;
import speedscaling.model.Job;
import speedscaling.model.Problem;
import speedscaling.model.Schedule;
import speedscaling.model.Scheduling;
import speedscaling.model.Task;
import speedscaling.model.internal.Tolerance;
import speedscaling.scheduling.internal.Inputs;
import speedscaling.scheduling.internal.TaskTable;

/**
 * Each job's window on each processor, cut into equal slots.
 *
 * @param instance a non-migratory instance
 * @param slots the number of slots in every window
 */
public record Grid(Scheduling instance, int slots) {

  private static final int MAX_SLOTS = 100_000_000;
  private static final int MAX_POINTS = 5_000_000;

  /** Checks the values. */
  public Grid {
    Inputs.forPaper(instance, Problem.NON_MIGRATORY, "Grid");
    if (slots < 1 || slots > MAX_SLOTS) {
      throw new InputException(
          "a grid takes from 1 to " + MAX_SLOTS + " slots a window, not " + slots);
    }
  }

  /**
   * Returns the grid of Lemma 4, with n³/ε slots a window.
   *
   * @param instance with n ≥ 3 jobs that have work to do
   * @param epsilon one of 1/2, 1/3, 1/4 and so on
   */
  public static Grid ofLemma4(Scheduling instance, double epsilon) {
    int n = new TaskTable(instance).rows();
    if (n < 3) {
      throw new InputException(
          "Lemma 4 needs at least 3 jobs with work, since its factor holds 2/(n − 2), but there are "
              + n
              + "; choose the slots yourself with new Grid(instance, slots)");
    }
    double inverse = Math.rint(1 / epsilon);
    if (!(inverse >= 2 && Math.abs(inverse * epsilon - 1) < Tolerance.TIE)) {
      throw new InputException(
          "epsilon is " + epsilon + "; it must be 1.0/k for a whole k of at least 2");
    }
    double slots = StrictMath.pow(n, 3) * inverse;
    if (slots > MAX_SLOTS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "Lemma 4 asks for %,.0f slots a window, and the limit is %,d; use fewer jobs or a larger epsilon",
              slots,
              MAX_SLOTS));
    }
    return new Grid(instance, (int) slots);
  }

  /** Returns the time at which slot k of a window starts; k = slots gives the deadline. */
  public double point(Task task, int k) {
    return k == slots ? task.deadline() : task.release() + task.length() * k / slots;
  }

  /** Returns the points of all jobs on a processor, ascending. They bound the merged intervals. */
  public double[] mergedPoints(String processor) {
    if (instance.processors().stream().noneMatch(p -> p.id().equals(processor))) {
      throw new InputException("there is no processor '" + processor + "'");
    }
    List<Task> tasks =
        instance.jobs().stream()
            .filter(job -> !job.isFree())
            .map(job -> job.tasks().get(processor))
            .filter(Objects::nonNull)
            .toList();
    long count = tasks.size() * (slots + 1L);
    if (count > MAX_POINTS) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "processor '%s' has %,d grid points, and the limit is %,d; use fewer slots",
              processor,
              count,
              MAX_POINTS));
    }
    double[] points =
        tasks.stream()
            .flatMapToDouble(
                task -> IntStream.rangeClosed(0, slots).mapToDouble(k -> point(task, k) + 0.0))
            .sorted()
            .toArray();
    int distinct = 0;
    double apart = Tolerance.TIE * tasks.stream().mapToDouble(Task::length).min().orElse(0) / slots;
    for (double point : points) {
      if (distinct == 0 || point - points[distinct - 1] > apart) {
        points[distinct++] = point;
      }
    }
    return Arrays.copyOf(points, distinct);
  }

  /** Returns whether every piece starts and ends on its own job's grid. */
  public boolean holds(Schedule schedule) {
    Map<String, Job> jobs = new HashMap<>();
    instance.jobs().forEach(job -> jobs.put(job.id(), job));
    return schedule.pieces().stream()
        .allMatch(
            piece -> {
              Task task =
                  jobs.containsKey(piece.job())
                      ? jobs.get(piece.job()).tasks().get(piece.processor())
                      : null;
              return task != null && isPoint(task, piece.start()) && isPoint(task, piece.end());
            });
  }

  /** Returns how many slots into the window a time lies. */
  double position(Task task, double time) {
    return (time - task.release()) / task.length() * slots;
  }

  private boolean isPoint(Task task, double time) {
    int nearest = (int) Math.max(0, Math.min(slots, Math.rint(position(task, time))));
    return Math.abs(time - point(task, nearest)) <= Tolerance.ANSWER * task.length() / slots;
  }

  @Override
  public String toString() {
    return "grid of " + slots + " slots a window";
  }
}
