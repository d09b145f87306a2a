package speedscaling.io.internal.graphs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import speedscaling.io.internal.input.ImportContext;
import speedscaling.io.internal.input.InputText;
import speedscaling.model.InputException;
import speedscaling.model.Network;
import speedscaling.model.NetworkBuilder;
import speedscaling.model.Problem;
import speedscaling.model.internal.GraphLimits;

/** Collects a network from a file in which every node must be declared. */
final class NetworkDraft {
  final NetworkBuilder builder = Network.builder();
  private final Set<String> nodes = new HashSet<>();
  private final List<Link> links = new ArrayList<>();

  /** The α of each link, if the file gives them. */
  final List<Double> alphas = new ArrayList<>();

  private record Link(int line, Optional<String> id, String from, String to) {}

  void node(int line, String id, String label, double x, double y) {
    InputText.atLine(line, () -> builder.node(id, label, x, y));
    nodes.add(id);
  }

  /** An edge without an id is named after its ends. */
  void link(int line, Optional<String> id, String from, String to) {
    GraphLimits.require(nodes.size(), links.size() + 1);
    links.add(new Link(line, id, from, to));
  }

  boolean hasLinks() {
    return !links.isEmpty();
  }

  void addLinks(ImportContext context) {
    context.requireProblem(Problem.ROUTING);
    double[] chosen =
        context.edgeAlphas(
            links.size(), alphas.stream().mapToDouble(Double::doubleValue).toArray());
    for (int e = 0; e < chosen.length; e++) {
      Link link = links.get(e);
      double alpha = chosen[e];
      InputText.atLine(
          link.line(),
          () -> {
            for (String end : List.of(link.from(), link.to())) {
              if (!nodes.contains(end)) {
                throw new InputException(
                    "an edge names node " + InputText.quote(end) + ", which is not declared");
              }
            }
            link.id()
                .ifPresentOrElse(
                    id -> builder.edge(id, link.from(), link.to(), alpha, 1),
                    () -> builder.edge(link.from(), link.to(), alpha));
          });
    }
  }
}
