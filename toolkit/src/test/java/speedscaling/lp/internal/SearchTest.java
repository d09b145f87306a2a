package speedscaling.lp.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import speedscaling.internal.Effort;
import speedscaling.internal.Monitor;
import speedscaling.model.Sweep;

/** The search on made-up trees, whose answers are labels. */
class SearchTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final Settings SETTINGS = Settings.defaults(0.1).with(s -> s.gap = 1e-6);

  private static Search<String> searchOf(double energy, Branch.Unsolved<String> root) {
    return new Search<>(
        List.of(new Tree<>("first", energy, NONE, root)),
        List.of(new Sweep(1, 1, 1)),
        SETTINGS,
        Monitor.unlimited());
  }

  /** Picks one of two costs at each level; the bound is what has been picked so far. */
  private static Branch.Unsolved<String> picking(double[] costs, String picked, double sum) {
    int level = picked.length();
    return goal ->
        2 * level == costs.length
            ? Branch.leaf(sum, picked, sum)
            : new Branch<>(
                sum,
                "",
                NONE,
                List.of(
                    picking(costs, picked + "a", sum + costs[2 * level]),
                    picking(costs, picked + "b", sum + costs[2 * level + 1])),
                NONE,
                2);
  }

  /** A tree with no end, whose bound never rises above 5. */
  private static Branch<String> endless(
      Branch.Goal goal, long words, long effort, AtomicInteger warned) {
    Effort.add(effort);
    warned.addAndGet(goal.memoryIsShort() ? 1 : 0);
    Branch.Unsolved<String> child = next -> endless(next, words, effort, warned);
    return new Branch<>(5, "", NONE, List.of(child, child), NONE, words);
  }

  @Test
  void itFindsAndProvesTheBestLeaf() {
    var search = searchOf(99, picking(new double[] {3, 1, 2, 5, 4, 2}, "", 0));
    assertEquals(1 + 2 + 2, search.closeGap(1, null, 0));
    assertEquals(List.of("bab"), search.answers());
  }

  @Test
  void whatIsSetAsideStillLimitsTheBound() {
    Branch.Unsolved<String> dear = goal -> Branch.leaf(20, "", NONE);
    assertEquals(
        7,
        searchOf(10, goal -> new Branch<>(2, "", NONE, List.of(dear), 7, 0)).closeGap(1, null, 0));
  }

  @Test
  void theAnswerGetsTheEffortThatTheBoundCannotUse() {
    var search = searchOf(10, goal -> endless(goal, 0, 1_000_000, new AtomicInteger()));
    var turns = new AtomicInteger();
    long before = Effort.spent();
    search.closeGap(
        1,
        answers -> {
          Effort.add(50_000_000);
          return List.of(
              new Tree<>("better", Math.max(5, 10 - turns.incrementAndGet()), NONE, null));
        },
        50_000_000);
    assertEquals(List.of("better"), search.answers());
    assertEquals(5, turns.get());
    assertTrue(Effort.spent() - before < 3 * 5 * 50_000_000L);
  }

  @Test
  void effortAndMemoryAreBounded() {
    var warned = new AtomicInteger();
    assertEquals(
        5, searchOf(10, goal -> endless(goal, 0, 100_000_000, warned)).closeGap(1, null, 0));
    assertEquals(0, warned.get());
    assertEquals(5, searchOf(10, goal -> endless(goal, 100_000, 0, warned)).closeGap(1, null, 0));
    assertTrue(warned.get() > 0);
  }
}
