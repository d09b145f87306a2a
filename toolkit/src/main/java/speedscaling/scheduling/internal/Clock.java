package speedscaling.scheduling.internal;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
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

  private record Place(String job, int operation, String processor) {}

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
    Map<Place, Stint> byPlace = new HashMap<>();
    Map<String, List<Stint>> byJob = new HashMap<>();
    List<Stint> stints = new ArrayList<>();
    for (Piece piece : pieces) {
      Stint stint =
          byPlace.computeIfAbsent(
              new Place(piece.job(), piece.operation(), piece.processor()),
              place -> new Stint(place, instance.profile(place.processor)));
      if (stint.fastest == 0) {
        byJob.computeIfAbsent(piece.job(), job -> new ArrayList<>()).add(stint);
      }
      stint.add(piece);
      stints.add(stint);
    }
    for (Job job : instance.jobs()) {
      List<Stint> own = byJob.getOrDefault(job.id(), List.of());
      own.forEach(stint -> stint.fitTo(job, own.size() > 1 && job.operations().isEmpty()));
    }
    return IntStream.range(0, pieces.size())
        .mapToObj(k -> stints.get(k).written(pieces.get(k)))
        .filter(piece -> piece.length() > 0)
        .toList();
  }

  /** The pieces of one job or operation on one processor. */
  private final class Stint {
    final Place place;
    final PowerProfile profile;
    double fastest;

    /** Their work in the solvers' time, with rounded ends, and with one more tick each. */
    double planned;

    double rounded;
    double padded;

    /** The work in one tick of each piece that rounding leaves some time. */
    double blur;

    int extraTicks;
    double speedUp = 1;

    Stint(Place place, PowerProfile profile) {
      this.place = place;
      this.profile = profile;
    }

    void add(Piece piece) {
      double end = origin + piece.end();
      double length = end - (origin + piece.start());
      fastest = Math.max(fastest, piece.speed());
      planned += piece.work();
      rounded += length * piece.speed();
      padded += (length + Math.ulp(end)) * piece.speed();
      blur += length > 0 ? Math.ulp(end) * piece.speed() : 0;
    }

    void fitTo(Job job, boolean migrates) {
      double whole =
          job.operations().isEmpty()
              ? job.tasks().get(place.processor).work()
              : job.operations().get(place.operation).task().work();
      double work = migrates ? planned : whole;
      boolean hasLevels = !profile.levels().isEmpty();
      double mostSpeedUp = hasLevels ? 1 : Math.max(1, profile.maxSpeed() / fastest);
      double lost = rounded == 0 ? work : work - mostSpeedUp * rounded;
      // The checker lets pieces overlap by a few ticks, which saves a job that is only a few long.
      extraTicks =
          lost > Math.min(Tolerance.CLOCK / 2 * work, 2 * Tolerance.SPEED * work + blur) ? 1 : 0;
      double done = extraTicks == 0 ? rounded : padded;
      speedUp = hasLevels ? 1 : Math.min(mostSpeedUp, work / done);
      if (Math.abs(speedUp * done - work) > Tolerance.CLOCK * whole) {
        throw new InputException(
            "job '"
                + job.id()
                + "' is too short to be timed at such large times; count time from the first release");
      }
    }

    Piece written(Piece piece) {
      double end = origin + piece.end();
      double speed = speedUp * piece.speed();
      // Exactly the top speed, and not a rounding error beside it, is what the checker looks for.
      boolean isAtTop = Math.abs(speed / profile.maxSpeed() - 1) < Tolerance.NOISE;
      return HullCurve.part(
          piece,
          origin + piece.start(),
          end + extraTicks * Math.ulp(end),
          isAtTop ? profile.maxSpeed() : speed);
    }
  }
}
