package speedscaling.model.internal;

import java.util.stream.IntStream;

/**
 * Exponentials, logarithms and powers that give the same bits on every machine.
 *
 * <p>Those of {@code Math} may differ in the last bit, which is enough to send a search another
 * way, and those of {@code StrictMath} are too slow for an inner loop. Java fixes +, ×, ÷ and the
 * square root exactly, so these use nothing else: a table, and a few terms of Taylor's series.
 */
public final class Portable {
  private static final int STEPS = 256;

  /** ln 2 in two parts. The first is short, so that its whole multiples are exact. */
  private static final double LN2_HEAD = 0x1.62e42feep-1;

  private static final double LN2_TAIL = 0x1.a39ef35793c76p-33;

  private static final double[] ROOTS_OF_TWO =
      IntStream.range(0, STEPS).mapToDouble(k -> StrictMath.pow(2, (double) k / STEPS)).toArray();

  /** The logarithm of k / STEPS, up to 1.5. */
  private static final double[] LOGS =
      IntStream.rangeClosed(0, 3 * STEPS / 2)
          .mapToDouble(k -> StrictMath.log((double) k / STEPS))
          .toArray();

  private Portable() {}

  /** Returns e^x, to about two units in the last place. */
  public static double exp(double x) {
    if (!(Math.abs(x) < 700)) {
      return StrictMath.exp(x);
    }
    double steps = Math.rint(x * (STEPS / (LN2_HEAD + LN2_TAIL)));
    double r = x - steps * (LN2_HEAD / STEPS) - steps * (LN2_TAIL / STEPS);
    double root = ROOTS_OF_TWO[(int) steps & (STEPS - 1)];
    double scale = Double.longBitsToDouble((((long) steps >> 8) + 1023) << 52);
    return scale * (root + root * (r + r * r * (0.5 + r * (1.0 / 6) + r * r * (1.0 / 24))));
  }

  /** Returns ln x, to about two units in the last place. */
  public static double log(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return StrictMath.log(x);
    }
    // x = 2^exponent · m with m from 0.75 to 1.5, so that nothing cancels where x is near 1.
    long bits = Double.doubleToRawLongBits(x);
    long exponent = (bits - Double.doubleToRawLongBits(0.75)) >> 52;
    long mBits = bits - (exponent << 52);
    double m = STEPS * Double.longBitsToDouble(mBits);
    double nearest = Math.rint(m);
    double r = (m - nearest) / nearest;
    double square = r * r;
    double rest = r * (1.0 / 3) - 0.5 + square * (r * 0.2 - 0.25 - square * (1.0 / 6));
    double e = (double) exponent;
    return e * LN2_HEAD + LOGS[(int) nearest] + (r + (square * rest + e * LN2_TAIL));
  }

  /** Returns ln(1 + x), also where x is too small to change 1. */
  public static double log1p(double x) {
    double sum = 1 + x;
    return sum == 1 || x == Double.POSITIVE_INFINITY ? x : log(sum) * (x / (sum - 1));
  }

  /** Returns x^y, to a relative 1e-15 · (1 + |y ln x|). */
  public static double pow(double x, double y) {
    if (y == 2 || y == 3) {
      return y == 2 ? x * x : x * x * x;
    }
    if (!(x > 0 && x <= Double.MAX_VALUE)) {
      return x == 0 && y > 0 ? 0 : StrictMath.pow(x, y);
    }
    // Whole and half exponents are multiplied out, so that a textbook's numbers come out exactly.
    if (y >= 0 && y <= 10 && 2 * y == Math.rint(2 * y)) {
      double power = y == (int) y ? 1 : Math.sqrt(x);
      for (int k = 0; k < (int) y; k++) {
        power *= x;
      }
      return power;
    }
    return exp(y * log(x));
  }
}
