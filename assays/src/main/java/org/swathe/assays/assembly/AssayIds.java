package org.swathe.assays.assembly;

import java.util.HashSet;
import java.util.Set;
import org.swathe.traml.Assay;

/** Gives the assays of one file the unique ids that OpenSWATH needs. */
public final class AssayIds {
  private final Set<String> given = new HashSet<>();

  public String next(Assay assay) {
    String plain =
        (assay.decoy() ? "DECOY_" : "") + assay.peptide().modifiedSequence() + "_" + assay.charge();
    String id = plain;
    for (int copy = 2; !given.add(id); copy++) {
      id = plain + "." + copy;
    }
    return id;
  }
}
