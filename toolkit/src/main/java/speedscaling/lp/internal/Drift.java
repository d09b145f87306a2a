package speedscaling.lp.internal;

/**
 * Hastens prices that keep creeping one way. A price moves by its overload, so at 100.1% load it
 * would need thousands of sweeps to reach that of a far dearer processor.
 */
public final class Drift {
  /** Ordinary convergence changes direction within this many sweeps, and is left alone. */
  private static final double PATIENCE = 40;

  /** No move is hastened beyond this share of the price, which would overshoot. */
  private static final double MOST = 0.1;

  /** The weight of the latest move in the trend. Single moves are too noisy to go by. */
  private static final double LATEST = 0.2;

  private final double[] trends;

  /** The number of sweeps for which each trend has kept its direction. */
  private final int[] streaks;

  /** Follows this many prices. */
  public Drift(int prices) {
    trends = new double[prices];
    streaks = new int[prices];
  }

  /** Returns the relative move that price k makes in this sweep, given the one asked for. */
  public double hastened(int k, double move) {
    double trend = trends[k] + LATEST * (move - trends[k]);
    streaks[k] = trends[k] * trend > 0 ? streaks[k] + 1 : 0;
    trends[k] = trend;
    if (streaks[k] <= PATIENCE) {
      return move;
    }
    double haste = (streaks[k] / PATIENCE) * (streaks[k] / PATIENCE) - 1;
    return move
        + Math.copySign(
            Math.min(Math.max(0, MOST - Math.abs(trend)), haste * Math.abs(trend)), trend);
  }
}
