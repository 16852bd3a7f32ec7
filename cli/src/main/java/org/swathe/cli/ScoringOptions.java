package org.swathe.cli;

import org.jspecify.annotations.Nullable;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.QMethod;
import org.swathe.decoys.DecoyMethod;
import org.swathe.decoys.DecoySettings;
import org.swathe.engine.EngineSettings.Method;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a search's method, decoys and error rates. */
final class ScoringOptions {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "default; diana (Teleman et al. 2015); or umpire (DIA-Umpire's re-extraction).")
  private Method method = Method.DEFAULT;

  @Mixin private final ClassifierOptions classifier = new ClassifierOptions();

  @Option(
      names = "--decoy-method",
      paramLabel = "NAME",
      description = "shuffle (default), reverse, pseudo-reverse, mutate or shuffle-reposition.")
  private DecoyMethod decoyMethod = DecoySettings.DEFAULTS.method();

  @Option(
      names = "--decoys-per-target",
      paramLabel = "N",
      description = "Decoys to make for each target (default: 1, and more for a small library).")
  private @Nullable Integer decoysPerTarget;

  @Option(
      names = "--decoy-subsample",
      paramLabel = "SHARE",
      description = "The share of peptides that get decoys (default: 1).")
  private double decoySubsample = DecoySettings.DEFAULTS.subsample();

  @Option(
      names = "--entrapment-ratio",
      paramLabel = "R",
      description = "With --entrapment, entrapment precursors for each target (default: 1).")
  private double entrapmentRatio = 1;

  Method method() {
    return method;
  }

  ClassifierSettings classifier(long seed) {
    ClassifierSettings defaults =
        method == Method.DIANA ? ClassifierSettings.DIANA : ClassifierSettings.DEFAULTS;
    // DIANA's own q-values are too low. Naming their null model still asks for them.
    boolean amended = method == Method.DIANA && !classifier.namesNullModel();
    QMethod qMethod = amended ? QMethod.CAUTIOUS : defaults.qMethod();
    return classifier.settings(defaults.learner(), qMethod, seed);
  }

  DecoySettings decoys(long seed, boolean entrapment) {
    int perTarget = decoysPerTarget == null ? DecoySettings.AUTOMATIC : decoysPerTarget;
    return new DecoySettings(
        decoyMethod, perTarget, decoySubsample, seed, entrapment ? entrapmentRatio : 0);
  }
}
