package speedscaling.model.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import speedscaling.model.Piece;
import speedscaling.model.PowerProfile;

/**
 * The lower convex hull of a {@link PowerProfile} and the origin. Any point on it can be had on
 * average, by sharing the time between two speeds, or between the critical speed and idling.
 *
 * <p>Past the top speed it goes on steeply instead of ending. That gives every search a way back
 * from an answer that is too fast, and since it only lowers the optimum, bounds stay true.
 */
public final class HullCurve implements PowerCurve {
  /** Time is free below the critical speed, but sweeps must start at some share of its worth. */
  private static final double LEAST_PRICE = 0.02;

  private final PowerProfile profile;
  private final double top;
  private final double topPower;
  private final double slopePastTop;

  /** The corners, from the origin on. A power law has one more, and then follows the law. */
  private final double[] speeds;

  private final double[] powers;

  /** Above unitPrices[k], a job prefers corner k + 1 to corner k. */
  private final double[] unitPrices;

  private final boolean curved;

  /**
   * Takes the slope at which the penalty starts: at least the hull's own, or infinity to forbid.
   */
  public HullCurve(PowerProfile profile, double slopePastTop) {
    this.profile = profile;
    this.slopePastTop = slopePastTop;
    List<PowerProfile.Level> levels = profile.usefulLevels();
    top = levels.isEmpty() ? profile.maxSpeed() : levels.get(levels.size() - 1).speed();
    topPower = profile.power(top);
    curved = levels.isEmpty() && profile.criticalSpeed() < top;
    DoubleStream corners =
        levels.isEmpty()
            ? DoubleStream.of(profile.criticalSpeed())
            : levels.stream().mapToDouble(PowerProfile.Level::speed);
    speeds = DoubleStream.concat(DoubleStream.of(0), corners).toArray();
    powers = Arrays.stream(speeds).map(s -> s == 0 ? 0 : profile.power(s)).toArray();
    unitPrices = new double[speeds.length - 1];
    Arrays.setAll(unitPrices, k -> k == 0 ? 0 : slopeAfter(k) * speeds[k] - powers[k]);
  }

  /** Returns the power on a profile without levels, several times as fast as the profile does. */
  public static double lawsPower(PowerProfile profile, double speed) {
    return profile.staticPower() + profile.coefficient() * Portable.pow(speed, profile.alpha());
  }

  private double slopeAfter(int corner) {
    return (powers[corner + 1] - powers[corner]) / (speeds[corner + 1] - speeds[corner]);
  }

  /** Returns the hull's slope just below the top speed, or 0 if there is none. */
  public double slopeAtTop() {
    if (Double.isInfinite(top)) {
      return 0;
    }
    return curved
        ? profile.alpha() * (topPower - profile.staticPower()) / top
        : slopeAfter(speeds.length - 2);
  }

  @Override
  public double topSpeed() {
    return top;
  }

  @Override
  public boolean isLinear() {
    return false;
  }

  /** Returns the corner at which the straight part that holds this speed begins. */
  private int cornerBelow(double speed) {
    int found = Arrays.binarySearch(speeds, speed);
    return Math.max(0, Math.min(speeds.length - 2, found >= 0 ? found - 1 : -found - 2));
  }

  @Override
  public double power(double speed) {
    if (speed > top) {
      boolean forgiven = Double.isInfinite(slopePastTop) && speed <= top * (1 + Tolerance.SPEED);
      return forgiven
          ? topPower * speed / top
          : topPower + slopePastTop * (speed - top) * (speed + top) / (2 * top);
    }
    if (curved && speed >= speeds[1]) {
      return speed == 0 ? 0 : lawsPower(profile, speed);
    }
    int k = cornerBelow(speed);
    return powers[k] + slopeAfter(k) * (speed - speeds[k]);
  }

  @Override
  public double energyAt(double work, double speed) {
    return Double.isInfinite(speed) ? speed : work * (power(speed) / speed);
  }

  @Override
  public double timeWanted(double work, double unitPrice) {
    return work / speedWanted(unitPrice);
  }

  /** Returns the speed s at which s · P′(s) − P(s) passes this unit price. */
  public double speedWanted(double unitPrice) {
    if (top < Double.POSITIVE_INFINITY && unitPrice > slopePastTop * top - topPower) {
      return Math.sqrt(2 * top * (unitPrice + topPower) / slopePastTop - top * top);
    }
    if (curved) {
      double dynamic = (unitPrice + profile.staticPower()) / (profile.alpha() - 1);
      return Math.min(top, Portable.pow(dynamic / profile.coefficient(), 1 / profile.alpha()));
    }
    int k = 1;
    while (k < unitPrices.length && unitPrices[k] < unitPrice) {
      k++;
    }
    return speeds[k];
  }

  /** Past the top speed it returns the price at the top, since prices start from such guesses. */
  @Override
  public double priceOf(double speed, double length) {
    double real = Math.min(speed, top);
    double unitPrice =
        curved
            ? (profile.alpha() - 1) * lawsPower(profile, real)
                - profile.alpha() * profile.staticPower()
            : unitPrices[cornerBelow(real)];
    return length * Math.max(unitPrice, LEAST_PRICE * powers[1]);
  }

  /**
   * Returns a piece of at most the top speed as one or two pieces at speeds that the processor has.
   * They do the same work at the hull's energy, and the second follows with no pause.
   */
  public List<Piece> atRealSpeeds(Piece piece) {
    double speed = Math.min(top, piece.speed());
    if (curved && speed >= speeds[1]) {
      return List.of(part(piece, piece.start(), piece.end(), speed));
    }
    int k = cornerBelow(speed);
    double slow = speeds[k];
    double fast = speeds[k + 1];
    for (int corner = k; corner <= k + 1; corner++) {
      // Between two levels that are a hair apart, a like speed need not mean a like power.
      if (Math.abs(speeds[corner] / speed - 1) <= Tolerance.SPEED
          && Math.abs(powers[corner] / power(speed) - 1) <= Tolerance.ANSWER) {
        return List.of(part(piece, piece.start(), piece.end(), speeds[corner]));
      }
    }
    double change =
        Math.min(piece.end(), piece.start() + piece.length() * (speed - slow) / (fast - slow));
    return Stream.of(
            part(piece, piece.start(), change, fast), part(piece, change, piece.end(), slow))
        .filter(part -> part.speed() > 0)
        .toList();
  }

  /** Returns a piece of the same job on the same processor. */
  public static Piece part(Piece whole, double start, double end, double speed) {
    return new Piece(whole.job(), whole.operation(), whole.processor(), start, end, speed);
  }

  /** Curves of one instance share their penalty, so the profile tells them apart. */
  @Override
  public boolean equals(Object other) {
    return other instanceof HullCurve that && profile.equals(that.profile);
  }

  @Override
  public int hashCode() {
    return profile.hashCode();
  }
}
