package org.swathe.building;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.base.io.Table;
import org.swathe.chem.DecoyNames;
import org.swathe.chem.Fasta;
import org.swathe.chem.ProteinId;
import org.swathe.chem.Tolerance;
import org.swathe.results.ConfidentMatches;
import org.swathe.results.ReportedMatch;
import org.swathe.results.ResultFiles;
import org.swathe.results.SearchResults;
import org.swathe.results.SpectrumReference;
import org.swathe.traml.Protein;

/**
 * Joins other engines' search results with their spectra.
 *
 * @param tolerance of fragments; null to measure it in each file
 */
public record ReportedPsms(
    double maxQ, @Nullable Tolerance tolerance, Workers workers, Progress progress) {

  /** One entry for each spectrum file with a confident match. */
  public List<RunPsms> read(List<Path> resultFiles, List<Path> spectrumFiles) {
    List<SearchResults> results =
        workers.map(resultFiles.size(), f -> ResultFiles.read(resultFiles.get(f)));
    List<ReportedMatch> confident = ConfidentMatches.of(results, maxQ);
    if (confident.isEmpty()) {
      throw nonePasses(results);
    }
    progress.note(
        "%s of %s top hits are targets that pass q <= %s."
            .formatted(
                confident.size(), results.stream().mapToInt(r -> r.topHits().size()).sum(), maxQ));
    Map<String, List<ReportedMatch>> byRun = new TreeMap<>();
    confident.forEach(
        m -> byRun.computeIfAbsent(m.spectrum().run(), run -> new ArrayList<>()).add(m));
    Map<String, Path> files = new TreeMap<>();
    byRun.keySet().forEach(run -> files.put(run, fileOf(run, spectrumFiles, byRun.size())));
    progress.stage("Reading spectra", byRun.size());
    List<RunPsms> runs = new ArrayList<>();
    byRun.forEach(
        (run, matches) -> {
          runs.add(new RunPsms(run, psms(Objects.requireNonNull(files.get(run)), matches)));
          progress.advance(1);
        });
    return runs;
  }

  /** Names the limits that do let matches through. */
  private BadInputException nonePasses(List<SearchResults> results) {
    int targets = ConfidentMatches.of(results, 1).size();
    if (targets == 0) {
      return new BadInputException(
          "The results hold no target hit. Check that they are the right files.");
    }
    String looser = "";
    for (double q : new double[] {0.05, 0.1, 0.25}) {
      int passing = q > maxQ && looser.isEmpty() ? ConfidentMatches.of(results, q).size() : 0;
      looser = passing > 0 ? "--max-q %s to take %s of them, or ".formatted(q, passing) : looser;
    }
    return new BadInputException(
        ("None of the %s target hits passes q <= %s: they are too few or too poor to show so low"
                + " an error rate. Give %s--max-q 1 to take all, right or wrong.")
            .formatted(targets, maxQ, looser));
  }

  /** One run and one file belong together whatever their names. */
  private static Path fileOf(String run, List<Path> files, int runs) {
    List<Path> named =
        runs == 1 && files.size() == 1
            ? files
            : files.stream()
                .filter(f -> SpectrumReference.runName(f.toString()).equalsIgnoreCase(run))
                .toList();
    if (named.size() != 1) {
      throw new BadInputException(
          "The results refer to the run "
              + Table.quote(run)
              + ", and "
              + named.size()
              + " of the spectrum files have that name. Give exactly one mzML, mzXML or MGF file"
              + " for it.");
    }
    return named.get(0);
  }

  private List<Psm> psms(Path file, List<ReportedMatch> matches) {
    List<SpectrumLookup.Found> found = SpectrumLookup.find(file, matches, workers, progress);
    if (found.isEmpty()) {
      throw new BadInputException(
          file,
          "it holds none of the spectra that the results refer to",
          "Give the file that was searched");
    }
    if (found.size() < matches.size()) {
      progress.note(
          "%s: %s matches are left out, as their spectrum is missing or has another precursor."
              .formatted(file.getFileName(), matches.size() - found.size()));
    }
    Tolerance used = tolerance == null ? SpectrumAnnotator.measureTolerance(found) : tolerance;
    progress.note(file.getFileName() + ": fragments are matched within " + used + ".");
    return found.stream()
        .map(
            one ->
                new Psm(
                    one.match().peptide(),
                    one.match().charge(),
                    proteins(one.match()),
                    stated(one.spectrum().seconds(), one.match().spectrum().seconds()),
                    stated(one.spectrum().mode().mobility(), one.match().spectrum().mobility()),
                    SpectrumAnnotator.of(one, used)))
        .toList();
  }

  private static double stated(double withSpectrum, double withResult) {
    return Double.isNaN(withSpectrum) ? withResult : withSpectrum;
  }

  private static List<Protein> proteins(ReportedMatch match) {
    return Protein.distinct(
        match.proteins().stream()
            .filter(name -> !name.isBlank() && !DecoyNames.isDecoy(name))
            .map(ReportedPsms::protein)
            .toList());
  }

  private static Protein protein(String header) {
    Fasta.Entry entry = Fasta.entry(header.strip(), "");
    String identifier = ProteinId.inHeader(header);
    return new Protein(
        identifier.contains(" ") ? identifier : entry.accession(), entry.name(), entry.gene());
  }
}
