package speedscaling.lp.internal;

/** What one way of closing a gap has lately gained, and at what effort. */
final class Yield {
  /** Each way is trusted to close this share of the gap, so that neither is given up for good. */
  private static final double HOPE = 0.03;

  private double gained;
  private double spent;
  private double lastEffort;

  /** Notes a turn. */
  void add(double gain, double effort) {
    gained += Math.max(0, gain);
    spent += effort;
    lastEffort = effort;
  }

  /** Keeps only this share of the past. */
  void fade(double kept) {
    gained *= kept;
    spent *= kept;
  }

  /** Returns the gain for each step that may be expected of one more turn. */
  double promise(double gap) {
    return (gained + HOPE * gap) / (spent + lastEffort);
  }
}
