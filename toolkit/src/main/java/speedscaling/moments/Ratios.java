package speedscaling.moments;

import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The approximation ratios of Table 1, without their factors 1 + ε. */
public final class Ratios {
  private Ratios() {}

  /** Returns B_⌈α⌉, the ratio of Greiner, Nonner and Souza for equal processors. */
  public static double earlierNonMigratory(double alpha) {
    Poisson.requireAlpha(alpha);
    return Bell.of(Math.ceil(alpha));
  }

  /** Returns 2^(5α − 4), the ratio of Antoniadis and Huang without preemption. */
  public static double earlierNonPreemptive(double alpha) {
    return StrictMath.pow(2, 5 * alpha - 4);
  }

  /** Returns 2^(α − 1) · B̃_α, of Theorem 9. The paper's other ratios are {@link Bell#of}. */
  public static double nonPreemptive(double alpha) {
    return StrictMath.pow(2, alpha - 1) * Bell.of(alpha);
  }

  /** Returns the γ of Andrews et al. as §1.1 prints it, which leaves the logarithms' base open. */
  public static double earlierRouting(double alpha, double base) {
    double tau = Math.ceil(2 * StrictMath.log(alpha + 4) / StrictMath.log(base));
    double exponent = alpha * (tau + 1);
    return Math.max(
        1 + tau * StrictMath.pow(2, exponent / StrictMath.log(base)),
        2 + tau * StrictMath.pow(2, exponent));
  }

  /** Returns 1 + 2^(5α + 3), which is what Table 1 lists for that γ. */
  public static double earlierRoutingAsTabulated(double alpha) {
    return 1 + StrictMath.pow(2, 5 * alpha + 3);
  }

  /** Returns the α above which the earlier ratio without preemption is the better one. */
  public static double nonPreemptiveCrossing() {
    return new BrentSolver(1e-10)
        .solve(
            200,
            alpha -> StrictMath.log(nonPreemptive(alpha) / earlierNonPreemptive(alpha)),
            2,
            150);
  }
}
