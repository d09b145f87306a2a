package speedscaling.io.internal.tables;

import static speedscaling.io.internal.input.InputText.quote;
import static speedscaling.io.internal.input.InputText.refusal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import speedscaling.io.internal.input.Cores;
import speedscaling.io.internal.input.ImportOption;

/**
 * The counts that the user gave with {@code Importer.cores}.
 *
 * @param byKind how many cores of each kind that is named
 */
public record CoreCounts(Map<String, Integer> byKind) {
  /** Reads pairs such as "big=4,little=4". */
  public static CoreCounts parse(String pairs) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (String pair : pairs.split(",", -1)) {
      String[] sides = pair.split("=", 2);
      if (sides.length < 2
          || sides[0].isBlank()
          || !sides[1].strip().matches("\\d{1,9}")
          || counts.put(Cores.kindCalled(Cell.tidy(sides[0])), Integer.valueOf(sides[1].strip()))
              != null) {
        throw refusal(
            "%s has %s; it takes each kind of core once with a whole number, as in big=4,little=4",
            ImportOption.CORES, quote(pair));
      }
    }
    return new CoreCounts(Collections.unmodifiableMap(counts));
  }

  /** Returns the counts, or throws if one is for none of these kinds. */
  Map<String, Integer> of(Set<String> kinds) {
    for (String kind : byKind.keySet()) {
      if (!kinds.contains(kind)) {
        throw refusal(
            "%s names %s, but the kinds of core are %s",
            ImportOption.CORES, quote(kind), kinds.stream().limit(20).toList());
      }
    }
    return byKind;
  }
}
