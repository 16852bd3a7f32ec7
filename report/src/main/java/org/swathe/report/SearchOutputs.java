package org.swathe.report;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.experiment.SearchInputs;
import org.swathe.experiment.SearchSettings;
import org.swathe.experiment.merge.Experiment;
import org.swathe.report.differential.Comparison;
import org.swathe.report.differential.Differential;
import org.swathe.report.export.Design;
import org.swathe.report.methods.Methods;

/** The {@link Reports}, and the record that only a caller who knows the whole search can write. */
public record SearchOutputs(
    SearchInputs inputs, SearchSettings settings, Path folder, Workers workers, Progress progress) {

  public void write(Experiment experiment, @Nullable Design design, double reportQ) {
    Differential differential =
        Reports.write(experiment, design, folder, reportQ, workers, progress);
    for (Comparison one : differential.comparisons()) {
      if (!one.obstacle().isEmpty()) {
        progress.note(
            one.condition() + " is not tested against " + one.reference() + ". " + one.obstacle());
      }
    }
    Methods.write(folder, inputs, settings, experiment, differential);
  }
}
