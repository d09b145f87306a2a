package speedscaling.moments;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import speedscaling.model.InputException;

/**
 * The Bell number B_n, which counts the partitions of n items, and its generalization to real α by
 * Dobinski's series: B̃_α = Σ k^α / (e · k!), the α-th moment of a Poisson variable of mean 1.
 */
public final class Bell {
  private static final int MAX_EXACT = 2000;
  private static final int MAX_LISTED = 10;

  private Bell() {}

  /** Returns B̃_α for α above 0; from about α = 219 that is infinity, and {@link #log} serves. */
  public static double of(double alpha) {
    return Poisson.moment(1, alpha);
  }

  /** Returns the natural logarithm of B̃_α. */
  public static double log(double alpha) {
    return Poisson.series(1, alpha).log();
  }

  /** Returns the sum of Dobinski's series for k from 1 to last. */
  public static double partialSum(double alpha, int last) {
    Poisson.requireAlpha(alpha);
    double sum = 0;
    double logFactorial = 0;
    for (int k = 1; k <= last; k++) {
      logFactorial += StrictMath.log(k);
      sum += StrictMath.exp(alpha * StrictMath.log(k) - logFactorial - 1);
    }
    return sum;
  }

  /** Returns B_n exactly, by Bell's triangle, for n from 0 to 2,000. */
  public static BigInteger exact(int n) {
    if (n < 0 || n > MAX_EXACT) {
      throw new InputException(
          "n is " + n + "; it must be from 0 to " + MAX_EXACT + ". Bell.log takes any size");
    }
    BigInteger[] row = {BigInteger.ONE};
    for (int size = 1; size <= n; size++) {
      BigInteger[] next = new BigInteger[size + 1];
      next[0] = row[size - 1];
      for (int k = 0; k < size; k++) {
        next[k + 1] = next[k].add(row[k]);
      }
      row = next;
    }
    return row[0];
  }

  /** Lists the ways to split at most ten items into non-empty groups. */
  public static <T> List<List<List<T>>> partitions(List<T> items) {
    if (items.size() > MAX_LISTED) {
      throw new InputException(
          "there are "
              + items.size()
              + " items, and the limit is "
              + MAX_LISTED
              + "; Bell.exact counts partitions without listing them");
    }
    List<List<List<T>>> partitions = List.of(List.of());
    for (T item : items) {
      List<List<List<T>>> extended = new ArrayList<>();
      for (List<List<T>> partition : partitions) {
        for (int joined = 0; joined <= partition.size(); joined++) {
          List<List<T>> groups = new ArrayList<>(partition);
          List<T> group =
              new ArrayList<>(joined < groups.size() ? groups.remove(joined) : List.of());
          group.add(item);
          groups.add(joined, List.copyOf(group));
          extended.add(List.copyOf(groups));
        }
      }
      partitions = extended;
    }
    return List.copyOf(partitions);
  }
}
