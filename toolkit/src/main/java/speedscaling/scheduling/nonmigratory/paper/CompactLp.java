package speedscaling.scheduling.nonmigratory.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import speedscaling.lp.internal.Formulation.Claim;
import speedscaling.lp.internal.Mix;
import speedscaling.lp.internal.Scaling;
import speedscaling.lp.internal.Simplex;
import speedscaling.model.internal.Tolerance;
import speedscaling.scheduling.nonmigratory.paper.SlotOracle.Window;

/**
 * The polynomial-size LP that §3.1 promises. Variable y_q says that a job takes q slots of a
 * processor, and z_qt that slot t is one of them: Σ_t z_qt = q · y_q and z_qt ≤ y_q.
 */
final class CompactLp {
  private CompactLp() {}

  /** Runs the simplex method, and turns its answer back into configurations. */
  static Optional<Claim> solve(SlotOracle oracle, Scaling scaling) {
    int slots = oracle.grid.slots();
    ExpressionsBasedModel model = Simplex.model();
    Expression[] served = new Expression[oracle.blocks()];
    Arrays.setAll(served, job -> model.addExpression().level(1));
    Expression[] loads = new Expression[oracle.resources()];
    Arrays.setAll(loads, r -> model.addExpression().upper(1));
    for (Window window : oracle.windows) {
      for (int q = 1; q <= slots; q++) {
        Variable y = model.addVariable().lower(0).weight(scaling.cost(window.energy(q)));
        served[window.job].set(y, 1);
        Expression count = model.addExpression().level(0).set(y, -q);
        for (int t = 0; t < slots; t++) {
          Variable z = model.addVariable().lower(0);
          count.set(z, 1);
          model.addExpression().upper(0).set(z, 1).set(y, -1);
          for (int r = window.bounds[t]; r < window.bounds[t + 1]; r++) {
            loads[r].set(z, 1);
          }
        }
      }
    }
    return Simplex.minimise(model)
        .map(result -> new Claim(mixesOf(oracle, result), Simplex.prices(result, loads, scaling)));
  }

  private static List<Mix> mixesOf(SlotOracle oracle, Optimisation.Result result) {
    int slots = oracle.grid.slots();
    Mix[] mixes = new Mix[oracle.blocks()];
    Arrays.setAll(mixes, job -> new Mix());
    int variable = 0;
    for (Window window : oracle.windows) {
      for (int q = 1; q <= slots; q++) {
        double y = result.doubleValue(variable++);
        double[] ends = new double[slots + 1];
        for (int t = 0; t < slots; t++) {
          ends[t + 1] = ends[t] + result.doubleValue(variable++) / y;
        }
        if (y > Tolerance.TIE) {
          wrap(window, ends, y, mixes[window.job]);
        }
      }
    }
    return List.of(mixes);
  }

  /**
   * Lays the slots' fractions end to end, wrapped around q rows of length 1. A vertical line then
   * meets q different slots, which are a configuration.
   */
  private static void wrap(Window window, double[] ends, double weight, Mix mix) {
    var cuts = new TreeSet<>(List.of(1.0));
    Arrays.stream(ends).forEach(end -> cuts.add(end - Math.floor(end)));
    double from = 0;
    for (double to : cuts) {
      double line = (from + to) / 2;
      if (weight * (to - from) > Tolerance.TIE) {
        int[] met =
            IntStream.range(0, ends.length - 1)
                .filter(t -> Math.floor(ends[t + 1] - line) > Math.floor(ends[t] - line))
                .toArray();
        mix.add(window.configuration(met), weight * (to - from));
      }
      from = to;
    }
  }
}
