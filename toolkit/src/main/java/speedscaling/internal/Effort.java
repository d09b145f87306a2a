package speedscaling.internal;

/**
 * Counts the work of a search, so that where it ends depends on neither the clock nor the cores.
 *
 * <p>The unit is a <em>step</em>: an inner loop looks at one interval, edge or window. Each thread
 * has its own count, and {@link Workers} adds its helpers' steps to the caller's.
 */
public final class Effort {
  private static final ThreadLocal<long[]> STEPS = ThreadLocal.withInitial(() -> new long[1]);

  private Effort() {}

  /** Notes that this thread took some steps. */
  public static void add(long steps) {
    STEPS.get()[0] += steps;
  }

  /** Returns this thread's steps so far. Only a difference of two counts means anything. */
  public static long spent() {
    return STEPS.get()[0];
  }
}
