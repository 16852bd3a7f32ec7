package org.swathe.traml.assembly;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.Workers;
import org.swathe.chem.Masses;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import org.swathe.traml.Fragment;
import org.swathe.traml.LibrarySummary;

/**
 * Collects what a reader finds in a file, and makes a library of it in the same way for every
 * format. Readers give a charge of 0 and an m/z of NaN where the file has none.
 */
public final class LibraryBuilder {
  /** Above any peptide's, and within the byte that holds a fragment's. */
  public static final int MAX_CHARGE = 100;

  /** Above the range of any mass spectrometer used for peptides. */
  public static final double MAX_MZ = 100_000;

  private static final int ASSAYS_PER_TASK = 4096;

  /** The commonest charge of tryptic peptides, for when the mass cannot tell. */
  private static final int USUAL_CHARGE = 2;

  private static final Comparator<Assay> BY_RICHNESS =
      Comparator.<Assay>comparingInt(assay -> assay.fragments().size())
          .thenComparingDouble(a -> a.fragments().stream().mapToDouble(Fragment::intensity).sum())
          .thenComparingDouble(Assay::irt);

  private record Precursor(String id, boolean decoy) {
    static Precursor of(Assay assay) {
      return new Precursor(assay.precursorId(), assay.decoy());
    }
  }

  private final Path file;
  private final ProteinLists proteins = new ProteinLists();
  private final List<Assay> pieces = new ArrayList<>();
  private final Map<Precursor, Assay> spectra = new HashMap<>();
  private final Set<Precursor> compounds = new HashSet<>();
  private int unidentifiedSpectra;
  private long transitions;
  private @Nullable Integer proteinCount;

  public LibraryBuilder(Path file) {
    this.file = file;
  }

  public static boolean isMz(double value) {
    return value > 0 && value < MAX_MZ;
  }

  public static boolean isCharge(double value) {
    return value >= 1 && value <= MAX_CHARGE && value == Math.rint(value);
  }

  /** Programs write 0 or -1 for an unknown mobility. */
  public static double mobility(double written) {
    return written > 0 ? written : Double.NaN;
  }

  /** Negative values, which stand for an unknown intensity, count as none. */
  public static float intensity(double written) {
    return written > 0 ? (float) Math.min(written, Float.MAX_VALUE) : 0;
  }

  public ProteinLists proteins() {
    return proteins;
  }

  /** Some or all of a precursor's transitions. */
  public void addTransitions(Assay piece) {
    pieces.add(piece);
  }

  /** A whole spectrum. Of several for one precursor, the one with the most ions is kept. */
  public void addSpectrum(Assay spectrum) {
    Assay annotated = Annotator.ofSpectrum(completed(spectrum));
    spectra.merge(Precursor.of(annotated), annotated, BinaryOperator.maxBy(BY_RICHNESS));
  }

  /** A transition group of a small molecule, which is counted but not searched. */
  public void addCompound(String id, boolean decoy) {
    compounds.add(new Precursor(id, decoy));
  }

  public void addUnidentifiedSpectrum() {
    unidentifiedSpectra++;
  }

  public void countTransitions(long count) {
    transitions += count;
  }

  /** For files that declare their proteins. */
  public void countProteins(int count) {
    proteinCount = count;
  }

  /** For files whose proteins are those that their entries list. */
  public void countListedProteins() {
    countProteins(proteins.count());
  }

  public LibrarySummary summary(String format) {
    Set<Precursor> precursors = new HashSet<>(spectra.keySet());
    precursors.addAll(compounds);
    pieces.forEach(piece -> precursors.add(Precursor.of(piece)));
    if (precursors.isEmpty() && unidentifiedSpectra > 0) {
      return new LibrarySummary(format, null, null, transitions, proteinCount);
    }
    int decoys = (int) precursors.stream().filter(Precursor::decoy).count();
    return new LibrarySummary(format, precursors.size(), decoys, transitions, proteinCount);
  }

  public AssayLibrary build(Workers workers) {
    List<Assay> usable = new ArrayList<>(pieces.size() + spectra.size());
    pieces.forEach(piece -> usable.add(completed(piece)));
    usable.addAll(spectra.values());
    usable.removeIf(assay -> assay.fragments().isEmpty() || !isMz(assay.mz()));
    int unusable = pieces.size() + spectra.size() - usable.size();
    List<String> leftOut = leftOut(unusable);
    if (usable.isEmpty()) {
      throw new BadInputException(
          file,
          "the library is empty"
              + (leftOut.isEmpty() ? "" : " apart from " + String.join(" and ", leftOut)),
          "Give a library with the transitions or spectra of peptides");
    }
    List<Assay> assays = new ArrayList<>(AssayLibrary.of(usable).assays());
    workers.forEach(
        (assays.size() + ASSAYS_PER_TASK - 1) / ASSAYS_PER_TASK,
        task -> {
          int end = Math.min(assays.size(), (task + 1) * ASSAYS_PER_TASK);
          for (int i = task * ASSAYS_PER_TASK; i < end; i++) {
            assays.set(i, Annotator.ofTransitions(assays.get(i)));
          }
        });
    return AssayLibrary.of(assays)
        .withNotes(
            leftOut.stream().map(n -> file.getFileName() + ": left out " + n + ".").toList());
  }

  private List<String> leftOut(int unusable) {
    List<String> kinds = new ArrayList<>();
    if (!compounds.isEmpty()) {
      kinds.add(compounds.size() + " entries that name no peptide, such as small molecules");
    }
    if (unidentifiedSpectra > 0) {
      kinds.add(unidentifiedSpectra + " spectra that name no peptide");
    }
    if (unusable > 0) {
      kinds.add(unusable + " entries without a precursor m/z or a fragment to detect them by");
    }
    return kinds;
  }

  /** A missing charge follows from the m/z, and a missing m/z from the charge. */
  private static Assay completed(Assay given) {
    if (given.charge() > 0 && !Double.isNaN(given.mz())) {
      return given;
    }
    double ratio = Math.rint(given.peptide().mass() / (given.mz() - Masses.PROTON));
    int derived = isCharge(ratio) ? (int) ratio : USUAL_CHARGE;
    int charge = given.charge() > 0 ? given.charge() : derived;
    return new Assay(
        given.peptide(),
        charge,
        Double.isNaN(given.mz()) ? given.peptide().mz(charge) : given.mz(),
        given.irt(),
        given.mobility(),
        given.proteins(),
        given.decoy(),
        given.fragments());
  }
}
