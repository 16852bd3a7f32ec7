package org.swathe.building;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.dbsearch.database.EntrapmentProteins;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.dbsearch.search.DatabaseSearch;
import org.swathe.dbsearch.search.PrecursorMatch;
import org.swathe.dbsearch.search.SpectrumSet;
import org.swathe.prediction.Batches;
import org.swathe.proteome.PredictedProteome;
import org.swathe.proteome.ProteomeSearch;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.ReadOptions;
import org.swathe.spectra.Run;
import org.swathe.spectra.RunReader;
import org.swathe.spectra.SelectedIon;
import org.swathe.spectra.SpectrumFile;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import org.swathe.umpire.database.SearchSpace;
import org.swathe.umpire.signal.Extracted;
import org.swathe.umpire.signal.SignalExtraction;
import org.swathe.umpire.signal.SignalSettings;

/** Identifies peptides in runs with nothing but a FASTA file, and makes a library of them. */
public final class LibraryFree {
  /**
   * The targeted engine copes with more fragments than an exported library has, and a weak
   * precursor needs every ion that it showed.
   */
  private static final AssayRules INTERNAL_RULES = new AssayRules(3, 12, 2, 200, 2000);

  /** A DIA method comes back to each window many times; DDA selects few ions more than twice. */
  private static final int MIN_SCANS_PER_WINDOW = 4;

  private final Path fasta;
  private final PeptideDatabase database;
  private final DatabaseSearch search;
  private final long seed;
  private final Workers workers;
  private final Progress progress;

  /** Digests the proteins, which takes seconds for a large proteome. */
  public LibraryFree(
      List<Path> files,
      SearchSpace space,
      EntrapmentProteins entrapment,
      long seed,
      Workers workers,
      Progress progress) {
    fasta = files.get(0);
    this.seed = seed;
    this.workers = workers;
    this.progress = progress;
    progress.stage("Digesting " + (files.size() == 1 ? fasta.getFileName() : "the proteins"), 0);
    database = PeptideDatabase.read(files, space, entrapment);
    database.notes().forEach(progress::note);
    progress.note(
        String.format(
            Locale.ROOT,
            "%,d proteins give %,d modified peptides, decoys included.",
            database.proteins().size(),
            database.size()));
    search = new DatabaseSearch(database, seed, workers, progress);
  }

  /** What {@link #identify} needs of the models, for any number of runs. */
  public PredictedProteome predict() {
    return PredictedProteome.of(database, new Batches(workers, progress));
  }

  /**
   * Searches a DIA run's pseudo spectra and then, unless the proteome is null, the run itself with
   * predictions. Closes the run.
   */
  public List<PrecursorMatch> identify(Run opened, @Nullable PredictedProteome proteome) {
    try (Run run = opened) {
      List<PrecursorMatch> matches = searchPseudoSpectra(run);
      return proteome == null
          ? matches
          : new ProteomeSearch(database, proteome, seed, workers, progress).search(run, matches);
    }
  }

  private List<PrecursorMatch> searchPseudoSpectra(Run run) {
    Extracted extracted = SignalExtraction.extract(run, signalSettings(), workers, progress);
    return search.search(new SpectrumSet(extracted.spectra(), extracted.peakWidthSeconds(), run));
  }

  /** The library for a targeted search of the same DIA runs that gave these matches. */
  public BuiltLibrary library(List<PooledMatches.RunMatches> runs) {
    PooledMatches matches = new PooledMatches(database, runs, BuiltLibrary.MAX_Q);
    List<Assay> assays =
        new LibraryBuilder(INTERNAL_RULES, List.of(), progress).build(matches.psms());
    if (assays.isEmpty()) {
      throw new BadInputException(
          fasta,
          "none of its peptides is found in the runs at q <= 0.01, which takes at least 100",
          "Check the species, the enzyme and the modifications");
    }
    progress.note("The library from the runs has " + assays.size() + " precursors.");
    return new BuiltLibrary(AssayLibrary.of(assays), matches.floor());
  }

  /** The confident spectra of DIA runs, DDA runs or files of pseudo spectra, in any mixture. */
  public List<RunPsms> psms(List<Path> files, double maxQ) {
    List<PooledMatches.RunMatches> runs = new ArrayList<>();
    for (Path file : files) {
      List<PrecursorMatch> matches =
          isDia(file)
              ? identify(RunReader.read(file, ReadOptions.DEFAULTS, workers, progress), null)
              : search.search(SpectrumSet.readSelectedIons(file, workers));
      runs.add(new PooledMatches.RunMatches(SpectrumFile.name(file), matches));
    }
    return new PooledMatches(database, runs, maxQ).psms();
  }

  private SignalSettings signalSettings() {
    int lowest = database.space().lowestCharge();
    int highest = database.space().highestCharge();
    progress.note("Looking for precursors of charge %s to %s.".formatted(lowest, highest));
    return SignalSettings.DEFAULTS.withCharges(lowest, highest);
  }

  private boolean isDia(Path file) {
    Map<IsolationWindow, Integer> scans = new HashMap<>();
    List<String> notes =
        SpectrumFile.forEach(
            file,
            workers,
            spectrum -> {
              SelectedIon precursor = spectrum.precursor();
              if (precursor != null) {
                IsolationWindow stated = precursor.isolation();
                scans.merge(
                    stated == null ? IsolationWindow.of(precursor.mz(), precursor.mz()) : stated,
                    1,
                    Integer::sum);
              }
            });
    notes.forEach(note -> progress.note(file.getFileName() + ": " + note));
    if (scans.isEmpty()) {
      throw new BadInputException(file, "it holds no fragment spectra", "Give a DDA or DIA run");
    }
    return scans.values().stream().mapToInt(count -> count).sum()
        >= MIN_SCANS_PER_WINDOW * scans.size();
  }
}
