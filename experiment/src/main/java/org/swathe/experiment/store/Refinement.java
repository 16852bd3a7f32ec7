package org.swathe.experiment.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What the first pass taught about the library, which the second pass searches with.
 *
 * @param searchKey the key of the first pass's library and settings
 * @param key the same together with the runs that it was learned from
 * @param entries none if the first pass found too little for a second
 */
public record Refinement(String searchKey, String key, List<Entry> entries) {
  /**
   * One target or decoy that the first pass found.
   *
   * @param assay its index in the first pass's library
   * @param intensities in the order of that assay's fragments
   * @param pep the probability that it is in none of the runs
   */
  public record Entry(int assay, double irt, float[] intensities, double pep) {}

  /** Empty if the file is missing or of another version. */
  public static Optional<Refinement> read(Path file) {
    return Decoder.read(
        file,
        in -> {
          String searchKey = in.text();
          String key = in.text();
          List<Entry> entries = new ArrayList<>();
          for (int left = in.count(); left > 0; left--) {
            entries.add(new Entry(in.integer(), in.real(), in.singles(), in.real()));
          }
          return new Refinement(searchKey, key, entries);
        });
  }

  public void write(Path file) {
    Encoder.write(
        file,
        out -> {
          out.text(searchKey);
          out.text(key);
          out.integer(entries.size());
          for (Entry entry : entries) {
            out.integer(entry.assay());
            out.real(entry.irt());
            out.singles(entry.intensities());
            out.real(entry.pep());
          }
        });
  }
}
