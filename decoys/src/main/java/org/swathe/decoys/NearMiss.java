package org.swathe.decoys;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.MassShift;
import org.swathe.assays.PrecursorTable;
import org.swathe.chem.Masses;
import org.swathe.chem.Peptide;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;

/**
 * Makes a peptide that differs from a target as homologues and modified forms do, and so keeps half
 * or more of its ions. A shuffled decoy says nothing of how often these are taken for each other.
 */
public final class NearMiss {
  private static final String RESIDUES = "GASPVTLNDQEMHFYW";

  /** Each with its partner beside it: what deamidation turns into what. */
  private static final String AMIDES_AND_ACIDS = "NDQE";

  private static final int TRIES = 20;

  /** The proteins of entrapment near misses start with this. */
  private static final String ENTRAPMENT = "ENTRAPMENT_NEAR_";

  /** Near misses take some peaks from their targets, so few peptides get one. */
  private static final double ENTRAPMENT_SHARE = 0.1;

  private NearMiss() {}

  /**
   * Two neighbours swapped, an amide for its acid or the reverse, or any one residue replaced, each
   * about as often. Modified residues and the last stay. Null if the tries give none.
   *
   * @param massGain which changes of the peptide's mass will do
   */
  public static @Nullable Peptide of(Peptide target, long seed, DoublePredicate massGain) {
    SplittableRandom random = new SplittableRandom(seed * 31 + target.sequence().hashCode());
    int kind = random.nextInt(3);
    for (int trial = 0; trial < 2 * TRIES && target.length() > 2; trial++) {
      char[] residues = target.sequence().toCharArray();
      int at = random.nextInt(residues.length - 1);
      char before = residues[at];
      if (kind == 0 && trial < TRIES) {
        if (at + 2 == residues.length || isModified(target, at + 1)) {
          continue;
        }
        residues[at] = residues[at + 1];
        residues[at + 1] = before;
      } else if (kind == 1 && trial < TRIES) {
        int place = AMIDES_AND_ACIDS.indexOf(before);
        residues[at] = place < 0 ? before : AMIDES_AND_ACIDS.charAt(place ^ 1);
      } else {
        residues[at] = RESIDUES.charAt(random.nextInt(RESIDUES.length()));
      }
      double gain = Masses.residue(residues[at]) - Masses.residue(before);
      boolean swapped = residues[at + 1] != target.sequence().charAt(at + 1);
      if (Math.abs(gain) > 0 && !isModified(target, at) && massGain.test(swapped ? 0 : gain)) {
        return new Peptide(new String(residues), target.sites());
      }
    }
    return null;
  }

  /** The target's assay with its ions moved to those of the near miss. */
  public static Assay assay(Assay target, Peptide nearMiss) {
    MassShift shift =
        new MassShift(MassShift.masses(target.peptide()), MassShift.masses(nearMiss), (char) 0);
    List<Fragment> fragments = new ArrayList<>();
    for (Fragment fragment : target.fragments()) {
      fragments.add(fragment.at(shift.movedMz(target.fragments(), fragments.size())));
    }
    double mz = target.mz() + shift.precursorGain() / Math.max(1, target.charge());
    return new Assay(
        nearMiss,
        target.charge(),
        mz,
        target.irt(),
        target.mobility(),
        List.of(),
        true,
        Fragments.of(fragments));
  }

  /** Whether an entrapment target is a near miss, and not a shuffled peptide. */
  public static boolean isEntrapment(Assay entrapment) {
    return entrapment.proteins().stream().anyMatch(p -> p.accession().startsWith(ENTRAPMENT));
  }

  /** Adds entrapment targets that are near misses of some of the table's first rows. */
  static void addEntrapment(PrecursorTable table, int targets, DecoySettings settings) {
    Map<Integer, Peptide> made = new LinkedHashMap<>();
    Map<String, String> sourceOf = new HashMap<>();
    for (int row = 0; row < targets; row++) {
      String source = table.isobaricSequence(row);
      double draw = new SplittableRandom(settings.seed() ^ source.hashCode()).nextDouble();
      Peptide other =
          draw < ENTRAPMENT_SHARE * settings.entrapmentRatio()
              ? of(table.peptide(row), settings.seed(), gain -> true)
              : null;
      if (other != null && sourceOf.computeIfAbsent(isobaric(other), s -> source).equals(source)) {
        made.put(row, other);
      }
    }
    // One that the library lists may be in the sample.
    for (int row = 0; row < table.size(); row++) {
      sourceOf.remove(table.isobaricSequence(row));
    }
    made.forEach(
        (row, other) -> {
          if (sourceOf.containsKey(isobaric(other))) {
            List<Protein> proteins = new ArrayList<>();
            table
                .proteins(row)
                .forEach(protein -> proteins.add(Protein.of(ENTRAPMENT + protein.accession())));
            table.derive(
                row,
                PrecursorTable.Kind.ENTRAPMENT,
                other,
                proteins.isEmpty() ? List.of(Protein.of(ENTRAPMENT)) : List.copyOf(proteins),
                (char) 0);
          }
        });
  }

  private static String isobaric(Peptide peptide) {
    return peptide.sequence().replace('I', 'L');
  }

  private static boolean isModified(Peptide peptide, int position) {
    return peptide.sites().stream().anyMatch(site -> site.position() == position);
  }
}
