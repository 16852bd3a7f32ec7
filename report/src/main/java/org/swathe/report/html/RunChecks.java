package org.swathe.report.html;

import static org.swathe.experiment.confidence.Evidence.CONFIDENT_Q;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.swathe.chem.Tolerance;
import org.swathe.experiment.confidence.EntrapmentCount;

/** Says what is odd about a run, in itself or beside the others. The limits are rules of thumb. */
final class RunChecks {
  private static final double FEW_PRECURSORS = 0.7;
  private static final double LARGE_OFFSET_PPM = 10;
  private static final double FEW_POINTS = 5;
  private static final double WIDE_PEAKS = 1.5;
  private static final double OTHER_LEVEL = 2;
  private static final double LOW_CORRELATION = 0.1;
  private static final double MASS_SHIFT_PPM = 6;

  /** A shift in retention time must exceed both: in peak widths, and in the runs' median shift. */
  private static final double SHIFT_WIDTHS = 3;

  private static final double SHIFT_MEDIANS = 6;

  /** A list this short ends within five decoys. That is odd only if the library promised more. */
  private static final int COARSE_BELOW = 500;

  private static final double SMALL_YIELD = 0.1;

  /** How many Poisson standard deviations too many entrapment hits there must be. */
  private static final double ENTRAPMENT_SIGMAS = 3;

  private final double usualPrecursors;
  private final double usualWidth;
  private final double usualCorrelation;
  private final double usualShift;
  private final double usualOffset;
  private final List<String> flags = new ArrayList<>();

  RunChecks(List<RunFigures> runs) {
    usualPrecursors = upperMedian(runs, RunFigures::precursors);
    usualWidth = -upperMedian(runs, run -> -run.peakWidthSeconds());
    usualShift = upperMedian(runs, run -> Math.abs(run.rtShiftSeconds()));
    usualOffset = upperMedian(runs, RunFigures::ms2OffsetPpm);
    usualCorrelation = upperMedian(runs, RunFigures::correlation);
  }

  /** Sentences for the user; none if all looks well. */
  List<String> flags(RunFigures run) {
    flags.clear();
    if (run.precursors() == 0) {
      flag(
          "Nothing passes 1%%, and %,d of the %,d precursors searched pass 5%%. Check that the"
              + " library suits the sample.",
          run.atFivePercent(), run.searched());
    } else {
      fewFound(run);
      acquisition(run);
      besideOthers(run);
      run.entrapment().forEach(this::entrapment);
    }
    if (run.uncovered() > run.searched()) {
      flag(
          "%.0f%% of the library lies outside the isolation windows.",
          100.0 * run.uncovered() / (run.uncovered() + run.searched()));
    }
    return List.copyOf(flags);
  }

  private void fewFound(RunFigures run) {
    if (run.precursors() < COARSE_BELOW && run.precursors() < SMALL_YIELD * run.searched()) {
      flag(
          "Only %,d of the %,d precursors searched pass 1%%, so one decoy can move the count far;"
              + " %,d pass 5%%.",
          run.precursors(), run.searched(), run.atFivePercent());
    }
  }

  private void acquisition(RunFigures run) {
    if (Double.isNaN(run.windowSeconds())) {
      flag("Retention times were not calibrated, so the whole run was searched for every peptide.");
    }
    offset("Fragment", run.ms2OffsetPpm(), run.ms2Tolerance());
    offset("Precursor", run.ms1OffsetPpm(), run.ms1Tolerance());
    if (run.pointsPerPeak() < FEW_POINTS) {
      flag(
          "Peaks have only %.0f points, which makes quantities imprecise. A shorter cycle helps.",
          run.pointsPerPeak());
    }
  }

  /** At low resolution, where the tolerance is in thomson, tens of ppm mean nothing. */
  private void offset(String ions, double ppm, Tolerance tolerance) {
    if (Math.abs(ppm) > LARGE_OFFSET_PPM && tolerance.unit() == Tolerance.Unit.PPM) {
      flag("%s masses are off by %+.0f ppm. The instrument may need calibrating.", ions, ppm);
    }
  }

  private void besideOthers(RunFigures run) {
    if (run.precursors() < FEW_PRECURSORS * usualPrecursors) {
      flag(
          "It has only %.0f%% of the usual run's precursors.",
          100 * run.precursors() / usualPrecursors);
    }
    if (run.peakWidthSeconds() > WIDE_PEAKS * usualWidth) {
      flag("Its peaks are %.1f times as wide as usual.", run.peakWidthSeconds() / usualWidth);
    }
    if (Math.abs(run.rtShiftSeconds())
        > Math.max(SHIFT_WIDTHS * usualWidth, SHIFT_MEDIANS * usualShift)) {
      flag(
          "Its peptides elute %.0f s %s than in the other runs.",
          Math.abs(run.rtShiftSeconds()), run.rtShiftSeconds() > 0 ? "later" : "earlier");
    }
    double massShift = run.ms2OffsetPpm() - usualOffset;
    if (Math.abs(massShift) > MASS_SHIFT_PPM
        && Math.abs(run.ms2OffsetPpm()) <= LARGE_OFFSET_PPM
        && run.ms2Tolerance().unit() == Tolerance.Unit.PPM) {
      flag("Its fragment masses lie %+.0f ppm from the other runs'.", massShift);
    }
    double factor = run.normalisation();
    if (factor > OTHER_LEVEL || factor < 1 / OTHER_LEVEL) {
      flag(
          "Its signal is %.1f times %s than usual, which normalisation has evened out.",
          Math.max(factor, 1 / factor), factor > 1 ? "weaker" : "stronger");
    }
    if (run.correlation() < usualCorrelation - LOW_CORRELATION) {
      flag(
          "Its quantities are unlike the other runs': r = %.2f, where %.2f is usual.",
          run.correlation(), usualCorrelation);
    }
  }

  private void entrapment(EntrapmentCount count) {
    double expected =
        count.claimed() * (count.targets() + count.entrapped()) / (1 + 1 / count.ratio());
    if (count.claimed() == CONFIDENT_Q
        && count.entrapped() > expected + ENTRAPMENT_SIGMAS * Math.sqrt(expected) + 1) {
      flag("Entrapment measures an error of %.1f%%, where 1%% is claimed.", 100 * count.measured());
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // That would take a dependency.
  private void flag(String format, Object... values) {
    flags.add(String.format(Locale.ROOT, format, values));
  }

  /** Of two runs it is the better one, so that the worse can stand out. */
  private static double upperMedian(List<RunFigures> runs, ToDoubleFunction<RunFigures> figure) {
    double[] sorted = runs.stream().mapToDouble(figure).filter(Double::isFinite).sorted().toArray();
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
  }
}
