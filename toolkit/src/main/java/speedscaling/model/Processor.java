package speedscaling.model;

/**
 * A processor that draws power {@code coefficient · speed^alpha}. If it has a top speed, static
 * power or levels, this is only its nearest power law, and {@link Scheduling#profile} has the rest.
 *
 * @param id its name
 * @param alpha the paper's α, at least 1
 * @param coefficient the power at speed 1
 */
public record Processor(String id, double alpha, double coefficient) {
  /** Checks the values. */
  public Processor {
    Require.id("processor", id);
    Require.powerCurve("processor '" + id + "'", alpha, coefficient);
  }

  /** Returns the power drawn at a speed. */
  public double power(double speed) {
    return coefficient * StrictMath.pow(speed, alpha);
  }
}
