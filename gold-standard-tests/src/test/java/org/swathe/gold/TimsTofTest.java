package org.swathe.gold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.Workers;
import org.swathe.report.validate.Figures;
import org.swathe.simulator.Acquisition;
import org.swathe.simulator.Scenario.Contents;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.SpectrumFile;
import org.swathe.vendor.MadeTdf;

/** A simulated diaPASEF run, spread into pushes and written as a timsTOF folder. */
class TimsTofTest {
  private static final int PUSHES = 4;
  private static final double SCAN_SIGMA = 5;
  private static final double TOF_SIGMA = 1;

  @TempDir Path folder;

  @Test
  void findsWhatTheSameRunGivesAsMzml() {
    Trial trial =
        Trial.of(
            Trial.SMALL.sized(new Contents(1500, 0.7, 2000, 11), 2).with(Acquisition.MOBILITY),
            folder);
    Path mzml = trial.files().runs().get(0);
    Path runs = folder.resolve("runs");
    asPushes(mzml).write(runs.resolve(SpectrumFile.name(mzml) + ".d"));
    Path out = folder.resolve("from-pushes");
    Trial.Outcome outcome =
        Trial.swathe(
            "search",
            "--library",
            trial.files().library(),
            "--irt",
            trial.files().standards(),
            "--out",
            out,
            runs);
    assertThat(outcome.status()).as(outcome.log()).isZero();
    Figures found = trial.validate(out.resolve("report.tsv")).overall();
    Trial.assertErrorHolds(found.curve().at(Trial.Q_VALUE), Trial.Q_VALUE);
    assertThat(found.get(Figures.Name.TRUE))
        .isGreaterThan(500)
        .isCloseTo(trial.figures().get(Figures.Name.TRUE), withinPercentage(3));
  }

  private static MadeTdf asPushes(Path mzml) {
    MadeTdf made = new MadeTdf();
    Map<IsolationWindow, Integer> groups = new HashMap<>();
    Random random = new Random(1);
    SpectrumFile.forEach(
        mzml,
        Workers.SERIAL,
        spectrum -> {
          IsolationWindow window = spectrum.level() == 1 ? null : spectrum.precursor().isolation();
          if (window != null && groups.putIfAbsent(window, groups.size() + 1) == null) {
            int first = (int) MadeTdf.scan(window.upperMobility());
            int end = (int) MadeTdf.scan(window.lowerMobility()) + 1;
            made.window(
                groups.size(), Math.max(0, first), end, window.centreMz(), window.widthMz());
          }
          made.frame(
              spectrum.seconds(), groups.getOrDefault(window, 0), spread(spectrum.peaks(), random));
        });
    return made;
  }

  private static MadeTdf.Points spread(Peaks peaks, Random random) {
    MadeTdf.Points points = new MadeTdf.Points();
    for (int i = 0; i < peaks.size(); i++) {
      for (int push = 0; push < PUSHES; push++) {
        long scan =
            Math.round(MadeTdf.scan(peaks.mobility()[i]) + SCAN_SIGMA * random.nextGaussian());
        long tof = Math.round(MadeTdf.tof(peaks.mz()[i]) + TOF_SIGMA * random.nextGaussian());
        if (scan >= 0 && scan < MadeTdf.SCANS) {
          points.add((int) scan, (int) tof, Math.round(peaks.intensity()[i] / PUSHES));
        }
      }
    }
    return points;
  }
}
