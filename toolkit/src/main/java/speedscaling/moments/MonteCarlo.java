package speedscaling.moments;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.AggregateSummaryStatistics;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import speedscaling.model.InputException;

/**
 * Estimates a mean by sampling in parallel, with the same answer on any number of cores.
 *
 * <pre>{@code
 * Estimate third = MonteCarlo.of(random -> Portable.pow(random.nextDouble(), 2)).seed(7).run();
 * }</pre>
 */
public final class MonteCarlo {
  private final ToDoubleFunction<SplittableRandom> experiment;
  private final long seed;
  private final int samples;
  private final double confidence;

  private MonteCarlo(
      ToDoubleFunction<SplittableRandom> experiment, long seed, int samples, double confidence) {
    this.experiment = experiment;
    this.seed = seed;
    this.samples = samples;
    this.confidence = confidence;
  }

  /**
   * Starts with seed 1, 100,000 samples and 99% confidence.
   *
   * @param experiment called from several threads; it must take all its randomness from its
   *     argument
   */
  public static MonteCarlo of(ToDoubleFunction<SplittableRandom> experiment) {
    return new MonteCarlo(experiment, 1, 100_000, 0.99);
  }

  /** Sets the seed. */
  public MonteCarlo seed(long value) {
    return new MonteCarlo(experiment, value, samples, confidence);
  }

  /** Sets the number of samples. */
  public MonteCarlo samples(int count) {
    if (count < 2) {
      throw new InputException("samples is " + count + "; an interval needs at least 2");
    }
    return new MonteCarlo(experiment, seed, count, confidence);
  }

  /** Sets the level of the confidence interval. */
  public MonteCarlo confidence(double level) {
    if (!(level > 0 && level < 1)) {
      throw new InputException(
          "confidence is " + level + "; it must be above 0 and below 1, such as 0.99");
    }
    return new MonteCarlo(experiment, seed, samples, level);
  }

  /**
   * Returns the mean with Student's interval, which is too narrow if rare values carry the mean.
   */
  public Estimate run() {
    var all =
        AggregateSummaryStatistics.aggregate(
            Trials.run(
                samples,
                seed,
                SummaryStatistics::new,
                (tally, random) -> tally.addValue(experiment.applyAsDouble(random))));
    if (!Double.isFinite(all.getMean())) {
      throw new InputException(
          "the samples' mean is " + all.getMean() + "; the experiment must return finite numbers");
    }
    double quantile =
        new TDistribution(samples - 1).inverseCumulativeProbability((1 + confidence) / 2);
    return new Estimate(
        all.getMean(),
        quantile * all.getStandardDeviation() / Math.sqrt(samples),
        confidence,
        samples);
  }
}
