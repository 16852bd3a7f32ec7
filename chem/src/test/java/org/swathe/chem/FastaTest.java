package org.swathe.chem;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.swathe.base.BadInputException;

class FastaTest {
  private static final String CLEAN =
      """
      >sp|P69776|LPP_ECOLI Lipoprotéine Lpp OS=Escherichia coli GN=lpp PE=1
      MKATKLVLGA
      VILGSTLLAG
      >second
      PEPTIDEK
      """;
  private static final List<Fasta.Entry> ENTRIES =
      List.of(
          new Fasta.Entry("P69776", "LPP_ECOLI", "lpp", "Lipoprotéine Lpp", "MKATKLVLGAVILGSTLLAG"),
          new Fasta.Entry("second", "", "", "", "PEPTIDEK"));

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "tr|A0A024R161|A0A024R161_HUMAN Subunit GN=DNAJC25-GNG10, A0A024R161, A0A024R161_HUMAN, DNAJC25-GNG10",
    "sp|P04637-2|P53_HUMAN Isoform 2, P04637-2, P53_HUMAN, ''",
    "rev_sp|P04637|P53_HUMAN, rev_P04637, P53_HUMAN, ''",
    "ENSP00000269305.4 pep gene:ENSG00000141510 gene_symbol:TP53, ENSP00000269305.4, '', TP53",
    "lcl|NC_1_prot_2 [gene=thrA] [protein=kinase], lcl|NC_1_prot_2, '', thrA",
    "gi|129295|ref|NP_990483.1|, gi|129295|ref|NP_990483.1|, '', ''"
  })
  void headers(String header, String accession, String name, String gene) throws IOException {
    assertThat(read(">" + header + "\nAAK"))
        .extracting(Fasta.Entry::accession, Fasta.Entry::name, Fasta.Entry::gene)
        .containsExactly(tuple(accession, name, gene));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-8, false",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void anyEncodingAndLineEnd(String charset, boolean marked) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      String text = (marked ? "\uFEFF" : "") + CLEAN.replace("\n", end);
      Path file = Files.write(folder.resolve("p.fasta"), text.getBytes(Charset.forName(charset)));
      assertThat(Fasta.read(file)).isEqualTo(ENTRIES);
    }
  }

  @Test
  void untidyLayoutChangesNothing() throws IOException {
    String untidy =
        ("; a comment\n\n" + CLEAN + ">no sequence\n")
            .replace("MKATKLVLGA", "  1 mkatk LVL-GA\t\n")
            .replace("LLAG", "LLAG*")
            .replace(">second", "\uFEFF\">second\"");
    assertThat(read(untidy)).isEqualTo(ENTRIES);
    assertThat(read(untidy.replace("_ECOLI ", "_ECOLI\u00A0"))).isEqualTo(ENTRIES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      textBlock =
          """
      >unnamed protein 1/AAK/>unnamed protein 2/CCK ! unnamed protein 1 & unnamed protein 2
      >gnl|Lab|1/AAK/>gnl|Lab|2/CCK                 ! gnl|Lab|1 & gnl|Lab|2
      >sp|P1|A_B/AAK/>sp|P1|C_D/CCK                 ! P1 & P1|C_D
      >x/AAK/>x/CCK/>x_2/DDK/>x/CCK                 ! x & x_3 & x_2
      >sp|P1|A_B/AAK/>P1/AAK                        ! P1
      >a;b/AAK/>N1,N2|TX=1/CCK                      ! a+b & N1,N2|TX=1
      Peptide/SIINFEKL/gilgfvftl/SIINFEKL           ! SIINFEKL & GILGFVFTL
      """)
  void eachProteinHasANameOfItsOwn(String lines, String names) throws IOException {
    assertThat(read(lines.replace('/', '\n')))
        .map(Fasta.Entry::accession)
        .containsExactly(names.split(" & ", -1));
  }

  @Test
  void compressed() throws IOException {
    Path file = folder.resolve("p.fasta.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(CLEAN.getBytes(UTF_8));
    }
    assertThat(Fasta.read(file)).isEqualTo(ENTRIES);
  }

  @ParameterizedTest
  @CsvSource({
    "PEPTIDEK, line 1: 'PEPTIDEK' comes before any header",
    ">a/AAK>b/CCK, line 2: '>' is not an amino acid. Start each header",
    ">a/AAK/>/CCK, line 3: the header is empty",
    ">a/>b, holds no protein sequence"
  })
  void faultsAreNamed(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aGenomeIsRefused() {
    assertThatThrownBy(() -> read(">chr1\n" + "ACGT\n".repeat(Fasta.MAX_RESIDUES / 4 + 1)))
        .hasMessageContaining("not a genome");
  }

  @Property(seed = "1", tries = 100)
  void lineWidthDoesNotMatter(
      @ForAll @CharRange(from = 'A', to = 'Z') @StringLength(min = 1, max = 300) String sequence,
      @ForAll @IntRange(min = 1, max = 80) int width)
      throws IOException {
    Path file = Files.createTempFile("swathe", ".fasta");
    try {
      Files.writeString(file, ">p\n" + sequence.replaceAll("(.{" + width + "})", "$1\n"));
      assertThat(Fasta.read(file)).extracting(Fasta.Entry::sequence).containsExactly(sequence);
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void mutatedFilesGiveProteinsOrAClearError() throws IOException {
    Random random = new Random(1);
    Path file = folder.resolve("p.fasta");
    for (int i = 0; i < 10_000; i++) {
      byte[] bytes = CLEAN.getBytes(UTF_8);
      for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
        int value = random.nextBoolean() ? random.nextInt(256) : ">|\n\"* ".charAt(i % 6);
        bytes[random.nextInt(bytes.length)] = (byte) value;
      }
      Files.deleteIfExists(file);
      Files.write(file, Arrays.copyOf(bytes, bytes.length - (i % 5 == 0 ? i % bytes.length : 0)));
      try {
        assertThat(Fasta.read(file))
            .isNotEmpty()
            .allMatch(entry -> !entry.accession().isEmpty() && entry.sequence().matches("[A-Z*]+"));
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith(file.toString());
      }
    }
  }

  private List<Fasta.Entry> read(String text) throws IOException {
    return Fasta.read(Files.writeString(folder.resolve("p.fasta"), text));
  }
}
