package speedscaling.routing;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import speedscaling.internal.Monitor;
import speedscaling.lp.internal.Annealing;
import speedscaling.model.internal.Portable;
import speedscaling.model.internal.Tolerance;
import speedscaling.routing.internal.Graph;
import speedscaling.routing.internal.PathFinder;
import speedscaling.routing.internal.PathSweeps;
import speedscaling.routing.internal.WholeCurve;

/**
 * Improves whole routes of equal demands. They move to their cheapest path at marginal cost until
 * none gains. Between such descents, simulated annealing moves them among the paths met so far.
 */
final class Rerouting extends Annealing<Traffic> {
  private static final int MAX_PASSES = 20;
  private static final int PROPOSALS_PER_COMMODITY = 3000;
  private static final int MAX_PROPOSALS = 4_000_000;
  private static final int STAGES = 50;
  private static final int MAX_ROUNDS = 24;

  /** Small instances anneal again and again, until about this many commodities have had a turn. */
  private static final int COMMODITIES_OVER_ALL_ROUNDS = 1200;

  /** Caps the descents on large networks, in edges that their searches may visit. */
  private static final double MAX_EDGE_VISITS = 2e8;

  private static final int FEW_COMMODITIES = 30;
  private static final double MOST_OVERPAID = 0.1;
  private static final int DETOURS = 8;
  private static final double NOISE = 0.3;
  private static final double COOLING = 0.005;

  private final Traffic traffic;
  private final Graph graph;
  private final PathFinder finder;
  private final List<WholeCurve> curves;

  /** What one more demand would cost on each edge, and what one fewer would save. */
  private final double[] extraCosts;

  private final double[] savings;
  private final boolean[] scratch;
  private double searchesLeft;
  private int[] movable = {};

  /** How far the best routes were above the bound when this round began. */
  private double excess;

  private Rerouting(Traffic start, SplittableRandom random, Monitor monitor, double enough) {
    super(random, monitor, enough);
    traffic = start.copy();
    graph = start.graph;
    finder = new PathFinder(graph);
    curves = graph.curves(WholeCurve::new);
    extraCosts = new double[graph.edges()];
    savings = new double[graph.edges()];
    IntStream.range(0, graph.edges()).forEach(this::reprice);
    scratch = new boolean[graph.edges()];
    searchesLeft = MAX_EDGE_VISITS / graph.edges();
  }

  /** Returns the best routes met, which are never worse than the start. */
  static Traffic improve(
      Traffic start, PathSweeps relaxed, SplittableRandom random, Monitor monitor, double enough) {
    return new Rerouting(start, random, monitor, enough)
        .search(relaxed.prices(), relaxed.lowerBound());
  }

  private Traffic search(double[] prices, double bound) {
    int commodities = traffic.counts.length;
    int rounds =
        Math.max(1, Math.min(MAX_ROUNDS, COMMODITIES_OVER_ALL_ROUNDS / Math.max(1, commodities)));
    for (int round = 0; ; round++) {
      descend();
      excess = keepIfBest() - bound;
      if (round == rounds || !isUnfinished()) {
        return best();
      }
      offerDetours(prices);
      movable = IntStream.range(0, commodities).filter(c -> traffic.counts[c].length > 1).toArray();
      long proposals = Math.min(MAX_PROPOSALS, (long) PROPOSALS_PER_COMMODITY * movable.length);
      cool(round, rounds, STAGES, proposals / STAGES);
    }
  }

  @Override
  protected double energy() {
    return traffic.energy();
  }

  @Override
  protected Traffic snapshot() {
    return traffic.copy();
  }

  /**
   * The excess is spread over the edges. Hotter rounds can cross edges whose cost rises steeply.
   */
  @Override
  protected double heat(int round, double done) {
    return Portable.pow(4, 1 + round % 4) * excess / graph.edges() * Portable.pow(COOLING, done);
  }

  private void descend() {
    boolean gained = true;
    for (int pass = 0; pass < MAX_PASSES && gained; pass++) {
      gained = false;
      for (int c = 0;
          c < traffic.counts.length && searchesLeft > 0 && monitor.mayContinue(1);
          c++) {
        for (int p = 0; p < traffic.counts[c].length; p++) {
          gained |= traffic.counts[c][p] > 0 && reroute(c, p);
        }
      }
    }
  }

  /** Moves demands off a path, in growing batches while that pays. */
  private boolean reroute(int commodity, int place) {
    searchesLeft--;
    add(commodity, place, -1);
    int[] path = finder.cheapest(commodity, extraCosts).choice(int[].class);
    add(commodity, place, 1);
    int[] old = traffic.pools.get(commodity).get(place);
    double negligible = Tolerance.NOISE * priceOf(old, extraCosts);
    if (!(costOfMove(old, path) < -negligible)) {
      return false;
    }
    int better = traffic.offer(commodity, path);
    for (long batch = 1; batch <= traffic.counts[commodity][place]; batch *= 2) {
      move(commodity, place, better, batch);
      // By convexity the whole batch paid if its last demand did.
      if (costOfMove(path, old) <= 0) {
        move(commodity, better, place, batch);
        break;
      }
    }
    return true;
  }

  private void move(int commodity, int from, int to, long count) {
    add(commodity, from, -count);
    add(commodity, to, count);
  }

  private void add(int commodity, int place, long count) {
    traffic.add(commodity, place, count);
    for (int e : traffic.pools.get(commodity).get(place)) {
      reprice(e);
    }
  }

  private void reprice(int edge) {
    long load = traffic.loads[edge];
    extraCosts[edge] = curves.get(edge).slope(load);
    savings[edge] = load == 0 ? 0 : curves.get(edge).slope(load - 1);
  }

  /** Returns what it costs to move one demand from one path to another. */
  private double costOfMove(int[] from, int[] to) {
    double cost = 0;
    for (int e : from) {
      scratch[e] = true;
      cost -= savings[e];
    }
    for (int e : to) {
      cost += scratch[e] ? savings[e] : extraCosts[e];
    }
    for (int e : from) {
      scratch[e] = false;
    }
    return cost;
  }

  /** Adds paths that are nearly shortest at the relaxation's prices: good answers use no others. */
  private void offerDetours(double[] prices) {
    // The more commodities share the excess, the less of it each can spend.
    double rarity = Math.max(1, (double) traffic.counts.length / FEW_COMMODITIES);
    double[] noisy = prices.clone();
    double[] shortest = new double[traffic.counts.length];
    for (int detour = 0; detour <= DETOURS && monitor.mayContinue(1); detour++) {
      for (int c = 0; c < shortest.length; c++) {
        Graph.Commodity commodity = graph.commodities.get(c);
        if (c == 0 || commodity.source() != graph.commodities.get(c - 1).source()) {
          double spread = NOISE * detour / DETOURS;
          Arrays.setAll(noisy, e -> prices[e] * (1 + spread * random.nextDouble(-1, 1)));
          finder.growTree(c, noisy);
        }
        int[] path = finder.pathTo(commodity.target());
        shortest[c] = detour == 0 ? priceOf(path, prices) : shortest[c];
        if (priceOf(path, prices) - shortest[c]
            < Math.min(excess, MOST_OVERPAID * shortest[c]) / Math.sqrt(rarity)) {
          traffic.offer(c, path);
        }
      }
    }
  }

  private static double priceOf(int[] path, double[] prices) {
    double sum = 0;
    for (int e : path) {
      sum += prices[e];
    }
    return sum;
  }

  @Override
  protected void propose(double temperature) {
    int commodity = movable[random.nextInt(movable.length)];
    long[] counts = traffic.counts[commodity];
    int from = random.nextInt(counts.length);
    while (counts[from] == 0) {
      from = (from + 1) % counts.length;
    }
    int to = (from + 1 + random.nextInt(counts.length - 1)) % counts.length;
    List<int[]> pool = traffic.pools.get(commodity);
    if (accepts(costOfMove(pool.get(from), pool.get(to)), temperature)) {
      move(commodity, from, to, 1);
    }
  }
}
