package org.swathe.experiment.format1;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.swathe.decoys.DecoyMethod;
import org.swathe.decoys.DecoySettings;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.format1.Decoys.Made;
import org.swathe.experiment.store.Refinement.Entry;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/**
 * The libraries that release 0.1.0 searched but did not store. Its results name assays by their
 * places in these, so this package repeats that release's order, decoys and constants, uses none of
 * today's, and must never change.
 */
public final class Places {
  private static final Comparator<Assay> ORDER =
      Comparator.comparing((Assay assay) -> assay.peptide().sequence())
          .thenComparing(assay -> assay.peptide().modifiedSequence())
          .thenComparingInt(Assay::charge);

  private record Trait(int charge, int length, double irt, double value) {
    Trait(Assay assay, ToDoubleFunction<Assay> value) {
      this(assay.charge(), assay.peptide().length(), assay.irt(), value.applyAsDouble(assay));
    }
  }

  private Places() {}

  /** Targets, entrapment targets, given decoys, made decoys. Of equal assays the first counts. */
  public static Contenders firstPass(List<Assay> library, DecoySettings settings) {
    List<Assay> targets = sorted(library, false);
    List<Assay> given = sorted(library, true);
    int real = targets.size();
    List<Made> decoys = paired(given, targets);
    if (settings.entrapmentRatio() > 0) {
      int copies = (int) Math.ceil(settings.entrapmentRatio());
      new Decoys(targets, given)
          .draw(DecoyMethod.SHUFFLE, copies, settings.entrapmentRatio() / copies, ~settings.seed())
          .assays(false)
          .forEach(made -> targets.add(made.assay()));
    }
    addDecoys(decoys, targets, real, settings);
    List<Assay> assays = new ArrayList<>(targets);
    int[] rival = IntStream.range(0, targets.size() + decoys.size()).toArray();
    double[] falseTargets = new double[rival.length];
    for (Made decoy : decoys) {
      rival[assays.size()] = decoy.target() < 0 ? assays.size() : decoy.target();
      falseTargets[assays.size()] = 1.0 / (decoys.size() / (double) targets.size());
      assays.add(decoy.assay());
    }
    BitSet entrapment = new BitSet();
    entrapment.set(real, targets.size());
    return new Contenders(assays, rival, falseTargets, entrapment);
  }

  /** The entries, first-pass decoys among them, as targets; then fresh decoys that count twice. */
  public static Contenders secondPass(Contenders first, List<Entry> entries, DecoySettings used) {
    Map<Assay, Integer> origins = new TreeMap<>(ORDER);
    entries.forEach(entry -> origins.putIfAbsent(refined(first, entry), entry.assay()));
    DecoySettings fresh = new DecoySettings(used.method(), 0, 1, used.seed() + 1, 0);
    Contenders second = firstPass(List.copyOf(origins.keySet()), fresh);
    Arrays.setAll(second.falseTargets(), place -> 2 * second.falseTargets()[place]);
    int place = 0;
    for (int origin : origins.values()) {
      second.falseTargets()[place] = first.falseTargets()[origin];
      second.entrapment().set(place++, first.entrapment().get(origin));
    }
    return second;
  }

  private static List<Assay> sorted(List<Assay> library, boolean decoy) {
    TreeSet<Assay> sorted = new TreeSet<>(ORDER);
    library.stream().filter(assay -> assay.decoy() == decoy).forEach(sorted::add);
    return new ArrayList<>(sorted);
  }

  private static void addDecoys(
      List<Made> decoys, List<Assay> targets, int real, DecoySettings settings) {
    boolean automatic = settings.perTarget() == 0;
    int perTarget =
        automatic
            ? (int) Math.max(1, Math.min(100, Math.round(10_000.0 / targets.size())))
            : settings.perTarget();
    double wanted =
        (automatic && targets.size() >= 1000 ? 1.0 : perTarget) * real * settings.subsample();
    boolean enough = decoys.size() >= wanted / 2;
    if (enough && targets.size() == real) {
      return;
    }
    int most = enough ? Math.max(1, Math.round(decoys.size() / (float) real)) : perTarget;
    int[] counts = new int[targets.size()];
    decoys.stream().filter(given -> given.target() >= 0).forEach(given -> counts[given.target()]++);
    for (Made made :
        new Decoys(targets, decoys.stream().map(Made::assay).toList())
            .draw(settings.method(), Math.min(most, 100), settings.subsample(), settings.seed())
            .assays(true)) {
      if ((!enough || made.target() >= real) && counts[made.target()]++ < most) {
        decoys.add(made);
      }
    }
  }

  /** Given decoys with their targets, found by m/z or else by intensities; -1 for none. */
  private static List<Made> paired(List<Assay> decoys, List<Assay> targets) {
    List<Made> paired = new ArrayList<>(decoys.stream().map(decoy -> new Made(decoy, -1)).toList());
    for (ToDoubleFunction<Assay> value :
        List.<ToDoubleFunction<Assay>>of(a -> Math.rint(a.mz() * 1000), Places::intensityPrint)) {
      Map<Trait, Integer> places = new HashMap<>();
      for (int i = 0; i < targets.size(); i++) {
        places.merge(new Trait(targets.get(i), value), i, (one, another) -> -1);
      }
      paired.replaceAll(
          decoy ->
              decoy.target() >= 0
                  ? decoy
                  : new Made(
                      decoy.assay(), places.getOrDefault(new Trait(decoy.assay(), value), -1)));
    }
    return paired;
  }

  private static double intensityPrint(Assay assay) {
    double print = 0;
    for (int i = 0; i < assay.fragments().size(); i++) {
      print += (i + 1.0) * assay.fragments().intensity(i);
    }
    return print;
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
