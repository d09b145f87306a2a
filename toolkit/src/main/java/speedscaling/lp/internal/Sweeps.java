package speedscaling.lp.internal;

import java.util.ArrayList;
import java.util.List;
import speedscaling.internal.Monitor;
import speedscaling.model.StopReason;
import speedscaling.model.Sweep;
import speedscaling.model.internal.Portable;

/**
 * The loop that solves every default relaxation. It sweeps, measures the gap now and then, keeps
 * the history, reports progress and decides when to stop. A subclass gives the step.
 */
public abstract class Sweeps {
  private static final int LONG_PAUSE = 8;
  private static final int SHORT_PAUSE = 3;

  /** A stall is this many sweeps in which the gap does not fall to this share. */
  private static final int PATIENCE = 6;

  private static final double PROGRESS = 0.8;

  private final List<Sweep> history = new ArrayList<>();
  private Sweep marked = new Sweep(0, 1, 0);
  private int stalls;
  private StopReason stopReason;
  private Monitor monitor;

  /** The best value and bound so far. */
  protected double value = Double.POSITIVE_INFINITY;

  protected double bound;

  /** Makes sweep 1, 2 and so on. Stalls counts how often the gap has stopped falling. */
  protected abstract void sweep(int number, int stalls);

  /** Brings the value and the bound up to date. */
  protected abstract void measure();

  /** Returns whether the solution just measured may be the last, if its gap is small enough. */
  protected boolean isFeasible() {
    return true;
  }

  /** Returns how many sweeps go unmeasured. Measuring costs about half a sweep. */
  protected int pause(boolean nearlyDone) {
    return nearlyDone ? SHORT_PAUSE : LONG_PAUSE;
  }

  /** Sweeps until value ≤ (1 + tolerance) · bound or a limit is reached, and at least once. */
  public final void run(Settings settings, Monitor monitor) {
    this.monitor = monitor;
    for (int number = 1; stopReason == null; number++) {
      sweep(number, stalls);
      boolean inTime = isInTime();
      if (number < settings.maxSweeps && inTime && !isDue(number, settings)) {
        continue;
      }
      measure();
      double gap = note(new Sweep(number, value, bound));
      double tolerance = settings.toleranceAt(bound);
      // The gap falls about geometrically, so its logarithm makes a steady bar.
      double done =
          gap <= tolerance ? 1 : gap < 1 ? Portable.log(gap) / Portable.log(tolerance) : 0;
      monitor.report("Solving the relaxation", Monitor.RELAXATION_SHARE * done);
      // A bound that closes a branch makes the tolerance infinite, whatever the solution is like.
      if (gap <= tolerance && (Double.isInfinite(tolerance) || isFeasible())) {
        stopReason = StopReason.CONVERGED;
      } else if (number >= settings.maxSweeps || !inTime) {
        stopReason = inTime ? StopReason.SWEEP_LIMIT : StopReason.TIME_LIMIT;
      }
    }
  }

  /** Returns whether the relaxation still has time. If not, a sweep may skip what it can. */
  protected final boolean isInTime() {
    return monitor.mayContinue(Monitor.RELAXATION_SHARE);
  }

  private boolean isDue(int number, Settings settings) {
    Sweep last = history.isEmpty() ? marked : history.get(history.size() - 1);
    boolean nearlyDone = last.gap() <= 2 * settings.toleranceAt(bound);
    return number - last.number() >= Math.min(pause(nearlyDone), last.number());
  }

  private double note(Sweep state) {
    history.add(state);
    boolean fell = state.gap() < PROGRESS * marked.gap();
    if (fell || state.number() - marked.number() >= PATIENCE) {
      stalls += fell ? 0 : 1;
      marked = state;
    }
    return state.gap();
  }

  /** Returns the value of the solution, as {@link Sweep#value} defines it. */
  public final double value() {
    return value;
  }

  /** Returns the best bound. */
  public final double lowerBound() {
    return bound;
  }

  /** Returns the state after each sweep that was measured. */
  public final List<Sweep> history() {
    return history;
  }

  /** Returns the number of sweeps made. */
  public final int count() {
    return history.get(history.size() - 1).number();
  }

  /** Returns why the sweeps ended. */
  public final StopReason stopReason() {
    return stopReason;
  }
}
