package org.swathe.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.BadInputException;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.chem.Fasta;
import org.swathe.formats.LibraryFiles;
import org.swathe.simulator.Scenario.Contents;
import org.swathe.spectra.Spectrum;
import org.swathe.spectra.SpectrumFile;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;

class SimulationTest {
  private static Simulation of(StudyDesign design) {
    return new Simulation(Scenario.of(design).sized(new Contents(2000, 0.7, 200, 11), 2));
  }

  @Test
  void theLibraryHasItsSizeAndItsShareOfAbsentEntries() {
    Simulation simulation = of(StudyDesign.SINGLE);
    assertThat(simulation.library())
        .extracting(Assay::precursorId)
        .hasSize(2000)
        .doesNotHaveDuplicates();
    List<Answer> answers = simulation.runs().get(0).answers();
    assertThat(answers.stream().filter(Answer::inLibrary).count()).isBetween(1250L, 1550L);
    assertThat(answers.stream().filter(answer -> !answer.inLibrary())).hasSize(211);
  }

  @Test
  void libraryMassesFollowFromTheSequences() {
    for (Assay assay : of(StudyDesign.HEAVY).library()) {
      assertThat(assay.mz()).isCloseTo(assay.peptide().mz(assay.charge()), within(1e-5));
      assertThat(assay.fragments()).hasSize(6);
      for (Fragment f : assay.fragments()) {
        double expected = assay.peptide().fragmentMz(f.type(), f.number(), f.charge());
        assertThat(f.mz()).isCloseTo(expected, within(1e-5));
      }
    }
  }

  @Test
  void aBlankHoldsNothingOfTheLibrary() {
    assertThat(of(StudyDesign.BLANK).runs().get(0).answers())
        .hasSize(211)
        .noneMatch(Answer::inLibrary);
  }

  @Test
  void aMixHasThreeRatios() {
    List<SimulatedRun> runs = of(StudyDesign.MIX).runs();
    assertThat(runs)
        .extracting(SimulatedRun::name)
        .containsExactly("A_1", "A_2", "A_3", "B_1", "B_2", "B_3");
    List<Answer> a = runs.get(0).answers();
    List<Answer> b = runs.get(3).answers();
    assertThat(IntStream.range(0, a.size()).mapToObj(i -> b.get(i).amount() / a.get(i).amount()))
        .containsOnly(1.0, 2.0, 0.25);
  }

  @Test
  void aThirdOfTheProteinsGoMissing() {
    List<SimulatedRun> runs = of(StudyDesign.MISSING).runs();
    assertThat((double) proteins(runs.get(3)) / proteins(runs.get(0))).isBetween(0.6, 0.74);
  }

  @Test
  void theGoldStandardHasThePapersShape() {
    Simulation simulation = new Simulation(Scenario.of(StudyDesign.GOLD_STANDARD));
    assertThat(simulation.library())
        .extracting(Assay::peptide)
        .hasSize(342)
        .doesNotHaveDuplicates();
    List<SimulatedRun> runs = simulation.runs();
    assertThat(runs).hasSize(60);
    assertThat(runs.get(0).answers()).hasSize(342 + 11);
    assertThat(runs.get(27).name()).isEqualTo("water_x512_1");
    assertThat(runs.get(27).answers().get(0).amount())
        .isEqualTo(runs.get(0).answers().get(0).amount() / 512);
    assertThat(runs.get(59).answers()).hasSize(342 + 11 + 20_000);
  }

  @Test
  void theFilesHoldWhatWasSimulated(@TempDir Path folder) {
    Simulation simulation = of(StudyDesign.SINGLE);
    SimulationFiles files =
        SimulationFiles.write(
            simulation,
            folder,
            SimulationFiles.LibraryOutput.TRAML,
            Workers.SERIAL,
            Progress.SILENT);
    List<Assay> read = LibraryFiles.read(files.library(), Workers.SERIAL).assays();
    assertThat(read.stream().map(Assay::precursorId).sorted())
        .isEqualTo(simulation.library().stream().map(Assay::precursorId).sorted().toList());
    Map<String, String> sequences = new HashMap<>();
    Fasta.read(files.fasta()).forEach(entry -> sequences.put(entry.accession(), entry.sequence()));
    for (Assay assay : read) {
      assertThat(assay.proteins())
          .isNotEmpty()
          .allMatch(p -> sequences.get(p.accession()).contains(assay.peptide().sequence()));
    }
    List<Spectrum> spectra = new ArrayList<>();
    SpectrumFile.forEach(files.runs().get(0), Workers.SERIAL, spectra::add);
    assertThat(spectra).hasSize(66 * 25);
  }

  @Test
  void impossibleSizesAreBadInput() {
    assertThatThrownBy(() -> new Contents(10, 1.5, 0, 11)).isInstanceOf(BadInputException.class);
    assertThatThrownBy(() -> Scenario.of(StudyDesign.MIX).repeated(0, 10))
        .hasMessageContaining("replicates");
  }

  private static long proteins(SimulatedRun run) {
    return run.answers().stream().map(answer -> answer.proteins().get(0)).distinct().count();
  }
}
