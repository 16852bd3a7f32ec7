package org.swathe.engine.diana;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.chem.Tolerance;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.EngineSettings;
import org.swathe.engine.result.RunResult;
import org.swathe.spectra.SpectrumFile;
import org.swathe.traml.Assay;

/** Scores a file that holds only chromatograms, such as an SRM run, by DIANA's method. */
public final class ChromatogramSearch {
  /** Instrument methods often list m/z to one decimal. */
  private static final Tolerance LISTED_MZ = Tolerance.thomson(0.06);

  private ChromatogramSearch() {}

  /**
   * Searches one mzML or sqMass file. The settings' tolerances say how far a chromatogram's
   * precursor and product m/z may lie from the library's.
   */
  public static RunResult search(
      Path file,
      SearchLibrary library,
      List<Assay> standards,
      EngineSettings settings,
      ClassifierSettings classifier,
      Workers workers,
      Progress progress) {
    Tolerance precursor = Objects.requireNonNullElse(settings.ms1Tolerance(), LISTED_MZ);
    Tolerance product = Objects.requireNonNullElse(settings.ms2Tolerance(), LISTED_MZ);
    List<Assay> assays = TraceSearch.assays(library, standards);
    progress.stage("Reading chromatograms", 0);
    TraceMatcher matcher = new TraceMatcher(SpectrumFile.traces(file), precursor, product);
    FileTraces source = new FileTraces(matcher, library, assays, settings.seed());
    if (TraceSearch.held(source, 0, library.targetCount()) == 0) {
      throw new BadInputException(
          file,
          "no precursor of the library has two of its transitions among the chromatograms",
          "Check that the library and the file belong together, or give wider tolerances than "
              + (precursor + " and " + product));
    }
    List<String> notes = new ArrayList<>();
    notes.add("The file holds only chromatograms, so it was scored by DIANA's method.");
    if (source.rotatesDecoys()) {
      notes.add(
          "It has too few decoy chromatograms, so the targets' own, shifted against each other in"
              + " time, stood in. They do not model an interference that co-elutes in several"
              + " transitions, so the q-values may be too low.");
    }
    if (source.pointsPerBin() > 1) {
      notes.add(
          "Its peaks are finely sampled: points were averaged by " + source.pointsPerBin() + ".");
    }
    return new TraceSearch(source, library, assays, settings, workers, progress)
        .search(classifier, precursor, product, notes);
  }
}
