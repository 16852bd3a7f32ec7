package org.swathe.building;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.chem.Peptide;
import org.swathe.rtnorm.Curve;
import org.swathe.rtnorm.Quantiles;
import org.swathe.rtnorm.RtAlignment;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;

/**
 * Turns the confident spectra of runs into assays: a consensus spectrum for each precursor, and for
 * each peptide the median of its aligned retention times.
 *
 * @param standards assays whose RT scale the library takes; with none, it is in the minutes of the
 *     run with most peptides
 */
public record LibraryBuilder(AssayRules rules, List<Assay> standards, Progress progress) {
  private static final Curve SECONDS_TO_MINUTES = seconds -> seconds / 60;

  /** The assays, by precursor id. */
  public List<Assay> build(List<RunPsms> runs) {
    Map<String, Double> irt = retentionTimes(runs);
    Map<String, List<Psm>> byPrecursor = new TreeMap<>();
    for (RunPsms run : runs) {
      for (Psm psm : run.psms()) {
        byPrecursor.computeIfAbsent(psm.precursorId(), id -> new ArrayList<>()).add(psm);
      }
    }
    List<Assay> assays = new ArrayList<>();
    for (List<Psm> psms : byPrecursor.values()) {
      Fragments fragments = ConsensusSpectrum.of(psms, rules);
      if (fragments.size() >= rules.minFragments()) {
        Peptide peptide = psms.get(0).peptide();
        int charge = psms.get(0).charge();
        assays.add(
            new Assay(
                peptide,
                charge,
                peptide.mz(charge),
                irt.getOrDefault(peptide.modifiedSequence(), Double.NaN),
                mobility(psms),
                psms.stream().flatMap(s -> s.proteins().stream()).distinct().toList(),
                false,
                fragments));
      }
    }
    if (assays.size() < byPrecursor.size()) {
      progress.note(
          "%s of %s precursors show fewer than %s usable fragments and are left out."
              .formatted(
                  byPrecursor.size() - assays.size(), byPrecursor.size(), rules.minFragments()));
    }
    return assays;
  }

  private static double mobility(List<Psm> psms) {
    double[] known = psms.stream().mapToDouble(Psm::mobility).filter(m -> m > 0).toArray();
    return known.length == 0 ? Double.NaN : Quantiles.median(known);
  }

  private Map<String, Double> retentionTimes(List<RunPsms> runs) {
    List<Map<String, Double>> seconds = runs.stream().map(LibraryBuilder::apexSeconds).toList();
    if (seconds.stream().allMatch(Map::isEmpty)) {
      return Map.of();
    }
    Map<String, Double> reference =
        standards.isEmpty()
            ? RtScale.combine(
                List.of(Collections.max(seconds, Comparator.comparingInt(Map::size))),
                List.of(SECONDS_TO_MINUTES))
            : RtScale.of(standards);
    List<Optional<Curve>> aligned = RtScale.align(seconds, reference);
    Curve fallback =
        aligned.stream().flatMap(Optional::stream).findFirst().orElseGet(this::unaligned);
    for (int r = 0; r < runs.size(); r++) {
      if (aligned.get(r).isEmpty() && runs.size() > 1 && !seconds.get(r).isEmpty()) {
        progress.note(
            runs.get(r).run()
                + " shares too few peptides with the other runs to be aligned; it is taken to have"
                + " their gradient.");
      }
    }
    List<Curve> first = aligned.stream().map(curve -> curve.orElse(fallback)).toList();
    if (runs.size() == 1) {
      return RtScale.combine(seconds, first);
    }
    // The medians over all runs are better anchors than those of whichever run came first.
    Map<String, Double> extended = RtScale.combine(seconds, first);
    return RtScale.combine(
        seconds,
        IntStream.range(0, runs.size())
            .mapToObj(r -> RtScale.fit(seconds.get(r), extended).orElse(first.get(r)))
            .toList());
  }

  private Curve unaligned() {
    if (!standards.isEmpty()) {
      throw new BadInputException(
          "No run shows "
              + RtAlignment.MIN_ANCHORS
              + " of the retention time standards. Check that they were searched for, or leave"
              + " --irt out.");
    }
    return SECONDS_TO_MINUTES;
  }

  /** A peptide's most intense spectrum is the one nearest its apex. */
  private static Map<String, Double> apexSeconds(RunPsms run) {
    Map<String, Double> seconds = new HashMap<>();
    run.psms().stream()
        .filter(psm -> Double.isFinite(psm.seconds()))
        .sorted(Comparator.comparingDouble(Psm::totalIntensity))
        .forEach(psm -> seconds.put(psm.peptide().modifiedSequence(), psm.seconds()));
    return seconds;
  }
}
