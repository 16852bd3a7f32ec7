package org.swathe.peptidoforms.labels;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.swathe.assays.MassShift;
import org.swathe.traml.Assay;

/**
 * Where the ions of a channel, or of a decoy for it, are looked for.
 *
 * @param fragmentMz by the group's ions
 */
record ChannelMasses(double[] fragmentMz, double precursorMz) {
  static final int DECOYS = 2;

  /** What tells many residues apart, so a mass that is heavier by this is a peptide's too. */
  private static final double METHYLENE = 14.01565;

  /** A real ion's isotopes reach about this far, in daltons. */
  private static final double ISOTOPES_DA = 3.5;

  static ChannelMasses of(ChannelGroup group, int channel) {
    return new ChannelMasses(
        fragmentMz(group, MassShift.masses(group.assay(channel).peptide())),
        group.assay(channel).mz());
  }

  /**
   * Other peptides of a channel share its short ions by chance, and a decoy must meet the same
   * chance. So its fragments are those of the labelled peptide in another order.
   */
  static ChannelMasses decoy(ChannelGroup group, int channel, int number) {
    Assay assay = group.assay(channel);
    double[] masses = MassShift.masses(assay.peptide());
    double[] reordered = masses.clone();
    int movable = assay.peptide().length() - 1;
    for (int i = 0; i < movable; i++) {
      reordered[1 + i] = masses[1 + (number == 0 ? movable - 1 - i : (i + movable / 2) % movable)];
    }
    double[] mz = fragmentMz(group, reordered);
    List<ChannelMasses> real =
        IntStream.range(0, group.size()).mapToObj(c -> of(group, c)).toList();
    for (int i = 0; i < mz.length; i++) {
      int ion = i;
      mz[i] =
          clearOf(
              real.stream().mapToDouble(other -> other.fragmentMz[ion]).toArray(),
              mz[i],
              group.ions().get(i).charge(),
              number);
    }
    return new ChannelMasses(
        mz,
        clearOf(
            real.stream().mapToDouble(ChannelMasses::precursorMz).toArray(),
            assay.mz(),
            assay.charge(),
            number));
  }

  /** The m/z itself or, if a channel has it or its isotopes there, one that is methylenes away. */
  private static double clearOf(double[] taken, double mz, int charge, int number) {
    double step = (number == 0 ? METHYLENE : -METHYLENE) / Math.max(1, charge);
    double reach = ISOTOPES_DA / Math.max(1, charge);
    return DoubleStream.iterate(mz, moved -> moved + step)
        .filter(moved -> Arrays.stream(taken).noneMatch(real -> Math.abs(moved - real) < reach))
        .findFirst()
        .orElseThrow();
  }

  private static double[] fragmentMz(ChannelGroup group, double[] masses) {
    MassShift shift =
        new MassShift(MassShift.masses(group.anchor().assay().peptide()), masses, (char) 0);
    return group.ions().stream()
        .mapToDouble(ion -> ion.mz() + shift.gain(ion) / Math.max(1, ion.charge()))
        .toArray();
  }
}
