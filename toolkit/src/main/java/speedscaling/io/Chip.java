package speedscaling.io;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import speedscaling.io.internal.input.Notes;
import speedscaling.model.InputException;
import speedscaling.model.PowerProfile;
import speedscaling.model.Scheduling;

/**
 * A chip, as {@link Importer#readChip} read it. Speeds and powers are in the file's units.
 *
 * <pre>{@code
 * Chip chip = Importer.defaults().cores("big=2,little=4").readChip("chip.csv");
 * chip.profile("big").criticalSpeed();
 * Scheduling phone = chip.builder().job("decode", 0, 4, 6).build();
 * }</pre>
 *
 * @param kinds the levels of each kind of core, by name
 * @param processors those of each core: "big" if it is the only one of its kind, or else "big-1",
 *     "big-2" and so on
 * @param notes one sentence for each thing that was assumed or left out
 */
public record Chip(
    Map<String, PowerProfile> kinds, Map<String, PowerProfile> processors, List<String> notes) {
  /** Copies the collections, keeping their order. */
  public Chip {
    kinds = Collections.unmodifiableMap(new LinkedHashMap<>(kinds));
    processors = Collections.unmodifiableMap(new LinkedHashMap<>(processors));
    notes = Notes.of(notes);
  }

  /** Returns the levels of one kind of core. */
  public PowerProfile profile(String kind) {
    if (!kinds.containsKey(kind)) {
      throw new InputException(
          "there is no kind of core '" + kind + "'; the kinds are " + kinds.keySet());
    }
    return kinds.get(kind);
  }

  /** Starts an instance that has the chip's processors, and no jobs yet. */
  public Scheduling.Builder builder() {
    var builder = Scheduling.builder();
    processors.forEach(builder::processor);
    return builder;
  }

  @Override
  public String toString() {
    return "chip with the cores "
        + String.join(", ", processors.keySet())
        + Notes.of(notes).asListWithPlan();
  }
}
