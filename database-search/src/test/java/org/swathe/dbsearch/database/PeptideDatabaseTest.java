package org.swathe.dbsearch.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.BadInputException;
import org.swathe.chem.Digestion;
import org.swathe.chem.Enzyme;
import org.swathe.chem.Fasta;
import org.swathe.chem.Unimod;
import org.swathe.traml.Protein;
import org.swathe.umpire.database.ModificationRule;
import org.swathe.umpire.database.SearchSpace;

class PeptideDatabaseTest {
  private static PeptideDatabase database(SearchSpace space, String... proteins) {
    return new PeptideDatabase(
        IntStream.range(0, proteins.length)
            .mapToObj(i -> Fasta.entry("P" + i, proteins[i]))
            .toList(),
        space);
  }

  private static List<String> forms(PeptideDatabase database, boolean decoy) {
    return IntStream.range(0, database.size())
        .filter(form -> database.isDecoy(form) == decoy)
        .mapToObj(form -> database.peptide(form).modifiedSequence())
        .toList();
  }

  private static SearchSpace space(List<String> fixed, String... variable) {
    return new SearchSpace(
        new Digestion(Enzyme.TRYPSIN, 0, 5, 30, false),
        fixed.stream().map(ModificationRule::parse).toList(),
        Stream.of(variable).map(ModificationRule::parse).toList(),
        2);
  }

  @Test
  void aSearchSpaceThatTheHeapCannotHoldIsRefusedWithTheOptionThatHelps() {
    // Six sites give 1 + 6 + 15 forms, and the reversed protein as many.
    List<Fasta.Entry> entries = List.of(Fasta.entry("P", "KASASSGSTTK"));
    SearchSpace space = space(List.of(), "Phospho@STY");
    assertThat(new PeptideDatabase(entries, space, new Room(10_000)).size()).isEqualTo(44);
    assertThatThrownBy(() -> new PeptideDatabase(entries, space, new Room(1000)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("44 modified peptides", "--max-variable-mods", "-Xmx1g");
    assertThatThrownBy(() -> new PeptideDatabase(entries, space, new Room(50)))
        .hasMessageContaining("--max-length");
  }

  @Test
  void unknownResiduesAreNamed(@TempDir Path folder) throws IOException {
    Path fasta = folder.resolve("p.fasta");
    Files.writeString(fasta, ">A\nKAGSDEFK\n>B\nKGGXAADKAABAAEK\n");
    assertThat(PeptideDatabase.read(fasta, space(List.of())).notes())
        .contains(
            "Peptides with the unknown residue B or X are left out, in 1 of the proteins, such as B.");
  }

  @Test
  void listsEveryChoiceOfVariableModifications() {
    SearchSpace space = space(List.of("Carbamidomethyl@C"), "Oxidation@M", "Acetyl@protein-n-term");
    assertThat(forms(database(space, "AMCMKGGGMGR"), false))
        .containsExactlyInAnyOrder(
            "AMC(UniMod:4)MK",
            "AM(UniMod:35)C(UniMod:4)MK",
            "AMC(UniMod:4)M(UniMod:35)K",
            "AM(UniMod:35)C(UniMod:4)M(UniMod:35)K",
            "(UniMod:1)AMC(UniMod:4)MK",
            "(UniMod:1)AM(UniMod:35)C(UniMod:4)MK",
            "(UniMod:1)AMC(UniMod:4)M(UniMod:35)K",
            "GGGMGR",
            "GGGM(UniMod:35)GR");
  }

  @Test
  void decoysComeFromReversedProteinsAndAreNeverTargets() {
    // Reversed after the methionine: MK|TSEDAR|GGIGGK|AAAA, and GGIGGK is the target GGLGGK.
    PeptideDatabase database =
        database(space(List.of()), "MAAAAKGGLGGKADESTK", "MAAAAKGGIGGRADESTK");
    assertThat(forms(database, true)).containsExactlyInAnyOrder("TSEDAK", "TSEDAR");
  }

  @Test
  void leucineAndIsoleucineAreOnePeptideOfBothProteins() {
    PeptideDatabase database = database(space(List.of()), "PEPTIDEK", "PEPTLDEK");
    assertThat(forms(database, false)).containsExactly("PEPTIDEK");
    int form = database.firstFrom(927.454);
    assertThat(database.mass(form)).isCloseTo(927.45493, within(1e-4));
    assertThat(database.proteinsOf(form)).containsExactly(0, 1);
  }

  @Property(tries = 60, seed = "5")
  void massesRiseAndAgreeWithThePeptides(
      @ForAll @Chars({'A', 'C', 'K', 'M', 'Q', 'R', 'S', 'X', 'P'}) @StringLength(max = 80)
          String protein) {
    SearchSpace space =
        space(
            List.of("Carbamidomethyl@C", "+229.162932@n-term"),
            "Oxidation@MC",
            "-17.026549@n-term:Q",
            "Acetyl@protein-n-term",
            "Amidated@c-term");
    PeptideDatabase database = database(space, protein);
    double[] residues = new double[SearchSpace.MAX_LENGTH];
    double[] expected = new double[SearchSpace.MAX_LENGTH];
    for (int form = 0; form < database.size(); form++) {
      database.residueMasses(form, residues);
      database.peptide(form).residueMasses(expected);
      assertThat(residues).containsExactly(expected, within(1e-9));
      assertThat(database.mass(form))
          .isCloseTo(database.peptide(form).mass(), within(1e-5))
          .isGreaterThanOrEqualTo(database.mass(Math.max(0, form - 1)));
    }
    assertThat(forms(database, false)).doesNotHaveDuplicates();
  }

  @Test
  void readsModificationsByNameAccessionOrMass() {
    assertThat(
            Stream.of("Phospho@STY", "unimod:21@sty", "+79.9663@STY")
                .map(ModificationRule::parse)
                .distinct())
        .containsExactly(ModificationRule.onResidues(Unimod.byAccession(21), "STY"));
    for (String text : List.of("Oxidation", "Nonsense@M", "Oxidation@X", "@M", "Oxidation@")) {
      assertThatThrownBy(() -> ModificationRule.parse(text))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("Oxidation@M");
    }
  }

  @Test
  void leavesOutTheDecoysOfAFastaFile(@TempDir Path folder) throws IOException {
    Path fasta =
        Files.writeString(folder.resolve("a.fasta"), ">REV1\nPEPTIDEK\n>rev_sp|P1|A_B\nEDITPEPK\n");
    assertThat(PeptideDatabase.read(fasta, SearchSpace.DEFAULTS).proteins())
        .containsExactly(Protein.of("REV1"));
  }
}
