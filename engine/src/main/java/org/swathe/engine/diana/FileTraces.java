package org.swathe.engine.diana;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.diana.TraceMatcher.Channel;
import org.swathe.engine.diana.TraceMatcher.Group;
import org.swathe.rtnorm.Quantiles;
import org.swathe.traml.Assay;

/**
 * The traces of a file of chromatograms, brought to one time axis for each assay.
 *
 * <p>Where the file has no traces for the decoys, each decoy gets its target's, every one rotated
 * in time by its own random amount. That keeps their noise and their peaks, and breaks co-elution.
 */
final class FileTraces implements TraceSource {
  private static final int ASSAYS_PER_PART = 256;

  /** The smooth and the baseline suit about this many points across a peak at half height. */
  private static final double POINTS_PER_WIDTH = 4;

  private final List<Group> groups = new ArrayList<>();
  private final SearchLibrary library;
  private final long seed;
  private final boolean rotatesDecoys;
  private final int pointsPerBin;

  FileTraces(TraceMatcher matcher, SearchLibrary library, List<Assay> assays, long seed) {
    this.library = library;
    this.seed = seed;
    assays.forEach(assay -> groups.add(matcher.match(assay)));
    int[] decoys = IntStream.range(library.targetCount(), library.assays().size()).toArray();
    for (int decoy : decoys) {
      // A decoy that was not measured still finds the few transitions it shares with its target.
      int measured = groups.get(decoy).fragments().size();
      int target = library.targetOf(decoy);
      Group model = target < 0 ? Group.NONE : groups.get(target);
      if (measured <= assays.get(decoy).fragments().size() / 2
          && (measured < model.fragments().size() || !model.canBeScored())) {
        groups.set(decoy, Group.NONE);
      }
    }
    long targets = IntStream.range(0, library.targetCount()).filter(this::holds).count();
    rotatesDecoys = 2 * Arrays.stream(decoys).filter(this::holds).count() < targets;
    if (rotatesDecoys) {
      for (int decoy : decoys) {
        int target = library.targetOf(decoy);
        groups.set(decoy, target < 0 ? Group.NONE : groups.get(target));
      }
    }
    double width =
        Quantiles.median(
            groups.subList(0, library.targetCount()).stream()
                .filter(Group::canBeScored)
                .mapToDouble(
                    group -> HalfHeight.width(group.fragments().get(0).trace().intensity()))
                .filter(Double::isFinite)
                .toArray());
    pointsPerBin = (int) Math.max(1, Math.round(width / POINTS_PER_WIDTH));
  }

  boolean rotatesDecoys() {
    return rotatesDecoys;
  }

  /** How many neighbouring points are averaged into one. */
  int pointsPerBin() {
    return pointsPerBin;
  }

  @Override
  public boolean holds(int assay) {
    return groups.get(assay).canBeScored();
  }

  @Override
  public int parts() {
    return (groups.size() + ASSAYS_PER_PART - 1) / ASSAYS_PER_PART;
  }

  @Override
  public void read(int part, IntPredicate wanted, AssayTraces into, IntConsumer filled) {
    int end = Math.min(groups.size(), (part + 1) * ASSAYS_PER_PART);
    for (int assay = part * ASSAYS_PER_PART; assay < end; assay++) {
      if (holds(assay) && wanted.test(assay)) {
        fill(assay, into);
        filled.accept(assay);
      }
    }
  }

  private void fill(int assay, AssayTraces into) {
    Group group = groups.get(assay);
    double[] axis =
        group.fragments().stream()
            .map(channel -> channel.trace().seconds())
            .max(Comparator.comparingInt(seconds -> seconds.length))
            .orElseThrow();
    double[] bins = new double[axis.length / pointsPerBin];
    Arrays.setAll(bins, b -> (axis[b * pointsPerBin] + axis[(b + 1) * pointsPerBin - 1]) / 2);
    into.clear(bins);
    boolean rotated =
        rotatesDecoys && assay >= library.targetCount() && assay < library.assays().size();
    SplittableRandom random = new SplittableRandom(seed * groups.size() + assay);
    for (Channel fragment : group.fragments()) {
      add(fragment, axis, rotated ? random.nextDouble() : 0, into.fragments());
    }
    for (Channel isotope : group.isotopes()) {
      add(isotope, axis, rotated ? random.nextDouble() : 0, into.isotopes());
    }
  }

  /** Interpolates the trace at the times of {@code axis}, and rotates it by a share of them. */
  private void add(Channel channel, double[] axis, double rotation, Channels into) {
    double[] seconds = channel.trace().seconds();
    float[] intensity = channel.trace().intensity();
    int length = into.length();
    int shift = (int) (rotation * length);
    float[] bins = into.add(channel.position(), channel.expected());
    Arrays.fill(bins, 0, length, 0);
    int next = 1;
    for (int t = 0; t < length * pointsPerBin; t++) {
      while (next < seconds.length - 1 && seconds[next] < axis[t]) {
        next++;
      }
      double gap = seconds[next] - seconds[next - 1];
      double along = gap > 0 ? Math.max(0, Math.min(1, (axis[t] - seconds[next - 1]) / gap)) : 1;
      double value = intensity[next - 1] * (1 - along) + intensity[next] * along;
      bins[(t / pointsPerBin + shift) % length] += value > 0 ? (float) value / pointsPerBin : 0;
    }
  }
}
