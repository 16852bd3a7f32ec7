package org.swathe.spectra.mzml;

import java.nio.file.Path;
import java.util.List;
import org.swathe.spectra.ScanDetails.Analyser;
import org.swathe.spectra.SpectrumFormat;

/** Writes what comes before an mzML file's run: its content, source, software and instrument. */
final class MzmlHead {
  private static final String OPENING =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <indexedmzML xmlns="http://psi.hupo.org/ms/mzml">
      <mzML xmlns="http://psi.hupo.org/ms/mzml" version="1.1.0">
      <cvList count="2">
      <cv id="MS" fullName="Proteomics Standards Initiative Mass Spectrometry Ontology" \
      URI="https://purl.obolibrary.org/obo/ms.obo"/>
      <cv id="UO" fullName="Unit Ontology" URI="https://purl.obolibrary.org/obo/uo.obo"/>
      </cvList>
      <fileDescription>
      <fileContent>""";

  private static final String SOFTWARE =
      """
      </fileDescription>
      <softwareList count="1">
      <software id="swathe" version="1">
      <cvParam cvRef="MS" accession="MS:1000799" name="custom unreleased software tool" value="Swathe"/>
      </software>
      </softwareList>""";

  private MzmlHead() {}

  /** For what Swathe has made itself. */
  static void write(MzmlDocument out, Cv content) {
    out.line(OPENING);
    out.param(content, "");
    out.line("</fileContent>");
    out.line(SOFTWARE);
    instruments(out, "", List.of(Analyser.UNSTATED));
    processing(out, false, Analyser.UNSTATED);
  }

  static void write(MzmlDocument out, VendorRun origin) {
    out.line(OPENING);
    if (origin.levels().contains(1)) {
      out.param(Cv.MS1_SPECTRUM, "");
    }
    if (origin.levels().stream().anyMatch(level -> level != 1)) {
      out.param(Cv.MSN_SPECTRUM, "");
    }
    Path run = origin.run().toAbsolutePath().normalize();
    out.line("</fileContent>\n<sourceFileList count=\"1\">");
    out.line(
        "<sourceFile id=\"source\" name=\"%s\" location=\"%s\">"
            .formatted(
                MzmlDocument.escaped(String.valueOf(run.getFileName())),
                MzmlDocument.escaped(run.resolveSibling(".").normalize().toUri().toString())));
    if (origin.format() == SpectrumFormat.THERMO) {
      out.param("MS:1000768", "Thermo nativeID format", "");
      out.param("MS:1000563", "Thermo RAW format", "");
    } else {
      out.param("MS:1002819", "Bruker TDF nativeID format, combined spectra", "");
      out.param("MS:1002817", "Bruker TDF format", "");
    }
    out.line("</sourceFile>\n</sourceFileList>");
    out.line(SOFTWARE);
    instruments(out, origin.instrument(), origin.analysers());
    processing(out, origin.centroided(), origin.analysers().get(0));
  }

  /** The id of the instrument's configuration with that analyser. */
  static String configuration(Analyser analyser) {
    return analyser == Analyser.UNSTATED ? "instrument" : analyser.name();
  }

  private static void instruments(MzmlDocument out, String model, List<Analyser> analysers) {
    out.line("<instrumentConfigurationList count=\"" + analysers.size() + "\">");
    for (Analyser analyser : analysers) {
      out.line("<instrumentConfiguration id=\"" + configuration(analyser) + "\">");
      out.param("MS:1000031", "instrument model", model);
      if (analyser != Analyser.UNSTATED) {
        // The schema wants a source and a detector beside it, which are not read.
        out.line("<componentList count=\"3\">\n<source order=\"1\">");
        out.param("MS:1000008", "ionization type", "");
        out.line("</source>\n<analyzer order=\"2\">");
        analyser(out, analyser);
        out.line("</analyzer>\n<detector order=\"3\">");
        out.param("MS:1000026", "detector type", "");
        out.line("</detector>\n</componentList>");
      }
      out.line("</instrumentConfiguration>");
    }
    out.line("</instrumentConfigurationList>");
  }

  private static void analyser(MzmlDocument out, Analyser analyser) {
    switch (analyser) {
      case ION_TRAP -> out.param("MS:1000264", "ion trap", "");
      case ORBITRAP -> out.param("MS:1000484", "orbitrap", "");
      case ICR -> out.param("MS:1000079", "fourier transform ion cyclotron resonance", "");
      case ASTRAL ->
          out.param("MS:1003379", "asymmetric track lossless time-of-flight analyzer", "");
      case TOF -> out.param("MS:1000084", "time-of-flight", "");
      case UNSTATED -> out.param("MS:1000443", "mass analyzer type", "");
    }
  }

  private static void processing(MzmlDocument out, boolean centroided, Analyser usual) {
    out.line("<dataProcessingList count=\"1\">\n<dataProcessing id=\"written\">");
    out.line("<processingMethod order=\"0\" softwareRef=\"swathe\">");
    out.param("MS:1000544", "Conversion to mzML", "");
    if (centroided) {
      out.param("MS:1000035", "peak picking", "");
    }
    out.line("</processingMethod>\n</dataProcessing>\n</dataProcessingList>");
    out.line("<run id=\"run\" defaultInstrumentConfigurationRef=\"" + configuration(usual) + "\">");
  }
}
