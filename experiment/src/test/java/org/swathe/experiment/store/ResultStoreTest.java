package org.swathe.experiment.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.swathe.base.BadInputException;
import org.swathe.engine.result.Chromatogram;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.RunResult;
import org.swathe.experiment.Fixtures;

class ResultStoreTest {
  private static final RunIdentity IDENTITY = new RunIdentity("1@2", "abc");

  @TempDir private Path folder;

  @Test
  void givesBackWhatWasStoredAcrossManyBuffers() {
    List<Identification> found = new ArrayList<>();
    for (int assay = 0; assay < 1500; assay++) {
      found.add(Fixtures.found(assay, assay / 7.0, 0.01, assay, new float[assay % 5]));
    }
    RunResult result = Fixtures.result(found);
    new ResultStore(folder, "key").write("run", IDENTITY, result);
    ResultStore reopened = new ResultStore(folder, "key");
    assertThat(reopened.identity("run")).contains(IDENTITY);
    RunResult read = reopened.result("run");
    assertThat(read.identifications().stream().map(Identification::peak).toList())
        .isEqualTo(found.stream().map(Identification::peak).toList());
    assertThat(Fixtures.result(read.identifications().subList(1495, 1500)))
        .usingRecursiveComparison()
        .withComparatorForType(Float::compare, Float.class)
        .isEqualTo(Fixtures.result(found.subList(1495, 1500)));
    assertThat(read).usingRecursiveComparison().ignoringFields("identifications").isEqualTo(result);
  }

  @Test
  void keepsSubscoresAndATraceLongerThanItsBuffer() {
    float[] seconds = new float[Encoder.BUFFER_BYTES];
    Arrays.fill(seconds, 2.5f);
    Chromatogram traces =
        new Chromatogram(seconds, new float[][] {{1, 2}}, new float[][] {{3, 4}}, new float[0][]);
    Identification found =
        new Identification(
            4, 1, 0, 0, Fixtures.found(4, 1, 0, 1).peak(), null, traces, new float[] {7, 8});
    new ResultStore(folder, "key").write("run", IDENTITY, Fixtures.result(List.of(found)));
    ResultStore reopened = new ResultStore(folder, "key");
    Chromatogram read = reopened.chromatograms("run").get(4);
    assertThat(read.seconds()).isEqualTo(seconds);
    assertThat(read.fragments()).isDeepEqualTo(traces.fragments());
    assertThat(read.corrected()).isDeepEqualTo(traces.corrected());
    assertThat(reopened.result("run").identifications().get(0).subscores()).containsExactly(7, 8);
  }

  @Test
  void aResultThatIsCutShortOrHasAnyByteChangedIsRefusedByName() throws IOException {
    new ResultStore(folder, "key").write("run", IDENTITY, Fixtures.result(List.of()));
    Path file = folder.resolve("run.result");
    byte[] whole = Files.readAllBytes(file);
    for (int at = 0; at < whole.length; at++) {
      Files.write(file, Arrays.copyOf(whole, at));
      assertRefused("damaged");
      byte[] changed = whole.clone();
      changed[at] ^= 3;
      Files.write(file, changed);
      assertRefused(at >= 4 && at < 8 && changed[at] > whole[at] ? "newer" : "damaged");
    }
  }

  @Test
  void aNewerSchemaOrScoringOrAnotherKindOfFileIsRefused() throws IOException {
    Path file = folder.resolve("run.result");
    String newer = Origin.parse("key").atRevision(Origin.SCORING_REVISION + 1).key();
    new ResultStore(folder, newer).write("run", IDENTITY, Fixtures.result(List.of()));
    assertRefused("newer version of Swathe wrote it (scoring revision");
    byte[] bytes = Files.readAllBytes(file);
    bytes[Integer.BYTES]++;
    Files.write(file, bytes);
    assertRefused("newer version of Swathe wrote it (schema version");
    new StoredMatches(file, "key").write(IDENTITY, List.of());
    assertRefused("damaged");
  }

  @Test
  void aResultOfOtherSettingsIsAbsentAndSaysWhich() {
    new ResultStore(folder, "seed=1\nb=2").write("run", IDENTITY, Fixtures.result(List.of()));
    ResultStore other = new ResultStore(folder, "seed=3\nb=2");
    assertThat(other.identity("run")).isEmpty();
    assertThat(other.whyOutdated("run")).contains("its stored result differs in seed");
  }

  private void assertRefused(String cause) {
    assertThatThrownBy(() -> new ResultStore(folder, "key").identity("run"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("run.result", cause);
  }

  @Test
  void aRunIsTheSameAfterCopyingButNotAfterAChange() throws IOException {
    Path run = Files.writeString(folder.resolve("run.mzML"), "123456789");
    RunIdentity identity = RunIdentity.of(run);
    // The published check values of CRC-32 and CRC-32C.
    assertThat(identity.checksum()).isEqualTo("cbf43926" + "e3069283");
    Files.setLastModifiedTime(run, FileTime.fromMillis(1000));
    assertThat(identity.matches(run)).isTrue();
    Files.setLastModifiedTime(Files.writeString(run, "123456780"), FileTime.fromMillis(2000));
    assertThat(identity.matches(run)).isFalse();
  }
}
