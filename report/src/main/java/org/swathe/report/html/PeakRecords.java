package org.swathe.report.html;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.assembly.IonLabel;
import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;
import org.swathe.engine.result.Chromatogram;
import org.swathe.engine.result.ExpectedTraces;
import org.swathe.engine.result.Localisation;
import org.swathe.engine.result.Localisation.DecidingIon;
import org.swathe.engine.result.Localisation.SiteProbability;
import org.swathe.engine.result.Peak;
import org.swathe.engine.result.Quantities;
import org.swathe.experiment.merge.Precursor;
import org.swathe.experiment.merge.PrecursorRow;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;

/** The viewer's records, field by field as {@code records.js} reads them. */
final class PeakRecords {
  /** More traces than this cannot be told apart. */
  private static final int MAX_FRAGMENTS = 12;

  private final Packer out = new Packer();
  private final Map<IonType, String> letters = new EnumMap<>(IonType.class);

  /** {@code given} has the intensities of the user's library, which an MBR pass replaces. */
  byte[] precursor(Precursor precursor, Fragments given, boolean fromTheseRuns) {
    out.small(fromTheseRuns ? 1 : 0);
    out.real(precursor.assay().mz());
    out.real(precursor.global().precursor());
    out.real(precursor.global().group());
    Fragments fragments = precursor.assay().fragments();
    int count = Math.min(MAX_FRAGMENTS, fragments.size());
    out.small(count);
    for (int f = 0; f < count; f++) {
      name(fragments.get(f));
      out.amount(intensityAt(given, fragments.mz(f)));
    }
    return out.finish();
  }

  /** A quantity for each run. */
  byte[] profile(float[] byRun) {
    for (float quantity : byRun) {
      out.amount(quantity);
    }
    return out.finish();
  }

  byte[] peak(PrecursorRow row, @Nullable Chromatogram traces) {
    Peak peak = row.found().peak();
    out.real(row.q().precursor());
    out.real(row.normalised());
    out.real(peak.apexSeconds());
    out.real(peak.startSeconds());
    out.real(peak.stopSeconds());
    out.real(peak.predictedSeconds());
    out.real(peak.calibratedErrorPpm());
    out.real(peak.mobility());
    areas(row.found().quantities());
    if (traces == null) {
      out.word(0);
    } else {
      traces(traces);
    }
    sites(row.found().localisation(), traces == null ? 0 : traces.seconds().length);
    return out.finish();
  }

  /** The deciding ions come with their traces, which have as many points as the peak's others. */
  private void sites(@Nullable Localisation sites, int points) {
    out.small(sites == null ? 0 : 1);
    if (sites == null) {
      return;
    }
    out.real(sites.confidence());
    out.small(sites.sites().size());
    for (SiteProbability site : sites.sites()) {
      out.small(site.site().position() + 1);
      out.amount(site.probability());
    }
    List<DecidingIon> ions =
        sites.ions().stream().filter(ion -> ion.trace().length == points).toList();
    out.small(ions.size());
    for (DecidingIon ion : ions) {
      name(ion.ion());
      out.amount(ion.evidence());
      out.trace(ion.trace());
    }
  }

  private void name(Fragment ion) {
    out.label(letters.computeIfAbsent(ion.type(), IonLabel::letter));
    out.word(ion.number());
    out.label(ion.loss() == NeutralLoss.NONE ? "" : IonLabel.name(ion.loss()));
    out.small(ion.charge());
    out.real(ion.mz());
  }

  byte[] expected(ExpectedTraces expected) {
    out.real(expected.predictedSeconds());
    traces(expected.traces());
    return out.finish();
  }

  private void areas(@Nullable Quantities areas) {
    if (areas == null) {
      out.small(0);
      return;
    }
    int count = Math.min(MAX_FRAGMENTS, areas.raw().length);
    out.small(count);
    for (int f = 0; f < count; f++) {
      out.amount(areas.raw()[f]);
      out.amount(areas.corrected()[f]);
    }
  }

  private void traces(Chromatogram traces) {
    out.word(traces.seconds().length);
    out.times(traces.seconds());
    int count = Math.min(MAX_FRAGMENTS, traces.fragments().length);
    out.small(count);
    for (int f = 0; f < count; f++) {
      boolean corrected = !Arrays.equals(traces.fragments()[f], traces.corrected()[f]);
      out.trace(traces.fragments()[f]);
      out.small(corrected ? 1 : 0);
      if (corrected) {
        out.trace(traces.corrected()[f]);
      }
    }
    out.small(traces.isotopes().length);
    for (float[] isotope : traces.isotopes()) {
      out.trace(isotope);
    }
  }

  private static float intensityAt(Fragments fragments, double mz) {
    for (int f = 0; f < fragments.size(); f++) {
      if (fragments.mz(f) == mz) {
        return fragments.intensity(f);
      }
    }
    return 0;
  }
}
