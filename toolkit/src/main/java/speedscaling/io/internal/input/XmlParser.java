package speedscaling.io.internal.input;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import speedscaling.model.InputException;

/** Parses XML. It reads no DTD, so it expands and fetches no entity. */
public final class XmlParser {
  private final XMLStreamReader reader;
  private final Predicate<String> isItem;
  private final Consumer<MarkupElement> itemReader;
  private MarkupElement.Census census = new MarkupElement.Census();

  private XmlParser(XMLStreamReader reader, String items, Consumer<MarkupElement> itemReader) {
    this.reader = reader;
    this.itemReader = itemReader;
    isItem = Set.of(items.split("\\|"))::contains;
  }

  public static MarkupElement parse(String text) {
    return parse(text, "", item -> {});
  }

  /**
   * Hands over the elements of some names, parted by bars, as they end, and keeps only the rest.
   */
  public static MarkupElement parse(String text, String items, Consumer<MarkupElement> itemReader) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // The text is decoded already, and may have blank lines before its declaration.
    String body = text.replaceFirst("\\A(\\s*+)<\\?xml\\s[^>]*+>", "$1");
    if (body.contains("<!ENTITY")) {
      throw new InputException(
          "this XML declares an entity, which is never resolved; write its text in place");
    }
    try {
      XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(body));
      MarkupElement root = null;
      while (reader.hasNext()) {
        reader.next();
        root = reader.isStartElement() ? new XmlParser(reader, items, itemReader).element(1) : root;
      }
      return root;
    } catch (XMLStreamException | java.util.MissingResourceException e) {
      // The JDK lacks the message for some faults within a DTD, and throws that it does.
      String place =
          e instanceof XMLStreamException fault && fault.getLocation() != null
              ? "line " + fault.getLocation().getLineNumber() + ": "
              : "";
      throw new InputException(
          place + "not valid XML: " + e.getMessage().replaceFirst("(?s).*Message: ", ""));
    }
  }

  private MarkupElement element(int depth) throws XMLStreamException {
    String name = reader.getLocalName();
    census.count(name, depth, reader.getAttributeCount());
    int line = reader.getLocation().getLineNumber();
    List<MarkupElement> children = new ArrayList<>();
    for (int k = 0; k < reader.getAttributeCount(); k++) {
      children.add(
          new MarkupElement(
              reader.getAttributeLocalName(k), line, reader.getAttributeValue(k), List.of()));
    }
    var text = new StringBuilder();
    for (reader.next(); !reader.isEndElement(); reader.next()) {
      if (reader.isStartElement() && isItem.test(reader.getLocalName())) {
        census = new MarkupElement.Census();
        itemReader.accept(element(depth + 1));
      } else if (reader.isStartElement()) {
        children.add(element(depth + 1));
      } else if (reader.isCharacters()) {
        text.append(reader.getText());
      }
    }
    boolean exact = children.stream().anyMatch(child -> child.name().equals("space"));
    return new MarkupElement(
        name, line, exact ? text.toString() : text.toString().strip(), children);
  }
}
