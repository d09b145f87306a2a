package speedscaling.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import speedscaling.model.Demand;
import speedscaling.model.Network;
import speedscaling.model.NetworkBuilder;

/** The network of one {@link Family}. */
final class RandomNetwork {
  private final Family family;
  private final int nodes;
  private final double[] alphas;
  private final SplittableRandom random;
  private final NetworkBuilder builder = Network.builder();
  private int edges;

  RandomNetwork(Family family, int nodes, double[] alphas, SplittableRandom random) {
    this.family = family;
    this.nodes = nodes;
    this.alphas = alphas;
    this.random = random;
  }

  Network with(int demands, double largestBandwidth) {
    List<Demand> drawn = family == Family.HARD ? onParallelPaths(demands) : onRing(demands);
    // Bandwidths are drawn last, so that a seed has the same edges and ends with and without them.
    for (Demand demand : drawn) {
      if (largestBandwidth == 1) {
        builder.demand(demand.id(), demand.from(), demand.to(), demand.count());
      } else {
        for (int k = 0; k < demand.count(); k++) {
          String id = demand.count() == 1 ? demand.id() : demand.id() + k;
          double bandwidth = StrictMath.pow(largestBandwidth, random.nextDouble());
          builder.demand(id, demand.from(), demand.to(), 1, bandwidth);
        }
      }
    }
    return builder.build();
  }

  private List<Demand> onParallelPaths(int demands) {
    for (int v = 1; v <= nodes; v++) {
      builder.edge("s", "v" + v, alphas[0]).edge("v" + v, "t", alphas[0]);
    }
    return List.of(new Demand("d", "s", "t", demands));
  }

  private List<Demand> onRing(int demands) {
    IntStream.range(0, nodes).forEach(v -> link(v, 1));
    IntStream.range(0, nodes)
        .forEach(
            k ->
                link(
                    random.nextInt(nodes),
                    Math.min(nodes - 1, 2 + random.nextInt(Math.max(1, nodes / 4)))));
    List<int[]> recurring = Stream.generate(this::anyPair).limit(nodes).toList();
    List<Demand> drawn = new ArrayList<>();
    for (int d = 0; d < demands; d++) {
      int[] ends =
          switch (family) {
            case NESTED -> nestedPair(0, nodes - 1);
            case AGREEABLE -> pair(Math.max(1, nodes / 3));
            case PERIODIC -> recurring.get(d % nodes);
            default -> anyPair();
          };
      drawn.add(new Demand("d" + d, name(ends[0]), name(ends[1]), 1));
    }
    return drawn;
  }

  private void link(int from, int ahead) {
    builder.edge(
        name(from), name(from + ahead), alphas[edges++ % alphas.length], random.nextDouble(0.5, 3));
  }

  private String name(int node) {
    return "v" + (node % nodes);
  }

  private int[] anyPair() {
    return pair(random.nextInt(1, nodes));
  }

  private int[] pair(int apart) {
    int from = random.nextInt(nodes);
    return new int[] {from, from + apart};
  }

  private int[] nestedPair(int from, int to) {
    if (to - from < 2 || random.nextInt(3) == 0) {
      return new int[] {from, to};
    }
    return random.nextBoolean()
        ? nestedPair(from, (from + to) / 2)
        : nestedPair((from + to) / 2, to);
  }
}
