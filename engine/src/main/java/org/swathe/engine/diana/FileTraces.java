package org.swathe.engine.diana;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.swathe.decoys.SearchLibrary;
import org.swathe.engine.chromatogram.ChromatogramFile;
import org.swathe.engine.chromatogram.HalfHeight;
import org.swathe.engine.chromatogram.TransitionGroup;
import org.swathe.engine.chromatogram.TransitionGroup.Transition;
import org.swathe.rtnorm.Quantiles;

/** The traces of a file of chromatograms, sampled as coarsely as DIANA's peak picker needs. */
final class FileTraces implements TraceSource {
  private static final int ASSAYS_PER_PART = 256;

  /** The smooth and the baseline suit about this many points across a peak at half height. */
  private static final double POINTS_PER_WIDTH = 4;

  private final ChromatogramFile file;
  private final int pointsPerBin;

  FileTraces(ChromatogramFile file) {
    this.file = file;
    double width =
        Quantiles.median(
            Arrays.stream(file.targets())
                .mapToObj(target -> file.group(target).fragments().get(0).intensity())
                .mapToDouble(HalfHeight::width)
                .filter(Double::isFinite)
                .toArray());
    pointsPerBin = (int) Math.max(1, Math.round(width / POINTS_PER_WIDTH));
  }

  /** How many neighbouring points are averaged into one. */
  int pointsPerBin() {
    return pointsPerBin;
  }

  @Override
  public boolean holds(int assay) {
    return file.holds(assay);
  }

  @Override
  public boolean coIsolated(int assay, int other, double seconds) {
    return file.coIsolated(assay, other, seconds);
  }

  @Override
  public int familyOf(int assay, SearchLibrary library) {
    return file.familyOf(assay);
  }

  @Override
  public double decoyRedundancy() {
    return file.decoyRedundancy();
  }

  @Override
  public int parts() {
    return (file.assays().size() + ASSAYS_PER_PART - 1) / ASSAYS_PER_PART;
  }

  @Override
  public void read(int part, IntPredicate wanted, AssayTraces into, IntConsumer filled) {
    int end = Math.min(file.assays().size(), (part + 1) * ASSAYS_PER_PART);
    for (int assay = part * ASSAYS_PER_PART; assay < end; assay++) {
      if (holds(assay) && wanted.test(assay)) {
        fill(file.group(assay), into);
        filled.accept(assay);
      }
    }
  }

  private void fill(TransitionGroup group, AssayTraces into) {
    double[] axis = group.seconds();
    double[] bins = new double[axis.length / pointsPerBin];
    Arrays.setAll(bins, b -> (axis[b * pointsPerBin] + axis[(b + 1) * pointsPerBin - 1]) / 2);
    into.clear(bins);
    add(group.fragments(), into.fragments());
    add(group.isotopes(), into.isotopes());
  }

  private void add(List<Transition> transitions, Transitions into) {
    for (Transition transition : transitions) {
      float[] bins = into.add(transition.position(), transition.expected());
      Arrays.fill(bins, 0, into.length(), 0);
      for (int t = 0; t < into.length() * pointsPerBin; t++) {
        bins[t / pointsPerBin] += transition.intensity()[t] / pointsPerBin;
      }
    }
  }
}
