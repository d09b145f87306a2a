package speedscaling.io;

import java.util.List;
import speedscaling.io.internal.input.Notes;
import speedscaling.model.InputException;
import speedscaling.model.Instance;
import speedscaling.model.Network;
import speedscaling.model.Scheduling;
import tech.tablesaw.api.Table;

/**
 * What an {@link Importer} read.
 *
 * @param instance the instance
 * @param notes one sentence for each thing that was assumed or left out
 */
public record Imported(Instance instance, List<String> notes) {
  /** Copies the list. */
  public Imported {
    notes = Notes.of(notes);
  }

  /** Returns the instance, which must be one of scheduling. */
  public Scheduling scheduling() {
    if (instance instanceof Scheduling scheduling) {
      return scheduling;
    }
    throw new InputException("this is a " + instance + "; call network()");
  }

  /** Returns the instance, which must be one of routing. */
  public Network network() {
    if (instance instanceof Network network) {
      return network;
    }
    throw new InputException("this is a " + instance + "; call scheduling()");
  }

  /**
   * Returns how each column of a table was read: its use, its unit and its first value. It has no
   * rows if the input was no table.
   */
  public Table columns() {
    return Notes.of(notes).planTable();
  }

  @Override
  public String toString() {
    return instance + Notes.of(notes).asListWithPlan();
  }
}
