package org.swathe.chem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FastaTargetsTest {
  private static String protein(Random random, int length) {
    StringBuilder chain = new StringBuilder("M");
    random.ints(length - 1, 0, 20).forEach(i -> chain.append("ACDEFGHIKLMNPQRSTVWY".charAt(i)));
    return chain.toString();
  }

  private static String reversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }

  private static String decoy(String protein, String method) {
    return switch (method) {
      case "whole" -> reversed(protein);
      case "after methionine" -> "M" + reversed(protein.substring(1));
      case "sites swapped" -> reversed(protein).replaceAll("(.)([KR])", "$2$1");
      default ->
          Pattern.compile("[^KR]+").matcher(protein).replaceAll(part -> reversed(part.group()));
    };
  }

  @ParameterizedTest
  @ValueSource(strings = {"whole", "after methionine", "sites swapped", "each peptide"})
  void findsReversalsUnderAnyName(String method) {
    Random random = new Random(1);
    List<Fasta.Entry> targets = new ArrayList<>();
    List<Fasta.Entry> all = new ArrayList<>();
    for (int i = 10; i < 60; i++) {
      targets.add(Fasta.entry("A" + i, protein(random, 10 * i)));
      all.add(targets.get(targets.size() - 1));
      all.add(Fasta.entry("B" + i, decoy(targets.get(targets.size() - 1).sequence(), method)));
    }
    List<String> notes = new ArrayList<>();
    assertThat(FastaTargets.of(all, notes::add)).isEqualTo(targets);
    assertThat(notes).singleElement().asString().contains("50", "reversed", "B10");
  }

  @Property(seed = "1", tries = 100)
  void keepsShuffledCopiesAndTheTargetOfAReversalThatComesFirst(@ForAll long seed) {
    Random random = new Random(seed);
    String protein = protein(random, 40 + random.nextInt(3000)) + "K";
    List<String> residues = new ArrayList<>(List.of(protein.split("", -1)));
    Collections.shuffle(residues, random);
    List<Fasta.Entry> all =
        List.of(
            Fasta.entry("x", reversed(protein)),
            Fasta.entry("y", protein),
            Fasta.entry("z", String.join("", residues)));
    assertThat(FastaTargets.of(all, note -> {})).isEqualTo(all.subList(1, 3));
  }

  @Test
  void aNumberInANameIsNoMark() {
    String protein = protein(new Random(1), 200) + "K";
    List<Fasta.Entry> all =
        List.of(Fasta.entry("gene1", reversed(protein)), Fasta.entry("gene1_2", protein));

    assertThat(FastaTargets.of(all, note -> {})).containsExactly(all.get(1));
  }

  @Test
  void aDoubtfulMarkNeedsItsTarget() {
    List<Fasta.Entry> all =
        Stream.of("REV_HV1H2", "Decoy_receptor_3", "ALBU", "REV_ALBU")
            .map(name -> Fasta.entry(name, "AAK"))
            .toList();
    assertThat(FastaTargets.of(all, note -> {})).isEqualTo(all.subList(0, 3));
  }
}
