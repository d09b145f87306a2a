package speedscaling.io.internal.graphs;

import java.util.regex.Pattern;
import speedscaling.io.internal.input.ImportContext;
import speedscaling.io.internal.input.MarkupElement;
import speedscaling.io.internal.input.XmlParser;
import speedscaling.model.InputException;
import speedscaling.model.Network;
import speedscaling.model.NetworkBuilder;

/** Reads a network from the text of a graph file. */
public final class GraphReader {
  private static final Pattern XML =
      Pattern.compile("\\A\\s*+<([?!]|(\\w+:)?(graphml|network|simulation)\\b)");
  private static final Pattern SNDLIB =
      Pattern.compile("(?m)\\A\\s*+\\?SNDlib|^\\h*+NODES\\h*+\\(");

  private GraphReader() {}

  public static boolean isXml(String head) {
    return XML.matcher(head).lookingAt();
  }

  /** Says whether a text starts like SNDlib's native format. */
  public static boolean isSndlib(String head) {
    return SNDLIB.matcher(head).find();
  }

  /** Reads GraphML or SNDlib's XML, as the root element says. */
  public static Network fromXml(String text, ImportContext context) {
    MarkupElement root = XmlParser.parse(text);
    return switch (root.name()) {
      case "graphml" -> TopologyZoo.fromGraphMl(root, context);
      case "network" -> Sndlib.fromXml(root, context).network();
      case "simulation" ->
          throw new InputException(
              "this is a task set for the simulator SimSo, which is not read; write it as a table with the columns task, period, deadline and WCET");
      default -> throw root.error("this XML is neither GraphML nor an SNDlib network");
    };
  }

  /** Reads the Graph Modelling Language. */
  public static Network fromGml(String text, ImportContext context) {
    return TopologyZoo.fromGml(GmlParser.parse(text), context);
  }

  /** Reads SNDlib's native format. */
  public static Network fromSndlib(String text, ImportContext context) {
    return Sndlib.fromNative(text, context).network();
  }

  /** Adds the demands of an SNDlib file, native or XML, to a network that has its nodes. */
  public static void addSndlibDemands(String text, NetworkBuilder builder, ImportContext context) {
    (isXml(text)
            ? Sndlib.fromXml(XmlParser.parse(text), context)
            : Sndlib.fromNative(text, context))
        .addDemands(builder);
  }
}
