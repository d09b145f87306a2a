package speedscaling.model.internal;

/**
 * The paper's curve, coefficient · speed^alpha.
 *
 * @param alpha the exponent
 * @param coefficient the power at speed 1
 */
public record PowerLaw(double alpha, double coefficient) implements PowerCurve {
  @Override
  public double power(double speed) {
    return coefficient * Portable.pow(speed, alpha);
  }

  @Override
  public double energyAt(double work, double speed) {
    return coefficient * work * Portable.pow(speed, alpha - 1);
  }

  @Override
  public boolean isLinear() {
    return alpha == 1;
  }

  @Override
  public double timeWanted(double work, double unitPrice) {
    return isLinear() ? 0 : work * Portable.pow((alpha - 1) * coefficient / unitPrice, 1 / alpha);
  }

  @Override
  public double priceOf(double speed, double length) {
    return length * (alpha - 1) * power(speed);
  }

  /** Returns the power's slope, which is the energy of one more unit of work in the same time. */
  public double slope(double speed) {
    return coefficient * alpha * Portable.pow(speed, alpha - 1);
  }

  /** Returns the speed at which the power has this slope. */
  public double speedAtSlope(double slope) {
    double relative = slope / (alpha * coefficient);
    return relative == 1 ? 1 : Portable.pow(relative, 1 / (alpha - 1));
  }
}
