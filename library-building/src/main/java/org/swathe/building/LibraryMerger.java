package org.swathe.building;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.swathe.base.BadInputException;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.RtAlignment;
import org.swathe.traml.Assay;
import org.swathe.traml.Protein;

/** Combines libraries on the RT scale of the first. */
public final class LibraryMerger {
  /** A library, and what to call it in a message. */
  public record Source(String name, List<Assay> assays) {}

  private LibraryMerger() {}

  /**
   * A precursor keeps the assay of the first library that has it, with the proteins of all. Decoys
   * are left out, since those of one library would not stand for the targets of another.
   */
  public static List<Assay> merge(List<Source> sources) {
    List<Map<String, Double>> times = sources.stream().map(s -> RtScale.of(s.assays())).toList();
    List<Optional<Curve>> curves = RtScale.align(times.subList(1, times.size()), times.get(0));
    Map<String, Assay> merged = new LinkedHashMap<>();
    Map<String, Double> irtOfPeptide = new HashMap<>();
    for (int s = 0; s < sources.size(); s++) {
      Source source = sources.get(s);
      boolean timeless = times.get(0).isEmpty() || times.get(s).isEmpty();
      Curve curve =
          s == 0
              ? irt -> irt
              : timeless
                  ? irt -> Double.NaN
                  : curves.get(s - 1).orElseThrow(() -> unaligned(source, sources.get(0)));
      for (Assay assay : source.assays()) {
        if (!assay.decoy()) {
          double irt =
              irtOfPeptide.getOrDefault(assay.peptide().modifiedSequence(), curve.at(assay.irt()));
          merged.merge(
              assay.precursorId(),
              copy(assay, irt, assay.proteins()),
              LibraryMerger::withProteinsOf);
        }
      }
      if (s == 0 || !timeless) {
        times.get(s).forEach((peptide, irt) -> irtOfPeptide.putIfAbsent(peptide, curve.at(irt)));
      }
    }
    return List.copyOf(merged.values());
  }

  private static BadInputException unaligned(Source source, Source first) {
    return new BadInputException(
        source.name()
            + " shares fewer than "
            + RtAlignment.MIN_ANCHORS
            + " peptides with "
            + first.name()
            + ", so their retention times cannot be put on one scale. Add a library that overlaps both.");
  }

  private static Assay withProteinsOf(Assay kept, Assay other) {
    Map<String, Protein> proteins = new LinkedHashMap<>();
    Stream.concat(kept.proteins().stream(), other.proteins().stream())
        .forEach(protein -> proteins.putIfAbsent(protein.accession(), protein));
    return copy(kept, kept.irt(), List.copyOf(proteins.values()));
  }

  private static Assay copy(Assay a, double irt, List<Protein> proteins) {
    return new Assay(
        a.peptide(), a.charge(), a.mz(), irt, a.mobility(), proteins, false, a.fragments());
  }
}
