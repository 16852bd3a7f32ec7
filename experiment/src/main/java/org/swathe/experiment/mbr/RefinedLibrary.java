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
   * An assay fitted in one sample is also fitted to the background that samples share, which its
   * decoy is not. In simulations, false transfers were up to twice the fresh decoys' estimate.
   */
  private static final double TRANSFERS_PER_DECOY = 2;

  private final SearchLibrary searched;
  private final Contenders contenders;
  private final double[] entryPep;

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
    for (int assay = 0; assay < plain.size(); assay++) {
      String id = plain.assays().get(plain.rival()[assay]).precursorId();
      Entry entry = Objects.requireNonNull(entryOf.get(id));
      entryPep[assay] = entry.pep();
      if (plain.isDecoy(assay)) {
        falseTargets[assay] *= TRANSFERS_PER_DECOY;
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
    Evidence evidence = new Evidence(contenders.size());
    for (Identification found : result.identifications()) {
      if (!storey || found.assay() < searched.targetCount()) {
        evidence.add(found.assay(), Evidence.strength(pep(found), found.score()), found.qValue());
      }
    }
    PickedQValues qValues =
        new PickedQValues(
            contenders,
            Level.precursors(contenders),
            evidence,
            evidence.ranking(),
            method == QMethod.CAUTIOUS);
    List<Identification> controlled = new ArrayList<>();
    for (Identification found : result.identifications()) {
      boolean decoy = contenders.isDecoy(found.assay());
      double transfers = storey ? TRANSFERS_PER_DECOY * found.qValue() : 0;
      double q = Math.min(1, qValues.qValueIfWinner(found.assay()) + transfers);
      controlled.add(
          new Identification(
              found.assay(),
              found.score(),
              q,
              pep(found),
              found.peak(),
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

  private double pep(Identification found) {
    return 1 - (1 - entryPep[found.assay()]) * (1 - Math.min(1, TRANSFERS_PER_DECOY * found.pep()));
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
