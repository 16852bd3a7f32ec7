package org.swathe.experiment.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;
import org.swathe.dbsearch.search.PrecursorMatch;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/**
 * One run's database search, the slowest step of a library-free search.
 *
 * @param key of the settings and the database, whose peptides the matches name by number
 */
public record StoredMatches(Path file, String key) {
  /** What the stored matches were made from; empty if there are none under this key. */
  public Optional<RunIdentity> identity() {
    return Decoder.read(file, Kind.MATCHES, key, RunIdentity::read);
  }

  /** Why the matches that are stored do not serve; empty if there are none. */
  public Optional<String> whyOutdated() {
    return Decoder.read(
        file,
        Kind.MATCHES,
        in ->
            Origin.same(in.key(), key)
                ? "its file has changed"
                : Origin.parse(in.key()).whyNot(Origin.parse(key)));
  }

  /** Empty if nothing is stored under this key. */
  public Optional<List<PrecursorMatch>> read() {
    return Decoder.read(file, Kind.MATCHES, key, StoredMatches::matches);
  }

  private static List<PrecursorMatch> matches(Decoder in) throws IOException {
    if (in.version() > 1) {
      RunIdentity.read(in);
    }
    return in.list(
        match ->
            new PrecursorMatch(
                in.integer(),
                in.integer(),
                in.flag(),
                in.real(),
                in.real(),
                in.real(),
                in.real(),
                in.real(),
                in.version() > 2 ? in.real() : 0,
                fragments(in)));
  }

  public void write(RunIdentity run, List<PrecursorMatch> matches) {
    Encoder.write(
        file,
        Kind.MATCHES,
        key,
        out -> {
          run.write(out);
          out.integer(matches.size());
          for (PrecursorMatch match : matches) {
            out.integer(match.form());
            out.integer(match.charge());
            out.flag(match.decoy());
            out.real(match.seconds());
            out.real(match.mobility());
            out.real(match.score());
            out.real(match.qValue());
            out.real(match.pep());
            out.real(match.nearMiss());
            write(match.fragments(), out);
          }
        });
  }

  private static void write(Fragments fragments, Encoder out) throws IOException {
    out.integer(fragments.size());
    for (Fragment fragment : fragments) {
      out.real(fragment.mz());
      out.single(fragment.intensity());
      out.text(fragment.type().name());
      out.integer(fragment.number());
      out.integer(fragment.charge());
      out.text(fragment.loss().name());
    }
  }

  private static Fragments fragments(Decoder in) throws IOException {
    List<Fragment> fragments = new ArrayList<>();
    for (int left = in.count(); left > 0; left--) {
      fragments.add(
          new Fragment(
              in.real(),
              in.single(),
              IonType.valueOf(in.text()),
              in.integer(),
              in.integer(),
              NeutralLoss.valueOf(in.text())));
    }
    return Fragments.of(fragments);
  }
}
