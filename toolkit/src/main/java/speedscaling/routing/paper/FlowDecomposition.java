package speedscaling.routing.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import speedscaling.model.Demand;
import speedscaling.model.Edge;
import speedscaling.model.InputException;
import speedscaling.model.Network;
import speedscaling.model.internal.Tolerance;

/**
 * The decomposition of Raghavan and Thompson: one demand's flow as weighted paths.
 *
 * <p>The paper's (8) and (9) ask for an outflow of 1 at the source and an inflow of 1 at the
 * destination, which two separate cycles can meet. We ask for net flow, and cancel cycles first.
 */
public final class FlowDecomposition {

  private final Map<String, List<Arc>> exits = new LinkedHashMap<>();
  private final List<Walk> cycles = new ArrayList<>();
  private final List<Walk> paths = new ArrayList<>();

  /**
   * A path or a cycle.
   *
   * @param edges the edges' ids, in order
   * @param weight the flow on it; for a path, the paper's z_ip
   */
  public record Walk(List<String> edges, double weight) {}

  private static final class Arc {
    final String edge;
    final String head;
    double flow;

    Arc(String edge, String head, double flow) {
      this.edge = edge;
      this.head = head;
      this.flow = flow;
    }
  }

  private FlowDecomposition(Network network, Demand demand, Map<String, Double> flow) {
    Map<String, Double> net = new TreeMap<>();
    Set<String> unknown = new TreeSet<>(flow.keySet());
    for (Edge edge : network.edges()) {
      double y = flow.getOrDefault(edge.id(), 0.0);
      if (y != 0 && (y > 0 || !network.directed())) {
        exits
            .computeIfAbsent(y > 0 ? edge.from() : edge.to(), node -> new ArrayList<>())
            .add(new Arc(edge.id(), y > 0 ? edge.to() : edge.from(), Math.abs(y)));
        net.merge(edge.from(), y, Double::sum);
        net.merge(edge.to(), -y, Double::sum);
      }
      if (y >= 0 || !network.directed()) {
        unknown.remove(edge.id());
      }
    }
    if (!unknown.isEmpty()) {
      throw new InputException(
          "demand '"
              + demand.id()
              + "': the edges "
              + unknown
              + " do not exist, or do not run the way of their flow");
    }
    requireBalance(demand, net);
    cancelCycles();
    peelPaths(demand);
  }

  /**
   * Decomposes a flow of one unit.
   *
   * @param flow the paper's y_ie by edge id; on an undirected edge, negative runs from its "to" to
   *     its "from"
   */
  public static FlowDecomposition of(Network network, String demand, Map<String, Double> flow) {
    return of(network, network.demand(demand), flow);
  }

  static FlowDecomposition of(Network network, Demand demand, Map<String, Double> flow) {
    return new FlowDecomposition(network, demand, flow);
  }

  private static void requireBalance(Demand demand, Map<String, Double> net) {
    net.putIfAbsent(demand.from(), 0.0);
    net.forEach(
        (node, outflow) -> {
          int wanted = (node.equals(demand.from()) ? 1 : 0) - (node.equals(demand.to()) ? 1 : 0);
          if (!(Math.abs(outflow - wanted) <= Tolerance.ANSWER)) {
            throw new InputException(
                "demand '"
                    + demand.id()
                    + "': the net flow out of node '"
                    + node
                    + "' is "
                    + outflow
                    + "; it must be "
                    + wanted);
          }
        });
  }

  /** Walks on from each node. Meeting the trail closes a cycle; a dead end is on none. */
  private void cancelCycles() {
    Set<String> onNoCycle = new HashSet<>();
    for (String root : exits.keySet()) {
      List<String> nodes = new ArrayList<>(List.of(root));
      List<Arc> trail = new ArrayList<>();
      while (!onNoCycle.contains(root)) {
        String at = nodes.get(nodes.size() - 1);
        Optional<Arc> next = widestExit(at, onNoCycle);
        int back = next.isEmpty() ? Math.max(0, nodes.size() - 2) : nodes.indexOf(next.get().head);
        next.ifPresentOrElse(trail::add, () -> onNoCycle.add(at));
        if (back < 0) {
          nodes.add(next.get().head);
          continue;
        }
        if (next.isPresent()) {
          cycles.add(subtract(trail.subList(back, trail.size())));
        }
        trail.subList(back, trail.size()).clear();
        nodes.subList(back + 1, nodes.size()).clear();
      }
    }
  }

  private void peelPaths(Demand demand) {
    List<Walk> found = new ArrayList<>();
    if (demand.from().equals(demand.to())) {
      found.add(new Walk(List.of(), 1));
    }
    while (widestExit(demand.from(), Set.of()).isPresent()) {
      List<Arc> trail = new ArrayList<>();
      String at = demand.from();
      for (var next = widestExit(at, Set.of());
          next.isPresent() && !at.equals(demand.to());
          next = widestExit(at, Set.of())) {
        trail.add(next.get());
        at = next.get().head;
      }
      if (trail.isEmpty()) {
        break;
      }
      // A trail that stops short carries only rounding error.
      Walk walk = subtract(trail);
      if (at.equals(demand.to())) {
        found.add(walk);
      }
    }
    double total = found.stream().mapToDouble(Walk::weight).sum();
    found.forEach(walk -> paths.add(new Walk(walk.edges(), walk.weight() / total)));
  }

  private Optional<Arc> widestExit(String node, Set<String> avoided) {
    return exits.getOrDefault(node, List.of()).stream()
        .filter(arc -> arc.flow > Tolerance.NOISE && !avoided.contains(arc.head))
        .max(Comparator.comparingDouble(arc -> arc.flow));
  }

  private static Walk subtract(List<Arc> arcs) {
    double least = arcs.stream().mapToDouble(arc -> arc.flow).min().orElseThrow();
    arcs.forEach(arc -> arc.flow -= least);
    return new Walk(arcs.stream().map(arc -> arc.edge).toList(), least);
  }

  /** Returns the paths in the order they were peeled off. Their weights add up to 1. */
  public List<Walk> paths() {
    return List.copyOf(paths);
  }

  /** Returns the cycles that were cancelled. */
  public List<Walk> cycles() {
    return List.copyOf(cycles);
  }

  @Override
  public String toString() {
    return "flow decomposition; paths: " + paths.size() + ", cycles cancelled: " + cycles.size();
  }
}
