package org.swathe.assays.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.swathe.base.io.Table;
import org.swathe.chem.Masses;
import org.swathe.chem.Peptide;
import org.swathe.chem.Unimod;
import org.swathe.traml.Assay;

/** Counts the transition groups whose sequence cannot be right, and the unknown modifications. */
final class SequenceDoubts {
  /** Above what rounding and average masses do to an m/z, and below a deamidation. */
  private static final double MAX_EXCESS_DA = 0.9;

  private static final int MAX_NAMED = 5;

  private final TreeSet<String> contradicted = new TreeSet<>();
  private final Set<String> unknown = new TreeSet<>();

  /** Decoys are passed over, since some programs shift theirs on purpose. */
  void checkTransitions(Assay assay) {
    double excess = Masses.neutral(assay.mz(), assay.charge()) - assay.peptide().mass();
    if (!assay.decoy() && Math.abs(excess) > MAX_EXCESS_DA) {
      contradicted.add(assay.precursorId());
    }
    checkModifications(assay.peptide());
  }

  void checkModifications(Peptide peptide) {
    for (Peptide.Site site : peptide.sites()) {
      if (Double.isNaN(site.modification().massDelta())) {
        unknown.add(Table.quote(site.modification().name()));
      }
    }
  }

  void join(SequenceDoubts other) {
    contradicted.addAll(other.contradicted);
    unknown.addAll(other.unknown);
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (!contradicted.isEmpty()) {
      notes.add(
          "the sequences of %s precursors, such as %s, do not fit their m/z, which is used; a modification may be missing"
              .formatted(contradicted.size(), Table.quote(contradicted.first())));
    }
    if (!unknown.isEmpty()) {
      notes.add(
          "%s modifications are not known, so their peptides are not checked against their m/z: %s%s"
              .formatted(
                  unknown.size(),
                  String.join(", ", unknown.stream().limit(MAX_NAMED).toList()),
                  Unimod.isWhole() ? "" : ". This copy of Swathe was built without unimod.xml"));
    }
    return notes;
  }
}
