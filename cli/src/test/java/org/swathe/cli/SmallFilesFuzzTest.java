package org.swathe.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.swathe.base.BadInputException;
import org.swathe.classifier.table.FeatureFile;
import org.swathe.report.export.Design;
import org.swathe.report.validate.Annotation;
import org.swathe.umpire.signal.UmpireParams;

/** The files that people write by hand. {@code -Dswathe.fuzz=N} tries more damaged copies. */
class SmallFilesFuzzTest {
  private static final int INPUTS = Integer.getInteger("swathe.fuzz", 100);
  private static final List<String> TOKENS =
      List.of(
          "",
          "-1",
          "0",
          "1e308",
          "NaN",
          "99999999999",
          "\"",
          "\n",
          "\t",
          ",",
          "[",
          "{",
          "(",
          "=",
          "null",
          "\\u0000",
          "/");

  static List<Arguments> readers() {
    return List.of(
        reader(
            "design", Design::read, "Run,Condition,BioReplicate,Control\na.mzML,A,1,0\nb,B,2,1\n"),
        reader(
            "annotation",
            Annotation::read,
            "run_id,precursor_id,leftWidth,rightWidth\n"
                + "a,AC(UniMod:4)K2,10,20.5\n"
                + "b,PEPTIDEK3,5,9\n"),
        reader(
            "scores",
            FeatureFile::read,
            "group_id,decoy,main_var_a,var_b\nt,0,1.5,2\nt,0,1,NA\nd,1,0.5,3\n"),
        reader(
            "settings",
            SettingsFile::read,
            "{\"library\": \"a.tsv\", \"runs\": [\"a.mzML\", \"b\"], \"seed\": 5, \"entrapment\":"
                + " true}"),
        reader(
            "params",
            UmpireParams::read,
            "SE.MS1PPM = 30\n"
                + "RPmax=25\n"
                + "SE.StartCharge=2\n"
                + "SE.EndRT=9\n"
                + "==window setting begin\n"
                + "400 425.5\n"
                + "==window setting end\n"));
  }

  private static Arguments reader(String name, Consumer<Path> read, String sound) {
    return Arguments.of(Named.of(name, read), sound);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("readers")
  void damageEndsInAResultOrAClearError(Consumer<Path> reader, String sound, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("damaged"), sound);
    reader.accept(file);
    Random random = new Random(1);
    int refused = 0;
    for (int input = 0; input < INPUTS; input++) {
      StringBuilder text = new StringBuilder(sound);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        String token =
            random.nextBoolean()
                ? TOKENS.get(random.nextInt(TOKENS.size()))
                : Character.toString(random.nextInt(256));
        text.replace(at, at + random.nextInt(5), token);
      }
      Files.writeString(file, text, ISO_8859_1);
      try {
        reader.accept(file);
      } catch (BadInputException e) {
        assertThat(e).hasMessageContaining(file.toString());
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(text.toString(), e);
      }
    }
    assertThat(refused).isBetween(1, INPUTS - 1);
  }
}
