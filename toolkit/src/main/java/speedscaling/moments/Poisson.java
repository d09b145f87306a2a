package speedscaling.moments;

import java.util.SplittableRandom;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.util.CombinatoricsUtils;
import speedscaling.model.InputException;

/**
 * Real moments E[P_λ^α] = Σ k^α · e^(−λ) λ^k / k! of a Poisson variable, to 1e-12 relative.
 *
 * <p>The ratio of one term to the one before falls with k. So the terms rise to one peak, and each
 * tail is below a geometric series. We sum outward from the peak, in units of the peak, whose own
 * logarithm is a difference of large numbers and is therefore taken in extended precision.
 */
public final class Poisson {
  private static final double MAX_LAMBDA = 1e6;
  private static final double NEGLIGIBLE = 1e-17;

  /** Past this peak the moment is far beyond a double, and Laplace's method gives its logarithm. */
  private static final double WIDEST_SUM = 1e9;

  private static final int EXACT_FACTORIALS = 20;
  private static final DfpField WIDE = new DfpField(40);

  /**
   * A summed series.
   *
   * @param value the moment, or infinity if a double cannot hold it
   * @param log its natural logarithm
   * @param terms how many terms were added; 0 if Laplace's method stood in for them
   * @param truncation a bound on the terms left out, as a share of the sum; NaN for Laplace's
   *     method
   */
  public record Series(double value, double log, long terms, double truncation) {}

  private Poisson() {}

  /** Returns E[P_λ^α] for λ from 0 to 1e6 and α above 0. */
  public static double moment(double lambda, double alpha) {
    return series(lambda, alpha).value();
  }

  /** Returns the moment with its logarithm and its truncation bound. */
  public static Series series(double lambda, double alpha) {
    requireLambda(lambda);
    requireAlpha(alpha);
    if (lambda == 0) {
      return new Series(0, Double.NEGATIVE_INFINITY, 1, 0);
    }
    double peak = peak(lambda, alpha);
    if (peak > WIDEST_SUM) {
      double width = Math.sqrt(2 * Math.PI / (alpha / peak / peak + 1 / peak));
      return scaledByPeak(lambda, alpha, peak, width, 0, Double.NaN);
    }
    double sum = 1;
    double omitted = 0;
    long terms = 1;
    for (int step : new int[] {1, -1}) {
      double logTerm = 0;
      for (double k = peak; k + step >= 1; k += step) {
        double logRatio = step * logRatio(lambda, alpha, Math.min(k, k + step));
        logTerm += logRatio;
        double tail = StrictMath.exp(logTerm) / -StrictMath.expm1(logRatio);
        if (logRatio < 0 && tail < NEGLIGIBLE * sum) {
          omitted += tail;
          break;
        }
        sum += StrictMath.exp(logTerm);
        terms++;
      }
    }
    return scaledByPeak(lambda, alpha, peak, sum, terms, omitted / sum);
  }

  /** Draws a Poisson variable by counting arrivals, in time proportional to λ. */
  public static int sample(double lambda, SplittableRandom random) {
    requireLambda(lambda);
    int count = 0;
    for (double time = random.nextExponential(); time < lambda; time += random.nextExponential()) {
      count++;
    }
    return count;
  }

  static void requireAlpha(double alpha) {
    if (!(alpha > 0 && Double.isFinite(alpha))) {
      throw new InputException("alpha is " + alpha + "; it must be a finite number above 0");
    }
  }

  private static void requireLambda(double lambda) {
    if (!(lambda >= 0 && lambda <= MAX_LAMBDA)) {
      throw new InputException("lambda is " + lambda + "; it must be from 0 to 1e6");
    }
  }

  /** Returns the logarithm of term k + 1 over term k. */
  private static double logRatio(double lambda, double alpha, double k) {
    double mean = lambda / (k + 1);
    return alpha * StrictMath.log1p(1 / k)
        + (mean >= Double.MIN_NORMAL
            ? StrictMath.log(mean)
            : StrictMath.log(lambda) - StrictMath.log(k + 1));
  }

  private static double peak(double lambda, double alpha) {
    double rising = 0;
    double falling = 1;
    while (logRatio(lambda, alpha, falling) > 0) {
      rising = falling;
      falling *= 2;
    }
    while (falling - rising > Math.max(1, Math.ulp(falling))) {
      double middle = Math.floor((rising + falling) / 2);
      if (logRatio(lambda, alpha, middle) > 0) {
        rising = middle;
      } else {
        falling = middle;
      }
    }
    return falling;
  }

  private static Series scaledByPeak(
      double lambda, double alpha, double peak, double sum, long terms, double truncation) {
    Dfp log =
        log(peak)
            .multiply(alpha)
            .add(log(lambda).multiply(peak))
            .subtract(lambda)
            .subtract(logFactorial(peak))
            .add(StrictMath.log(sum));
    double head = log.toDouble();
    double value = StrictMath.exp(head);
    return new Series(
        Double.isFinite(value) ? value * StrictMath.exp(log.subtract(head).toDouble()) : value,
        head,
        terms,
        truncation);
  }

  private static Dfp logFactorial(double k) {
    if (k <= EXACT_FACTORIALS) {
      return WIDE.newDfp(CombinatoricsUtils.factorial((int) k)).log();
    }
    // Stirling's series; the first term left out is below 2e-15.
    double x = 1 / (k * k);
    double small =
        StrictMath.log(2 * Math.PI) / 2
            + (1.0 / 12 - x * (1.0 / 360 - x * (1.0 / 1260 - x / 1680))) / k;
    return log(k).multiply(WIDE.newDfp(k).add(0.5)).subtract(k).add(small);
  }

  private static Dfp log(double x) {
    return WIDE.newDfp(x).log();
  }
}
