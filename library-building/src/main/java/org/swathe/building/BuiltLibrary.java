package org.swathe.building;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.swathe.chem.ProteinId;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import org.swathe.traml.Protein;
import org.swathe.umpire.library.ErrorFloor;

/** A library made from the runs that it will be searched in, with the error that it carries. */
public record BuiltLibrary(AssayLibrary library, ErrorFloor floor) {
  /** The error rate at which a precursor enters a built library. */
  public static final double MAX_Q = 0.01;

  /**
   * The given library's targets, on its own RT scale, and the built assays that it lacks.
   *
   * <p>The targeted search may spend the whole error rate on the given assays, and the false ones
   * among the added come on top. Nearly all false assays are among the added, too. So their floor
   * is raised by their share of the built library, and doubled.
   */
  public BuiltLibrary unionWith(AssayLibrary given) {
    List<Assay> targets = given.assays().stream().filter(assay -> !assay.decoy()).toList();
    Set<String> known = targets.stream().map(BuiltLibrary::isobaricId).collect(Collectors.toSet());
    List<Assay> added =
        library.assays().stream().filter(a -> !known.contains(isobaricId(a))).toList();
    double factor = 2.0 * library.assays().size() / Math.max(1, added.size());
    Set<String> knownProteins = spellingsOfProteins(targets);
    Map<String, ErrorFloor.Rates> precursors = new HashMap<>();
    Map<String, Double> proteins = new HashMap<>();
    for (Assay assay : added) {
      String id = assay.precursorId();
      if (factor * floor.precursorQ(id) <= MAX_Q) {
        precursors.put(
            id, new ErrorFloor.Rates(factor * floor.precursorQ(id), floor.precursorPep(id)));
        assay.proteins().stream()
            .map(Protein::accession)
            .filter(accession -> !knownProteins.contains(accession))
            .forEach(
                accession ->
                    proteins.put(accession, Math.min(1, factor * floor.proteinQ(accession))));
      }
    }
    Set<String> wanted = new HashSet<>(precursors.keySet());
    targets.forEach(assay -> wanted.add(assay.precursorId()));
    // The given library owes nothing to these runs.
    targets.forEach(assay -> precursors.put(assay.precursorId(), ErrorFloor.Rates.ZERO));
    knownProteins.forEach(accession -> proteins.put(accession, 0.0));
    List<Assay> merged =
        LibraryMerger.merge(
            List.of(
                new LibraryMerger.Source("the given library", targets),
                new LibraryMerger.Source("The library from the runs", library.assays())));
    return new BuiltLibrary(
        AssayLibrary.of(merged.stream().filter(a -> wanted.contains(a.precursorId())).toList()),
        new ErrorFloor(precursors, proteins));
  }

  /** As the given assays name them, and as the union may once it has made one of two spellings. */
  private Set<String> spellingsOfProteins(List<Assay> given) {
    Set<String> spellings = new HashSet<>();
    given.forEach(assay -> assay.proteins().forEach(protein -> spellings.add(protein.accession())));
    List.copyOf(spellings)
        .forEach(spelling -> spellings.add(ProteinId.parse(spelling).accession()));
    library.assays().stream()
        .flatMap(assay -> assay.proteins().stream())
        .filter(protein -> spellings.contains(protein.name()))
        .forEach(protein -> spellings.add(protein.accession()));
    return spellings;
  }

  /** Modifications are spelled with an I too, but alike on both sides. */
  private static String isobaricId(Assay assay) {
    return assay.precursorId().replace('I', 'L');
  }
}
