package org.swathe.report.methods;

import java.util.stream.Collectors;
import org.swathe.experiment.merge.Experiment;

/** The sentences of {@code methods.txt} on modification sites and label channels. */
final class PeptidoformMethods {
  private PeptidoformMethods() {}

  static void channels(Experiment experiment, Paragraph text) {
    if (experiment.channels().any()) {
      text.say(
          "The label channels were %s. Each was measured at the peak of the strongest, on the fragments and precursor"
              + " isotopes that no other channel had in its window, and was given q-values of its own from decoy channels.",
          experiment.channels().labelling().channels().stream()
              .map(channel -> channel.name() + " (" + Methods.rules(channel.labels()) + ")")
              .collect(Collectors.joining(", ")));
    }
  }

  static void sites(Experiment experiment, Paragraph text) {
    if (experiment.sites().errors().isEmpty()) {
      return;
    }
    double threshold = experiment.settings().siteConfidence();
    text.say(
        "Variable modifications were localised in each run by weighing every placement on the chromatograms of"
            + " its site-determining ions, and sites were quantified from a probability of %s on.",
        threshold);
    experiment.sites().errors().stream()
        .filter(rate -> rate.confidence() == threshold)
        .forEach(
            rate ->
                text.say(
                    "Decoy sites %s put the false localisation rate at that confidence at %.1f%%.",
                    Reference.DECOY_SITES, 100 * rate.measured()));
  }
}
