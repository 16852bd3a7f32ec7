package org.swathe.dbsearch.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.chem.Digestion;
import org.swathe.chem.Peptide;
import org.swathe.chem.Tolerance;
import org.swathe.chem.Unimod;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.engine.model.MassModel;
import org.swathe.umpire.PseudoSpectrum;
import org.swathe.umpire.database.ModificationRule;
import org.swathe.umpire.database.SearchSpace;

class DatabaseSearchTest {
  private static final PeptideDatabase DATABASE = SelectedIons.proteome(1, SearchSpace.DEFAULTS);
  private static final int PRESENT = 300;

  private final List<String> notes = new ArrayList<>();

  private static List<Peptide> sample(PeptideDatabase database) {
    return new Random(2)
        .ints(0, database.size())
        .filter(form -> !database.isDecoy(form) && database.variableModifications(form) == 0)
        .distinct()
        .limit(PRESENT)
        .mapToObj(database::peptide)
        .toList();
  }

  private static List<PseudoSpectrum> spectra(
      List<Peptide> peptides, SelectedIons instrument, int charge) {
    return IntStream.range(0, peptides.size())
        .mapToObj(i -> instrument.of(peptides.get(i), charge, 10.0 * i))
        .toList();
  }

  private List<PrecursorMatch> search(
      PeptideDatabase database, List<PseudoSpectrum> spectra, double width, Workers workers) {
    Progress progress =
        new Progress() {
          @Override
          public void note(String message) {
            notes.add(message);
          }
        };
    return new DatabaseSearch(database, 1, workers, progress)
        .search(new SpectrumSet(spectra, width, null));
  }

  private List<Peptide> found(
      PeptideDatabase database, List<PseudoSpectrum> spectra, double width) {
    return search(database, spectra, width, Workers.SERIAL).stream()
        .filter(match -> !match.decoy() && match.qValue() <= 0.01)
        .map(match -> database.peptide(match.form()))
        .toList();
  }

  private void assertFindsTheSample(SelectedIons instrument, int charge) {
    List<Peptide> present = sample(DATABASE);
    List<Peptide> found = found(DATABASE, spectra(present, instrument, charge), 0);
    assertThat(found.stream().filter(present::contains).count()).isGreaterThan(PRESENT * 95 / 100);
    assertThat(found.stream().filter(peptide -> !present.contains(peptide)).count()).isLessThan(10);
  }

  @Test
  void recalibratesAnOffsetFarWiderThanTheScatter() {
    assertFindsTheSample(new SelectedIons(new Random(3), 30, 3), 2);
    // 2.75 times the 90th percentile of a normal error is 4.5 SD.
    assertThat(notes.get(0)).containsPattern("1[234]ppm \\(fragments\\)");
  }

  @Test
  void detectsIonTrapFragmentsAndTriesUnknownCharges() {
    assertFindsTheSample(new SelectedIons(new Random(3), 0, 150), 0);
    assertThat(notes.get(0)).contains("Th (fragments)");
  }

  @Test
  void findsNothingInSpectraOfAnotherProteome() {
    List<Peptide> foreign = sample(SelectedIons.proteome(9, SearchSpace.DEFAULTS));
    assertThat(found(DATABASE, spectra(foreign, new SelectedIons(new Random(3), 0, 3), 2), 0))
        .isEmpty();
    assertThat(found(DATABASE, List.of(), 0)).isEmpty();
  }

  @Test
  void givesTheSameMatchesOnAnyNumberOfThreads() {
    List<PseudoSpectrum> spectra =
        spectra(sample(DATABASE), new SelectedIons(new Random(3), 0, 3), 2);
    assertThat(search(DATABASE, spectra, 0, new Workers(3)))
        .isNotEmpty()
        .isEqualTo(search(DATABASE, spectra, 0, Workers.SERIAL));
  }

  @Test
  void takesAnIsotopeOfAPeptideForNoDeamidatedForm() {
    SearchSpace space =
        new SearchSpace(
            Digestion.DEFAULTS, List.of(), List.of(ModificationRule.parse("Deamidated@N")), 1);
    PeptideDatabase database = SelectedIons.proteome(1, space);
    List<Peptide> present = sample(database);
    SelectedIons instrument = new SelectedIons(new Random(3), 0, 3);
    List<PseudoSpectrum> spectra = new ArrayList<>(spectra(present, instrument, 2));
    List<Peptide> coeluting = new ArrayList<>();
    List<Peptide> apart = new ArrayList<>();
    for (int i = 0; i < PRESENT; i++) {
      String sequence = present.get(i).sequence();
      if (sequence.contains("N")) {
        Peptide deamidated =
            new Peptide(
                sequence, List.of(new Peptide.Site(sequence.indexOf('N'), Unimod.byAccession(7))));
        (i % 2 == 0 ? coeluting : apart).add(deamidated);
        spectra.add(instrument.of(deamidated, 2, 10.0 * i + (i % 2 == 0 ? 0 : 45)));
      }
    }
    List<Peptide> found = found(database, spectra, 4);
    assertThat(found).doesNotContainAnyElementsOf(coeluting);
    assertThat(apart.stream().filter(found::contains).count())
        .isGreaterThan(apart.size() * 8L / 10);
  }

  @Property(tries = 30, seed = "7")
  void theIndexNominatesThePeptideOfASpectrum(@ForAll long seed) {
    Random random = new Random(seed);
    int form = random.nextInt(1000, DATABASE.size() - 1000);
    Tolerance tolerance = Tolerance.ppm(15);
    PseudoSpectrum spectrum = new SelectedIons(random, 0, 2).of(DATABASE.peptide(form), 2, 0);
    int[] best =
        new FragmentIndex(DATABASE, form - 900, form + 900, tolerance)
            .best(
                new Query(0, 2, 0, form - 500, form + 500),
                new PeakList(spectrum, MassModel.uncalibrated(tolerance)),
                5);
    assertThat(best).contains(form);
  }
}
