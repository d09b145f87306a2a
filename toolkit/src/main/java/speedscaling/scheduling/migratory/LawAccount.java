package speedscaling.scheduling.migratory;

import speedscaling.model.Task;
import speedscaling.model.internal.Portable;
import speedscaling.model.internal.PowerLaw;
import speedscaling.model.internal.Tolerance;
import speedscaling.scheduling.internal.TaskTable;

/**
 * The account of a job whose processors all follow plain power laws. At the price λ its speed is s
 * = (λ / (α·c·w))^(1/(α−1)), and its gain (α−1)·c·s^α. Logarithms keep α near 1 from overflowing.
 *
 * <p>While it is elastic it does the share anchor / λ of its work, so it never gives up all its
 * time.
 */
final class LawAccount extends JobAccount {

  /** While the old price does about the whole job, it is the better place to start from. */
  private static final double NEARLY_DONE = 0.2;

  private static final int MAX_STEPS = 100;

  /** 1/(α−1). */
  private final double[] exponents;

  /** The logarithms of the prices at which a processor does the job in one unit of time. */
  private final double[] logPricesAtRateOne;

  private final double[] topRates;
  private final double logCap;
  private double logPrice;
  private double logAnchor;

  /** 1 while the job is elastic, and otherwise 0. */
  private double elasticity = 1;

  LawAccount(TaskTable table, int job) {
    super(table, job);
    exponents = new double[times.length];
    logPricesAtRateOne = new double[times.length];
    topRates = new double[times.length];
    logCap = Portable.log(priceCap);
    logAnchor = logCap;
    for (int i : table.allowed(job)) {
      if (usesTimeOn(i)) {
        Task task = table.task(job, i);
        var curve = (PowerLaw) table.curve(i);
        exponents[i] = 1 / (curve.alpha() - 1);
        logPricesAtRateOne[i] =
            Portable.log(curve.slope(1)) + curve.alpha() * Portable.log(task.work());
        topRates[i] = 1 / (SHORTEST * task.length());
        logAnchor =
            Math.min(logAnchor, logPricesAtRateOne[i] - Portable.log(task.length()) / exponents[i]);
      }
    }
  }

  @Override
  void reanchor(double margin) {
    logAnchor = logPrice;
    elasticity = 1;
    settle();
  }

  @Override
  void makeExact() {
    elasticity = 0;
    settle();
  }

  @Override
  double exactEnergy() {
    double oldElasticity = elasticity;
    makeExact();
    double exact = energy;
    elasticity = oldElasticity;
    settle();
    return exact;
  }

  @Override
  protected void findPrice() {
    // The excess is convex in the logarithm of λ, so Newton's method descends safely.
    double done = progress();
    if (clipped || !(Math.abs(done - 1) < NEARLY_DONE)) {
      double ceiling = ceiling();
      if (ceiling == Double.POSITIVE_INFINITY) {
        energy = Double.POSITIVE_INFINITY;
        clipped = true;
        return;
      }
      done = progressAt(ceiling);
    }
    double excess = excess(done);
    for (int step = 0;
        step < MAX_STEPS
            && (excess > Tolerance.TIE || (excess < -Tolerance.TIE && logPrice < logCap));
        step++) {
      double next = Math.min(logCap, logPrice - excess / (growth() / done + elasticity));
      done = progressAt(next);
      // A step upward overshoots, and with α near 1 it could overflow the rates.
      if (step == 0 && !(done < 2)) {
        done = progressAt(Math.min(next, ceiling()));
      }
      excess = excess(done);
    }
    price = Portable.exp(logPrice);
    double wanted = elasticity == 0 ? 1 : Portable.exp(logAnchor - logPrice);
    burst = logPrice == logCap ? Math.max(0, wanted - done) : 0;
    slope = (growth() + elasticity * wanted) / price;
    energy = price * wanted * (1 + elasticity * (logPrice - logAnchor));
    clipped = false;
    for (int k = 0; k < heldCount; k++) {
      setGain(held[k], rates[held[k]]);
      energy -= gains[held[k]] * times[held[k]];
    }
  }

  /** Returns the logarithm of the share that is done over the share that is wanted. */
  private double excess(double done) {
    return Portable.log(done) + elasticity * (logPrice - logAnchor);
  }

  @Override
  protected void respond(int i) {
    setGain(i, rateAtPrice(i));
  }

  private void setGain(int i, double rate) {
    clipped |= rate > topRates[i];
    rates[i] = rate > topRates[i] ? topRates[i] : rate;
    gains[i] = price * rates[i] / (1 + exponents[i]);
  }

  /** No processor may do more than is wanted, which bounds λ from above. */
  private double ceiling() {
    double ceiling = logCap;
    for (int k = 0; k < heldCount; k++) {
      int i = held[k];
      double pull = exponents[i] * logPricesAtRateOne[i] + elasticity * logAnchor;
      ceiling = Math.min(ceiling, (pull - Portable.log(times[i])) / (exponents[i] + elasticity));
    }
    return ceiling;
  }

  private double progressAt(double newLogPrice) {
    logPrice = newLogPrice;
    for (int k = 0; k < heldCount; k++) {
      rates[held[k]] = rateAtPrice(held[k]);
    }
    return progress();
  }

  private double progress() {
    double done = 0;
    for (int k = 0; k < heldCount; k++) {
      done += times[held[k]] * rates[held[k]];
    }
    return done;
  }

  private double growth() {
    double growth = 0;
    for (int k = 0; k < heldCount; k++) {
      growth += times[held[k]] * rates[held[k]] * exponents[held[k]];
    }
    return growth;
  }

  private double rateAtPrice(int i) {
    return Portable.exp((logPrice - logPricesAtRateOne[i]) * exponents[i]);
  }
}
