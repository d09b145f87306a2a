package speedscaling.io.internal.graphs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import speedscaling.io.internal.input.InputText;
import speedscaling.io.internal.input.MarkupElement;

/** Parses the Graph Modelling Language: keys with a word, a quoted text or a list in [ ]. */
final class GmlParser {
  private static final Pattern KEY = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.]*+");
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#x\\p{XDigit}{1,5}|\\w{2,6});");
  private static final Map<String, String> NAMED =
      Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

  /** GML writes the characters of ISO 8859-1 by their HTML names. These are those from 160 on. */
  private static final List<String> LATIN_1 =
      List.of(
          """
          nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg
          plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34
          iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml
          Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave
          Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil
          egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde
          ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml"""
              .split("\\s"));

  private static final int FIRST_LATIN_1 = 160;

  private final Tokens tokens;
  private final MarkupElement.Census census = new MarkupElement.Census();

  private GmlParser(String text) {
    tokens = new Tokens(text, "\"[^\"]*+\"?|[\\[\\]]|[^\\s\\h\\[\\]\"]++");
  }

  static MarkupElement parse(String text) {
    return new MarkupElement("the file", 1, "", new GmlParser(text).list(0));
  }

  private List<MarkupElement> list(int depth) {
    List<MarkupElement> children = new ArrayList<>();
    while (depth == 0 ? tokens.hasNext() : !tokens.take("]")) {
      String key = tokens.next();
      int line = tokens.line();
      if (!KEY.matcher(key).matches()) {
        throw tokens.error("found " + InputText.quote(key) + " where a key of GML belongs");
      }
      boolean isList = tokens.take("[");
      census.count(isList ? key : "", depth, 0);
      children.add(
          isList
              ? new MarkupElement(key, line, "", list(depth + 1))
              : new MarkupElement(key, line, value(key), List.of()));
    }
    return children;
  }

  private String value(String key) {
    String word = tokens.next();
    if (word.equals("]")
        || (word.startsWith("\"") && (word.length() == 1 || !word.endsWith("\"")))) {
      throw tokens.error("'" + key + "' has no value, or its quotes are not closed");
    }
    return word.startsWith("\"")
        ? ENTITY
            .matcher(word.substring(1, word.length() - 1))
            .replaceAll(entity -> Matcher.quoteReplacement(character(entity.group(1))))
        : word;
  }

  private static String character(String entity) {
    if (entity.startsWith("#")) {
      boolean hex = entity.startsWith("#x");
      return Character.toString(Integer.parseInt(entity.substring(hex ? 2 : 1), hex ? 16 : 10));
    }
    return LATIN_1.contains(entity)
        ? Character.toString(FIRST_LATIN_1 + LATIN_1.indexOf(entity))
        : NAMED.getOrDefault(entity, "&" + entity + ";");
  }
}
