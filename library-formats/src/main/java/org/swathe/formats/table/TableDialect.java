package org.swathe.formats.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.swathe.assays.assembly.AssayIds;
import org.swathe.assays.assembly.IonLabel;
import org.swathe.base.io.CellText;
import org.swathe.base.io.Decimals;
import org.swathe.base.io.TableWriter;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Protein;

/** The library tables that can be written. They hold the same cells under different names. */
public enum TableDialect {
  OPENSWATH(
      "PrecursorMz ProductMz LibraryIntensity NormalizedRetentionTime PeptideSequence"
          + " ModifiedPeptideSequence PrecursorCharge ProteinId ProteinNames GeneName FragmentType"
          + " FragmentSeriesNumber ProductCharge FragmentLossType PrecursorIonMobility"
          + " TransitionGroupId TransitionId Decoy",
      "-1"),
  DIANN(
      "PrecursorMz ProductMz LibraryIntensity Tr_recalibrated PeptideSequence ModifiedPeptide"
          + " PrecursorCharge UniprotID ProteinName Genes FragmentType FragmentSeriesNumber"
          + " FragmentCharge FragmentLossType IonMobility transition_group_id transition_name decoy"
          + " ProteinGroup",
      "0");

  private final String header;
  private final String unknownMobility;

  TableDialect(String header, String unknownMobility) {
    this.header = header;
    this.unknownMobility = unknownMobility;
  }

  public void write(Path file, Iterable<Assay> assays) {
    AssayIds ids = new AssayIds();
    TableWriter.write(
        file,
        List.of(header.split(" ", -1)),
        table -> {
          for (Assay assay : assays) {
            write(table, assay, CellText.pictured(ids.next(assay)));
          }
        });
  }

  private void write(TableWriter table, Assay assay, String id) throws IOException {
    String mz = Decimals.exact(assay.mz());
    String irt = Double.isNaN(assay.irt()) ? "NA" : Decimals.exact(assay.irt());
    String mobility =
        Double.isNaN(assay.mobility()) ? unknownMobility : Decimals.exact(assay.mobility());
    String modified = assay.peptide().modifiedSequence();
    String accessions = joined(assay, Protein::accession);
    String names = joined(assay, Protein::name);
    String genes = joined(assay, Protein::gene);
    for (int i = 0; i < assay.fragments().size(); i++) {
      Fragment fragment = assay.fragments().get(i);
      table.text(mz).exact(fragment.mz()).text(Decimals.exactFloat(fragment.intensity()));
      table.text(irt).text(assay.peptide().sequence()).text(modified);
      table.integer(assay.charge()).text(accessions).text(names).text(genes);
      table.text(IonLabel.letter(fragment.type())).integer(fragment.number());
      table.integer(fragment.charge()).text(IonLabel.name(fragment.loss())).text(mobility);
      table.text(id).text(id + "_" + i).integer(assay.decoy() ? 1 : 0);
      if (this == DIANN) {
        table.text(accessions);
      }
      table.endRow();
    }
  }

  private static String joined(Assay assay, Function<Protein, String> field) {
    return assay.proteins().stream().map(field).allMatch(String::isEmpty)
        ? ""
        : CellText.pictured(assay.proteins().stream().map(field).collect(Collectors.joining(";")));
  }
}
