package org.swathe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.Workers;
import org.swathe.formats.LibraryFiles;

class LeucineExportTest {
  @Test
  void exportsSpellPeptidesAsTheReportDoes(@TempDir Path folder) throws IOException {
    Invocation.in(
            folder,
            "simulate --precursors 300 --replicates 2 --background 0 --minutes 1 --library-format tsv --out @")
        .succeeded();
    Path fasta = folder.resolve("proteins.fasta");
    Files.write(
        fasta,
        Files.readAllLines(fasta).stream()
            .map(line -> line.startsWith(">") ? line : line.replace('L', 'I'))
            .toList());
    Invocation.in(
            folder,
            "search --library @library.tsv --fasta @proteins.fasta --decoys-per-target 1"
                + " --classifier lda --export pyprophet,osw --out @out @sample_1.mzML @sample_2.mzML")
        .succeeded();
    List<String> reported =
        Invocation.column(folder.resolve("out/report.tsv"), "Stripped.Sequence");
    assertThat(reported).filteredOn(sequence -> !sequence.contains("L")).hasSizeGreaterThan(200);
    assertThat(Invocation.column(folder.resolve("out/pyprophet.tsv"), "Sequence"))
        .containsAll(reported);
    assertThat(LibraryFiles.read(folder.resolve("out/report.osw"), Workers.SERIAL).targets())
        .map(assay -> assay.peptide().sequence())
        .containsAll(reported);
  }
}
