package org.swathe.report.differential;

import java.util.List;

/**
 * A condition against a reference.
 *
 * @param obstacle why the design allows no test; empty if it does
 * @param changes one for each protein, in the order given
 */
public record Comparison(
    String condition, String reference, String obstacle, List<Change> changes) {
  public long tested() {
    return changes.stream().filter(Change::isTested).count();
  }

  public long significant() {
    return changes.stream().filter(Change::isSignificant).count();
  }
}
