package speedscaling.moments;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import speedscaling.model.InputException;

/**
 * Both sides of each proposition of §2, computed exactly. Any α above 0 is taken, so that you can
 * see what happens outside the paper's α ≥ 1.
 */
public final class Propositions {
  private static final int MAX_ITEMS = 20;

  private Propositions() {}

  /**
   * Proposition 1: splitting the last probability in two does not lower E[|S|^(α−1) Σ_S e_j]. It is
   * false for 1 &lt; α &lt; 2.
   *
   * @param alpha the exponent
   * @param y the probability that each item is in the random set S
   * @param e each item's constant, at least 0
   * @param split the share of the last probability that goes to a new copy of that item
   */
  public static Inequality one(double alpha, double[] y, double[] e, double split) {
    requireItems(alpha, y, e, split);
    return splitting(y, e, split, (count, sum) -> StrictMath.pow(count, alpha - 1) * sum);
  }

  /** Proposition 1 with the summand (Σ_S e_j^(1/α))^α, the power at the sum of the speeds. */
  public static Inequality oneRepaired(double alpha, double[] y, double[] e, double split) {
    requireItems(alpha, y, e, split);
    double[] speeds = Arrays.stream(e).map(power -> StrictMath.pow(power, 1 / alpha)).toArray();
    return splitting(y, speeds, split, (count, sum) -> StrictMath.pow(sum, alpha));
  }

  /** Proposition 2: E[B^α] ≤ E[P^α] for a Poisson variable P of the same mean. */
  public static Inequality two(double alpha, BernoulliSum sum) {
    return Inequality.of(sum.moment(alpha), Poisson.moment(sum.mean(), alpha));
  }

  /** Proposition 3: E[P_λ^α] ≤ λ · B̃_α for λ ≤ 1 (part a), and ≤ λ^α · B̃_α above (part b). */
  public static Inequality three(double alpha, double lambda) {
    return Inequality.of(
        Poisson.moment(lambda, alpha),
        (lambda <= 1 ? lambda : StrictMath.pow(lambda, alpha)) * Bell.of(alpha));
  }

  private static Inequality splitting(
      double[] y, double[] values, double split, DoubleBinaryOperator summand) {
    int n = y.length;
    double[] splitY = Arrays.copyOf(y, n + 1);
    splitY[n] = split * y[n - 1];
    splitY[n - 1] -= splitY[n];
    double[] splitValues = Arrays.copyOf(values, n + 1);
    splitValues[n] = values[n - 1];
    return Inequality.of(
        mean(y, values, summand, 0, 0, 0), mean(splitY, splitValues, summand, 0, 0, 0));
  }

  /** Averages over the items from next on, given the count and sum of those before. */
  private static double mean(
      double[] y, double[] values, DoubleBinaryOperator summand, int next, int count, double sum) {
    if (next == y.length) {
      return count == 0 ? 0 : summand.applyAsDouble(count, sum);
    }
    return y[next] * mean(y, values, summand, next + 1, count + 1, sum + values[next])
        + (1 - y[next]) * mean(y, values, summand, next + 1, count, sum);
  }

  private static void requireItems(double alpha, double[] y, double[] e, double split) {
    Poisson.requireAlpha(alpha);
    if (y.length != e.length || y.length < 1 || y.length > MAX_ITEMS) {
      throw new InputException(
          "y has "
              + y.length
              + " items and e has "
              + e.length
              + "; they need the same number, from 1 to "
              + MAX_ITEMS);
    }
    for (int j = 0; j < y.length; j++) {
      if (!(y[j] >= 0 && y[j] <= 1 && e[j] >= 0 && Double.isFinite(e[j]))) {
        throw new InputException(
            "item "
                + j
                + " has y = "
                + y[j]
                + " and e = "
                + e[j]
                + "; y must be from 0 to 1, and e finite and at least 0");
      }
    }
    if (!(split >= 0 && split <= 1)) {
      throw new InputException("split is " + split + "; it must be from 0 to 1");
    }
  }
}
