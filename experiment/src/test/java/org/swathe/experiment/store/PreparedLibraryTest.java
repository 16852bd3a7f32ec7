package org.swathe.experiment.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.Workers;
import org.swathe.chem.IonType;
import org.swathe.chem.Modification;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;
import org.swathe.decoys.DecoySettings;
import org.swathe.decoys.SearchLibrary;
import org.swathe.experiment.Fixtures;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;

class PreparedLibraryTest {
  private static final PreparedLibrary LIBRARY = library();

  @TempDir private Path folder;

  @Test
  void isReadBackOnlyWholeAndUnderItsKey() throws IOException {
    Path file = folder.resolve("prepared.library");
    LIBRARY.write(file);
    assertSame(PreparedLibrary.read(file, "key").orElseThrow());
    assertThat(PreparedLibrary.read(file, "other")).isEmpty();
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 5000));
    assertThatThrownBy(() -> PreparedLibrary.read(file, "key"))
        .hasMessageContainingAll("prepared.library", "damaged");
  }

  @Test
  void travelsInAnObjectStreamAndLeavesWhatFollows() throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(LIBRARY);
      out.writeObject("next");
    }
    ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    assertSame((PreparedLibrary) in.readObject());
    assertThat(in.readObject()).isEqualTo("next");
  }

  private static void assertSame(PreparedLibrary read) {
    assertThat(read.key()).isEqualTo("key");
    assertThat(read.standards()).isEqualTo(LIBRARY.standards());
    assertThat(read.searched().assays()).isEqualTo(LIBRARY.searched().assays());
    assertThat(relations(read.searched())).isEqualTo(relations(LIBRARY.searched()));
    assertThat(read.searched().notes()).isEqualTo(LIBRARY.searched().notes());
    assertThat(read.searched().entrapmentRatio()).isEqualTo(LIBRARY.searched().entrapmentRatio());
    assertThat(read.searched().table().leucineVariants().spellingIn(Protein.of("P9"), "SAMPLER"))
        .contains("SAMPIER");
  }

  private static List<List<Object>> relations(SearchLibrary library) {
    return IntStream.range(0, library.assays().size())
        .mapToObj(
            row ->
                List.<Object>of(
                    library.targetOf(row),
                    library.familyOf(row),
                    library.isEntrapment(row),
                    library.table().isDerived(row)))
        .toList();
  }

  private static PreparedLibrary library() {
    List<Assay> assays = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      assays.add(Fixtures.assay(i, false, "P" + i / 3, "shared"));
    }
    assays.add(Fixtures.assay(9000, true, "unpaired"));
    for (String variant : List.of("SAMPLER", "SAMPIER")) {
      List<Protein> own = List.of(Protein.of(variant.contains("I") ? "P9" : "P8"));
      Fragments fragments = assays.get(0).fragments();
      assays.add(new Assay(Peptide.of(variant), 2, 402.2, 1, Double.NaN, own, false, fragments));
    }
    List<Fragment> ions = new ArrayList<>(List.of(Fragment.unannotated(201.1, 1)));
    for (NeutralLoss loss : NeutralLoss.values()) {
      for (IonType type : IonType.values()) {
        ions.add(new Fragment(300 + ions.size(), 0.1f, type, 300, 3, loss));
      }
    }
    Site unknown = new Site(Peptide.N_TERMINUS, new Modification(0, "Étiquette", Double.NaN));
    Peptide modified = new Peptide("AMK", List.of(unknown, new Site(1, Modification.OXIDATION)));
    List<Protein> named = List.of(new Protein("P1", "ONE_HUMAN", "One"));
    Assay unusual =
        new Assay(modified, 3, 400.5, Double.NaN, 0.9, named, false, Fragments.of(ions));
    DecoySettings decoys = DecoySettings.DEFAULTS.withEntrapmentRatio(0.5);
    return new PreparedLibrary(
        "key",
        SearchLibrary.prepare(AssayLibrary.of(assays), decoys, Workers.SERIAL),
        List.of(unusual));
  }
}
