package speedscaling.model;

import java.util.List;

/** A default solver. It is immutable and can be reused: each setting returns a new one. */
public interface Solver {
  /**
   * Returns a checked answer and a lower bound.
   *
   * @throws InputException if the instance is of another problem, or too large
   * @throws SolveInterruptedException if the thread is interrupted
   */
  Result solve(Instance instance);

  /** Solves a scheduling instance. */
  default ScheduleResult solve(Scheduling instance) {
    return (ScheduleResult) solve((Instance) instance);
  }

  /** Solves a network. */
  default RoutingResult solve(Network network) {
    return (RoutingResult) solve((Instance) network);
  }

  /**
   * Solves the relaxation once, and returns this many independent random roundings of it, checked
   * but not improved. Schedules get the best speeds for what was drawn. With migration nothing is
   * drawn, so all are the same.
   */
  default List<Solution> draws(Instance instance, int count) {
    throw new InputException("this solver has no relaxation to draw from; call solve(instance)");
  }

  /** Returns {@link #draws(Instance, int)} as schedules. */
  default List<Schedule> draws(Scheduling instance, int count) {
    return draws((Instance) instance, count).stream().map(Schedule.class::cast).toList();
  }

  /** Returns {@link #draws(Instance, int)} as routings. */
  default List<Routing> draws(Network network, int count) {
    return draws((Instance) network, count).stream().map(Routing.class::cast).toList();
  }

  /** Sets the seed of any random steps; by default 1. */
  Solver seed(long seed);

  /** Sets the relative gap to which the relaxation is solved. */
  Solver tolerance(double tolerance);

  /**
   * Goes on branching and improving until energy ≤ (1 + gap) · lowerBound is proven; 0.001 is 0.1%.
   * That can take time exponential in the number of jobs or demands. So the search ends at the time
   * limit, or with none after a fixed amount of work, about a minute's. The result then has the
   * best answer, a true bound, and a {@link Result#stopReason} other than {@link
   * StopReason#CONVERGED}.
   */
  default Solver gap(double gap) {
    throw new InputException("this solver cannot prove a gap; Solvers.byProblem() can");
  }

  /** Sets the most sweeps to spend on the relaxation; by default 5,000. */
  Solver maxSweeps(int sweeps);

  /** Returns the best answer so far after about this long. One sweep always runs. */
  Solver timeLimit(double seconds);

  /** Sets who hears of progress. */
  Solver progress(ProgressListener listener);

  /** Stops at the first feasible answer, to show what relaxing and rounding alone achieve. */
  Solver withoutImprovement();
}
