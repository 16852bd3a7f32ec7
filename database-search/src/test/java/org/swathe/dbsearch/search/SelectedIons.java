package org.swathe.dbsearch.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.swathe.chem.Fasta;
import org.swathe.chem.IonType;
import org.swathe.chem.Peptide;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.umpire.PseudoSpectrum;
import org.swathe.umpire.database.SearchSpace;

/** Makes DDA-like spectra of known peptides, with their m/z worked out by {@link Peptide}. */
record SelectedIons(Random random, double offsetPpm, double fragmentScatterPpm) {
  static PeptideDatabase proteome(long seed, SearchSpace space) {
    Random random = new Random(seed);
    String letters = "AADEEFGGHIKLLMNPQRSSTVVWY";
    List<Fasta.Entry> entries = new ArrayList<>();
    for (int protein = 0; protein < 100; protein++) {
      StringBuilder sequence = new StringBuilder();
      random.ints(300, 0, letters.length()).forEach(i -> sequence.append(letters.charAt(i)));
      entries.add(Fasta.entry("P" + protein, sequence.toString()));
    }
    return new PeptideDatabase(entries, space);
  }

  /** Most y ions and some b ions, among 40 peaks of noise. */
  PseudoSpectrum of(Peptide peptide, int statedCharge, double seconds) {
    TreeMap<Float, Float> peaks = new TreeMap<>();
    for (int number = 2; number < peptide.length(); number++) {
      for (IonType type : List.of(IonType.Y, IonType.B)) {
        if (random.nextDouble() < (type == IonType.Y ? 0.9 : 0.4)) {
          peaks.put(
              (float) measured(peptide.fragmentMz(type, number, 1), fragmentScatterPpm),
              100 + 900 * random.nextFloat());
        }
      }
    }
    for (int noise = 0; noise < 40; noise++) {
      peaks.put(200 + 1200 * random.nextFloat(), 200 * random.nextFloat());
    }
    float[] mz = new float[peaks.size()];
    float[] intensity = new float[peaks.size()];
    for (int i = 0; i < mz.length; i++) {
      Map.Entry<Float, Float> peak = peaks.pollFirstEntry();
      mz[i] = peak.getKey();
      intensity[i] = peak.getValue();
    }
    return new PseudoSpectrum(
        measured(peptide.mz(2), 2),
        0.03,
        statedCharge,
        seconds,
        PseudoSpectrum.Tier.Q1,
        0,
        mz,
        intensity);
  }

  private double measured(double mz, double scatterPpm) {
    return mz * (1 + 1e-6 * (offsetPpm + scatterPpm * random.nextGaussian()));
  }
}
