package speedscaling.model;

/**
 * A link that costs {@code coefficient · traffic^alpha}.
 *
 * @param id its name
 * @param from the id of the node it leaves
 * @param to the id of the node it enters
 * @param alpha the paper's α_e, at least 1
 * @param coefficient the paper's c_e
 */
public record Edge(String id, String from, String to, double alpha, double coefficient) {
  /** Checks the values. */
  public Edge {
    Require.id("edge", id);
    Require.ends("edge '" + id + "'", from, to);
    Require.powerCurve("edge '" + id + "'", alpha, coefficient);
  }

  /** Returns the energy of carrying this much bandwidth. */
  public double energy(double traffic) {
    return coefficient * StrictMath.pow(traffic, alpha);
  }
}
