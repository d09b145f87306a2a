package speedscaling.scheduling.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import speedscaling.model.InputException;
import speedscaling.model.Piece;
import speedscaling.model.Problem;
import speedscaling.model.Task;
import speedscaling.model.internal.Tolerance;

/** Finds out where deadlines ask for more than the processors' top speeds. */
public final class TopSpeeds {
  private TopSpeeds() {}

  /** Says where pieces are furthest above a top speed, in words that follow "the schedule". */
  static Optional<String> excess(TaskTable table, List<Piece> pieces) {
    return excess(table, pieces, Tolerance.SPEED);
  }

  /** Does so for pieces that are more than this share above it. */
  static Optional<String> excess(TaskTable table, List<Piece> pieces, double forgiven) {
    ToDoubleFunction<Piece> top = p -> table.curve(table.numberOf(p.processor())).topSpeed();
    return pieces.stream()
        .filter(p -> p.speed() > top.applyAsDouble(p) * (1 + forgiven))
        .max(Comparator.comparingDouble(p -> p.speed() / top.applyAsDouble(p)))
        .map(
            worst -> {
              List<Piece> own =
                  pieces.stream().filter(p -> p.processor().equals(worst.processor())).toList();
              return words(
                  "needs speed %s on '%s' %s, where the top speed is %s",
                  atLeast(worst.speed()),
                  worst.processor(),
                  stretchAround(table, worst, own),
                  top.applyAsDouble(worst));
            });
  }

  /** Describes the unbroken time around a piece that runs at its speed. */
  private static String stretchAround(TaskTable table, Piece piece, List<Piece> pieces) {
    List<Piece> asFast =
        pieces.stream()
            .filter(p -> p.speed() >= piece.speed() * (1 - Tolerance.ANSWER))
            .sorted(Comparator.comparingDouble(Piece::start))
            .toList();
    int first = asFast.indexOf(piece);
    int last = first;
    while (first > 0 && asFast.get(first - 1).end() >= asFast.get(first).start()) {
      first--;
    }
    while (last + 1 < asFast.size() && asFast.get(last).end() >= asFast.get(last + 1).start()) {
      last++;
    }
    List<String> jobs =
        asFast.subList(first, last + 1).stream().map(p -> "'" + p.job() + "'").distinct().toList();
    String named = String.join(", ", jobs.subList(0, Math.min(3, jobs.size())));
    return words(
        "from time %s to %s (for %s)",
        timeIn(table, asFast.get(first).start()),
        timeIn(table, asFast.get(last).end()),
        jobs.size() > 3 ? named + " and " + (jobs.size() - 3) + " more" : named);
  }

  /** Throws if a job, one processor or all of them together plainly cannot keep up. */
  public static void requireInReach(TaskTable table) {
    if (!table.hasTopSpeed()) {
      return;
    }
    double finished = Double.NEGATIVE_INFINITY;
    var together = new Workload(table.rows());
    for (int j = 0; j < table.rows(); j++) {
      requireTimeForRow(table, j);
      if (table.instance().problem() == Problem.JOB_SHOP) {
        Task task = table.task(j);
        double start = table.follows(j) ? Math.max(finished, task.release()) : task.release();
        finished = start + leastTime(table, j);
        if (finished > task.deadline()) {
          throw impossible(
              words(
                  "even at top speed, operation %s of job '%s' ends at %s, after its deadline %s",
                  table.operation(j),
                  table.job(j).id(),
                  timeIn(table, finished),
                  timeIn(table, task.deadline())));
        }
      }
      int row = j;
      double work =
          Arrays.stream(table.allowed(j))
              .mapToDouble(i -> table.task(row, i).work())
              .min()
              .orElseThrow();
      together.add(j, table.release(j), table.deadline(j), work);
    }
    List<Piece> forced =
        Schedules.optimalPieces(table, i -> table.workload(i, j -> table.allowed(j).length == 1));
    Optional<String> excess = excess(table, forced);
    if (excess.isPresent()) {
      throw impossible("every schedule " + excess.get());
    }
    // No schedule does better than one processor with all the top speeds added up.
    double all =
        IntStream.range(0, table.processors()).mapToDouble(i -> table.curve(i).topSpeed()).sum();
    List<Piece> pooled = Schedules.optimalPieces(table, 0, together);
    Optional<Piece> fastest = pooled.stream().max(Comparator.comparingDouble(Piece::speed));
    if (fastest.isPresent() && exceeds(fastest.get().speed(), all)) {
      throw impossible(
          words(
              "every schedule needs a total speed of %s %s, where the top speeds add up to %s",
              atLeast(fastest.get().speed()), stretchAround(table, fastest.get(), pooled), all));
    }
  }

  /** Returns a time that operation j surely needs, even when it is added to another and rounded. */
  public static double leastTime(TaskTable table, int j) {
    Task task = table.task(j);
    double tick = Math.max(Math.ulp(task.release()), Math.ulp(task.deadline()));
    double fastest = table.curve(table.machine(j)).topSpeed() * (1 + Tolerance.SPEED);
    return Math.max(0, task.work() / fastest - tick);
  }

  private static void requireTimeForRow(TaskTable table, int j) {
    // A job that migrates can use one processor's window and then another's.
    boolean migrates = table.instance().problem() == Problem.MIGRATORY;
    IntToDoubleFunction needed =
        i ->
            table.task(j, i).work()
                / (migrates ? table.deadline(j) - table.release(j) : table.task(j, i).length());
    int best =
        Arrays.stream(table.allowed(j))
            .boxed()
            .min(
                Comparator.comparingDouble(
                    i -> needed.applyAsDouble(i) / table.curve(i).topSpeed()))
            .orElseThrow();
    if (exceeds(needed.applyAsDouble(best), table.curve(best).topSpeed())) {
      throw impossible(
          words(
              "job '%s' alone needs speed %s on '%s', where the top speed is %s",
              table.job(j).id(),
              atLeast(needed.applyAsDouble(best)),
              table.processor(best).id(),
              table.curve(best).topSpeed()));
    }
  }

  /** Returns the energy with every row at the dearest top speed, which no schedule exceeds. */
  public static double dearest(TaskTable table) {
    double energy = 0;
    for (int j = 0; j < table.rows(); j++) {
      double most = 0;
      for (int i : table.allowed(j)) {
        double top = table.curve(i).topSpeed();
        most = Math.max(most, Double.isFinite(top) ? table.energyAt(j, i, top) : top);
      }
      energy += most;
    }
    return energy;
  }

  /** Returns the error for deadlines that are proven out of reach, for this reason. */
  public static InputException impossible(String reason) {
    return new InputException(
        "meeting the deadlines is proven impossible: "
            + reason
            + "; extend the deadlines, or add a processor");
  }

  private static boolean exceeds(double speed, double top) {
    return speed > top * (1 + Tolerance.SPEED);
  }

  private static String timeIn(TaskTable table, double time) {
    return digits(table.clock.origin + time, new MathContext(13));
  }

  /** Rounds a speed that is needed upward, so that a processor which is given it keeps up. */
  private static String atLeast(double speed) {
    return digits(speed * (1 - Tolerance.NOISE), new MathContext(7, RoundingMode.UP));
  }

  /** Fills in %s, with enough digits of each double to tell it from a speed that is needed. */
  private static String words(String format, Object... values) {
    return format.formatted(
        Arrays.stream(values)
            .map(v -> v instanceof Double x ? digits(x, new MathContext(8)) : v)
            .toArray());
  }

  private static String digits(double value, MathContext rounding) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(rounding).stripTrailingZeros().toPlainString()
        : "" + value;
  }
}
