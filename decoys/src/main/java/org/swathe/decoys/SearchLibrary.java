package org.swathe.decoys;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.swathe.base.BadInputException;
import org.swathe.base.Workers;
import org.swathe.decoys.DecoyGenerator.Made;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;

/** A library ready to search: its targets, any entrapment targets, and then enough decoys. */
public final class SearchLibrary {
  /** From this many targets on, one decoy each resolves a q-value of 1% well enough. */
  private static final int SMALL_LIBRARY = 1000;

  private final List<Assay> assays = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final int realTargetCount;
  private final int targetCount;
  private final int[] targetOf;
  private final int[] familyOf;
  private final int familyCount;

  private SearchLibrary(AssayLibrary library, DecoySettings settings, Workers workers) {
    notes.addAll(library.notes());
    List<Assay> targets = new ArrayList<>(library.targets());
    List<Assay> given = library.decoys();
    realTargetCount = targets.size();
    int[] givenTargets = DecoyPairing.targetsOf(given, targets);
    if (settings.entrapmentRatio() > 0) {
      new DecoyGenerator(library.targets(), given, workers)
          .entrapments(settings)
          .forEach(made -> targets.add(made.assay()));
      notes.add("Added " + (targets.size() - realTargetCount) + " entrapment precursors.");
    }
    targetCount = targets.size();
    DecoyGenerator generator = new DecoyGenerator(targets, given, workers);
    List<Made> made = furtherDecoys(generator, givenTargets, settings);
    assays.addAll(targets);
    assays.addAll(given);
    targetOf = new int[targetCount + given.size() + made.size()];
    Arrays.setAll(targetOf, i -> i);
    System.arraycopy(givenTargets, 0, targetOf, targetCount, given.size());
    for (Made decoy : made) {
      targetOf[assays.size()] = decoy.target();
      assays.add(decoy.assay());
    }
    Families families = generator.families();
    Families unpaired = new Families(given);
    familyCount = families.count() + unpaired.count();
    familyOf = new int[assays.size()];
    for (int i = 0; i < familyOf.length; i++) {
      familyOf[i] =
          targetOf[i] < 0
              ? families.count() + unpaired.of(i - targetCount)
              : families.of(targetOf[i]);
    }
    notes.add(decoyNote(given.size(), made.size(), settings));
  }

  /** A library that was prepared earlier, from what its accessors gave. */
  public SearchLibrary(
      List<Assay> assays,
      int realTargetCount,
      int targetCount,
      int[] targetOf,
      int[] familyOf,
      int familyCount,
      List<String> notes) {
    this.assays.addAll(assays);
    this.realTargetCount = realTargetCount;
    this.targetCount = targetCount;
    this.targetOf = targetOf;
    this.familyOf = familyOf;
    this.familyCount = familyCount;
    this.notes.addAll(notes);
  }

  /** Keeps the library's decoys, and makes decoys if it has none or far too few. */
  public static SearchLibrary prepare(
      AssayLibrary library, DecoySettings settings, Workers workers) {
    if (library.targets().isEmpty()) {
      throw new BadInputException("The library has no targets. Check its decoy flags.");
    }
    SearchLibrary prepared = new SearchLibrary(library, settings, workers);
    if (prepared.decoysPerTarget() == 0) {
      throw new BadInputException(
          "No decoy could be made: the peptides are too short, or the subsample is too small."
              + " Give decoys with the library, or a larger subsample.");
    }
    return prepared;
  }

  private List<Made> furtherDecoys(
      DecoyGenerator generator, int[] givenTargets, DecoySettings settings) {
    int perTarget = settings.perTargetAmong(targetCount);
    boolean oneIsEnough =
        settings.perTarget() == DecoySettings.AUTOMATIC && targetCount >= SMALL_LIBRARY;
    double wanted = (oneIsEnough ? 1.0 : perTarget) * realTargetCount * settings.subsample();
    boolean enough = givenTargets.length >= wanted / 2;
    if (enough && targetCount == realTargetCount) {
      return List.of();
    }
    int[] counts = new int[targetCount];
    Arrays.stream(givenTargets).filter(target -> target >= 0).forEach(target -> counts[target]++);
    // Entrapment targets need as many decoys as the real ones were given.
    int most =
        enough ? Math.max(1, Math.round(givenTargets.length / (float) realTargetCount)) : perTarget;
    List<Made> kept = new ArrayList<>();
    for (Made made :
        generator.decoys(settings.withPerTarget(Math.min(most, DecoySettings.MAX_PER_TARGET)))) {
      if ((!enough || isEntrapment(made.target())) && counts[made.target()]++ < most) {
        kept.add(made);
      }
    }
    return kept;
  }

  private String decoyNote(int given, int made, DecoySettings settings) {
    String method = settings.method().name().toLowerCase(Locale.ROOT).replace('_', '-');
    String source;
    if (made == 0) {
      source = "Using the library's " + given + " decoys";
    } else if (given == 0) {
      source = "Made " + made + " decoys by " + method;
    } else {
      source = "The library's " + given + " decoys are too few, so " + made + " were added";
    }
    return String.format(
        Locale.ROOT,
        "%s: %.2f for each of %d targets, a ratio that enters the q-values.",
        source,
        decoysPerTarget(),
        targetCount);
  }

  /** Targets first, then decoys. */
  public List<Assay> assays() {
    return Collections.unmodifiableList(assays);
  }

  /** The targets, entrapment targets included. */
  public int targetCount() {
    return targetCount;
  }

  /** A target itself, a decoy's origin, or -1 for a given decoy that could not be paired. */
  public int targetOf(int assay) {
    return targetOf[assay];
  }

  /** One number for a peptide's charges, modified forms, I/L variants and all their decoys. */
  public int familyOf(int assay) {
    return familyOf[assay];
  }

  /** Every family's number is below this. */
  public int familyCount() {
    return familyCount;
  }

  public double decoysPerTarget() {
    return (assays.size() - targetCount) / (double) targetCount;
  }

  /** Whether this is a known-false target. */
  public boolean isEntrapment(int assay) {
    return assay >= realTargetCount && assay < targetCount;
  }

  /** The entrapment targets that were made, for each real one. */
  public double entrapmentRatio() {
    return (targetCount - realTargetCount) / (double) realTargetCount;
  }

  /** What the user should know about the library and its decoys, as sentences. */
  public List<String> notes() {
    return List.copyOf(notes);
  }
}
