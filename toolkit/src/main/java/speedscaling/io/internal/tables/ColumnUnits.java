package speedscaling.io.internal.tables;

import static speedscaling.io.internal.input.InputText.quote;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import speedscaling.io.internal.input.ImportContext;
import speedscaling.io.internal.input.ImportOption;
import speedscaling.model.InputException;

/**
 * Gives each column its unit. All times get the first unit that a release, deadline, period or work
 * has, and any other column keeps its own.
 *
 * @param times the columns of time and of work
 * @param context the import
 */
record ColumnUnits(List<Reading> times, ImportContext context) {
  /** Words that change what a time means, in a way that the grammar of headings does not know. */
  private static final Pattern CHANGES_MEANING =
      Use.word("after|before|from|since|previous|prev|delta|gap|offset|period|k|[kmg]?hz|%");

  /** The numbers that spreadsheets give the days from 2009 to 2036. */
  private static final String SERIAL_DATE = "4\\d{4}([.,]\\d+)?";

  static void settle(List<Reading> readings, ImportContext context) {
    var units =
        new ColumnUnits(readings.stream().filter(r -> r.use.isTimeOrWork()).toList(), context);
    readings.stream().filter(reading -> !reading.use.isName()).forEach(units::find);
    units.times.forEach(units::requireClear);
    units.convert();
  }

  /** Finds a column's unit in its name, or else in its cells. A bare multiplier is applied. */
  private void find(Reading reading) {
    Optional<Unit> stated = reading.pick.flatMap(ColumnPicks.Pick::unit);
    Unit named = stated.orElseGet(() -> named(reading));
    if (stated.isPresent() && !reading.use.takes(named)) {
      throw refuse(reading, "cannot be in " + named);
    }
    boolean dated = stated.isEmpty() && !named.is(Unit.TIME) && Instants.holdsCompactDates(reading);
    Optional<Cell> first =
        reading
            .column
            .cells()
            .filter(c -> !c.isVoid() && (dated || Amounts.hasUnit(c.text())))
            .findFirst();
    Unit ofCells = first.map(cell -> Amounts.unitOf(cell, reading.use)).orElse(Unit.NONE);
    reading.unitCell = first.filter(cell -> !named.hasDimension() || named.isOpaque());
    reading.unit = reading.unitCell.isPresent() ? ofCells : named;
    if (reading.use == Use.RELEASE
        && stated.isEmpty()
        && !reading.unit.hasDimension()
        && reading.column.holdsOnly(SERIAL_DATE)) {
      context.note(
          "the column %s may hold a spreadsheet's dates as day numbers; if so, set %s",
          reading, reading.callWith("days"));
    }
    // Times are counted as in their first cell, so dates become seconds under any name.
    boolean leads =
        named.is(Unit.TIME) && reading.column.values().limit(1).anyMatch(Amounts::hasUnit);
    reading.target = leads ? ofCells : reading.unit.hasDimension() ? reading.unit : Unit.NONE;
  }

  /** Returns the unit that a column's name gives it. */
  private Unit named(Reading reading) {
    Heading heading = reading.heading;
    Unit unit = heading.unit();
    // The words that name a processor are no unit.
    UnaryOperator<String> free =
        words -> !reading.processor.isEmpty() && words.equals(heading.processor()) ? "" : words;
    String remark = free.apply(heading.remark());
    String letter = reading.column.name.length() > 1 ? free.apply(heading.letter()) : "";
    boolean timed = reading.use.isTimeOrWork();
    String label = free.apply(heading.label());
    if (timed && !unit.hasDimension() && (Unit.isHiddenIn(label) || label.matches(".* [dm]"))) {
      // The user, who picked this column, vouches for a name such as "hours on the lathe".
      Stream<String> words = Stream.of(label.split("\\W+|\\b(\\w(?!$)|[A-Z]|(?i:min))\\b"));
      List<Unit> units = words.flatMap(word -> Unit.named(word).stream()).toList();
      return units.size() == 1 ? units.get(0).times(unit) : Unit.opaque(label);
    }
    if (!remark.isEmpty() && (!unit.hasDimension() || (timed && isUnclear(remark, reading)))) {
      return Unit.opaque((unit + " " + remark).strip());
    }
    if (letter.matches("[kKmMG]") && unit.isCounted() && unit.isPlain()) {
      return Unit.named(letter + unit.dimension()).orElseThrow();
    }
    return timed && !unit.hasDimension() ? byLetter(reading, letter).times(unit) : unit;
  }

  /** Says what a lone letter stands for: D is the symbol of a deadline, and also short for days. */
  private Unit byLetter(Reading reading, String letter) {
    Unit time = Unit.named(letter).filter(unit -> unit.is(Unit.TIME)).orElse(Unit.NONE);
    if (!time.hasDimension()) {
      return letter.matches("[kKG]") ? Unit.opaque(letter) : Unit.NONE;
    }
    List<Heading> others =
        times.stream().filter(r -> !r.equals(reading)).map(r -> r.heading).toList();
    boolean own = reading.use.hasSymbol(letter);
    boolean capital = Character.isUpperCase(letter.charAt(0));
    if ((!capital && !own) || others.stream().anyMatch(other -> other.letter().equals(letter))) {
      return time;
    }
    // Do the other columns have symbols, and are their units near enough to days?
    boolean notation =
        others.stream().anyMatch(h -> (h.symbol() + h.letter()).matches("(?i)[^shm]+"));
    boolean dated = times.stream().anyMatch(other -> Instants.holdsDates(other.column));
    boolean coarse =
        dated
            || others.stream()
                .anyMatch(h -> h.unit().is(Unit.TIME) && h.unit().size().doubleValue() > 1);
    boolean converts =
        coarse
            || times.stream()
                .anyMatch(
                    r ->
                        r.heading.unit().is(Unit.TIME)
                            || r.column.values().limit(1).anyMatch(Amounts::hasUnit));
    if (letter.equals("M") && !reading.isTimed()) {
      return Unit.opaque(letter);
    }
    if ((notation && !converts) || (own && capital && (notation || !coarse))) {
      return Unit.NONE;
    }
    if (notation || (own && converts && (capital || !coarse))) {
      throw refuse(reading, "may be in " + time + ", or " + letter + " may be its symbol");
    }
    return time;
  }

  private static boolean isUnclear(String words, Reading reading) {
    return Unit.isHiddenIn(words)
        || words.matches(
            "(?is)[x×*]?\\s?[\\d.'].*|.*\\b([shmd]|half|quarter|\\w+ths)\\b.*|(.* )?per")
        || (reading.use != Use.WORK && CHANGES_MEANING.matcher(words).find());
  }

  /** A unit that is not known does no harm where nothing is converted into it or out of it. */
  private void requireClear(Reading reading) {
    Unit unit = reading.unit;
    boolean unclear = isUnclear(unit.name(), reading);
    boolean converts = times.stream().anyMatch(other -> other.unit.is(Unit.TIME));
    // One plain word after the name of a time may be a unit in another language.
    boolean foreign = reading.isTimed() && unit.name().matches("\\p{L}[\\p{Ll}\\p{Lo}]*");
    boolean matters =
        reading.use == Use.WORK
            ? (converts && (unclear || foreign)) || (unclear && context.has(ImportOption.CHIP))
            : unclear && times.stream().anyMatch(other -> !other.unit.isSameAs(unit));
    if (unit.isOpaque() && matters) {
      throw refuse(reading, "has " + quote(unit.name()) + " in its name, which is no known unit");
    }
  }

  private void convert() {
    List<Reading> named = times.stream().filter(reading -> reading.unit.hasDimension()).toList();
    Optional<Reading> clock =
        named.stream().filter(r -> r.use != Use.WORK || r.unit.is(Unit.TIME)).findFirst();
    // Work may be in another kind of unit, such as cycles, as long as all of it is.
    Optional<Reading> work = named.stream().filter(reading -> reading.use == Use.WORK).findFirst();
    boolean apart =
        work.filter(
                w ->
                    !w.unit.is(Unit.TIME)
                        && clock.filter(c -> c.unit.is(w.unit.dimension())).isEmpty())
            .isPresent();
    for (Reading reading : times) {
      if (reading.unit.hasDimension() || reading.isTimed()) {
        (apart && reading.use == Use.WORK ? work : clock)
            .ifPresent(source -> convert(reading, source));
      }
    }
  }

  /** Puts a column into the unit of another, and says so. */
  private void convert(Reading reading, Reading source) {
    Unit target = source.target;
    if (!reading.unit.hasDimension()) {
      reading.unit = target.times(reading.unit);
      context.note(
          "the column %s names no unit, so it is read in %s, like %s", reading, target, source);
    } else if (!reading.unit.is(target.dimension())) {
      Reading odd = reading.unit.is(Unit.TIME) ? source : reading;
      throw refuse(odd, "and " + (odd.equals(source) ? reading : source) + " name different units");
    } else if (!reading.unit.isSameAs(target) && !reading.equals(source)) {
      context.note(
          "the column %s is converted from %s to %s, the unit of %s",
          reading, reading.unit, target, source);
    }
    reading.target = target;
  }

  private InputException refuse(Reading reading, String reason) {
    Stream<Unit> units =
        times.stream().map(other -> other.heading.unit()).filter(u -> u.is(Unit.TIME));
    String likely = units.findFirst().map(Unit::name).orElse("none");
    return reading.column.error("%s; state its unit, as in %s", reason, reading.callWith(likely));
  }
}
