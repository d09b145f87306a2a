package speedscaling.lp.internal;

import java.util.Arrays;
import speedscaling.internal.Monitor;
import speedscaling.lp.Configuration;
import speedscaling.model.internal.Tolerance;

/**
 * The ellipsoid method on the dual of a configuration LP, with the oracle for separation.
 *
 * <p>A point holds a rent for each resource and a charge for each block. If the centre breaks a
 * constraint, that constraint cuts the ellipsoid in half; otherwise the objective does. The columns
 * behind the cuts go to a master, whose optimum is then that of the whole LP.
 */
public final class Ellipsoid {

  /** Rounding can spoil a search in a vast ball; the next has this radius, over the best value. */
  private static final double NEAR = 1e3;

  private final int dimension;
  private final double radius;
  private final double[] centre;

  /** The ellipsoid is centre + axes · (unit ball); kept as a factor, it stays positive definite. */
  private final double[][] axes;

  private Ellipsoid(int dimension, double radius) {
    this.dimension = dimension;
    this.radius = radius;
    centre = new double[dimension];
    axes = new double[dimension][dimension];
    for (int k = 0; k < dimension; k++) {
      axes[k][k] = radius;
    }
  }

  /**
   * Gives the master the columns that matter, solves it, and returns what that proves about the
   * whole LP.
   *
   * @param radius of a ball about the origin that holds an optimal dual solution
   */
  public static Certificate solve(NumberedLp oracle, RestrictedMaster master, double radius) {
    var certificate = new Certificate(oracle);
    try (Monitor monitor = Monitor.unlimited()) {
      for (double reach = radius; ; reach = NEAR * certificate.value()) {
        new Ellipsoid(oracle.resources() + oracle.blocks(), reach)
            .shrink(oracle, master, certificate, monitor);
        certificate.offerMixes(master.solve(certificate.prices()).mixes());
        if (certificate.holds() || 2 * NEAR * certificate.value() >= reach) {
          return certificate;
        }
      }
    }
  }

  private void shrink(
      NumberedLp oracle, RestrictedMaster master, Certificate certificate, Monitor monitor) {
    int resources = oracle.resources();
    // Each cut shrinks the mean radius by a factor of at least exp(−1 / (2d(d + 1))).
    double cuts =
        2.0
            * dimension
            * (dimension + 1)
            * StrictMath.log(radius / master.scale() / Tolerance.TIE / Tolerance.TIE);
    for (int cut = 0; cut < cuts && Double.isFinite(centre[0]); cut++) {
      Monitor.pollInterrupt();
      monitor.report("Cutting the ellipsoid", cut / cuts);
      double[] normal = new double[dimension];
      if (separate(oracle, master, normal)) {
        cut(normal);
        continue;
      }
      certificate.offerPrices(Arrays.copyOf(centre, resources));
      Arrays.setAll(normal, k -> k < resources ? oracle.capacity() : -1);
      double value = -dot(normal, centre);
      if (value + cut(normal) <= certificate.bound() * (1 + Tolerance.TIE)) {
        break;
      }
    }
  }

  /**
   * Returns whether the centre breaks a constraint, and if so fills in that constraint's normal.
   */
  private boolean separate(NumberedLp oracle, RestrictedMaster master, double[] normal) {
    for (int k = 0; k < oracle.resources(); k++) {
      // If jobs only just fit, ever higher prices stay optimal, and the centre would drift away.
      if (centre[k] < 0 || centre[k] > radius) {
        normal[k] = Math.signum(centre[k]);
        return true;
      }
    }
    double[] prices = Arrays.copyOf(centre, oracle.resources());
    for (int block = 0; block < oracle.blocks(); block++) {
      Configuration cheapest = oracle.cheapest(block, prices);
      if (cheapest.pricedCost(prices) < centre[prices.length + block]) {
        master.add(block, cheapest);
        normal[prices.length + block] = 1;
        for (int k = 0; k < cheapest.resources().length; k++) {
          normal[cheapest.resources()[k]] = -cheapest.shares()[k];
        }
        return true;
      }
    }
    return false;
  }

  /** Keeps the half that the normal points away from; returns the half-width along the normal. */
  private double cut(double[] normal) {
    // Squares of huge or tiny energies would leave the range of a double.
    double unit = Math.scalb(1.0, Math.getExponent(radius));
    double[] direction = new double[dimension];
    for (int row = 0; row < dimension; row++) {
      double factor = normal[row] / unit;
      for (int k = 0; k < dimension && factor != 0; k++) {
        direction[k] += factor * axes[row][k];
      }
    }
    double width = Math.sqrt(dot(direction, direction));
    Arrays.setAll(direction, k -> direction[k] / width);
    double across = dimension / Math.sqrt(dimension * dimension - 1.0);
    double along = dimension / (dimension + 1.0);
    for (int row = 0; row < dimension; row++) {
      double reach = dot(axes[row], direction);
      centre[row] -= reach / (dimension + 1);
      for (int k = 0; k < dimension; k++) {
        axes[row][k] = across * axes[row][k] + (along - across) * reach * direction[k];
      }
    }
    return width * unit;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}
