package speedscaling.routing.internal;

import speedscaling.model.internal.Portable;
import speedscaling.model.internal.PowerLaw;

/**
 * One edge of {@link Levels}. At level z a demand of size d takes the share min(d / z, 1) of the
 * edge, and the level is right when the shares add up to 1, or to less at level 0. Between steps of
 * the level the shares stay fixed, and an augmented Lagrangian raises the rent with their sum.
 */
final class LevelledEdge {
  /** The gain caps the penalty. It rises while the excess of the shares is stuck, or else falls. */
  private static final double MOST_GAIN = 1e6;

  private static final double RISE = 1.5;
  private static final double FALL = 0.5;

  /** An excess is stuck if a step leaves more than this share of it. */
  private static final double STUCK = 0.9;

  private final PowerLaw law;
  private double level;

  /** The energy for each unit of traffic at that level. */
  private double rate;

  /** The sum of the shares. */
  private double occupancy;

  /** How fast the energy of the smoothed level grows with the occupancy. */
  private double penalty;

  private double gain = 1;
  private double lastExcess;

  LevelledEdge(PowerLaw law, double level) {
    this.law = law;
    setLevel(level);
  }

  double level() {
    return level;
  }

  void setLevel(double value) {
    level = value;
    rate = law.energyAt(1, level);
  }

  /** Returns c·g(d), the charge that makes the bound. */
  double charge(double size) {
    return size <= level ? law.alpha() * rate * size : law.power(size) + rent();
  }

  /** Returns c·(α − 1)·z^α, the price of the whole edge. */
  double rent() {
    return (law.alpha() - 1) * rate * level;
  }

  double smoothedCharge(double size) {
    double own = size <= level ? rate * size : law.power(size);
    return own + share(size) * (law.alpha() - 1) * smoothedEnergy();
  }

  double stiffness(double size) {
    return (law.alpha() - 1) * penalty * share(size) * share(size);
  }

  double share(double size) {
    return size < level ? size / level : 1;
  }

  void load(double demands, double size) {
    occupancy += demands * share(size);
  }

  private double smoothedEnergy() {
    return Math.max(0, rate * level + penalty * (occupancy - 1));
  }

  /** Moves the level toward the one that is best for the present flows, and never past it. */
  void step(double best) {
    double excess = occupancy - 1;
    double smoothed = Portable.pow(smoothedEnergy() / law.coefficient(), 1 / law.alpha());
    // This cautious step is exact if all demands are below the level, and too short otherwise.
    double cautious = level * Math.max(0, occupancy);
    setLevel(Math.max(Math.min(cautious, best), Math.min(Math.max(cautious, best), smoothed)));
    // A whole large demand beside a few small ones leaves a tiny excess, however wrong the level.
    boolean stuck = level != best && excess / lastExcess > STUCK;
    gain = Math.max(1, Math.min(MOST_GAIN, gain * (stuck ? RISE : FALL)));
    lastExcess = excess;
  }

  /**
   * Takes stock at a new level.
   *
   * @param trafficBelow the traffic of the demands below the level
   * @param demandsAbove the number of the others
   * @param smallest the size of the smallest demand that crosses
   */
  void settle(double trafficBelow, double demandsAbove, double smallest) {
    double yielding = trafficBelow > 0 ? trafficBelow / level : 0;
    occupancy = yielding + demandsAbove;
    double scale = smallest <= level ? rate * level : law.power(smallest);
    // Only the shares of demands below the level yield when it rises, so the fewer, the stiffer.
    penalty = law.alpha() * scale / Math.max(Math.min(1, yielding), 1 / gain);
  }
}
