package speedscaling.moments;

import java.util.Arrays;
import java.util.SplittableRandom;
import speedscaling.model.InputException;

/** The number of successes in independent trials, each with its own probability. */
public final class BernoulliSum {
  private static final int MAX_TRIALS = 20_000;

  private final double[] probabilities;

  private BernoulliSum(double[] probabilities) {
    this.probabilities = probabilities;
  }

  /** Returns the sum of trials with these probabilities. */
  public static BernoulliSum of(double... probabilities) {
    requireTrials(probabilities.length, 0);
    for (int k = 0; k < probabilities.length; k++) {
      if (!(probabilities[k] >= 0 && probabilities[k] <= 1)) {
        throw new InputException(
            "probability " + k + " is " + probabilities[k] + "; it must be from 0 to 1");
      }
    }
    return new BernoulliSum(probabilities.clone());
  }

  /** Returns the sum of equal trials that has this mean. */
  public static BernoulliSum equal(int trials, double mean) {
    requireTrials(trials, 1);
    double[] probabilities = new double[trials];
    Arrays.fill(probabilities, mean / trials);
    return of(probabilities);
  }

  private static void requireTrials(int trials, int least) {
    if (trials < least || trials > MAX_TRIALS) {
      throw new InputException(
          "there are " + trials + " trials; there must be from " + least + " to " + MAX_TRIALS);
    }
  }

  /** Returns the mean, the paper's a. */
  public double mean() {
    return Arrays.stream(probabilities).sum();
  }

  /** Returns the probability of each count from 0 up, in time quadratic in the trials. */
  public double[] distribution() {
    double[] chance = new double[probabilities.length + 1];
    chance[0] = 1;
    for (int trial = 0; trial < probabilities.length; trial++) {
      double p = probabilities[trial];
      for (int k = trial + 1; k > 0; k--) {
        chance[k] = (1 - p) * chance[k] + p * chance[k - 1];
      }
      chance[0] *= 1 - p;
    }
    return chance;
  }

  /** Returns E[B^α] exactly, for α above 0. */
  public double moment(double alpha) {
    Poisson.requireAlpha(alpha);
    double[] chance = distribution();
    double moment = 0;
    for (int k = 1; k < chance.length; k++) {
      // By logarithms, since k^α may overflow where its chance is tiny.
      moment += StrictMath.exp(StrictMath.log(chance[k]) + alpha * StrictMath.log(k));
    }
    return moment;
  }

  /** Runs the trials once. */
  public int sample(SplittableRandom random) {
    int count = 0;
    for (double p : probabilities) {
      count += random.nextDouble() < p ? 1 : 0;
    }
    return count;
  }

  @Override
  public String toString() {
    return "sum of " + probabilities.length + " Bernoulli variables with mean " + mean();
  }
}
