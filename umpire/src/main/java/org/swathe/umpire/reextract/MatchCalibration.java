package org.swathe.umpire.reextract;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.swathe.chem.Tolerance;
import org.swathe.engine.EngineSettings;
import org.swathe.engine.EngineSettings.RtModel;
import org.swathe.engine.calibrate.MassFit;
import org.swathe.engine.calibrate.RtAnchors;
import org.swathe.engine.model.MassModel;
import org.swathe.engine.model.TimeModel;
import org.swathe.umpire.signal.RunScales;

/** Where a library's peptides are expected in a run, in RT and in m/z. */
record MatchCalibration(TimeModel time, MassModel ms1, MassModel ms2) {
  /** With fewer, a robust line is no safer than no line. */
  static final int MIN_ANCHORS = 10;

  /** Any RT, and any m/z within the tolerances. */
  static MatchCalibration none(Tolerance ms1, Tolerance ms2) {
    return new MatchCalibration(
        TimeModel.NONE, MassModel.uncalibrated(ms1), MassModel.uncalibrated(ms2));
  }

  /** From confident matches, at least {@link #MIN_ANCHORS} of them. */
  static MatchCalibration fit(List<Match> anchors, RunScales scales, EngineSettings settings) {
    List<Match> timed = anchors.stream().filter(m -> Double.isFinite(m.assay().irt())).toList();
    TimeModel time =
        new RtAnchors(column(timed, m -> m.assay().irt()), column(timed, Match::apexSeconds))
            .model(
                Objects.requireNonNullElse(settings.rtModel(), RtModel.SEGMENTED),
                scales.peakWidthSeconds());
    List<MassFit.Ion> precursors = new ArrayList<>();
    List<MassFit.Ion> fragments = new ArrayList<>();
    for (Match match : anchors) {
      float apex = match.apexSeconds();
      if (!Float.isNaN(match.precursorErrorPpm())) {
        precursors.add(new MassFit.Ion(apex, match.assay().mz(), match.precursorErrorPpm(), 1));
      }
      for (Match.MatchedIon ion : match.ions()) {
        fragments.add(
            new MassFit.Ion(apex, match.assay().fragments().mz(ion.fragment()), ion.errorPpm(), 1));
      }
    }
    return new MatchCalibration(
        time.withHalfWindow(settings.rtHalfWindowSeconds()),
        new MassFit(precursors).within(scales.ms1Tolerance()),
        new MassFit(fragments).within(scales.ms2Tolerance()));
  }

  /** NaN without an RT model, or for an assay without an RT. */
  double predictedSeconds(Match match) {
    double irt = match.assay().irt();
    return Double.isNaN(irt) ? Double.NaN : time.seconds().at(irt);
  }

  double precursorErrorPpm(Match match) {
    return match.precursorErrorPpm() - ms1.offsetPpm(match.assay().mz(), match.apexSeconds());
  }

  /** Whether the match lies within the windows of time and precursor m/z, where known. */
  boolean admits(Match match) {
    double mz = match.assay().mz();
    boolean offTime =
        Math.abs(match.apexSeconds() - predictedSeconds(match))
            > time.halfWindowSeconds().at(match.assay().irt());
    boolean offMass = Math.abs(precursorErrorPpm(match)) * 1e-6 * mz > ms1.halfWidth(mz);
    return !offTime && !offMass;
  }

  static double[] column(List<Match> matches, ToDoubleFunction<Match> value) {
    return matches.stream().mapToDouble(value).toArray();
  }
}
