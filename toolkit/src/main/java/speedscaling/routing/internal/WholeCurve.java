package speedscaling.routing.internal;

import java.util.Arrays;
import speedscaling.model.internal.Portable;
import speedscaling.model.internal.PowerLaw;

/** The straight lines between the energies of whole loads: the best convex bound there is. */
public final class WholeCurve implements LoadCurve {
  /** The penalty of the augmented Lagrangian, in units of the curve's own kink. */
  private static final double PENALTY = 1.5;

  private static final int CACHE = 64;

  private final PowerLaw curve;
  private final double unit;
  private final long[] cachedLoads = new long[CACHE];
  private final double[] cachedSlopes = new double[CACHE];
  private double multiplier;
  private double penalty;
  private long corner;

  /** Takes the energy at each load. */
  public WholeCurve(PowerLaw curve) {
    this.curve = curve;
    unit = curve.power(1);
    Arrays.fill(cachedLoads, -1);
    multiplier = unit;
    penalty = PENALTY * (slope(1) - slope(0));
  }

  /** Goes on from the price that another such curve had at this load. */
  WholeCurve(PowerLaw curve, double price, double load) {
    this(curve);
    corner = (long) load;
    centre(price, load);
  }

  /** Returns the energy of one more demand on top of a whole load. */
  public double slope(long load) {
    int slot = (int) (load & (CACHE - 1));
    if (cachedLoads[slot] != load) {
      double k = (double) load;
      cachedLoads[slot] = load;
      cachedSlopes[slot] =
          load == 0 || curve.isLinear()
              ? unit
              : curve.power(k) * StrictMath.expm1(curve.alpha() * Portable.log1p(1 / k));
    }
    return cachedSlopes[slot];
  }

  @Override
  public double energy(double load) {
    double whole = Math.floor(Math.max(0, load));
    return curve.power(whole) + (load - whole) * slope((long) whole);
  }

  @Override
  public double price(double load) {
    if (!(penalty > 0)) {
      return slope((long) load);
    }
    // Gallop to the last corner whose lower slope the penalised price still reaches.
    long step = 1;
    for (; corner > 0 && !reaches(load, corner); step *= 2) {
      corner = Math.max(0, corner - step);
    }
    for (; reaches(load, corner + step); step *= 2) {
      corner += step;
    }
    for (step /= 2; step > 0; step /= 2) {
      corner += reaches(load, corner + step) ? step : 0;
    }
    return Math.max(unit, Math.min(slope(corner), multiplier + penalty * (load - corner)));
  }

  private boolean reaches(double load, long whole) {
    return slope(whole - 1) <= multiplier + penalty * (load - whole);
  }

  @Override
  public double stiffness(double load) {
    return penalty / (1 + PENALTY);
  }

  @Override
  public void adopt(double load) {
    centre(price(load), load);
  }

  private void centre(double price, double load) {
    multiplier = price;
    // After a steep fall in load the multiplier is far up the curve, and needs that stiffness to
    // return.
    long nearest = Math.max(Math.max(1, corner), Math.round(load));
    // Where rounding error hides the kink, a small penalty keeps the search for a corner finite.
    penalty =
        curve.isLinear()
            ? 0
            : PENALTY * Math.max(slope(nearest) - slope(nearest - 1), 1e-13 * multiplier);
  }

  @Override
  public double surplus(double price, double mostLoad) {
    double best = Math.floor(Math.min(mostLoad, curve.speedAtSlope(price)));
    double next = Math.min(mostLoad, best + 1);
    return Math.max(price * best - energy(best), price * next - energy(next));
  }
}
