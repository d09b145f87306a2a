package speedscaling.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import speedscaling.lp.Configuration;
import speedscaling.lp.internal.Branch;
import speedscaling.lp.internal.Branch.Goal;
import speedscaling.lp.internal.Mix;
import speedscaling.model.internal.PowerLaw;
import speedscaling.model.internal.Tolerance;
import speedscaling.routing.internal.Graph;
import speedscaling.routing.internal.Graph.Commodity;
import speedscaling.routing.internal.PathSweeps;
import speedscaling.routing.internal.PathSweeps.WarmStart;

/**
 * The branching rule for routing. Take a commodity of n demands whose paths part at a node, one of
 * that node's exits, and a number k. A path leaves a node at most once. So either k demands take
 * that exit and thus avoid the node's others, or n − k + 1 demands avoid it. Each child cuts that
 * many off as a commodity of their own, with arcs barred, so a count costs neither time nor memory.
 *
 * @param whole the graph before any branching
 * @param parts the commodities here, each with paths to start from
 * @param start the state of the edges to start from
 * @param retries how often in a row a relaxation with nothing to split has been solved further
 */
record RouteBranch(Graph whole, List<Part> parts, WarmStart start, int retries)
    implements Branch.Unsolved<Traffic> {

  private static final int MAX_RETRIES = 30;

  /** A commodity with its paths. The mix is never changed, so branches can share it. */
  record Part(Commodity commodity, Mix mix) {}

  /** The choice between k demands that take an arc and fewer. */
  private record Fork(int arc, long k) {}

  /** Returns the branch that holds every routing. */
  static RouteBranch root(Graph graph, PathSweeps relaxed) {
    return new RouteBranch(graph, partsOf(graph, relaxed), relaxed.warmStart(), 0);
  }

  private static List<Part> partsOf(Graph graph, PathSweeps relaxed) {
    List<Mix> mixes = relaxed.mixes();
    return IntStream.range(0, mixes.size())
        .mapToObj(c -> new Part(graph.commodities.get(c), mixes.get(c)))
        .toList();
  }

  @Override
  public Branch<Traffic> solve(Goal goal) {
    var graph = new Graph(whole, parts.stream().map(Part::commodity).toList());
    var sweeps = PathSweeps.resumed(graph, parts.stream().map(Part::mix).toList(), start);
    sweeps.run(goal.settings(), goal.monitor());
    List<Part> solved = partsOf(graph, sweeps);
    Traffic nearest = nearestWhole(solved);
    double bound = sweeps.lowerBound();
    List<Branch.Unsolved<Traffic>> children =
        bound < goal.cutoff() ? children(solved, sweeps.warmStart(), goal) : List.of();
    if (children.isEmpty()) {
      return Branch.leaf(bound, nearest, nearest.energy());
    }
    long words = 50 + parts.size() + whole.edges() / 4 + (goal.memoryIsShort() ? 0 : words(solved));
    return new Branch<>(
        bound, nearest, nearest.energy(), children, Double.POSITIVE_INFINITY, words);
  }

  private long words(List<Part> solved) {
    return 2L * whole.edges()
        + solved.stream().mapToLong(part -> 14 + 4L * part.mix().size()).sum();
  }

  /** Rounds the running sum of each part's flows, which moves no path's flow by 1 or more. */
  private Traffic nearestWhole(List<Part> solved) {
    var traffic = new Traffic(whole);
    for (Part part : solved) {
      Commodity commodity = part.commodity();
      double share = 0;
      long placed = 0;
      for (int p = 0; p < part.mix().size(); p++) {
        share = p == part.mix().size() - 1 ? 1 : Math.min(1, share + part.mix().weight(p));
        long upTo = Math.round(share * commodity.count());
        traffic.add(commodity.number(), part.mix().member(p).choice(int[].class), upTo - placed);
        placed = upTo;
      }
    }
    return traffic;
  }

  private List<Branch.Unsolved<Traffic>> children(List<Part> solved, WarmStart ended, Goal goal) {
    int chosen = dearestToRound(solved, ended.loads());
    if (chosen < 0) {
      // The flows are a routing, so only more sweeps can bring the bound up to it.
      return retries < MAX_RETRIES
          ? List.of(new RouteBranch(whole, solved, ended, retries + 1))
          : List.of();
    }
    Part part = solved.get(chosen);
    Fork fork = forkOf(part);
    var taken = new BitSet();
    taken.set(fork.arc());
    var others = new BitSet();
    whole.exitsOf(whole.tail(fork.arc())).filter(arc -> arc != fork.arc()).forEach(others::set);
    List<Part> rest = new ArrayList<>(goal.memoryIsShort() ? parts : solved);
    rest.remove(chosen);
    WarmStart next = goal.memoryIsShort() ? start : ended;
    return List.of(
        child(rest, part, part.commodity().count() - fork.k() + 1, taken, next),
        child(rest, part, fork.k(), others, next));
  }

  /** Returns the part whose rounding would add the most energy, or −1 if all flows are whole. */
  private int dearestToRound(List<Part> solved, double[] loads) {
    int dearest = -1;
    double most = -1;
    for (int c = 0; c < solved.size(); c++) {
      Part part = solved.get(c);
      if (IntStream.range(0, part.mix().size())
              .anyMatch(p -> variance(flow(part, p)) > Tolerance.CONSTRAINT)
          && part.mix().size() > 1) {
        double loss = 0;
        for (var flow : flowsOnArcs(part).entrySet()) {
          int e = flow.getKey() / 2;
          loss += variance(flow.getValue()) * bend(e, loads[e], part.commodity().size());
        }
        if (loss > most || dearest < 0) {
          most = loss;
          dearest = c;
        }
      }
    }
    return dearest;
  }

  private static double flow(Part part, int path) {
    return part.commodity().count() * part.mix().weight(path);
  }

  /** Returns the variance of a flow that is rounded up or down at random. */
  private static double variance(double flow) {
    return (flow - Math.floor(flow)) * (Math.ceil(flow) - flow);
  }

  /** Returns about the second difference of an edge's energy, in steps of this size. */
  private double bend(int edge, double load, double size) {
    PowerLaw law = whole.laws.get(edge);
    double near = Math.max(load, size);
    return (law.alpha() - 1) * law.slope(near) * size * (size / near);
  }

  private Map<Integer, Double> flowsOnArcs(Part part) {
    Map<Integer, Double> flows = new TreeMap<>();
    for (int p = 0; p < part.mix().size(); p++) {
      for (int arc : arcsOf(part, part.mix().member(p))) {
        flows.merge(arc, flow(part, p), Double::sum);
      }
    }
    return flows;
  }

  private int[] arcsOf(Part part, Configuration path) {
    return whole.arcsOf(part.commodity().source(), path.choice(int[].class));
  }

  /** Returns the fork at which the present flows break both children's rules the most. */
  private Fork forkOf(Part part) {
    long count = part.commodity().count();
    Map<Integer, Double> flows = flowsOnArcs(part);
    Fork best = null;
    double most = -1;
    for (int arc : flows.keySet()) {
      double through = flows.get(arc);
      double elsewhere =
          whole
              .exitsOf(whole.tail(arc))
              .mapToDouble(other -> other == arc ? 0 : flows.getOrDefault(other, 0.0))
              .sum();
      long k = Math.max(1, Math.min(count, (long) Math.ceil(through)));
      double broken = Math.max(0, k - (count - elsewhere)) * (through - (k - 1));
      if (elsewhere > 0 && broken > most) {
        most = broken;
        best = new Fork(arc, k);
      }
    }
    return best;
  }

  /**
   * Bars arcs to some of a part's demands. They start on those of its paths that are still open.
   */
  private RouteBranch child(List<Part> rest, Part part, long some, BitSet barred, WarmStart next) {
    long count = part.commodity().count();
    Mix mix = part.mix();
    double[] open = new double[mix.size()];
    Arrays.setAll(
        open,
        p -> Arrays.stream(arcsOf(part, mix.member(p))).anyMatch(barred::get) ? 0 : flow(part, p));
    List<Part> all = new ArrayList<>(rest);
    if (some < count) {
      double gone = Math.min(1, some / Arrays.stream(open).sum());
      double[] left = new double[mix.size()];
      Arrays.setAll(left, p -> flow(part, p) - gone * open[p]);
      all.add(new Part(part.commodity().part(count - some, new BitSet()), reweighted(mix, left)));
    }
    all.add(new Part(part.commodity().part(some, barred), reweighted(mix, open)));
    return new RouteBranch(whole, List.copyOf(all), next, 0);
  }

  private static Mix reweighted(Mix paths, double[] flows) {
    double total = Arrays.stream(flows).sum();
    var mix = new Mix();
    IntStream.range(0, flows.length)
        .filter(p -> flows[p] > 0)
        .forEach(p -> mix.add(paths.member(p), flows[p] / total));
    return mix;
  }
}
