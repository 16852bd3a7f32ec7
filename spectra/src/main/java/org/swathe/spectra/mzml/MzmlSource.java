package org.swathe.spectra.mzml;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.swathe.base.io.XmlScanner;
import org.swathe.spectra.IonTrace;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.ScanMode;
import org.swathe.spectra.ScanMode.Points;
import org.swathe.spectra.SelectedIon;
import org.swathe.spectra.Spectrum;
import org.swathe.spectra.SpectrumSource;
import org.swathe.spectra.binary.ArrayDecoder;
import org.swathe.spectra.binary.BadArrayException;

/** Reads mzML 1.0 and 1.1 from start to end. The index is ignored, as it is often wrong. */
public final class MzmlSource implements SpectrumSource {
  /** Files have a handful. */
  private static final int MAX_GROUPS = 10_000;

  private static final Cv[] NOT_TO_SEARCH = {
    Cv.CALIBRATION_SPECTRUM,
    Cv.PRECURSOR_SPECTRUM,
    Cv.NEUTRAL_GAIN_SPECTRUM,
    Cv.NEUTRAL_LOSS_SPECTRUM
  };
  private static final Cv[] WITHOUT_ISOTOPES = {Cv.DEISOTOPING, Cv.DECONVOLUTION};

  /** Sorted, because the decoding threads add to it too. */
  private final Set<String> notes = new ConcurrentSkipListSet<>();

  private final Set<Cv> driftTerms = EnumSet.noneOf(Cv.class);
  private final XmlScanner xml;
  private final Map<String, Terms> groups = new HashMap<>();
  private @Nullable Consumer<IonTrace> traces;

  /** What a spectrum or a chromatogram holds. */
  private record Entry(
      String id, Terms terms, List<Terms> precursors, Terms product, DataArrays arrays) {}

  public MzmlSource(Path file) {
    xml = XmlScanner.open(file);
  }

  @Override
  public @Nullable Parsed next(ArrayDecoder decoder) {
    while (xml.nextDescendant(1)) {
      if (xml.is("spectrum")) {
        return spectrum(entry(decoder));
      } else if (xml.is("chromatogram") && traces != null) {
        int held = decoder.heldBytes();
        Entry entry = entry(decoder);
        traces.accept(BadArrayException.located(xml.file(), entry.id(), () -> trace(entry)));
        decoder.release(held);
      } else if (xml.is("referenceableParamGroup")) {
        readGroup();
      } else if (xml.is("processingMethod")) {
        readProcessing();
      }
    }
    return null;
  }

  @Override
  public void sendTracesTo(Consumer<IonTrace> consumer) {
    traces = consumer;
  }

  @Override
  public List<String> finish() {
    for (Cv term : driftTerms) {
      notes.add("The " + term + " is not in 1/K0, so a search sums the peaks over it.");
    }
    return List.copyOf(notes);
  }

  @Override
  public void close() {
    xml.close();
  }

  private void readProcessing() {
    Cv step = new Terms().below(xml, groups).first(WITHOUT_ISOTOPES);
    if (step != null) {
      notes.add(
          "The file has been through "
              + step
              + ", so isotopes are missing and fewer peptides may be found.");
    }
  }

  private void readGroup() {
    if (groups.size() == MAX_GROUPS) {
      throw xml.error("there are more parameter groups than the limit of " + MAX_GROUPS);
    }
    groups.put(xml.attribute("id"), Terms.mindingUnknown().below(xml, groups));
  }

  private Entry entry(ArrayDecoder decoder) {
    String id = xml.attribute("id");
    Terms terms = new Terms();
    List<Terms> precursors = new ArrayList<>(1);
    Terms product = terms;
    DataArrays arrays = new DataArrays(decoder);
    for (int depth = xml.depth(); xml.nextDescendant(depth); ) {
      if (xml.is("binaryDataArray")) {
        arrays.read(xml, groups);
      } else if (xml.is("precursor") && precursors.size() < Spectrum.MAX_PRECURSORS) {
        precursors.add(new Terms().below(xml, groups));
      } else if (xml.is("product")) {
        product = new Terms().below(xml, groups);
      } else {
        terms.take(xml, groups);
      }
    }
    return new Entry(id, terms, precursors, product, arrays);
  }

  private Parsed spectrum(Entry entry) {
    Terms terms = entry.terms();
    List<SelectedIon> precursors = new ArrayList<>(entry.precursors().size());
    for (Terms precursor : entry.precursors()) {
      int charge = (int) precursor.number(Cv.CHARGE, 0);
      precursors.add(new SelectedIon(selectedMz(precursor), charge, isolation(precursor, terms)));
    }
    Spectrum header =
        new Spectrum(
            entry.id(),
            entry.arrays().isOptical() ? 0 : (int) terms.number(Cv.MS_LEVEL, 0),
            terms.number(Cv.START_TIME),
            precursors,
            Peaks.NONE,
            mode(entry));
    DataArrays arrays = entry.arrays();
    return new Parsed(
        header, () -> BadArrayException.located(xml.file(), entry.id(), () -> arrays.peaks(notes)));
  }

  private ScanMode mode(Entry entry) {
    Terms terms = entry.terms();
    double volts = voltage(terms);
    if (Double.isNaN(volts) && !entry.precursors().isEmpty()) {
      volts = voltage(entry.precursors().get(0));
    }
    Points points = terms.has(Cv.PUSH_FRAME) ? Points.PUSHES : Points.IONS;
    Cv drift = entry.arrays().drift();
    if (drift != null) {
      points = Points.DRIFT_BINS;
      driftTerms.add(drift);
    } else if (terms.has(Cv.DRIFT_TIME)) {
      driftTerms.add(Cv.DRIFT_TIME);
    }
    return new ScanMode(
        terms.has(Cv.PROFILE),
        terms.has(Cv.NEGATIVE),
        volts,
        terms.number(Cv.MOBILITY),
        terms.first(NOT_TO_SEARCH) == null ? points : Points.OTHER);
  }

  /** SelexION filters ions as FAIMS does. */
  private static double voltage(Terms terms) {
    return terms.number(Cv.FAIMS_VOLTAGE, terms.number(Cv.SELEXION_VOLTAGE));
  }

  private static double selectedMz(Terms precursor) {
    return precursor.number(Cv.SELECTED_MZ, precursor.number(Cv.MZ, precursor.number(Cv.TARGET)));
  }

  private static @Nullable IsolationWindow isolation(Terms precursor, Terms spectrum) {
    double target = precursor.number(Cv.TARGET, selectedMz(precursor));
    double lower = precursor.number(Cv.LOWER_LIMIT, target - precursor.number(Cv.LOWER_OFFSET));
    double upper = precursor.number(Cv.UPPER_LIMIT, target + precursor.number(Cv.UPPER_OFFSET));
    if (!(lower < upper)) {
      return null;
    }
    // Some writers put the mobility limits in the order of the ramp, which falls.
    double from = spectrum.number(Cv.LOWER_MOBILITY, Double.NEGATIVE_INFINITY);
    double to = spectrum.number(Cv.UPPER_MOBILITY, Double.POSITIVE_INFINITY);
    return new IsolationWindow(lower, upper, Math.min(from, to), Math.max(from, to));
  }

  private static IonTrace trace(Entry entry) {
    float[] intensity = entry.arrays().intensities();
    double[] seconds = intensity.length == 0 ? new double[0] : entry.arrays().seconds();
    ArrayDecoder.requireSameLength(seconds.length, intensity.length);
    double precursorMz =
        entry.precursors().isEmpty() ? Double.NaN : selectedMz(entry.precursors().get(0));
    return new IonTrace(entry.id(), precursorMz, selectedMz(entry.product()), seconds, intensity);
  }
}
