package speedscaling.lp.internal;

import static speedscaling.io.internal.input.InputText.refusal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import speedscaling.model.InputException;
import speedscaling.model.internal.Tolerance;

/**
 * The best feasible mixes and the best prices offered for a configuration LP. It recomputes the
 * mixes' value and the prices' bound itself, so it need not trust whoever found them. When the two
 * meet, both are optimal.
 */
public final class Certificate {

  /** A bound is a difference of prices, and is lost in their rounding if they are much larger. */
  private static final double MOST_PRICE_PER_BOUND = 1e8;

  private final NumberedLp oracle;
  private List<Mix> mixes = List.of();
  private double value = Double.POSITIVE_INFINITY;
  private double[] prices;
  private double bound;

  /** Starts with no mixes, and the bound for free resources. */
  public Certificate(NumberedLp oracle) {
    this.oracle = oracle;
    prices = new double[oracle.resources()];
    bound = oracle.lowerBound(prices);
  }

  /** Keeps these mixes if they are feasible and the cheapest so far. */
  public void offerMixes(List<Mix> offered) {
    double[] loads = Mix.loadsOf(offered, oracle.resources());
    double energy = Mix.energyOf(offered);
    boolean served =
        offered.size() == oracle.blocks()
            && offered.stream()
                .allMatch(mix -> Math.abs(mix.totalWeight() - 1) <= Tolerance.CONSTRAINT);
    if (served
        && energy < value
        && Arrays.stream(loads)
            .allMatch(load -> load <= oracle.capacity() + Tolerance.CONSTRAINT)) {
      mixes = offered;
      value = energy;
    }
  }

  /** Keeps these prices, each at least 0, if they prove the most so far. */
  public void offerPrices(double[] offered) {
    double proven = oracle.lowerBound(offered);
    if (proven > bound && Arrays.stream(offered).sum() <= MOST_PRICE_PER_BOUND * proven) {
      prices = offered;
      bound = proven;
    }
  }

  /** Returns whether the prices prove the mixes optimal. */
  public boolean holds() {
    return value <= bound * (1 + Tolerance.ANSWER);
  }

  /** Returns this certificate if it holds, and otherwise refuses the LP. */
  public Certificate verified() {
    if (!holds()) {
      throw refusal();
    }
    return this;
  }

  /** Returns the error for an LP that this certificate leaves open. */
  public InputException refusal() {
    return new InputException(
        String.format(
            Locale.ROOT,
            "the LP's optimum cannot be verified, because precision ran out with its value between"
                + " %.7g and %.7g; bring the energies nearer each other, as a coarser grid does, or"
                + " use byPriceSweeps or Solvers.solve(instance)",
            bound,
            value));
  }

  /** Returns a mix for each block, or none if no offer was feasible. */
  public List<Mix> mixes() {
    return mixes;
  }

  /** Returns the energy of the mixes, or infinity if there are none. */
  public double value() {
    return value;
  }

  /** Returns the prices that prove the bound. */
  public double[] prices() {
    return prices;
  }

  /** Returns a lower bound on the LP's value. */
  public double bound() {
    return bound;
  }
}
