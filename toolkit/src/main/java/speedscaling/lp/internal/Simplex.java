package speedscaling.lp.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import speedscaling.internal.Monitor;

/**
 * The one door to ojAlgo. It can call a wrong answer optimal, so put a model in a {@link Scaling}
 * first, and pass the answer through a {@link Certificate}.
 */
public final class Simplex {

  static {
    // Otherwise ojAlgo prints a notice about hardware profiles on standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  private Simplex() {}

  /** Returns an empty model. */
  public static ExpressionsBasedModel model() {
    return new ExpressionsBasedModel();
  }

  /** Returns the solution that ojAlgo takes for optimal, if it finds one. */
  public static Optional<Optimisation.Result> minimise(ExpressionsBasedModel model) {
    Optimisation.Result result = model.minimise();
    Monitor.pollInterrupt();
    return result.getState().isOptimal() ? Optional.of(result) : Optional.empty();
  }

  /** Returns the multipliers of these rows as energies, with 0 for rows that ojAlgo dropped. */
  public static double[] prices(Optimisation.Result result, Expression[] rows, Scaling scaling) {
    Map<String, Double> multipliers = new HashMap<>();
    for (var dual : result.getDualValues()) {
      multipliers.put(dual.getKey().getKey().getName(), Math.abs(dual.doubleValue()));
    }
    return Arrays.stream(rows)
        .mapToDouble(row -> scaling.unit() * multipliers.getOrDefault(row.getName(), 0.0))
        .toArray();
  }
}
