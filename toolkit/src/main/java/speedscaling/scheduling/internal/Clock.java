package speedscaling.scheduling.internal;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import speedscaling.model.InputException;
import speedscaling.model.Job;
import speedscaling.model.Piece;
import speedscaling.model.PowerProfile;
import speedscaling.model.Scheduling;
import speedscaling.model.Task;
import speedscaling.model.internal.HullCurve;
import speedscaling.model.internal.Tolerance;

/**
 * Takes an instance's times to those that solvers work with, and their pieces back.
 *
 * <p>At time 1,700,000,000 a double moves in <em>ticks</em> of 2e-7. The paper's processors make up
 * for that by their speed, but real ones may have none to spare. So their time is counted from the
 * first release, solvers judge by their own speeds, and times are rounded once, at the end.
 */
final class Clock {
  /** The instance's time at which the solvers' is 0. */
  final double origin;

  /** The most decimal places that the instance's times tell apart, as a power of ten. */
  private final double decimals;

  /** The pieces of one job or operation on one processor. */
  private record Stint(String job, int operation, String processor) {}

  Clock(Scheduling instance) {
    var times = new DoubleSummaryStatistics();
    for (Job job : instance.isPaperModel() ? List.<Job>of() : instance.jobs()) {
      for (Task task : job.tasks().isEmpty() ? List.of(job.usual()) : job.tasks().values()) {
        times.accept(task.release());
        times.accept(task.deadline());
      }
    }
    // Subtracting is exact within a factor of 2, and gains little beyond it.
    double first = Math.floor(times.getMin());
    origin = Double.isFinite(first) && times.getMax() <= 2 * first ? first : 0;
    double places = Math.floor(-StrictMath.log10(4 * Math.ulp(times.getMax())));
    decimals = StrictMath.pow(10, Math.max(0, places));
  }

  /** Returns a task in the solvers' time. */
  Task local(Task task) {
    return origin == 0
        ? task
        : new Task(local(task.release()), local(task.deadline()), task.work());
  }

  /** The 0.1 of 1700000000.1 is taken as it was typed, and not as a double stores it. */
  private double local(double time) {
    double typed = Math.rint((time - origin) * decimals) / decimals;
    return origin + typed == time ? typed : time - origin;
  }

  /**
   * Returns pieces in the instance's time. Where a processor can change its speed a little, that
   * keeps each job's work exact.
   */
  List<Piece> written(Scheduling instance, List<Piece> pieces) {
    Map<Stint, List<Integer>> stints = new LinkedHashMap<>();
    for (int k = 0; k < pieces.size(); k++) {
      Piece p = pieces.get(k);
      stints
          .computeIfAbsent(new Stint(p.job(), p.operation(), p.processor()), s -> new ArrayList<>())
          .add(k);
    }
    Map<String, Job> jobs = new HashMap<>();
    instance.jobs().forEach(job -> jobs.put(job.id(), job));
    Map<String, Long> stintsOf =
        stints.keySet().stream().collect(groupingBy(Stint::job, counting()));
    Piece[] written = new Piece[pieces.size()];
    stints.forEach(
        (stint, places) -> {
          List<Piece> own = places.stream().map(pieces::get).toList();
          Job job = jobs.get(stint.job);
          double whole =
              job.operations().isEmpty()
                  ? job.tasks().get(stint.processor).work()
                  : job.operations().get(stint.operation).task().work();
          // A job that migrates does only a part here, and its pieces say how much.
          boolean isPart = job.operations().isEmpty() && stintsOf.get(stint.job) > 1;
          List<Piece> timed =
              timed(own, isPart ? workOf(own) : whole, whole, instance.profile(stint.processor));
          IntStream.range(0, own.size()).forEach(k -> written[places.get(k)] = timed.get(k));
        });
    return Arrays.stream(written).filter(piece -> piece.length() > 0).toList();
  }

  private List<Piece> timed(List<Piece> stint, double work, double whole, PowerProfile profile) {
    double fastest = stint.stream().mapToDouble(Piece::speed).max().orElseThrow();
    boolean hasLevels = !profile.levels().isEmpty();
    List<Piece> rounded = moved(stint, 0);
    double lost = work - workOf(rounded);
    double ticks =
        rounded.stream()
            .filter(p -> p.length() > 0)
            .mapToDouble(p -> Math.ulp(p.end()) * p.speed())
            .sum();
    boolean catchesUp =
        lost < work && !hasLevels && fastest * work / (work - lost) <= profile.maxSpeed();
    // The checker lets pieces overlap by a few ticks, which saves a job that is only a few long.
    if (!catchesUp
        && lost > Math.min(Tolerance.CLOCK / 2 * work, 2 * Tolerance.SPEED * work + ticks)) {
      rounded = moved(stint, 1);
    }
    double factor = hasLevels ? 1 : work / workOf(rounded);
    double top = Math.max(fastest, profile.maxSpeed());
    List<Piece> timed =
        rounded.stream()
            .map(p -> HullCurve.part(p, p.start(), p.end(), Math.min(top, factor * p.speed())))
            .toList();
    if (Math.abs(workOf(timed) - work) > Tolerance.CLOCK * whole) {
      throw new InputException(
          "job '"
              + stint.get(0).job()
              + "' is too short to be timed at such large times; count time from the first release");
    }
    return timed;
  }

  private List<Piece> moved(List<Piece> pieces, int extraTicks) {
    return pieces.stream()
        .map(
            p ->
                HullCurve.part(
                    p,
                    origin + p.start(),
                    origin + p.end() + extraTicks * Math.ulp(origin + p.end()),
                    p.speed()))
        .toList();
  }

  private static double workOf(List<Piece> pieces) {
    return pieces.stream().mapToDouble(Piece::work).sum();
  }
}
