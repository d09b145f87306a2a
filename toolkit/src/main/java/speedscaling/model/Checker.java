package speedscaling.model;

import speedscaling.model.internal.Heap;

/**
 * Judges any schedule or routing from first principles. It shares no code with the solvers.
 *
 * <p>Work may be off by a millionth. Times may be off by 1e-11 of the instance's span, plus four
 * units in the last place. At a level or a top speed, where the speed cannot make up for it, work
 * may also be off by what rounding the pieces' ends can change, up to 1%.
 */
public final class Checker {
  private Checker() {}

  /** Returns the solution's energy and every rule it breaks. */
  public static Verdict check(Solution solution) {
    return Heap.guard(
        "checking the answer",
        () ->
            solution instanceof Schedule schedule
                ? new ScheduleRules(schedule.instance()).judge(schedule.pieces())
                : RoutingRules.judge((Routing) solution));
  }
}
