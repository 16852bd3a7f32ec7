package org.swathe.report.differential;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/**
 * A design as a linear model. The runs of one subject in one condition are technical replicates,
 * and are averaged into one sample. Conditions and batches are fixed effects, and so are subjects
 * if any is in more than one condition.
 */
public final class Layout {
  /** With more, every pair would be too many to read. */
  private static final int MAX_CONDITIONS_IN_PAIRS = 4;

  private final List<Run> runs;
  private final List<String> conditions;
  private final List<String> batches;
  private final List<Sample> samples;
  private final List<List<Sample>> blocks;
  private final int pairedSubjects;

  /**
   * What a run is.
   *
   * @param column its place among a protein's amounts
   * @param batch may be empty
   */
  public record Run(int column, String condition, String subject, String batch, boolean control) {}

  /** The ratio of a condition to a reference, by their places in {@link #conditions}. */
  record Contrast(int condition, int reference) {}

  private record Sample(int condition, String subject, int[] columns, int[] batches) {}

  /** A protein's model, and how many samples of each condition have an amount. */
  record Fit(LeastSquares model, int[] samples, double meanLog2) {}

  public Layout(List<Run> runs) {
    this.runs = runs;
    conditions = runs.stream().map(Run::condition).distinct().toList();
    batches = runs.stream().map(Run::batch).distinct().toList();
    samples =
        grouped(runs, run -> List.of(run.condition(), run.subject())).stream()
            .map(this::sample)
            .toList();
    List<List<Sample>> bySubject = grouped(samples, Sample::subject);
    pairedSubjects = (int) bySubject.stream().filter(subject -> subject.size() > 1).count();
    blocks = pairedSubjects > 0 ? bySubject : List.of(samples);
  }

  public List<String> conditions() {
    return conditions;
  }

  /** What the model does about the design, in sentences. */
  public List<String> description() {
    List<String> sentences = new ArrayList<>();
    if (samples.size() < runs.size()) {
      sentences.add(
          "Technical replicates were averaged, which left "
              + (samples.size() + " samples of " + runs.size() + " runs."));
    }
    if (pairedSubjects > 0) {
      int alone = blocks.size() - pairedSubjects;
      sentences.add(
          "Samples were paired by subject"
              + (alone == 0 ? "." : ", so " + alone + " without a partner did not count."));
    }
    if (batches.size() > 1) {
      sentences.add("The " + batches.size() + " batches were a fixed effect.");
    }
    return sentences;
  }

  /** Each condition against the controls; without any, all pairs of a few, or against the first. */
  List<Contrast> contrasts() {
    List<String> controls = runs.stream().filter(Run::control).map(Run::condition).toList();
    List<Contrast> contrasts = new ArrayList<>();
    for (int reference = 0; reference < conditions.size(); reference++) {
      for (int other = 0; other < conditions.size(); other++) {
        boolean wanted =
            (controls.isEmpty() || controls.containsAll(conditions))
                ? other > reference
                    && (reference == 0 || conditions.size() <= MAX_CONDITIONS_IN_PAIRS)
                : controls.contains(conditions.get(reference))
                    && !controls.contains(conditions.get(other));
        if (wanted) {
          contrasts.add(new Contrast(other, reference));
        }
      }
    }
    return contrasts;
  }

  /** Why even a protein that is in every run could not be tested; empty if it could. */
  String obstacle(Contrast contrast) {
    Fit whole = fit(column -> 1);
    for (int condition : List.of(contrast.reference(), contrast.condition())) {
      if (whole.samples()[condition] < 2) {
        return conditions.get(condition)
            + " has one biological sample, and a test takes two in each condition.";
      }
    }
    if (!isEstimable(whole, contrast)) {
      List<Run> unbatched =
          runs.stream().map(r -> new Run(r.column, r.condition, r.subject, "", r.control)).toList();
      return isEstimable(new Layout(unbatched).fit(column -> 1), contrast)
          ? "The two conditions are in different batches, so a change cannot be told from a batch effect."
          : "Subjects are paired, but none links these two conditions. That takes a mixed model, as in MSstats.";
    }
    return whole.model().residualDf() > 0
        ? ""
        : "The subjects and batches leave no replicates to measure the variance by.";
  }

  /** An amount that is not above 0 is missing. */
  Fit fit(IntToDoubleFunction amountOfColumn) {
    int response = conditions.size() + batches.size();
    LeastSquares model = new LeastSquares(response);
    int[] measured = new int[conditions.size()];
    double sum = 0;
    for (List<Sample> block : blocks) {
      for (Sample sample : block) {
        double[] row = row(sample, amountOfColumn);
        if (row[sample.condition()] > 0) {
          model.add(row);
          measured[sample.condition()]++;
          sum += row[response];
        }
      }
      model.endBlock();
    }
    return new Fit(model.solve(), measured, sum / Arrays.stream(measured).sum());
  }

  /** The mean row of the sample's runs that have an amount, or zeros. */
  private double[] row(Sample sample, IntToDoubleFunction amountOfColumn) {
    double[] row = new double[conditions.size() + batches.size() + 1];
    for (int i = 0; i < sample.columns().length; i++) {
      double amount = amountOfColumn.applyAsDouble(sample.columns()[i]);
      if (amount > 0) {
        row[sample.condition()]++;
        row[conditions.size() + sample.batches()[i]]++;
        row[row.length - 1] += StrictMath.log(amount) / StrictMath.log(2);
      }
    }
    double count = Math.max(1, row[sample.condition()]);
    Arrays.setAll(row, i -> row[i] / count);
    return row;
  }

  private static boolean isEstimable(Fit fit, Contrast contrast) {
    return !Double.isNaN(
        fit.model().difference(contrast.condition(), contrast.reference()).estimate());
  }

  private Sample sample(List<Run> replicates) {
    return new Sample(
        conditions.indexOf(replicates.get(0).condition()),
        replicates.get(0).subject(),
        replicates.stream().mapToInt(Run::column).toArray(),
        replicates.stream().map(Run::batch).mapToInt(batches::indexOf).toArray());
  }

  private static <T> List<List<T>> grouped(List<T> all, Function<T, Object> key) {
    return List.copyOf(
        all.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values());
  }
}
