package speedscaling.routing.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import speedscaling.internal.Effort;
import speedscaling.internal.Monitor;
import speedscaling.lp.Configuration;
import speedscaling.lp.Oracle;

/**
 * The oracle of §7: Dijkstra's method, on arrays because it is most of a sweep. One thread's own.
 */
public final class PathFinder implements Oracle {
  private static final int NO_TARGET = -1;

  private final Graph graph;
  private final double[] distances;
  private final int[] lastEdges;
  private final int[] parents;

  /** A binary heap of nodes; a node whose distance fell is simply entered again. */
  private final int[] heap;

  private final double[] keys;
  private int size;
  private int source;

  /** Makes room for searches in this graph. */
  public PathFinder(Graph graph) {
    this.graph = graph;
    distances = new double[graph.exits.length];
    lastEdges = new int[distances.length];
    parents = new int[distances.length];
    heap = new int[2 * graph.edges() + 2];
    keys = new double[heap.length];
  }

  /** Returns a commodity's cheapest path, whose choice is its edges in order. */
  @Override
  public Configuration cheapest(int commodity, double[] prices) {
    search(commodity, true, prices);
    return configurationTo(graph.commodities.get(commodity).target());
  }

  /**
   * Returns the edges of a commodity's cheapest path, or null if none has a finite price. It asks
   * only for the prices that it needs.
   */
  public int[] cheapestPath(int commodity, IntToDoubleFunction priceOf) {
    search(commodity, true, priceOf);
    int target = graph.commodities.get(commodity).target();
    return Double.isFinite(distances[target]) ? pathTo(target) : null;
  }

  Configuration configurationTo(int target) {
    int[] path = pathTo(target);
    return Configuration.of(path, 0, path);
  }

  /** Finds the cheapest paths from a commodity's source to all nodes. */
  public void growTree(int commodity, double[] prices) {
    search(commodity, false, prices);
  }

  /** Finds the cheapest paths for all the commodities that share one of the graph's trees. */
  void serve(int tree, double[] prices) {
    int first = graph.firstOfTree[tree];
    search(first, graph.firstOfTree[tree + 1] == first + 1, prices);
  }

  double distanceTo(int node) {
    return distances[node];
  }

  /** Returns the edges of the path that the last search found to a node, in order. */
  public int[] pathTo(int target) {
    int length = 0;
    for (int node = target; node != source; node = parents[node]) {
      length++;
    }
    int[] path = new int[length];
    for (int node = target; node != source; node = parents[node]) {
      path[--length] = lastEdges[node];
    }
    return path;
  }

  private void search(int commodity, boolean endAtTarget, double[] prices) {
    search(commodity, endAtTarget, e -> prices[e]);
  }

  private void search(int commodity, boolean endAtTarget, IntToDoubleFunction priceOf) {
    Monitor.pollInterrupt();
    Effort.add(graph.edges());
    Graph.Commodity ends = graph.commodities.get(commodity);
    int target = endAtTarget ? ends.target() : NO_TARGET;
    BitSet barred = ends.barred();
    source = ends.source();
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[source] = 0;
    size = 0;
    push(source, 0);
    while (size > 0 && heap[1] != target) {
      int node = heap[1];
      double distance = keys[1];
      pop();
      int[] exits = graph.exits[node];
      for (int k = 0; k < exits.length && distance == distances[node]; k++) {
        int next = graph.heads[exits[k]];
        if (distances[next] > distance) {
          double through = distance + priceOf.applyAsDouble(exits[k] >> 1);
          if (through < distances[next] && !barred.get(exits[k])) {
            distances[next] = through;
            lastEdges[next] = exits[k] >> 1;
            parents[next] = node;
            push(next, through);
          }
        }
      }
    }
  }

  private void push(int node, double key) {
    int at = ++size;
    for (; at > 1 && keys[at / 2] > key; at /= 2) {
      heap[at] = heap[at / 2];
      keys[at] = keys[at / 2];
    }
    heap[at] = node;
    keys[at] = key;
  }

  private void pop() {
    int node = heap[size];
    double key = keys[size--];
    int at = 1;
    for (int child = 2; child <= size; at = child, child *= 2) {
      child += child < size && keys[child + 1] < keys[child] ? 1 : 0;
      if (keys[child] >= key) {
        break;
      }
      heap[at] = heap[child];
      keys[at] = keys[child];
    }
    heap[at] = node;
    keys[at] = key;
  }
}
