package speedscaling.model.internal;

import java.util.Locale;
import speedscaling.model.InputException;

/** The largest network. Readers ask as they go, so that they stop as soon as a file passes it. */
public final class GraphLimits {
  private static final int MAX_NODES = 20_000;
  private static final int MAX_EDGES = 100_000;

  private GraphLimits() {}

  /** Throws if so many nodes or edges are too many. */
  public static void require(int nodes, int edges) {
    if (nodes > MAX_NODES || edges > MAX_EDGES) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "the network has too many %s; the limits are %,d nodes and %,d edges",
              nodes > MAX_NODES ? "nodes" : "edges",
              MAX_NODES,
              MAX_EDGES));
    }
  }
}
