package org.swathe.report.html;

import static org.swathe.experiment.confidence.Evidence.CONFIDENT_Q;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.PrecursorKey;
import org.swathe.engine.result.Chromatogram;
import org.swathe.engine.result.ExpectedTraces;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.Precursor;
import org.swathe.experiment.merge.PrecursorRow;
import org.swathe.experiment.merge.QuantifiedProtein;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.experiment.protein.ProteinGroup;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;

/**
 * Writes the peak viewer's data, one run at a time. A precursor has the same slot in every run's
 * parts. The confident ones come first, by protein, so that one protein's are loaded together; the
 * rest follow as the runs bring them.
 */
final class PeakViewer {
  /** The engine keeps traces up to this q-value. */
  static final double SHOWN_Q = 0.05;

  private static final int NO_SLOT = -1;

  private final Experiment experiment;
  private final DataFolder folder;
  private final PrecursorMatrix quantities;
  private final PeakRecords records = new PeakRecords();
  private final List<Precursor> precursors = new ArrayList<>();
  private final int[] slotOf;
  private final int[] runsPassed;
  private final int[] slotsByRun;

  /**
   * What the search box looks through. The arrays from {@code sequences} to {@code runsPassed} go
   * by slot.
   *
   * @param confident how many slots pass over the whole experiment
   * @param otherProteins the precursor's proteins where they are not just its group's
   * @param groups those that have quantities come first, in the order of their profiles
   * @param slotsByRun how many slots there were when each run was written
   */
  private record Index(
      int chunk,
      int confident,
      String[] sequences,
      int[] charges,
      int[] groupOf,
      String[] otherProteins,
      int[] runsPassed,
      List<Group> groups,
      int quantifiedGroups,
      int[] slotsByRun) {}

  private record Group(String accessions, String names, String genes) {}

  private record Ranked(Precursor precursor, double total) {}

  PeakViewer(Experiment experiment, DataFolder folder) {
    this.experiment = experiment;
    this.folder = folder;
    quantities = new PrecursorMatrix(experiment);
    slotOf = new int[experiment.reportedPass().library().size()];
    runsPassed = new int[slotOf.length];
    slotsByRun = new int[experiment.runs().size()];
    Arrays.fill(slotOf, NO_SLOT);
    Map<String, List<Ranked>> byProtein = new LinkedHashMap<>();
    for (Precursor precursor : experiment.precursors()) {
      byProtein
          .computeIfAbsent(precursor.group().accessions(), group -> new ArrayList<>())
          .add(new Ranked(precursor, quantities.total(precursor)));
    }
    for (List<Ranked> siblings : byProtein.values()) {
      siblings.sort((a, b) -> Double.compare(b.total(), a.total()));
      siblings.forEach(sibling -> giveSlot(sibling.precursor()));
    }
  }

  void add(SearchedRun run, List<PrecursorRow> rows) throws IOException {
    for (PrecursorRow row : rows) {
      giveSlot(row.precursor());
      runsPassed[row.precursor().index()] += row.q().precursor() <= CONFIDENT_Q ? 1 : 0;
    }
    @Nullable PrecursorRow[] bySlot = new PrecursorRow[precursors.size()];
    rows.forEach(row -> bySlot[slotOf[row.precursor().index()]] = row);
    slotsByRun[run.column()] = bySlot.length;
    // A result that was never read back from the store still has its traces.
    Map<Integer, Chromatogram> stored =
        rows.stream().anyMatch(row -> row.found().chromatogram() != null)
            ? Map.of()
            : experiment.reportedPass().results().chromatograms(run.name());
    Map<Integer, ExpectedTraces> expected = new HashMap<>();
    experiment
        .reportedPass()
        .results()
        .expected(run.name())
        .read()
        .forEach(one -> expected.put(one.assay(), one));
    folder.writeChunks(
        "run-" + run.column() + "/expected-",
        experiment.precursors().size(),
        slot -> {
          ExpectedTraces traces = expected.get(precursors.get(slot).index());
          return traces == null ? null : records.expected(traces);
        });
    folder.writeChunks(
        "run-" + run.column() + "/peaks-",
        bySlot.length,
        slot -> {
          PrecursorRow row = bySlot[slot];
          return row == null
              ? null
              : records.peak(
                  row, stored.getOrDefault(row.found().assay(), row.found().chromatogram()));
        });
  }

  /** Writes what holds for all runs. */
  void finish() throws IOException {
    IntFunction<Fragments> given = givenFragments();
    List<QuantifiedProtein> proteins = experiment.proteins();
    folder.writeChunks(
        "precursors-",
        precursors.size(),
        slot ->
            records.precursor(
                precursors.get(slot),
                given.apply(slot),
                experiment.hasOwnAssay(precursors.get(slot))));
    if (experiment.runs().size() > 1) {
      writeProfiles(proteins);
    }
    folder.write("index", index(proteins));
  }

  private void writeProfiles(List<QuantifiedProtein> proteins) throws IOException {
    folder.writeChunks(
        "precursor-profiles-",
        experiment.precursors().size(),
        slot -> records.profile(quantities.of(precursors.get(slot))));
    folder.writeChunks(
        "protein-profiles-",
        proteins.size(),
        group -> records.profile(proteins.get(group).amounts().maxLfq()));
  }

  private void giveSlot(Precursor precursor) {
    if (slotOf[precursor.index()] == NO_SLOT) {
      slotOf[precursor.index()] = precursors.size();
      precursors.add(precursor);
    }
  }

  /** By slot. An MBR pass's own intensities come from these runs, and would match too well. */
  private IntFunction<Fragments> givenFragments() {
    Map<PrecursorKey, Fragments> given = new HashMap<>();
    if (experiment.hasSecondPass()) {
      precursors.forEach(
          precursor -> given.put(PrecursorKey.of(precursor.assay()), Fragments.NONE));
      for (Assay assay : experiment.firstPass().library().assays()) {
        if (!assay.decoy()) {
          given.replace(PrecursorKey.of(assay), assay.fragments());
        }
      }
    }
    return slot -> {
      Assay assay = precursors.get(slot).assay();
      return given.isEmpty()
          ? assay.fragments()
          : given.getOrDefault(PrecursorKey.of(assay), Fragments.NONE);
    };
  }

  private Index index(List<QuantifiedProtein> proteins) {
    int slots = precursors.size();
    Index index =
        new Index(
            DataFolder.CHUNK,
            experiment.precursors().size(),
            new String[slots],
            new int[slots],
            new int[slots],
            new String[slots],
            new int[slots],
            new ArrayList<>(),
            proteins.size(),
            slotsByRun);
    Map<String, Integer> numbers = new HashMap<>();
    proteins.forEach(protein -> number(protein.group(), numbers, index.groups()));
    for (int slot = 0; slot < slots; slot++) {
      Precursor precursor = precursors.get(slot);
      String ids = precursor.proteinIds();
      ProteinGroup group =
          precursor.group().accessions().isEmpty()
              ? new ProteinGroup(ids, "", "", 0)
              : precursor.group();
      index.sequences()[slot] = precursor.modifiedSequence();
      index.charges()[slot] = precursor.assay().charge();
      index.groupOf()[slot] = number(group, numbers, index.groups());
      index.otherProteins()[slot] = ids.equals(group.accessions()) ? "" : ids;
      index.runsPassed()[slot] = runsPassed[precursor.index()];
    }
    return index;
  }

  private static int number(ProteinGroup group, Map<String, Integer> numbers, List<Group> groups) {
    return numbers.computeIfAbsent(
        group.accessions(),
        accessions -> {
          groups.add(new Group(accessions, group.names(), group.genes()));
          return groups.size() - 1;
        });
  }
}
