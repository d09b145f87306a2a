package speedscaling.lp.internal;

import java.util.Comparator;
import java.util.PriorityQueue;
import speedscaling.lp.internal.Branch.Unsolved;

/**
 * The state of the {@link Search} in one independent part of an instance.
 *
 * @param <A> an answer for that part
 */
public final class Tree<A> {
  /** A branch that waits, with its parent's bound. */
  record Open<A>(Unsolved<A> branch, double bound, long number, long words) {}

  /** Least bound first; among equals the newest, so that the search goes deep. */
  private final PriorityQueue<Open<A>> open =
      new PriorityQueue<>(
          Comparator.<Open<A>>comparingDouble(Open::bound).thenComparingLong(o -> -o.number()));

  private double leastClosed = Double.POSITIVE_INFINITY;
  private long opened;
  final double dearest;
  A answer;
  double energy;
  long words;
  long taken;

  /**
   * Starts with the whole part open.
   *
   * @param answer the best answer known
   * @param energy its energy, or infinity if it is infeasible
   * @param dearest an energy that no feasible answer exceeds, or infinity
   */
  public Tree(A answer, double energy, double dearest, Unsolved<A> root) {
    this.dearest = dearest;
    this.answer = answer;
    this.energy = energy;
    open.add(new Open<>(root, 0, 0, 0));
  }

  /** Returns a bound on every answer. It holds only while no branch is out being solved. */
  double bound() {
    return Math.min(energy, Math.min(leastClosed, open.isEmpty() ? energy : open.peek().bound()));
  }

  boolean hasOpenBelow(double cutoff) {
    return !open.isEmpty() && open.peek().bound() < cutoff;
  }

  Open<A> take() {
    taken++;
    words -= open.element().words();
    return open.remove();
  }

  /** Keeps an answer if it is better. */
  void offer(A other, double itsEnergy) {
    if (itsEnergy < energy) {
      energy = itsEnergy;
      answer = other;
    }
  }

  /** Keeps the answer of a branch that was taken if it is better, and its children if needed. */
  void absorb(Open<A> parent, Branch<A> solved, double cutoff) {
    offer(solved.answer(), solved.energy());
    double bound = solved.bound() > parent.bound() ? solved.bound() : parent.bound();
    leastClosed =
        Math.min(leastClosed, bound >= cutoff ? bound : Math.max(bound, solved.setAside()));
    if (bound < cutoff) {
      for (Unsolved<A> child : solved.children()) {
        long share = solved.words() / solved.children().size();
        // Until there is a feasible answer, all count as equal: those are found in the depths.
        open.add(new Open<>(child, Double.isFinite(energy) ? bound : 0, ++opened, share));
        words += share;
      }
    }
  }
}
