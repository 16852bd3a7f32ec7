package org.swathe.simulator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.swathe.base.Workers;
import org.swathe.spectra.Run;
import org.swathe.spectra.Spectrum;
import org.swathe.spectra.mzml.MzmlWriter;

/** One injection. It holds no data: its spectra and its answers are made when asked for. */
public final class SimulatedRun {
  /** The boundaries of a true peak lie where it has this share of its height. */
  private static final double BORDER_SHARE = 0.05;

  /** A peak can be marked by eye when this many fragments reach twice the detection threshold. */
  private static final int VISIBLE_FRAGMENTS = 3;

  /**
   * Which run of which sample.
   *
   * @param number its place in the experiment, which seeds it
   * @param replicate from 1
   * @param fraction the gas-phase fraction, from 0
   */
  record Injection(Sample sample, int number, int replicate, int fraction) {}

  private final Scenario scenario;
  private final List<Analyte> analytes;
  private final Injection injection;
  private final Conditions conditions;

  SimulatedRun(Scenario scenario, List<Analyte> analytes, Injection injection) {
    this.scenario = scenario;
    this.analytes = analytes;
    this.injection = injection;
    conditions = new Conditions(scenario, injection.number());
  }

  public String name() {
    return injection.sample().name()
        + (scenario.replicates() > 1 ? "_" + injection.replicate() : "")
        + (scenario.acquisition().fractions() > 1 ? "_gpf" + (injection.fraction() + 1) : "");
  }

  public int spectrumCount() {
    return Recording.cycles(scenario) * scenario.acquisition().cycle(0, 0).size();
  }

  /** The same spectra each time, at any thread count. */
  public Iterable<Spectrum> spectra(Workers workers) {
    List<Elution> elutions = elutions();
    return () -> new Recording(scenario, conditions, elutions, injection.fraction(), workers);
  }

  /** The scans grouped by window as recorded: not centroided, demultiplexed or split by voltage. */
  public Run inMemory(Workers workers) {
    return MemoryRun.of(name(), spectra(workers));
  }

  public void write(Path mzml, Workers workers) {
    MzmlWriter.write(mzml, spectrumCount(), spectra(workers));
  }

  /** Every precursor that the sample holds. */
  public List<Answer> answers() {
    List<PlannedScan> cycle = scenario.acquisition().cycle(0, injection.fraction());
    List<Answer> answers = new ArrayList<>();
    for (Elution elution : elutions()) {
      Analyte analyte = elution.analyte();
      answers.add(
          new Answer(
              analyte.precursorId(),
              analyte.proteins(),
              elution.apexSeconds(),
              elution.startSeconds(BORDER_SHARE),
              elution.stopSeconds(BORDER_SHARE),
              injection.sample().amount(analyte),
              analyte.role() == Analyte.Role.LIBRARY,
              isVisible(elution, cycle)));
    }
    return answers;
  }

  Injection injection() {
    return injection;
  }

  private List<Elution> elutions() {
    List<Elution> elutions = new ArrayList<>();
    for (Analyte analyte : analytes) {
      double amount = injection.sample().amount(analyte);
      if (amount > 0) {
        elutions.add(conditions.elution(analyte, amount));
      }
    }
    return elutions;
  }

  private boolean isVisible(Elution elution, List<PlannedScan> cycle) {
    if (elution.apexSeconds() < 0 || elution.apexSeconds() > 60 * scenario.minutes()) {
      return false;
    }
    double needed = 2 * scenario.instrument().thresholdIons() / elution.apexIons();
    for (PlannedScan event : cycle) {
      if (event.window() != null && event.admits(elution.analyte(), elution.analyte().mz())) {
        Ions ions = Ions.of(elution, event, scenario.seed());
        if (ions != null && ions.fragmentsAbove(needed) >= VISIBLE_FRAGMENTS) {
          return true;
        }
      }
    }
    return false;
  }
}
