package speedscaling.io.internal.tables;

import java.util.Optional;

/**
 * A way to read a column. Matching gives it a use, and the later steps of a plan fill in the rest.
 */
final class Reading {
  final Column column;
  final Use use;

  /** What the column's name says, given that use. */
  final Heading heading;

  /** The user's pair, if the use comes from one. */
  final Optional<ColumnPicks.Pick> pick;

  /** The processor that the column is for, which is empty if it is for all. */
  String processor = "";

  /** The unit of the cells, and the one that the instance gets them in. */
  Unit unit = Unit.NONE;

  Unit target = Unit.NONE;

  /** The cell that gave the unit, if the column's name did not. */
  Optional<Cell> unitCell = Optional.empty();

  Reading(Column column, Use use, Optional<ColumnPicks.Pick> pick) {
    this.column = column;
    this.use = use;
    this.pick = pick;
    heading = HeadingParser.parse(column.name, use);
  }

  boolean isPicked() {
    return pick.isPresent();
  }

  /** Returns the use as {@code Importer.columns} names it, which for a deadline says from when. */
  String word() {
    String own = pick.map(ColumnPicks.Pick::word).orElse(use.toString());
    return own.equals("deadline") && !heading.from().isEmpty() ? heading.from() + "-" + own : own;
  }

  /** Returns the call that states this unit for the column. */
  String callWith(Object stated) {
    return column.call(word() + "[" + stated + "]");
  }

  /** Says whether the column's name calls it a time, as "WCET" does and "work" does not. */
  boolean isTimed() {
    String name = Heading.key(heading.isSymbolOnly() ? heading.symbol() : column.name);
    return use.holds == Use.Holds.TIME
        || (use == Use.WORK
            && name.matches("[cpe]|.*(wcet|burst|duration|time|processing|exec).*"));
  }

  @Override
  public String toString() {
    return column.toString();
  }
}
