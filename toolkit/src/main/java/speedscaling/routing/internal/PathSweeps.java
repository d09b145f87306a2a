package speedscaling.routing.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import speedscaling.internal.Effort;
import speedscaling.internal.Monitor;
import speedscaling.internal.Workers;
import speedscaling.lp.Configuration;
import speedscaling.lp.internal.Mix;
import speedscaling.lp.internal.Sweeps;
import speedscaling.model.FractionalLoads;
import speedscaling.model.internal.Tolerance;

/**
 * The step for routing: blocks are commodities, configurations are paths, and {@link EdgePrices}
 * says what edges charge. Edges have no capacity, so every mix is feasible. For any prices, the
 * demands' shortest paths less the edges' surplus make a lower bound.
 */
public final class PathSweeps extends Sweeps {
  private static final int RETREATS = 8;

  /** Searching for paths costs far more than shifting weight among those found. */
  private static final int STEPS_PER_SWEEP = 5;

  /**
   * Multipliers are sure to converge only if the flows keep up, so each stall doubles the passes
   * between their steps.
   */
  private static final int MOST_DOUBLINGS = 4;

  private static final int PARALLEL_FROM = 3000;
  private static final int PARTS = 16;

  private final Graph graph;
  private final EdgePrices edges;
  private final Configuration[] offers;
  private final Mix[] mixes;
  private final boolean isCold;

  private double[] bestPrices;

  /**
   * The state of the edges when sweeps ended, for those of a branch to start from.
   *
   * @param prices those that prove the bound
   * @param loads in the graph's unit
   */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  public record WarmStart(double[] prices, double[] loads) {}

  /** Takes a curve for each edge of a graph with equal demands. */
  public PathSweeps(Graph graph, List<? extends LoadCurve> curves) {
    this(graph, new Slopes(graph, curves), List.of());
  }

  private PathSweeps(Graph graph, EdgePrices edges, List<Mix> start) {
    this.graph = graph;
    this.edges = edges;
    offers = new Configuration[graph.commodities.size()];
    mixes = new Mix[graph.commodities.size()];
    Arrays.setAll(mixes, c -> new Mix());
    isCold = start.isEmpty();
    for (int c = 0; c < start.size(); c++) {
      for (int p = 0; p < start.get(c).size(); p++) {
        route(c, start.get(c).member(p), start.get(c).weight(p));
      }
    }
    if (!isCold) {
      edges.begin(mixes);
    }
    bestPrices = edges.prices().clone();
    bound = priceAllPaths();
  }

  /** Starts the strongest relaxation that fits the graph's demands. */
  public static PathSweeps of(Graph graph) {
    return graph.hasEqualDemands
        ? new PathSweeps(graph, graph.curves(WholeCurve::new))
        : new PathSweeps(graph, new Levels(graph), List.of());
  }

  /** Goes on with that relaxation from a mix for each commodity, which it leaves as it is. */
  public static PathSweeps resumed(Graph graph, List<Mix> mixes, WarmStart start) {
    if (!graph.hasEqualDemands) {
      return new PathSweeps(graph, new Levels(graph, start.prices()), mixes);
    }
    List<WholeCurve> curves =
        IntStream.range(0, graph.edges())
            .mapToObj(e -> new WholeCurve(graph.laws.get(e), start.prices()[e], start.loads()[e]))
            .toList();
    return new PathSweeps(graph, new Slopes(graph, curves), mixes);
  }

  @Override
  protected void sweep(int number, int stalls) {
    if (number == 1 && isCold) {
      routeOneByOne();
      return;
    }
    admitOffers();
    for (int step = 0; step < STEPS_PER_SWEEP; step++) {
      for (int pass = 0; pass < 1 << Math.min(MOST_DOUBLINGS, stalls); pass++) {
        rebalance();
      }
      edges.adopt();
      Effort.add(graph.edges() + mixes.length);
    }
    // Dropping idle paths keeps the mixes small, but they can also come and go in a cycle.
    if (stalls == 0) {
      Arrays.stream(mixes).forEach(Mix::dropUnused);
    }
  }

  /** The searches that prove the bound also find the next sweep's paths, so none is left out. */
  @Override
  protected int pause(boolean nearlyDone) {
    return 1;
  }

  @Override
  protected void measure() {
    double proven = priceAllPaths();
    if (proven > bound) {
      bound = proven;
      bestPrices = edges.prices().clone();
    }
    value = edges.energy();
  }

  /** Returns each commodity's paths in use. */
  public List<Mix> mixes() {
    Arrays.stream(mixes).forEach(Mix::dropUnused);
    return List.of(mixes);
  }

  /** Returns the prices that prove the bound. */
  public double[] prices() {
    return bestPrices;
  }

  /** Returns the state of the edges. */
  public WarmStart warmStart() {
    return new WarmStart(bestPrices, edges.loads());
  }

  /** Returns what the mixes cost and put on each edge, with the prices that prove the bound. */
  public FractionalLoads loads() {
    double[] loads = edges.loads();
    return new FractionalLoads(
        value,
        IntStream.range(0, loads.length)
            .mapToObj(
                e ->
                    new FractionalLoads.Load(
                        graph.network.edges().get(e).id(), loads[e], bestPrices[e]))
            .toList());
  }

  private void routeOneByOne() {
    var finder = new PathFinder(graph);
    double[] room = new double[graph.edges()];
    for (int t = 0; t < graph.trees(); t++) {
      finder.serve(t, chargesFor(t, room));
      for (int c = graph.firstOfTree[t]; c < graph.firstOfTree[t + 1]; c++) {
        route(c, finder.configurationTo(graph.commodities.get(c).target()), 1);
      }
    }
    edges.begin(mixes);
  }

  private double[] chargesFor(int tree, double[] room) {
    return edges.charges(graph.commodities.get(graph.firstOfTree[tree]).size(), room);
  }

  private void route(int c, Configuration path, double weight) {
    Graph.Commodity commodity = graph.commodities.get(c);
    mixes[c].add(path, weight);
    edges.load(path, weight * commodity.count(), commodity.size());
  }

  private void admitOffers() {
    for (int c = 0; c < mixes.length; c++) {
      if (offers[c] != null) {
        mixes[c].add(offers[c], 0);
      }
    }
  }

  private void rebalance() {
    Monitor.pollInterrupt();
    for (int c = 0; c < mixes.length; c++) {
      if (mixes[c].size() > 1) {
        Graph.Commodity commodity = graph.commodities.get(c);
        double[] charges = edges.smoothedCharges(commodity.size(), mixes[c]);
        mixes[c].rebalance(
            charges,
            (change, advantage, most) -> shift(commodity, charges, change, advantage, most));
      }
    }
  }

  /** Takes a Newton step, and retreats by secants while that overshoots. */
  private double shift(
      Graph.Commodity commodity,
      double[] charges,
      Configuration change,
      double advantage,
      double most) {
    double count = (double) commodity.count();
    double stiffness = 0;
    for (int e : change.resources()) {
      stiffness += edges.stiffness(e, commodity.size());
    }
    double weight = Math.min(most, advantage / stiffness / count);
    edges.load(change, weight * count, commodity.size());
    for (int retreat = 0; retreat < RETREATS && change.rent(charges) > advantage / 10; retreat++) {
      double shorter = weight * Math.max(0.1, advantage / (advantage + change.rent(charges)));
      edges.load(change, (shorter - weight) * count, commodity.size());
      weight = shorter;
    }
    return weight;
  }

  /** Offers each commodity its shortest path if that beats all it has, and returns the bound. */
  private double priceAllPaths() {
    double[] paid = new double[mixes.length];
    long visits = (long) graph.trees() * graph.edges();
    int parts = visits < PARALLEL_FROM ? 1 : PARTS;
    Workers.run(
        parts,
        part -> {
          var finder = new PathFinder(graph);
          double[] room = new double[graph.edges()];
          for (int t = part; t < graph.trees(); t += parts) {
            double[] charges = chargesFor(t, room);
            finder.serve(t, charges);
            for (int c = graph.firstOfTree[t]; c < graph.firstOfTree[t + 1]; c++) {
              Graph.Commodity commodity = graph.commodities.get(c);
              double distance = finder.distanceTo(commodity.target());
              paid[c] = commodity.count() * distance;
              offers[c] =
                  beatsAll(distance, mixes[c], charges)
                      ? finder.configurationTo(commodity.target())
                      : null;
            }
          }
        });
    return Arrays.stream(paid).sum() - edges.surplus();
  }

  private static boolean beatsAll(double distance, Mix mix, double[] charges) {
    for (int p = 0; p < mix.size(); p++) {
      if (mix.member(p).rent(charges) <= distance * (1 + Tolerance.NOISE)) {
        return false;
      }
    }
    return mix.size() > 0;
  }
}
