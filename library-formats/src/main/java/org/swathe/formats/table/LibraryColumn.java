package org.swathe.formats.table;

import java.util.Arrays;
import java.util.List;
import org.swathe.base.io.Table;

/**
 * What a library table's columns mean, and their names in OpenSWATH, DIA-NN, Spectronaut, Skyline,
 * EasyPQP and PeakView. Where a table has several, the earliest name wins.
 */
enum LibraryColumn {
  PRECURSOR_MZ("PrecursorMz", "Q1"),
  FRAGMENT_MZ("ProductMz", "FragmentMz", "Q3"),
  INTENSITY(
      "LibraryIntensity",
      "RelativeIntensity",
      "RelativeFragmentIntensity",
      "RelativeFragmentIonIntensity",
      "Intensity"),
  IRT(
      "NormalizedRetentionTime",
      "Tr_recalibrated",
      "RT_detected",
      "iRT",
      "RetentionTimeCalculatorScore",
      "RetentionTime",
      "RT",
      "ExplicitRetentionTime"),
  MOBILITY("PrecursorIonMobility", "IonMobility", "Mobility", "IM"),
  MODIFIED_SEQUENCE(
      "ModifiedPeptideSequence",
      "FullUniModPeptideName",
      "FullPeptideName",
      "ModifiedSequence",
      "ModifiedPeptide",
      "PeptideModifiedSequence",
      "modification_sequence",
      "IntModifiedPeptide",
      "LabeledPeptide",
      "LabeledSequence"),
  SEQUENCE("PeptideSequence", "StrippedSequence", "StrippedPeptide", "Sequence"),
  COMPOUND("CompoundName", "CompoundId"),
  CHARGE("PrecursorCharge", "prec_z", "Charge"),
  FRAGMENT_CHARGE(
      "ProductCharge", "FragmentCharge", "FragmentIonCharge", "ProductIonCharge", "frg_z"),
  FRAGMENT_TYPE("FragmentType", "FragmentIonType", "ProductIonType", "frg_type"),
  FRAGMENT_NUMBER("FragmentSeriesNumber", "FragmentNumber", "FragmentIonOrdinal", "frg_nr"),
  FRAGMENT_LOSS("FragmentLossType", "frg_loss_type"),
  ANNOTATION("Annotation", "FragmentIon"),
  PROTEIN("ProteinGroup", "ProteinGroups", "ProteinId", "ProteinIds"),
  /** The accession in old OpenSWATH tables, but the entry name beside a column of accessions. */
  PROTEIN_NAME("ProteinName", "ProteinNames"),
  UNIPROT("UniprotId", "UniprotIds"),
  /** FragPipe's, beside the one protein that it has chosen. */
  MAPPED_PROTEINS("AllMappedProteins"),
  MAPPED_GENES("AllMappedGenes"),
  PROTEOTYPIC("Proteotypic", "IsProteotypic"),
  GENE("GeneName", "Genes", "Gene"),
  DECOY("Decoy", "IsDecoy", "TransitionIsDecoy"),
  GROUP_ID("TransitionGroupId", "PrecursorId"),
  DETECTING("DetectingTransition");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> names;

  LibraryColumn(String... names) {
    this.names = List.of(names);
  }

  static String[] allNames() {
    return Arrays.stream(values()).flatMap(column -> column.names.stream()).toArray(String[]::new);
  }

  int in(Table table) {
    return table.find(names.toArray(String[]::new));
  }

  /** Every column of this meaning, by the order of the names. */
  int[] allIn(Table table) {
    return names.stream().mapToInt(table::find).filter(c -> c != Table.ABSENT).distinct().toArray();
  }

  int requiredIn(Table table) {
    return table.require(names.toArray(String[]::new));
  }
}
