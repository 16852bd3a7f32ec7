package org.swathe.engine.chromatogram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.swathe.base.BadInputException;
import org.swathe.base.Workers;
import org.swathe.chem.Tolerance;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.EngineSettings;
import org.swathe.engine.chromatogram.TransitionGroup.Transition;
import org.swathe.spectra.SpectrumFile;
import org.swathe.traml.Assay;

/**
 * A file of chromatograms as the transition groups of a library's assays, and then of the RT
 * standards.
 *
 * <p>A decoy that the file lacks gets a stand-in: a measured decoy's traces or, if there are too
 * few, a target's {@link Backgrounds background}. A decoy's are rotated in time together and a
 * background's in two lots, which keeps interferences that co-elute. Only where traces are too
 * short to leave a background is it the decoy's own target, with each trace rotated by its own
 * amount.
 */
public final class ChromatogramFile {
  /** Instrument methods often list m/z to one decimal. */
  private static final Tolerance LISTED_MZ = Tolerance.thomson(0.06);

  /**
   * A window is set to hold the RT errors of nearly all peptides, so it holds only a few stretches
   * as wide as the bulk of them. More rotations of one decoy than this show nothing new.
   */
  private static final double INDEPENDENT_ROTATIONS = 3;

  /** In Th; precursors further apart need not be compared. */
  private static final double WIDEST_WINDOW = 50;

  /** Two copies of a signal differ by their compression alone, and two measurements by far more. */
  private static final double SAME_INTENSITY = 0.001;

  private final SearchLibrary library;
  private final List<Assay> assays;
  private final Tolerance precursorTolerance;
  private final Tolerance productTolerance;
  private final long seed;
  private final TransitionGroup[] measured;

  /** The assay whose traces each one gets: itself, unless it is a stand-in. */
  private final int[] donorOf;

  /** What each donor lends. */
  private final TransitionGroup[] lent;

  private final int measuredDecoys;

  /**
   * Reads an mzML or sqMass file. The settings' tolerances say how far a chromatogram's precursor
   * and product m/z may lie from the library's.
   */
  public ChromatogramFile(
      Path file,
      SearchLibrary library,
      List<Assay> standards,
      EngineSettings settings,
      Workers workers) {
    this.library = library;
    assays = new ArrayList<>(library.assays());
    standards.stream().filter(standard -> !standard.decoy()).forEach(assays::add);
    precursorTolerance = Objects.requireNonNullElse(settings.ms1Tolerance(), LISTED_MZ);
    productTolerance = Objects.requireNonNullElse(settings.ms2Tolerance(), LISTED_MZ);
    seed = settings.seed();
    TraceMatcher matcher =
        new TraceMatcher(SpectrumFile.traces(file), precursorTolerance, productTolerance);
    measured = assays.stream().map(matcher::match).toArray(TransitionGroup[]::new);
    donorOf = IntStream.range(0, measured.length).toArray();
    if (targets().length == 0) {
      throw new BadInputException(
          file,
          "no precursor of the library has two of its transitions among the chromatograms",
          "Check that the library and the file belong together, or give wider tolerances than "
              + (precursorTolerance + " and " + productTolerance));
    }
    int[] decoys = allDecoys().filter(this::wasMeasured).toArray();
    measuredDecoys = 2 * decoys.length < targets().length ? 0 : decoys.length;
    lent = measured.clone();
    if (measuredDecoys == 0) {
      int[] targets = targets();
      List<TransitionGroup> backgrounds =
          Backgrounds.of(Arrays.stream(targets).mapToObj(this::window).toList(), workers);
      IntStream.range(0, targets.length).forEach(i -> lent[targets[i]] = backgrounds.get(i));
    }
    lend(measuredDecoys == 0 ? targets() : decoys);
  }

  /** Donors take turns, so that a decoy has the same one in most runs of an experiment. */
  private void lend(int[] donors) {
    boolean any = Arrays.stream(donors).anyMatch(donor -> lent[donor].canBeScored());
    int turn = 0;
    for (int decoy : allDecoys().filter(d -> measuredDecoys == 0 || !wasMeasured(d)).toArray()) {
      measured[decoy] = TransitionGroup.NONE;
      int target = library.targetOf(decoy);
      if (target >= 0 && holds(target)) {
        int next = turn++;
        while (any && !lent[donors[next % donors.length]].canBeScored()) {
          next++;
        }
        donorOf[decoy] = any ? donors[next % donors.length] : target;
      }
    }
  }

  private IntStream allDecoys() {
    return IntStream.range(library.targetCount(), library.assays().size());
  }

  /** A decoy that was not measured still finds the few transitions it shares with its target. */
  private boolean wasMeasured(int decoy) {
    int found = measured[decoy].fragments().size();
    int target = library.targetOf(decoy);
    return measured[decoy].canBeScored()
        && (found > assays.get(decoy).fragments().size() / 2
            || (target >= 0 && holds(target) && found >= measured[target].fragments().size()));
  }

  /** The library's targets and decoys, then the standards. */
  public List<Assay> assays() {
    return assays;
  }

  /** Whether the assay has traces, its own or a stand-in's. */
  public boolean holds(int assay) {
    return measured[donorOf[assay]].canBeScored();
  }

  /** The targets that have traces. */
  public int[] targets() {
    return IntStream.range(0, library.targetCount()).filter(this::holds).toArray();
  }

  private int[] decoys() {
    return allDecoys().filter(this::holds).toArray();
  }

  /** Among those that have traces. */
  public double decoysPerTarget() {
    return Math.max(1, decoys().length) / (double) targets().length;
  }

  /** The traces of an assay that the file {@link #holds}. A stand-in's are made anew. */
  public TransitionGroup group(int assay) {
    int donor = donorOf[assay];
    if (donor == assay) {
      return measured[assay];
    }
    SplittableRandom random = new SplittableRandom(seed * measured.length + assay);
    if (!lent[donor].canBeScored()) {
      return measured[donor].rotated(random::nextDouble);
    }
    double share = random.nextDouble();
    // A background still holds the target's own isomers and modified forms, which are no chance.
    double other = measuredDecoys == 0 ? random.nextDouble() : share;
    return lent[donor]
        .rotated(() -> random.nextBoolean() ? share : other)
        .centredOn(window(assay).centreSeconds());
  }

  /** Traces that cover the same time as the assay's; for a stand-in, its target's. */
  TransitionGroup window(int assay) {
    return measured[donorOf[assay] == assay ? assay : library.targetOf(assay)];
  }

  /**
   * Whether two assays were isolated together. A file does not give its isolation windows, but the
   * traces of a product that both list then agree.
   */
  public boolean coIsolated(int assay, int other, double seconds) {
    if (Math.abs(assays.get(assay).mz() - assays.get(other).mz()) > WIDEST_WINDOW) {
      return false;
    }
    for (Transition one : measured[assay].fragments()) {
      double mz = assays.get(assay).fragments().mz(one.position());
      for (Transition two : measured[other].fragments()) {
        if (productTolerance.matches(mz, assays.get(other).fragments().mz(two.position()))) {
          float a = one.intensity()[measured[assay].pointAt(seconds)];
          float b = two.intensity()[measured[other].pointAt(seconds)];
          if (Math.abs(a - b) < SAME_INTENSITY * a) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Copies of the same traces must not be split between training and scoring. */
  public int familyOf(int assay) {
    return library.familyOf(donorOf[assay]);
  }

  /** How many decoys say as much as one independent decoy; at least 1. */
  public double decoyRedundancy() {
    return measuredDecoys == 0
        ? 1
        : Math.max(1, decoys().length / (INDEPENDENT_ROTATIONS * measuredDecoys));
  }

  public Tolerance precursorTolerance() {
    return precursorTolerance;
  }

  public Tolerance productTolerance() {
    return productTolerance;
  }

  /** What the user should know about the decoys, as sentences. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(List.of("The file holds only chromatograms."));
    long standIns = Arrays.stream(decoys()).filter(decoy -> donorOf[decoy] != decoy).count();
    if (measuredDecoys == 0) {
      notes.add(
          "It has too few decoy chromatograms, so the targets' own traces stood in, less their"
              + " peaks. The q-values may be too low, above all if few targets are present.");
    } else if (standIns > 0) {
      notes.add(
          ("Its " + measuredDecoys + " measured decoys, shifted in time, stood in for the ")
              + (standIns + " that it lacks."));
    }
    return notes;
  }
}
