package org.swathe.report.export;

import java.util.List;
import org.swathe.base.io.Table;

/** The columns of a design, under the names that people, SDRF and other programs give them. */
enum DesignColumn {
  RUN("Run", "run_id", "Run name"),
  FILE(
      "File.Name",
      "comment[data file]",
      "File",
      "Raw file",
      "Raw file name",
      "Data file",
      "R.FileName",
      "Spectra_Filepath",
      "Path"),
  CONDITION(
      "Condition", "R.Condition", "MSstats_Condition", "Group", "Treatment", "Bait", "Background"),
  BIO_REPLICATE("BioReplicate", "Biological replicate", "MSstats_BioReplicate", "source name"),
  SUBJECT("Subject", "Pair", "Patient", "Donor", "Individual", "characteristics[individual]"),
  SAMPLE("Sample", "Sample name", "Sample ID"),
  REPLICATE("Replicate", "R.Replicate", "Rep"),
  TECHNICAL_REPLICATE(
      "TechReplicate", "Technical replicate", "TechRep", "comment[technical replicate]"),
  FRACTION("Fraction", "R.Fraction", "comment[fraction identifier]"),
  BATCH("Batch", "characteristics[batch]", "comment[batch]", "comment[sample preparation batch]"),
  CONTROL("Control"),
  CONCENTRATION("Concentration");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<String> names;

  DesignColumn(String... names) {
    this.names = List.of(names);
  }

  int in(Table table) {
    return table.find(names.toArray(String[]::new));
  }
}
