package org.swathe.classifier;

import java.util.Locale;

/** How q-values are estimated. */
public enum QMethod {
  /** By counting the decoys above each score, as if every target could be false. */
  TARGET_DECOY,
  /** The same, with one standard error added to the count. */
  CAUTIOUS,
  /** From p-values under the null model, allowing for the share of targets that is true. */
  STOREY;

  /** As it is spelled in options. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
