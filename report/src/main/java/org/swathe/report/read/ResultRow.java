package org.swathe.report.read;

/**
 * One precursor in one run, as some engine reported it. Numbers that its table lacks are NaN, and
 * texts are empty.
 *
 * @param run the file's name without folder or extensions
 * @param precursorId in our spelling, whatever the table's
 */
public record ResultRow(
    String run,
    String precursorId,
    String strippedSequence,
    int charge,
    Proteins proteins,
    double apexSeconds,
    double startSeconds,
    double stopSeconds,
    double qValue,
    double globalQValue,
    double proteinQValue,
    double globalProteinQValue,
    double quantity,
    double normalised,
    double ms1Area,
    float[] fragmentQuantities,
    float[] fragmentCorrelations) {

  /** The protein columns as written, with semicolons between the members. */
  public record Proteins(
      String ids, String group, String names, String genes, boolean proteotypic) {}

  public Observation observation() {
    return new Observation(run, precursorId);
  }
}
