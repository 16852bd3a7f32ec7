package org.swathe.spectra;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.swathe.spectra.MadeRuns.clean;
import static org.swathe.spectra.MadeRuns.peaks;
import static org.swathe.spectra.MadeRuns.spectra;
import static org.swathe.spectra.MadeRuns.windows;
import static org.swathe.spectra.MadeRuns.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.swathe.base.Workers;
import org.swathe.spectra.mgf.MgfWriter;
import org.swathe.spectra.mzml.MzmlWriter;

class SpectrumFileTest {
  /** Its scans hold the pair (100, 2) as big-endian floats, and as zlib-packed doubles. */
  static final String MZXML =
      """
      <mzXML><msRun>
      <scan num="1" msLevel="1" retentionTime="PT1M30.5S" polarity="+">
        <peaks precision="32">QsgAAEAAAAA=</peaks>
        <scan num="2" msLevel="2" retentionTime="PT91S" compensationVoltage="-45">
          <precursorMz precursorCharge="2" windowWideness="25"> 412.5 </precursorMz>
          <peaks precision="64" compressionType="zlib">eJxziGQAAwcIxQAAC0cA2g==</peaks>
        </scan>
      </scan>
      <scan num="3" msLevel=""><peaks/></scan>
      </msRun></mzXML>\
      """;

  static final List<IonTrace> TRACES =
      List.of(
          new IonTrace("y7 <\"&'> é", 500.25, 700.125, new double[] {1.1, 2.2}, new float[] {3, 0}),
          new IonTrace("i0", 500.25, Double.NaN, new double[] {5}, new float[] {1e9f}));

  @TempDir Path folder;

  @Property(seed = "1", tries = 60)
  void mzmlKeepsEveryValue(
      @ForAll @Size(max = 40) float[] points,
      @ForAll @IntRange(min = -3, max = 6) int charge,
      @ForAll @DoubleRange(max = 1e4) double seconds,
      @ForAll boolean profile,
      @ForAll boolean negative)
      throws IOException {
    Spectrum written =
        new Spectrum(
            "frame=1 a=<&>",
            2,
            seconds,
            List.of(new SelectedIon(410.5, charge, new IsolationWindow(400, 425, 0.7, 1.1))),
            new Peaks(points, points, points.length == 0 ? null : points),
            new ScanMode(profile, negative, -45, 0.9));
    Path file = Files.createTempFile("swathe", ".mzML");
    try {
      MzmlWriter.write(file, 1, List.of(written));
      assertThat(spectra(file)).usingRecursiveComparison().isEqualTo(List.of(written));
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void mzmlHasATrueIndexAndChecksum() throws Exception {
    String xml = Files.readString(write(folder, clean()), ISO_8859_1);
    Matcher offsets = Pattern.compile("idRef=\"(.*?)\">(\\d+)<").matcher(xml);
    for (int index = 0; index < clean().size(); index++) {
      assertThat(offsets.find()).isTrue();
      assertThat(xml.substring(Integer.parseInt(offsets.group(2))))
          .startsWith("<spectrum index=\"" + index + "\" id=\"" + offsets.group(1));
    }
    assertThat(xml).contains("<indexListOffset>" + xml.indexOf("<indexList ") + "<");
    String summed = xml.substring(0, xml.indexOf("<fileChecksum>") + "<fileChecksum>".length());
    byte[] sum = MessageDigest.getInstance("SHA-1").digest(summed.getBytes(ISO_8859_1));
    assertThat(xml).contains(HexFormat.of().formatHex(sum));
  }

  @Test
  void mzmlTermsMayComeFromAGroup() throws IOException {
    String xml =
        """
        <x:mzML xmlns:x="u"><!-- <spectrum> -->
        <x:referenceableParamGroup id="g"><x:cvParam value='2' accession='MS:1000511'/>
        <x:cvParam accession="MS:1000128"/></x:referenceableParamGroup>
        <x:spectrum id="a"><x:referenceableParamGroupRef ref="g"/></x:spectrum></x:mzML>\
        """;
    Spectrum spectrum = spectra(Files.writeString(folder.resolve("a"), xml)).get(0);
    assertThat(spectrum.level()).isEqualTo(2);
    assertThat(spectrum.mode().profile()).isTrue();
    assertThat(spectrum.seconds()).isNaN();
  }

  @Test
  void readsNestedMzxml() throws IOException {
    List<Spectrum> spectra = spectra(Files.writeString(folder.resolve("a.mzXML"), MZXML));
    assertThat(spectra).extracting(Spectrum::level).containsExactly(1, 2, 0);
    assertThat(spectra.get(0).seconds()).isEqualTo(90.5);
    assertThat(spectra.get(1).precursor())
        .isEqualTo(new SelectedIon(412.5, 2, windows(400, 425).get(0)));
    assertThat(spectra.get(1).mode().faimsVolts()).isEqualTo(-45);
    for (Spectrum spectrum : spectra.subList(0, 2)) {
      assertThat(spectrum.peaks()).usingRecursiveComparison().isEqualTo(peaks(100, 2));
    }
  }

  @Test
  void writesAndReadsMgf() throws IOException {
    Spectrum written =
        Spectrum.fragments(
            "a=b c", 61.5, SelectedIon.ion(500.25, 2), peaks(100.5, 7, 200.25, 0.125));
    Path file = folder.resolve("a.mgf");
    MgfWriter.write(file, List.of(written));
    assertThat(Files.readString(file))
        .isEqualTo(
            "BEGIN IONS\nTITLE=a=b c\nSCANS=1\nRTINSECONDS=61.5\nPEPMASS=500.25\nCHARGE=2+\n"
                + "100.5 7\n200.25 0.125\nEND IONS\n\n");
    assertThat(spectra(file)).usingRecursiveComparison().isEqualTo(List.of(written));
  }

  @ParameterizedTest
  @CsvSource({
    "PEPMASS=500, 4",
    "PEPMASS=500 9 2+|CHARGE=3+, 2",
    "CHARGE=2+ and 3+, 0",
    "CHARGE=1-, -1"
  })
  void findsAnMgfCharge(String lines, int charge) throws IOException {
    String text = "CHARGE=4+|BEGIN IONS|" + lines + "|END IONS";
    Path file = Files.writeString(folder.resolve("a.mgf"), text.replace('|', '\r'));
    assertThat(spectra(file).get(0).precursors().get(0).charge()).isEqualTo(charge);
  }

  @ParameterizedTest
  @CsvSource({"BEGIN IONS|1 2|3 x|END IONS, 'line 3: \"x\" is not'", "BEGIN IONS|1 2, truncated"})
  void namesTheFaultOfAnMgf(String lines, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("a.mgf"), lines.replace('|', '\n'));
    assertThatThrownBy(() -> spectra(file)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.mzML", "a b?#%.sqMass"})
  void writesAndReadsChromatograms(String name) {
    Path file = folder.resolve(name);
    SpectrumFile.writeTraces(file, TRACES);
    assertThat(SpectrumFile.traces(file))
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .isEqualTo(TRACES);
    assertThat(SpectrumFile.holdsOnlyTraces(file)).isTrue();
    assertThat(SpectrumFile.holdsOnlyTraces(write(folder, clean()))).isFalse();
  }

  @Test
  void mzxmlMayPutTheSignInsideADuration() throws IOException {
    Path file = Files.writeString(folder.resolve("a.mzXML"), MZXML.replace("PT1M30.5S", "PT-1S"));
    assertThat(FileSummary.of(file, Workers.SERIAL).firstSeconds()).isEqualTo(-1);
  }
}
