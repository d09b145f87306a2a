package speedscaling.io.internal.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import speedscaling.io.internal.input.Cores;
import speedscaling.io.internal.input.ImportContext;
import speedscaling.io.internal.input.InputText;
import speedscaling.model.PowerProfile;

/**
 * Brings a table's work into a chip's units. Speed 1 means nothing on a chip whose speeds are in
 * MHz, so a time is taken to be at the top speed, and cycles are matched with the frequency.
 */
final class ChipWork {
  private final Cores chip;
  private final Map<String, PowerProfile> profiles;
  private final Unit timeUnit;
  private final ImportContext context;
  private final Map<List<Object>, Double> factors = new HashMap<>();

  ChipWork(Cores chip, ColumnPlan plan, ImportContext context) {
    this.chip = chip;
    this.context = context;
    profiles = chip.processors();
    timeUnit = plan.of(plan.has(Use.DEADLINE) ? Use.DEADLINE : Use.PERIOD).target;
  }

  /** Returns what to multiply an entry's work by, given the cores that it names. */
  double factor(Entry entry, List<String> cores) {
    boolean ofOneKind = cores.stream().map(profiles::get).distinct().count() == 1;
    double top = ofOneKind ? profiles.get(cores.get(0)).maxSpeed() : chip.topSpeed();
    return factors.computeIfAbsent(
        List.of(entry.processor(), top), same -> factor(entry.reading(Use.WORK), top));
  }

  private double factor(Reading work, double top) {
    Unit unit = work.target;
    String fastest = InputText.rounded(chip.topSpeed());
    if (unit.is("cycles") && chip.hertz().isPresent()) {
      Unit time = timeUnit.is(Unit.TIME) ? timeUnit : Unit.SECONDS;
      double factor =
          unit.size().doubleValue() / (chip.hertz().getAsDouble() * time.size().doubleValue());
      context.note(
          "to match the chip's frequencies and times in %s, work is %s × %s",
          time, work, InputText.rounded(factor));
      return factor;
    }
    if (unit.is(Unit.TIME) || (work.isTimed() && !work.heading.unit().isCounted())) {
      context.note(
          "%s is read as a time at top speed: that of the row's kind of core if it names one, and otherwise the chip's, %s",
          work, fastest);
      return top;
    }
    context.note(
        "%s is taken to be in the chip's units, in which one unit of time at top speed does %s",
        work, fastest);
    return 1;
  }
}
