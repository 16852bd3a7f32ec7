package org.swathe.experiment.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.engine.result.Localisation;
import org.swathe.engine.result.Localisation.DecidingIon;
import org.swathe.engine.result.Localisation.DecoySite;
import org.swathe.engine.result.Localisation.SiteProbability;
import org.swathe.engine.result.UnlistedAssay;
import org.swathe.traml.Assay;

/** The stored form of localised sites and of unlisted assays. */
final class PeptidoformCodec {
  /** Of results and of refined libraries; earlier versions hold neither. */
  private static final int FIRST_VERSION = 3;

  private PeptidoformCodec() {}

  static void write(List<UnlistedAssay> unlisted, Encoder out) throws IOException {
    LibraryCodec.write(unlisted.stream().map(UnlistedAssay::assay).toList(), out);
    for (UnlistedAssay one : unlisted) {
      out.integer(one.row());
      out.integer(one.origin());
    }
  }

  static List<UnlistedAssay> unlisted(Decoder in) throws IOException {
    List<UnlistedAssay> unlisted = new ArrayList<>();
    if (in.version() >= FIRST_VERSION) {
      for (Assay assay : LibraryCodec.assays(in)) {
        unlisted.add(new UnlistedAssay(in.integer(), in.integer(), assay));
      }
    }
    return unlisted;
  }

  static void write(@Nullable Localisation sites, Encoder out) throws IOException {
    out.flag(sites != null);
    if (sites != null) {
      out.single(sites.confidence());
      out.list(
          sites.sites(),
          site -> {
            LibraryCodec.write(site.site(), out);
            out.single(site.probability());
          });
      out.list(
          sites.ions(),
          ion -> {
            LibraryCodec.write(ion.ion(), out);
            out.single(ion.evidence());
            out.singles(ion.trace());
          });
      out.list(
          sites.decoys(),
          decoy -> {
            out.single(decoy.confidence());
            out.single(decoy.falseRows());
          });
    }
  }

  static @Nullable Localisation localisation(Decoder in) throws IOException {
    if (in.version() < FIRST_VERSION || !in.flag()) {
      return null;
    }
    return new Localisation(
        in.single(),
        in.list(site -> new SiteProbability(LibraryCodec.site(in), in.single())),
        in.list(ion -> new DecidingIon(LibraryCodec.fragment(in), in.single(), in.singles())),
        in.list(decoy -> new DecoySite(in.single(), in.single())));
  }
}
