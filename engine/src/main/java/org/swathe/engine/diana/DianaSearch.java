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
import org.swathe.engine.chromatogram.ChromatogramFile;
import org.swathe.engine.diana.RunTraces.MassWindow;
import org.swathe.engine.result.RunResult;
import org.swathe.spectra.Run;
import org.swathe.traml.Assay;

/**
 * The method of Teleman et al. (Bioinformatics 31:555, 2015), with its parameters wherever the
 * settings give none. Section numbers in this package refer to that paper.
 */
public final class DianaSearch {
  private static final Tolerance PAPER_TOLERANCE = Tolerance.ppm(20);

  private DianaSearch() {}

  /**
   * Searches one run.
   *
   * @param standards the retention time standards; may be empty
   * @param classifier {@link ClassifierSettings#DIANA} for the paper's
   */
  public static RunResult search(
      Run run,
      SearchLibrary library,
      List<Assay> standards,
      EngineSettings settings,
      ClassifierSettings classifier,
      Workers workers,
      Progress progress) {
    Tolerance ms1 = Objects.requireNonNullElse(settings.ms1Tolerance(), PAPER_TOLERANCE);
    Tolerance ms2 = Objects.requireNonNullElse(settings.ms2Tolerance(), PAPER_TOLERANCE);
    List<Assay> assays = TraceSearch.assays(library, standards);
    TraceSource source =
        new RunTraces(
            run, assays, settings.extraction(), new MassWindow(ms1, 0), new MassWindow(ms2, 0));
    if (TraceSearch.held(source, 0, library.targetCount()) == 0) {
      throw new BadInputException(
          run.file(),
          "no precursor of the library lies in any of its isolation windows",
          "Check that the library and the run belong together");
    }
    return new TraceSearch(source, library, assays, settings, workers, progress)
        .search(classifier, ms1, ms2, List.of());
  }

  /** As {@link #search}, in an mzML or sqMass file that holds only chromatograms. */
  public static RunResult searchChromatograms(
      Path path,
      SearchLibrary library,
      List<Assay> standards,
      EngineSettings settings,
      ClassifierSettings classifier,
      Workers workers,
      Progress progress) {
    progress.stage("Reading chromatograms", 0);
    ChromatogramFile file = new ChromatogramFile(path, library, standards, settings, workers);
    FileTraces source = new FileTraces(file);
    List<String> notes = new ArrayList<>(file.notes());
    if (source.pointsPerBin() > 1) {
      notes.add(
          "Its peaks are finely sampled: points were averaged by " + source.pointsPerBin() + ".");
    }
    return new TraceSearch(source, library, file.assays(), settings, workers, progress)
        .search(classifier, file.precursorTolerance(), file.productTolerance(), notes);
  }
}
