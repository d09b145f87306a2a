package speedscaling.scheduling.migratory;

import java.util.List;
import speedscaling.model.PowerProfile;
import speedscaling.model.PowerProfile.Level;
import speedscaling.model.internal.HullCurve;
import speedscaling.model.internal.Portable;

/**
 * The speed that a processor offers at each price of a unit of work. It climbs in steps, one for
 * each straight part of the power's hull, and on the last step it may follow a power law.
 */
final class Supply {
  /** Step k lies between the prices jumps[k] and jumps[k + 1]. On step 0 the processor idles. */
  final double[] jumps;

  final double top;

  private final PowerProfile profile;
  private final double[] speeds;
  private final double[] powers;
  private final int curvedStep;

  Supply(PowerProfile profile) {
    this.profile = profile;
    double critical = profile.criticalSpeed();
    boolean isLaw = profile.levels().isEmpty();
    List<Level> corners =
        isLaw && critical > 0
            ? List.of(new Level(critical, profile.power(critical)))
            : isLaw ? List.of() : profile.usefulLevels();
    top = isLaw ? profile.maxSpeed() : corners.get(corners.size() - 1).speed();
    curvedStep = isLaw && critical < top ? corners.size() : -1;
    speeds = new double[corners.size() + 1];
    powers = new double[speeds.length];
    jumps = new double[speeds.length + 1];
    for (int k = 1; k < speeds.length; k++) {
      speeds[k] = corners.get(k - 1).speed();
      powers[k] = corners.get(k - 1).power();
      jumps[k] = (powers[k] - powers[k - 1]) / (speeds[k] - speeds[k - 1]);
    }
    jumps[speeds.length] = Double.POSITIVE_INFINITY;
  }

  double speed(int step, double workPrice) {
    if (step != curvedStep) {
      return speeds[step];
    }
    double alpha = profile.alpha();
    return Math.min(
        top, Portable.pow(workPrice / (alpha * profile.coefficient()), 1 / (alpha - 1)));
  }

  /** Returns d log(speed) / d log(price). */
  double elasticity(int step, double speed) {
    return step == curvedStep && speed < top ? 1 / (profile.alpha() - 1) : 0;
  }

  double power(int step, double speed) {
    return step == curvedStep ? HullCurve.lawsPower(profile, speed) : powers[step];
  }

  /** Returns the least price at which this speed is offered, or the top speed if that is lower. */
  double priceOf(double speed) {
    int step = 0;
    while (step + 1 < speeds.length && speeds[step] < speed) {
      step++;
    }
    if (step != curvedStep || speed <= speeds[step]) {
      return jumps[step];
    }
    double alpha = profile.alpha();
    return alpha * profile.coefficient() * Portable.pow(Math.min(top, speed), alpha - 1);
  }
}
