package org.swathe.experiment.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.swathe.engine.result.UnlistedAssay;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.traml.Assay;

/**
 * What the first pass taught about the library, with which runs are then matched.
 *
 * @param searchKey the key of the first pass's library and settings
 * @param key the same together with the runs that it was learned from
 * @param entries none if the first pass found too little to match between runs, and for files of
 *     chromatograms, which are matched on the first pass's own library
 * @param searched the second pass's library with its decoys; null if there is none, and in format 1
 * @param unlisted what the first pass found beyond its library, whose rows the entries may name
 */
public record Refinement(
    String searchKey,
    String key,
    List<Entry> entries,
    @Nullable Contenders searched,
    List<UnlistedAssay> unlisted) {

  /** Of the library's own assays alone. */
  public Refinement(
      String searchKey, String key, List<Entry> entries, @Nullable Contenders searched) {
    this(searchKey, key, entries, searched, List.of());
  }

  /**
   * One target or decoy that the first pass found.
   *
   * @param assay its index in the first pass's library
   * @param intensities in the order of that assay's fragments
   * @param pep the probability that it is in none of the runs
   * @param nearMissPep the part of that which decoys do not show
   */
  public record Entry(int assay, double irt, float[] intensities, double pep, double nearMissPep) {}

  /** Whether there is a second pass. */
  public boolean matchesRuns() {
    return searched != null || !entries.isEmpty();
  }

  /** Empty if there is no such file. */
  public static Optional<Refinement> read(Path file) {
    return Decoder.read(
        file,
        Kind.REFINEMENT,
        in ->
            new Refinement(
                in.key(),
                in.text(),
                in.list(Refinement::entry),
                in.version() > 1 && in.flag() ? library(in) : null,
                PeptidoformCodec.unlisted(in)));
  }

  private static Entry entry(Decoder in) throws IOException {
    return new Entry(
        in.integer(), in.real(), in.singles(), in.real(), in.version() > 3 ? in.real() : 0);
  }

  public void write(Path file) {
    Encoder.write(
        file,
        Kind.REFINEMENT,
        searchKey,
        out -> {
          out.text(key);
          out.integer(entries.size());
          for (Entry entry : entries) {
            out.integer(entry.assay());
            out.real(entry.irt());
            out.singles(entry.intensities());
            out.real(entry.pep());
            out.real(entry.nearMissPep());
          }
          out.flag(searched != null);
          if (searched != null) {
            write(searched, out);
          }
          PeptidoformCodec.write(unlisted, out);
        });
  }

  private static void write(Contenders library, Encoder out) throws IOException {
    LibraryCodec.write(library.assays(), out);
    for (int assay = 0; assay < library.size(); assay++) {
      out.integer(library.rival()[assay]);
      out.flag(library.entrapment().get(assay));
    }
    out.reals(library.falseTargets());
  }

  private static Contenders library(Decoder in) throws IOException {
    List<Assay> assays = LibraryCodec.assays(in);
    int[] rival = new int[assays.size()];
    BitSet entrapment = new BitSet();
    for (int assay = 0; assay < rival.length; assay++) {
      rival[assay] = in.integer();
      entrapment.set(assay, in.flag());
    }
    return new Contenders(assays, rival, in.reals(), entrapment);
  }
}
