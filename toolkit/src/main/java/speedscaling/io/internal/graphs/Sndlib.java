package speedscaling.io.internal.graphs;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import speedscaling.io.internal.input.ImportContext;
import speedscaling.io.internal.input.ImportOption;
import speedscaling.io.internal.input.InputText;
import speedscaling.io.internal.input.MarkupElement;
import speedscaling.model.InputException;
import speedscaling.model.Network;
import speedscaling.model.NetworkBuilder;

/**
 * SNDlib's networks, native or XML. A demand of some value becomes ⌈value / unit⌉ equal demands,
 * or, if demands are to stay whole, one demand of that size.
 */
final class Sndlib {
  private final NetworkDraft draft = new NetworkDraft();
  private final ImportContext context;
  private final List<Map.Entry<Head, Double>> demands = new ArrayList<>();
  private boolean hasRoutingUnits;

  private Sndlib(ImportContext context) {
    this.context = context;
  }

  static Sndlib fromXml(MarkupElement root, ImportContext context) {
    var reader = new Sndlib(context);
    MarkupElement structure = root.one("networkStructure");
    for (MarkupElement node : structure.one("nodes").all("node")) {
      String id = node.one("id").value();
      Optional<MarkupElement> place = node.find("coordinates");
      reader.draft.node(
          node.line(),
          id,
          id,
          place.map(p -> p.one("x").number()).orElse(Double.NaN),
          place.map(p -> p.one("y").number()).orElse(Double.NaN));
    }
    for (MarkupElement link : structure.within("link").toList()) {
      reader.draft.link(
          link.line(),
          Optional.of(link.one("id").value()),
          link.one("source").value(),
          link.one("target").value());
    }
    for (MarkupElement demand : root.one("demands").all("demand")) {
      reader.hasRoutingUnits |=
          demand.find("routingUnit").filter(size -> size.number() != 1).isPresent();
      String id = demand.one("id").value();
      var head =
          new Head(id, demand.line(), demand.one("source").value(), demand.one("target").value());
      reader.demands.add(
          Map.entry(head, demand.find("demandValue").map(MarkupElement::number).orElse(0.0)));
    }
    return reader;
  }

  static Sndlib fromNative(String text, ImportContext context) {
    var reader = new Sndlib(context);
    // A line of META, "key = free text", counts as one word, whatever brackets it holds.
    var tokens = new Tokens(text, "\\?.*+|\\w++\\h*+=.*+|[()]|[^\\s\\h()#]++");
    Set<String> missing = new TreeSet<>(Set.of("NODES", "LINKS", "DEMANDS"));
    while (tokens.hasNext()) {
      String section = tokens.next();
      if (!section.startsWith("?")) {
        tokens.expect("(");
        missing.remove(section);
        reader.section(section, tokens);
      }
    }
    if (!missing.isEmpty()) {
      throw new InputException(
          "this SNDlib file lacks the sections " + missing + "; it must be of type network");
    }
    return reader;
  }

  private void section(String name, Tokens tokens) {
    Consumer<Tokens> entry =
        switch (name) {
          case "NODES" -> this::readNode;
          case "LINKS" -> this::readLink;
          case "DEMANDS" -> this::readDemand;
          default -> Sndlib::skipWordOrBracket;
        };
    while (!tokens.take(")")) {
      entry.accept(tokens);
    }
  }

  private void readNode(Tokens tokens) {
    String id = tokens.next();
    int line = tokens.line();
    if (tokens.take("(") && !tokens.take(")")) {
      draft.node(line, id, id, number(tokens, "the longitude"), number(tokens, "the latitude"));
      tokens.expect(")");
    } else {
      draft.node(line, id, id, Double.NaN, Double.NaN);
    }
    while (tokens.take("(")) {
      while (!tokens.take(")")) {
        skipWordOrBracket(tokens);
        context.note("the lists that follow a node's position are ignored");
      }
    }
  }

  private void readLink(Tokens tokens) {
    Head head = Head.read(tokens);
    draft.link(head.line(), Optional.of(head.id()), head.from(), head.to());
    while (!tokens.take("(")) {
      number(tokens, "a capacity or cost");
    }
    while (!tokens.take(")")) {
      number(tokens, "a module's capacity or cost");
    }
  }

  private void readDemand(Tokens tokens) {
    Head head = Head.read(tokens);
    hasRoutingUnits |= number(tokens, "the routing unit") != 1;
    demands.add(Map.entry(head, number(tokens, "the demand's value")));
    if (!tokens.take("UNLIMITED")) {
      number(tokens, "the longest path");
    }
  }

  /** How a link and a demand both begin: "id ( from to )". */
  private record Head(String id, int line, String from, String to) {
    static Head read(Tokens tokens) {
      String id = tokens.next();
      int line = tokens.line();
      tokens.expect("(");
      var head = new Head(id, line, tokens.next(), tokens.next());
      tokens.expect(")");
      return head;
    }
  }

  private static double number(Tokens tokens, String what) {
    return InputText.number(tokens.next(), tokens.line(), what);
  }

  private static void skipWordOrBracket(Tokens tokens) {
    long depth = 0;
    do {
      String word = tokens.next();
      depth += word.equals("(") ? 1 : word.equals(")") ? -1 : 0;
    } while (depth > 0);
  }

  void addDemands(NetworkBuilder builder) {
    String split = "a demand is not kept whole, so its units may take different paths";
    boolean whole = context.optionOr(ImportOption.WHOLE_DEMANDS, Boolean.class, false, split);
    String cut = "demands are cut into units of 1, rounded up";
    double unit = whole ? 1 : context.optionOr(ImportOption.UNIT, Double.class, 1.0, cut);
    builder.bandwidth(unit);
    if (hasRoutingUnits) {
      context.note(
          "a demand's routing unit, where it is not 1, is ignored; values are taken as they stand"
              + (whole ? "" : ", and only " + ImportOption.UNIT + " says how they are cut"));
    }
    int empty = 0;
    for (var demand : demands) {
      Head head = demand.getKey();
      double value = demand.getValue();
      if (value == 0) {
        empty++;
      } else {
        InputText.atLine(
            head.line(),
            whole
                ? () -> builder.demand(head.id(), head.from(), head.to(), 1, value)
                : () ->
                    builder.demand(head.id(), head.from(), head.to(), count(head, value, unit)));
      }
    }
    if (empty > 0) {
      context.note("demands of value 0: " + empty + " skipped");
    }
  }

  private static int count(Head head, double value, double unit) {
    // In decimal, so that 0.9 in units of 0.3 is 3 demands and not 4.
    BigDecimal count =
        BigDecimal.valueOf(value).divide(BigDecimal.valueOf(unit), 0, RoundingMode.CEILING);
    if (value < 0 || count.doubleValue() > Integer.MAX_VALUE) {
      throw InputText.refusal(
          "demand '%s' has value %s; it must be from 0 to %s times the %s",
          head.id(), value, Integer.MAX_VALUE, ImportOption.UNIT);
    }
    return count.intValue();
  }

  /** Returns the network, without its demands if the user named a file of others. */
  Network network() {
    if (!draft.hasLinks()
        && demands.stream().anyMatch(d -> !d.getKey().from().equals(d.getKey().to()))) {
      throw InputText.refusal(
          "this SNDlib file has demands but no links; read the file that has the links, and name this one with %s",
          ImportOption.DEMAND_TABLE);
    }
    if (!context.has(ImportOption.DEMAND_TABLE)) {
      addDemands(draft.builder);
    } else if (!demands.isEmpty()) {
      context.note("%s replaces the demands in the file", ImportOption.DEMAND_TABLE);
    }
    draft.addLinks(context);
    context.note(
        "links are undirected with coefficient 1; capacities, costs and limits on paths are ignored");
    return draft.builder.build();
  }
}
