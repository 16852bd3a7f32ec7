package org.swathe.report.html;

import java.util.AbstractList;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.Precursor;
import org.swathe.experiment.merge.SearchedRun;

/** The confident precursors' quantities by run, as a view that copies one row at a time. */
final class PrecursorMatrix extends AbstractList<float[]> {
  private final Experiment experiment;

  PrecursorMatrix(Experiment experiment) {
    this.experiment = experiment;
  }

  float[] of(Precursor precursor) {
    float[] byRun = new float[experiment.runs().size()];
    for (SearchedRun run : experiment.runs()) {
      byRun[run.column()] = (float) experiment.quantity(precursor, run);
    }
    return byRun;
  }

  double total(Precursor precursor) {
    double total = 0;
    for (float quantity : of(precursor)) {
      total += quantity > 0 ? quantity : 0;
    }
    return total;
  }

  @Override
  public float[] get(int index) {
    return of(experiment.precursors().get(index));
  }

  @Override
  public int size() {
    return experiment.precursors().size();
  }
}
