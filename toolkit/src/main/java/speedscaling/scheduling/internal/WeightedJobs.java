package speedscaling.scheduling.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;

/** Jobs to pick from at random, each with a chance in proportion to its weight. */
public final class WeightedJobs {
  private final int[] jobs;
  private final double[] weightUpTo;

  /** Takes the jobs' numbers, and the weight of each number. */
  public WeightedJobs(int[] jobs, IntToDoubleFunction weightOf) {
    this.jobs = jobs;
    weightUpTo = new double[jobs.length];
    Arrays.setAll(
        weightUpTo, k -> (k == 0 ? 0 : weightUpTo[k - 1]) + weightOf.applyAsDouble(jobs[k]));
  }

  /** Returns the number of jobs. */
  public int size() {
    return jobs.length;
  }

  /** Returns one of the jobs, of which there must be some. */
  public int pick(SplittableRandom random) {
    int found = Arrays.binarySearch(weightUpTo, random.nextDouble() * weightUpTo[jobs.length - 1]);
    return jobs[found >= 0 ? found : -found - 1];
  }
}
