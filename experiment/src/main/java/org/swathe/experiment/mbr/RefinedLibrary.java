package org.swathe.experiment.mbr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.swathe.base.Workers;
import org.swathe.classifier.QMethod;
import org.swathe.decoys.DecoySettings;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.confidence.Evidence;
import org.swathe.experiment.confidence.Level;
import org.swathe.experiment.confidence.PickedQValues;
import org.swathe.experiment.store.Refinement.Entry;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/**
 * The library for match between runs (MBR), and the control of its errors. A reported row can be
 * false in two ways, and each has its own decoys. The entry may be false in every run: the first
 * pass's lucky decoys count those, and the engine is told that they are targets so that it treats
 * them alike. Or a true entry may be transferred to a run that lacks it: fresh decoys count those.
 */
public final class RefinedLibrary {
  /**
   * A fresh decoy meets chance anew. An absent entry does too, and also meets the background that
   * it was fitted to, as far as runs share theirs. This weight is for a background that is all
   * shared.
   */
  private static final double MOST_TRANSFERS_PER_DECOY = 2;

  /** Entries from this error probability on are as weak as lucky decoys are. */
  private static final double DOUBTFUL_PEP = 0.1;

  private static final double FOUND_Q = 0.05;

  /** With fewer lucky decoys, their recurrence is not measured. */
  private static final int MIN_LUCKY = 30;

  private final SearchLibrary searched;
  private final Contenders contenders;
  private final double[] entryPep;
  private final double[] entryNearMissPep;

  public RefinedLibrary(
      Contenders first, List<Entry> entries, DecoySettings decoys, Workers workers) {
    Map<String, Entry> entryOf = new HashMap<>();
    List<Assay> refined = new ArrayList<>();
    for (Entry entry : entries) {
      Assay assay = refined(first, entry);
      if (entryOf.putIfAbsent(assay.precursorId(), entry) == null) {
        refined.add(assay);
      }
    }
    // The first pass's decoys of these targets are known to have lost, so the seed must differ.
    DecoySettings fresh =
        DecoySettings.DEFAULTS.withMethod(decoys.method()).withSeed(decoys.seed() + 1);
    searched = SearchLibrary.prepare(AssayLibrary.of(refined), fresh, workers);
    Contenders plain = Contenders.of(searched);
    double[] falseTargets = plain.falseTargets().clone();
    BitSet entrapment = new BitSet();
    entryPep = new double[plain.size()];
    entryNearMissPep = new double[plain.size()];
    for (int assay = 0; assay < plain.size(); assay++) {
      String id = plain.assays().get(plain.rival()[assay]).precursorId();
      Entry entry = Objects.requireNonNull(entryOf.get(id));
      entryPep[assay] = entry.pep();
      entryNearMissPep[assay] = entry.nearMissPep();
      if (plain.isDecoy(assay)) {
        falseTargets[assay] *= MOST_TRANSFERS_PER_DECOY;
      } else {
        falseTargets[assay] = first.falseTargets()[entry.assay()];
        entrapment.set(assay, first.entrapment().get(entry.assay()));
      }
    }
    contenders = new Contenders(plain.assays(), plain.rival(), falseTargets, entrapment);
  }

  /** What the engine searches. */
  public SearchLibrary searched() {
    return searched;
  }

  /** The same assays, with the first pass's decoys known for what they are. */
  public Contenders contenders() {
    return contenders;
  }

  /**
   * The engine's result with error rates that allow for both ways of being false. Under Storey's
   * method the engine has already estimated the transfers' FDR from the fresh decoys, so only the
   * lucky ones are counted here, and the two rates add up.
   */
  public RunResult controlled(RunResult result, QMethod method) {
    boolean storey = method == QMethod.STOREY;
    double perDecoy = 1 + sharedBackground(result);
    double[] falseTargets = contenders.falseTargets().clone();
    for (int decoy = searched.targetCount(); decoy < falseTargets.length; decoy++) {
      falseTargets[decoy] *= perDecoy / MOST_TRANSFERS_PER_DECOY;
    }
    Evidence evidence = new Evidence(contenders.size());
    for (Identification found : result.identifications()) {
      if (!storey || found.assay() < searched.targetCount()) {
        evidence.add(found, pep(found, perDecoy), nearMissPep(found));
      }
    }
    PickedQValues qValues =
        new PickedQValues(
            new Contenders(
                contenders.assays(), contenders.rival(), falseTargets, contenders.entrapment()),
            Level.precursors(contenders),
            evidence,
            evidence.ranking(),
            method == QMethod.CAUTIOUS);
    List<Identification> controlled = new ArrayList<>();
    for (Identification found : result.identifications()) {
      boolean decoy = contenders.isDecoy(found.assay());
      double transfers = storey ? perDecoy * found.qValue() : 0;
      double q = Math.min(1, qValues.qValueIfWinner(found.assay()) + transfers);
      controlled.add(
          new Identification(
              found.assay(),
              found.score(),
              q,
              pep(found, perDecoy),
              found.peak().withNearMissPep(nearMissPep(found)),
              found.quantities(),
              decoy ? null : found.chromatogram(),
              null));
    }
    return new RunResult(
        controlled,
        result.calibration(),
        result.searchedTargets(),
        result.uncoveredTargets(),
        result.classifier(),
        result.scoreWeights(),
        result.notes());
  }

  /**
   * From 0 to 1. Lucky decoys rest on background alone, so this is how often the run shows them
   * again, against the doubtful targets.
   */
  private double sharedBackground(RunResult result) {
    BitSet found = new BitSet();
    result.identifications().forEach(peak -> found.set(peak.assay(), peak.qValue() <= FOUND_Q));
    int[] entries = new int[2];
    double[] foundAgain = new double[2];
    for (int assay = 0; assay < searched.targetCount(); assay++) {
      if (entryPep[assay] >= DOUBTFUL_PEP) {
        int lucky = contenders.isDecoy(assay) ? 1 : 0;
        entries[lucky]++;
        foundAgain[lucky] += found.get(assay) ? 1 : 0;
      }
    }
    return entries[1] < MIN_LUCKY || foundAgain[0] == 0
        ? 1
        : Math.min(1, foundAgain[1] / entries[1] / (foundAgain[0] / entries[0]));
  }

  /** The first pass's verdict over all runs, since an assay refined on a near miss hides it. */
  private double nearMissPep(Identification found) {
    return entryNearMissPep[found.assay()] * (1 - found.pep());
  }

  private double pep(Identification found, double transfersPerDecoy) {
    return 1 - (1 - entryPep[found.assay()]) * (1 - Math.min(1, transfersPerDecoy * found.pep()));
  }

  private static Assay refined(Contenders first, Entry entry) {
    Assay assay = first.assays().get(entry.assay());
    List<Fragment> fragments = new ArrayList<>();
    for (Fragment f : assay.fragments()) {
      float intensity = entry.intensities()[fragments.size()];
      fragments.add(new Fragment(f.mz(), intensity, f.type(), f.number(), f.charge(), f.loss()));
    }
    return new Assay(
        assay.peptide(),
        assay.charge(),
        assay.mz(),
        entry.irt(),
        assay.mobility(),
        first.proteins(entry.assay()),
        false,
        Fragments.of(fragments));
  }
}
