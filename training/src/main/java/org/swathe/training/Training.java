package org.swathe.training;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.prediction.Model;
import org.swathe.prediction.model.Features;
import org.swathe.prediction.network.Network;
import org.swathe.rtnorm.Quantiles;

/**
 * Trains models from a folder of tables.
 *
 * @param heldOut sources that are not learned from, to see how the models carry over to them
 */
record Training(Tables tables, Set<String> heldOut, Progress progress) {
  /** The set of retention times whose scale the model takes. */
  private static final String IRT_SOURCE = "irt";

  /** Later the scales would only shrink a little with each alignment. */
  private static final int ALIGNED_EPOCHS = 2;

  private static final int MAX_VALIDATED = 5000;

  Network train(Model model, Recipe recipe) {
    List<? extends Example> all = read(model);
    Map<String, List<Example>> bySource =
        all.stream().collect(groupingBy(e -> e.origin().source(), TreeMap::new, toList()));
    List<String> sources = bySource.keySet().stream().filter(s -> !heldOut.contains(s)).toList();
    if (sources.size() > Features.MAX_SOURCES) {
      throw new BadInputException(
          tables.folder(),
          "it has over " + Features.MAX_SOURCES + " sources of " + model.label(),
          "Join those that were measured alike");
    }
    Random random = new Random(1);
    Network network =
        Networks.random(sources, recipe.features(), recipe.width(), recipe.layers(), random);
    Trainer trainer = new Trainer(network, random);
    List<? extends Example> learned = all.stream().filter(this::isLearned).toList();
    boolean ofTimes = model == Model.TIMES || model == Model.ROUGH_TIMES;
    if (ofTimes) {
      trainer.learn(onIrtScale(learned), 0, 1);
    }
    for (int epoch = 0; epoch < recipe.epochs(); epoch++) {
      if (ofTimes && epoch < ALIGNED_EPOCHS) {
        align(bySource, trainer);
      }
      trainer.learn(learned, epoch, recipe.epochs());
      progress.note(model.label() + ": epoch " + (epoch + 1) + " of " + recipe.epochs());
    }
    bySource.forEach((source, examples) -> validate(source, examples, trainer, recipe));
    return network;
  }

  private List<? extends Example> read(Model model) {
    return switch (model) {
      case SPECTRA -> {
        LookedFor lookedFor = new LookedFor(tables.folder().resolve("looked-for.tsv"));
        yield tables
            .read("spectra", row -> SpectrumExample.read(row, lookedFor.of(row.origin().source())))
            .stream()
            .filter(SpectrumExample::hasSignal)
            .toList();
      }
      case TIMES, ROUGH_TIMES ->
          tables.read("times", row -> new TimeExample(row, model.seesOnlyTheWhole()));
      case MOBILITY -> tables.read("mobility", MobilityExample::read);
      case CHARGE -> tables.read("charge", ChargeExample::read);
    };
  }

  private boolean isLearned(Example example) {
    return !example.origin().validates() && !heldOut.contains(example.origin().source());
  }

  private List<? extends Example> onIrtScale(List<? extends Example> examples) {
    List<? extends Example> found =
        examples.stream().filter(e -> e.origin().source().equals(IRT_SOURCE)).toList();
    if (found.isEmpty()) {
      throw new BadInputException(
          tables.folder(),
          "no set of times is named " + IRT_SOURCE,
          "Give that name to a large set on the iRT scale");
    }
    return found;
  }

  private static void align(Map<String, List<Example>> bySource, Trainer trainer) {
    bySource.forEach(
        (source, examples) -> {
          if (!source.equals(IRT_SOURCE)) {
            TimeExample.align(
                examples.stream().map(TimeExample.class::cast).toList(),
                example -> trainer.predict(example, Features.ANY_SOURCE)[0][0]);
          }
        });
  }

  private void validate(String source, List<Example> examples, Trainer trainer, Recipe recipe) {
    double[] errors =
        examples.stream()
            .filter(example -> !isLearned(example))
            .limit(MAX_VALIDATED)
            .mapToDouble(trainer::error)
            .toArray();
    progress.note(
        String.format(
            Locale.ROOT,
            "  %s: median error %.4f (%s) on %d examples that were not learned from",
            source,
            Quantiles.median(errors),
            recipe.errorUnit(),
            errors.length));
  }
}
