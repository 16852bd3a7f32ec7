package org.swathe.simulator;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import org.swathe.simulator.Analyte.Role;
import org.swathe.simulator.SimulatedRun.Injection;
import org.swathe.traml.Assay;

/** An experiment with known answers. The same scenario always gives the same one. */
public final class Simulation {
  private final Scenario scenario;
  private final Proteome proteome;

  public Simulation(Scenario scenario) {
    this.scenario = scenario;
    proteome = new Proteome(scenario);
  }

  /** Targets without decoys or standards. Each is made when asked for, so that any size streams. */
  public List<Assay> library() {
    return assays(Role.LIBRARY);
  }

  public List<Assay> standards() {
    return assays(Role.STANDARD);
  }

  public List<SimulatedRun> runs() {
    List<SimulatedRun> runs = new ArrayList<>();
    for (Sample sample : scenario.design().samples(scenario)) {
      for (int replicate = 1; replicate <= scenario.replicates(); replicate++) {
        for (int fraction = 0; fraction < scenario.acquisition().fractions(); fraction++) {
          Injection injection = new Injection(sample, runs.size(), replicate, fraction);
          runs.add(new SimulatedRun(scenario, proteome.analytes(), injection));
        }
      }
    }
    return runs;
  }

  List<Proteome.Chain> chains() {
    return proteome.chains();
  }

  private List<Assay> assays(Role role) {
    List<Analyte> analytes = proteome.analytes().stream().filter(a -> a.role() == role).toList();
    return new AbstractList<>() {
      @Override
      public Assay get(int index) {
        return Assays.of(analytes.get(index), scenario);
      }

      @Override
      public int size() {
        return analytes.size();
      }
    };
  }
}
