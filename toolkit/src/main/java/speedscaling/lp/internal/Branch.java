package speedscaling.lp.internal;

import java.util.List;
import speedscaling.internal.Monitor;

/**
 * A narrowed problem whose relaxation has been solved: a node of the {@link Search}.
 *
 * @param bound what every answer within it costs at least
 * @param answer the best answer met here, which need not lie within it
 * @param energy that answer's energy, or infinity if it is infeasible
 * @param children narrower problems that together hold all its answers, but for those set aside
 * @param setAside what the answers that no child holds cost at least; for a leaf, its bound
 * @param words about how many numbers the children keep in memory, together
 * @param <A> an answer
 */
public record Branch<A>(
    double bound,
    A answer,
    double energy,
    List<Unsolved<A>> children,
    double setAside,
    long words) {
  /** A narrowed problem that waits to be solved. Several are solved at once, on any threads. */
  @FunctionalInterface
  public interface Unsolved<A> {
    /** Solves its relaxation, rounds it, and applies the problem's branching rule. */
    Branch<A> solve(Goal goal);
  }

  /**
   * What the search needs from one branch.
   *
   * @param cutoff a bound of at least this closes it
   * @param settings make sweeps stop as soon as it is clear whether they can reach the cutoff
   * @param monitor holds the time that is left
   * @param memoryIsShort whether children should share the branch's own starting point, instead of
   *     keeping the state in which its sweeps ended
   */
  public record Goal(double cutoff, Settings settings, Monitor monitor, boolean memoryIsShort) {}

  /** Returns a branch that is not split further. */
  public static <A> Branch<A> leaf(double bound, A answer, double energy) {
    return new Branch<>(bound, answer, energy, List.of(), bound, 0);
  }
}
