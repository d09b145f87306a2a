package speedscaling.scheduling.nonmigratory.paper;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import speedscaling.internal.Monitor;
import speedscaling.model.InputException;
import speedscaling.model.internal.Portable;

/** The exact mean power in one interval. Each job is a map from speed to probability. */
final class IntervalMoments {
  private static final int MAX_OUTCOMES = 1_000_000;

  private IntervalMoments() {}

  static double meanPower(Collection<Map<Double, Double>> jobs, double alpha, OverlapRule rule) {
    return switch (rule) {
      case SCALE_BY_COUNT -> scaledByCount(jobs, alpha);
      case SUM_OF_SPEEDS -> summed(jobs, alpha);
    };
  }

  /** E[K^(α−1) Σ s^α], from P(K = k) and E[Σ s^α; K = k], built up one job at a time. */
  private static double scaledByCount(Collection<Map<Double, Double>> jobs, double alpha) {
    double[] chance = new double[jobs.size() + 1];
    double[] power = new double[chance.length];
    chance[0] = 1;
    for (Map<Double, Double> job : jobs) {
      double present = presence(job);
      double own = moment(job, alpha);
      for (int k = chance.length - 1; k > 0; k--) {
        power[k] = (1 - present) * power[k] + present * power[k - 1] + own * chance[k - 1];
        chance[k] = (1 - present) * chance[k] + present * chance[k - 1];
      }
      chance[0] *= 1 - present;
    }
    double mean = 0;
    for (int k = 1; k < power.length; k++) {
      mean += Portable.pow(k, alpha - 1) * power[k];
    }
    return mean;
  }

  /** E[(Σ s)^α], from the whole distribution of the sum. */
  private static double summed(Collection<Map<Double, Double>> jobs, double alpha) {
    Map<Double, Double> sums = Map.of(0.0, 1.0);
    for (Map<Double, Double> job : jobs) {
      Monitor.pollInterrupt();
      long outcomes = sums.size() * (job.size() + 1L);
      if (outcomes > MAX_OUTCOMES) {
        throw new InputException(
            String.format(
                Locale.ROOT,
                "an interval has at least %,d outcomes to enumerate, and the limit is %,d; estimate the mean with MonteCarlo",
                outcomes,
                MAX_OUTCOMES));
      }
      double absent = 1 - presence(job);
      Map<Double, Double> next = new TreeMap<>();
      sums.forEach(
          (sum, chance) -> {
            next.merge(sum, chance * absent, Double::sum);
            job.forEach((speed, weight) -> next.merge(sum + speed, chance * weight, Double::sum));
          });
      sums = next;
    }
    return moment(sums, alpha);
  }

  private static double presence(Map<Double, Double> job) {
    return job.values().stream().mapToDouble(weight -> weight).sum();
  }

  private static double moment(Map<Double, Double> speeds, double alpha) {
    return speeds.entrySet().stream()
        .mapToDouble(e -> e.getValue() * Portable.pow(e.getKey(), alpha))
        .sum();
  }
}
