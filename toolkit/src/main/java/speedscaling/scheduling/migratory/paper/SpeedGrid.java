package speedscaling.scheduling.migratory.paper;

import java.util.Locale;
import java.util.stream.IntStream;
import speedscaling.model.InputException;
import speedscaling.model.Piece;
import speedscaling.model.Problem;
import speedscaling.model.Schedule;
import speedscaling.model.Scheduling;
import speedscaling.model.Task;
import speedscaling.model.internal.Tolerance;
import speedscaling.scheduling.internal.Inputs;
import speedscaling.scheduling.internal.TaskTable;
import speedscaling.scheduling.migratory.Migratory;

/**
 * The speeds of Lemma 6: the powers of 1 + δ between a lowest and a highest.
 *
 * <p>Any schedule can be moved onto the grid in three steps. Drop the pieces slower than {@link
 * #lowest}, which do at most δ/(1 + δ) of a job, and speed the rest up to make good. Run the very
 * fastest pieces one at a time at the top speed, which takes at most δ/(1 + δ) of an interval, and
 * squeeze the rest. Round every speed up. That costs at most the {@link #factor}.
 */
public final class SpeedGrid {
  private static final double LEAST_DELTA = 1e-6;

  final TaskTable table;
  final double[] times;
  private final double delta;
  private final int lowestLevel;
  private final int highestLevel;

  /** The work of all jobs, each on its worst processor. */
  final double totalWork;

  private SpeedGrid(Scheduling instance, double delta) {
    table = Inputs.forPaper(instance, Problem.MIGRATORY, "SpeedGrid");
    if (table.rows() == 0) {
      throw new InputException("a grid of speeds needs at least one job with work");
    }
    if (!(delta >= LEAST_DELTA && delta <= 10)) {
      throw new InputException(
          "δ is "
              + delta
              + "; it must be from "
              + LEAST_DELTA
              + " to 10. Migratory.solver() needs no grid");
    }
    this.delta = delta;
    times = table.breakpoints();
    double work = 0;
    double leastWork = Double.POSITIVE_INFINITY;
    for (int j = 0; j < table.rows(); j++) {
      var works =
          table.job(j).tasks().values().stream().mapToDouble(Task::work).summaryStatistics();
      work += works.getMax();
      leastWork = Math.min(leastWork, works.getMin());
    }
    totalWork = work;
    double shortest =
        IntStream.range(1, times.length)
            .mapToDouble(t -> times[t] - times[t - 1])
            .min()
            .orElseThrow();
    double small = delta / (1 + delta);
    lowestLevel = levelAbove(small * leastWork / (times[times.length - 1] - times[0])) - 1;
    highestLevel = levelAbove(work / (small * shortest)) + 1;
  }

  /** Returns the grid whose neighbouring speeds differ by the factor 1 + δ. */
  public static SpeedGrid of(Scheduling instance, double delta) {
    return new SpeedGrid(instance, delta);
  }

  /** Returns a grid that holds a schedule of energy at most OPT + ε. */
  public static SpeedGrid ofLemma6(Scheduling instance, double epsilon) {
    if (!(epsilon > 0)) {
      throw new InputException("epsilon is " + epsilon + "; it must be above 0");
    }
    Inputs.forPaper(instance, Problem.MIGRATORY, "SpeedGrid");
    double feasible =
        Migratory.solver().tolerance(0.1).withoutImprovement().solve(instance).energy();
    return of(
        instance,
        Math.min(1, StrictMath.expm1(StrictMath.log1p(epsilon / feasible) / exponent(instance))));
  }

  private static double exponent(Scheduling instance) {
    return 3 * instance.maxAlpha() - 2;
  }

  /** Returns the instance. */
  public Scheduling instance() {
    return table.instance();
  }

  /** Returns δ. */
  public double delta() {
    return delta;
  }

  /** Returns the lowest speed. */
  public double lowest() {
    return speed(lowestLevel);
  }

  /** Returns the highest speed. */
  public double highest() {
    return speed(highestLevel);
  }

  /** Returns the number of speeds. */
  public int size() {
    return highestLevel - lowestLevel + 1;
  }

  /** Returns (1 + δ)^(3α − 2): the best schedule on the grid is within this factor of OPT. */
  public double factor() {
    return StrictMath.pow(1 + delta, exponent(instance()));
  }

  /**
   * Raises each speed to a power of 1 + δ and ends its piece early, for at most (1 + δ)^(α − 1)
   * times the energy.
   */
  public Schedule roundUp(Schedule schedule) {
    return new Schedule(
        schedule.instance(),
        schedule.pieces().stream()
            .map(
                p -> {
                  double speed = speed(levelAbove(p.speed()));
                  return new Piece(
                      p.job(),
                      p.processor(),
                      p.start(),
                      Math.min(p.end(), p.start() + p.work() / speed),
                      speed);
                })
            .toList());
  }

  double speed(int level) {
    return StrictMath.pow(1 + delta, level);
  }

  /** Returns the level of the least speed on the grid that is at least this, or else the top. */
  int levelFor(double speed) {
    return Math.max(lowestLevel, Math.min(highestLevel, levelAbove(speed)));
  }

  private int levelAbove(double speed) {
    return (int) Math.ceil(StrictMath.log(speed) / StrictMath.log1p(delta) - Tolerance.TIE);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "grid of %,d speeds from %.3g to %.3g, δ = %.3g",
        size(),
        lowest(),
        highest(),
        delta);
  }
}
