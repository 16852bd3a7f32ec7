package org.swathe.spectra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.swathe.spectra.MadeRuns.WINDOWS;
import static org.swathe.spectra.MadeRuns.content;
import static org.swathe.spectra.MadeRuns.edit;
import static org.swathe.spectra.MadeRuns.peaks;
import static org.swathe.spectra.MadeRuns.read;
import static org.swathe.spectra.MadeRuns.scan;
import static org.swathe.spectra.MadeRuns.spectra;
import static org.swathe.spectra.MadeRuns.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.base.BadInputException;

/**
 * A term that changes what the peaks mean is read, noted or refused. Accessions are of PSI-MS
 * 4.1.257.
 */
class RunTermsTest {
  private static final String MOBILITY = "accession=\"MS:1000786\"[^>]*";
  private static final String UNCOMPRESSED = "accession=\"MS:1000576\"[^>]*";
  private static final String POSITIVE = "accession=\"MS:1000130\"[^>]*";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "MS:1003006, '', ''",
    "MS:1003008, '', ''",
    "MS:1003155, '', ''",
    "MS:1003155, '', MS:1002814",
    "MS:1002893, '', MS:1002814",
    "MS:1002816, '', MS:1002814",
    "MS:1003007, '', MS:1002814",
    "MS:1003154, '', MS:1002814",
    "MS:1002477, '', MS:1002814",
    "MS:1000786, Ion Mobility, ''",
    "MS:1000786, 1/K0, ''",
    "MS:1000786, mean inverse reduced ion mobility array, ''"
  })
  void anArrayOfInverseMobilitiesIsRead(String accession, String value, String unit) {
    Run run = read(with(MOBILITY, term(accession, value, unit)));
    assertThat(run.scans(0).mobility()[0]).containsExactly(0.75f, 1, 1.25f);
    assertThat(run.notes()).containsExactly("The run has ion mobility.");
  }

  @ParameterizedTest
  @CsvSource({
    "MS:1002477, '', UO:0000028",
    "MS:1003153, '', UO:0000010",
    "MS:1003156, '', ''",
    "MS:1002893, '', ''",
    "MS:1002816, '', UO:0000028",
    "MS:1003007, '', UO:0000028",
    "MS:1003154, '', UO:0000028",
    "MS:1003008, '', UO:0000028",
    "MS:1000786, Ion Mobility, UO:0000028",
    "MS:1000786, drift time, ''"
  })
  void anyOtherMobilityIsSummedOverAndNamed(String accession, String value, String unit) {
    Run run = read(with(MOBILITY, term(accession, value, unit)));
    assertThat(run.scans(0).mobility()).isNull();
    assertThat(run.scans(0).intensity()[0]).containsExactly(1, 6);
    assertThat(run.notes()).anyMatch(note -> note.contains(accession) && note.contains("sums"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MS:1000516",
        "MS:1000517",
        "MS:1002478",
        "MS:1002529",
        "MS:1002530",
        "MS:1002742",
        "MS:1003143"
      })
  void anArrayThatOnlyDescribesThePeaksIsPassedOver(String accession) {
    // Even in an encoding that is not read.
    Path file = with(MOBILITY, term(accession, "", "") + "><cvParam " + term("MS:1003090", "", ""));
    assertThat(read(file).scans(0).intensity()[0]).containsExactly(1, 2, 4);
  }

  @ParameterizedTest
  @CsvSource({
    "MS:1003089, delta prediction",
    "MS:1003090, linear prediction",
    "MS:1003826, coordinate grid",
    "MS:1000520, 16-bit",
    "MS:1001479, ASCII string",
    "MS:1002841, its name",
    "MS:1009999, its name",
    "IMS:1000101, its name"
  })
  void anEncodingThatIsNotReadIsRefusedByName(String accession, String name) {
    String term = term(accession, "", "");
    assertRefused(with(UNCOMPRESSED, term), accession, name);
    assertRefused(with(UNCOMPRESSED, "$0><cvParam " + term), accession, name);
    Path grouped =
        with("cvParam cvRef=\"MS\" " + UNCOMPRESSED, "$0><referenceableParamGroupRef ref=\"g\"/");
    String group =
        "<referenceableParamGroup id=\"g\"><cvParam " + term + "></referenceableParamGroup>";
    assertRefused(
        edit(grouped, xml -> xml.replace("<softwareList", group + "<softwareList")),
        accession,
        name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<cvParam[^>]*MS:1000576[^>]*> | '' | how it is compressed",
        "<cvParam[^>]*MS:1000521[^>]*> | '' | what type",
        "MS:1000514 | MS:1003143 | mass array",
        "MS:1000786 | MS:1000514 | more than one m/z array",
        "MS:1000786 | MS:1000515 | more than one intensity array",
        "MS:1000786 | MS:1003157 | MS:1003158",
        "MS:1000786 | MS:1003158 | MS:1003157",
        "UO:0000010\" unitName=\"second | UO:0000033\" unitName=\"day | unit day",
        "<scan> | <scan><referenceableParamGroupRef ref=\"lost\"/> | \"lost\" is not defined"
      })
  void whatWouldHaveToBeGuessedIsRefused(String pattern, String replacement, String cause) {
    assertRefused(with(pattern, replacement), cause);
  }

  @ParameterizedTest
  @CsvSource({
    "UO:0000032, hour, 3600",
    "UO:0000031, minute, 60",
    "MS:1000038, minute, 60",
    "'', Minutes, 60",
    "UO:0000028, '', 0.001",
    "'', '', 1"
  })
  void aTimeIsReadInItsUnit(String accession, String name, double seconds) {
    Path file = with("UO:0000010\" unitName=\"second", accession + "\" unitName=\"" + name);
    assertThat(read(file).survey().seconds()[1]).isEqualTo(seconds);
  }

  @ParameterizedTest
  @ValueSource(strings = {"MS:1000928", "MS:1000341", "MS:1000325", "MS:1000326"})
  void aSpectrumOfSomethingElseIsSkippedAndCounted(String accession) {
    Run run = read(edit(plain(), xml -> xml.replaceFirst(POSITIVE, term(accession, "", ""))));
    assertThat(run.survey().seconds()).containsExactly(1, 2, 3, 4);
    assertThat(run.notes()).anyMatch(note -> note.contains("calibrant") && note.endsWith(": 1."));
  }

  @ParameterizedTest
  @CsvSource({"<scan>, MS:1001581", "<scan>, MS:1003371", "<selectedIon>, MS:1001581"})
  void aCompensationVoltageIsFoundWhereverItStands(String element, String accession) {
    Path file = with(element, "$0<cvParam " + term(accession, "-45", "") + ">");
    assertThat(spectra(file).get(1).mode().faimsVolts()).isEqualTo(-45);
  }

  @ParameterizedTest
  @CsvSource({"MS:1000544, MS:1000033", "MS:1000544, MS:1000034", "MS:1000795, MS:1002476"})
  void whatIsLostIsNoted(String place, String accession) {
    assertThat(read(with(place, accession)).notes()).anyMatch(note -> note.contains(accession));
  }

  @Test
  void aMobilityArrayOfAnotherLengthIsNoted() {
    Run run = read(with("(Ion Mobility[^>]*>\\s*<binary>)[^<]*", "$1AACAPw=="));
    assertThat(run.scans(0).mobility()).isNull();
    assertThat(run.notes()).anyMatch(note -> note.contains("Mobility arrays"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"&#%d;", "&#x%x;", "&#x%04X;&#10;", "&#13;&#xA;%c"})
  void base64MayBeSpeltInCharacterReferences(String spelling) {
    String expected = content(read(plain()));
    Pattern character = Pattern.compile("(?<=<binary>[^<]{0,99})[^<]");
    Path file =
        edit(
            plain(),
            xml ->
                character
                    .matcher(xml)
                    .replaceAll(one -> spelling.formatted((int) one.group().charAt(0))));
    assertThat(content(read(file))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"&amp;", "&#;", "&#x;", "&#299;", "&#4294967339;", "&"})
  void anyOtherReferenceInBase64IsDamage(String reference) {
    assertRefused(with("</binary>", reference + "$0"), "base64");
  }

  @ParameterizedTest
  @CsvSource({"compressionType, zstd", "precision, 16", "byteOrder, middle", "pairOrder, int-m/z"})
  void mzxmlPeaksInAnUnknownFormAreRefused(String attribute, String value) throws IOException {
    String xml =
        "<mzXML><scan><peaks %s=\"%s\">AAAAAAAAAAA=</peaks></scan></mzXML>"
            .formatted(attribute, value);
    assertRefused(Files.writeString(folder.resolve("a.mzXML"), xml), attribute, value);
  }

  private static String term(String accession, String value, String unit) {
    return "accession=\"%s\" name=\"its name\" value=\"%s\" unitAccession=\"%s\"/"
        .formatted(accession, value, unit);
  }

  private Path with(String pattern, String replacement) {
    return edit(plain(), xml -> xml.replaceAll(pattern, replacement));
  }

  /** Two of the three peaks are one m/z at two mobilities. */
  private Path plain() {
    Peaks peaks =
        new Peaks(
            new float[] {300, 500, 500}, new float[] {1, 2, 4}, new float[] {0.75f, 1, 1.25f});
    List<Spectrum> spectra = new ArrayList<>();
    for (int cycle = 0; cycle < 5; cycle++) {
      spectra.add(Spectrum.survey("s", cycle, peaks));
      spectra.add(scan(cycle + 0.5, WINDOWS.get(0), peaks));
    }
    return write(folder, spectra);
  }

  private static void assertRefused(Path file, String... words) {
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContainingAll(words);
  }
}
