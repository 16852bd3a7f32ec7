package org.swathe.report.differential;

import java.util.List;

/**
 * The proteins compared between a design's conditions.
 *
 * @param model what was done about replicates, pairs and batches, in sentences
 * @param comparisons none without two conditions
 */
public record Differential(List<String> model, List<Comparison> comparisons) {
  /** Each protein has an amount or NaN by run. */
  public static Differential of(List<Layout.Run> runs, List<float[]> proteins) {
    Layout layout = new Layout(runs);
    return layout.conditions().size() < 2
        ? new Differential(List.of(), List.of())
        : new Differential(layout.description(), ModeratedTest.of(layout, proteins));
  }
}
