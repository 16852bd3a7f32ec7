package org.swathe.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.Workers;
import org.swathe.formats.LibraryFiles;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;

class LibraryPredictCommandTest {
  private static final String PROTEINS =
      ">P1\nGAGSSEPVTGLDAKVEATFGVDESNAKTPVISGGPYEYRDGLDAASYYAPVR\n"
          + ">P2\nGTFIIDPGGVIRLFLQFGAQGSPFLKYILAGVENSKADVTPADFSEWSKVEATFGVDESNAK\n";

  @TempDir private Path folder;

  private Invocation predict(String arguments) {
    return Invocation.in(folder, "library predict " + arguments);
  }

  private List<Assay> assays(String file) {
    return LibraryFiles.read(folder.resolve(file), Workers.SERIAL).assays();
  }

  private List<Assay> fromFasta(String out) throws IOException {
    Files.writeString(folder.resolve("p.fasta"), PROTEINS);
    predict("--fasta @p.fasta --missed-cleavages 0 --variable-mod none --fragments 6 --out @" + out)
        .succeeded();
    return assays(out);
  }

  @Test
  void aFastaFileGivesItsPeptidesAtTheirLikelyCharges() throws IOException {
    List<Assay> assays = fromFasta("a.pqp");
    assertThat(assays).filteredOn(assay -> assay.charge() == 2).hasSize(8);
    assertThat(assays).noneMatch(assay -> assay.decoy() || assay.charge() == 4);
    assertThat(assays).allMatch(a -> a.fragments().size() == 6 && a.mobility() > 0);
    Assay shared =
        assays.stream().filter(a -> a.precursorId().equals("VEATFGVDESNAK2")).findAny().get();
    assertThat(shared.proteins()).extracting(Protein::accession).containsExactly("P1", "P2");
    // As on the data sheet of the iRT kit.
    assertThat(shared.mz()).isCloseTo(683.8279, within(1e-3));
  }

  @Test
  void aListKeepsItsChargesAndHearsWhatIsUnfamiliar() throws IOException {
    Files.writeString(
        folder.resolve("list.csv"),
        "Peptide,Charge\nAVSK[+100.5]DEAGR,2\nAVSK(UniMod:64)DEAGR,5\nAVSK(UniMod:64)DEAGR,5\n");
    Invocation done = predict("--peptides @list.csv --out @a.tsv");
    done.succeeded();
    assertThat(assays("a.tsv")).extracting(Assay::charge).containsExactlyInAnyOrder(2, 5);
    assertThat(done.err()).contains("guessed from its mass", "Succinyl", "outside the charges");

    Files.writeString(folder.resolve("bad.csv"), "Peptide,Charge\nAVSKDEAGR,2\nAVSXDEAGR,2\n");
    Invocation refused = predict("--peptides @bad.csv --out @b.tsv");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("bad.csv", "line 3", "AVSXDEAGR");
    assertThat(folder.resolve("b.tsv")).doesNotExist();
  }

  @Test
  void gapsAreFilledOnTheLibrarysOwnScale() throws IOException {
    List<Assay> whole = fromFasta("a.tsv");
    List<Assay> gappy = new ArrayList<>();
    for (Assay a : whole) {
      boolean gap = a.precursorId().equals("TPVISGGPYEYR2");
      List<Fragment> flat =
          a.fragments().stream()
              .map(f -> new Fragment(f.mz(), 1, f.type(), f.number(), f.charge(), f.loss()))
              .toList();
      gappy.add(
          new Assay(
              a.peptide(),
              a.charge(),
              a.mz(),
              gap ? Double.NaN : 600 + 10 * a.irt(),
              Double.NaN,
              a.proteins(),
              false,
              gap ? Fragments.of(flat) : a.fragments()));
    }
    LibraryFiles.write(folder.resolve("gaps.tsv"), gappy);
    predict("--library @gaps.tsv --out @filled.tsv").succeeded();
    List<Assay> filled = assays("filled.tsv");
    assertThat(filled).hasSameSizeAs(whole);
    for (int i = 0; i < whole.size(); i++) {
      assertThat(filled.get(i).irt()).isCloseTo(600 + 10 * whole.get(i).irt(), within(0.1));
      assertThat(filled.get(i).mobility()).isCloseTo(whole.get(i).mobility(), within(1e-3));
      assertThat(filled.get(i).fragments().stream().map(Fragment::mz).toList())
          .isEqualTo(whole.get(i).fragments().stream().map(Fragment::mz).toList());
    }
  }
}
