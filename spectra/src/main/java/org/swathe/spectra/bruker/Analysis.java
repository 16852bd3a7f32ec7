package org.swathe.spectra.bruker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.swathe.base.io.DecimalParser;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.SelectedIon;
import org.swathe.spectra.binary.ArrayDecoder;
import org.swathe.spectra.bruker.Tables.Row;

/** What analysis.tdf says of a run: its frames, with their calibrations and windows. */
final class Analysis {
  private static final String METADATA = "GlobalMetadata";
  private static final int NEWEST_SCHEMA = 3;

  /** Doubles hold whole numbers up to here. */
  private static final long MAX_ADDRESS = 1L << 53;

  private final Map<String, String> metadata;
  private final List<Frame> frames = new ArrayList<>();
  private final Map<Long, List<Selection>> selectionsByFrame = new HashMap<>();

  final int compression;
  final int tofBins;
  final double lowestMz;
  final double highestMz;

  Analysis(Tables tables) {
    metadata = metadata(tables);
    if (number("ClosedProperly") == 0) {
      throw tables.damaged(
          METADATA, "the run was not closed, so it is cut short or still being acquired");
    }
    if (number("SchemaVersionMajor") > NEWEST_SCHEMA) {
      throw tables.unsupported(
          METADATA,
          "this is version %s of the TDF format, and Swathe reads versions 1 to %d"
              .formatted(metadata.get("SchemaVersionMajor"), NEWEST_SCHEMA));
    }
    compression = (int) number("TimsCompressionType");
    if (compression != 1 && compression != 2) {
      throw tables.unsupported(
          METADATA,
          "its compression type "
              + metadata.get("TimsCompressionType")
              + " is not one that Swathe reads");
    }
    tofBins = (int) number("DigitizerNumSamples");
    lowestMz = number("MzAcqRangeLower");
    highestMz = number("MzAcqRangeUpper");
    if (tofBins <= 0) {
      throw tables.damaged(METADATA, "it does not give DigitizerNumSamples");
    }
    readFrames(tables);
    readSelections(tables);
  }

  static Map<String, String> metadata(Tables tables) {
    Map<String, String> values = new HashMap<>();
    tables.forEach(METADATA, row -> values.put(row.text("Key"), row.text("Value")));
    return values;
  }

  String instrument() {
    String name = metadata.getOrDefault("InstrumentName", "");
    return name.equals("<unknown>") ? "" : name;
  }

  /** In the order of acquisition. */
  List<Frame> frames() {
    return frames;
  }

  /** By rising scan, and not overlapping. An MS1 frame has none. */
  List<Selection> selections(Frame frame) {
    return frame.type() == Frame.MS1
        ? List.of()
        : selectionsByFrame.getOrDefault(frame.id(), List.of());
  }

  boolean isDda() {
    return hasFrames(Frame.DDA_PASEF) && !hasFrames(Frame.DIA_PASEF);
  }

  private double number(String key) {
    return new DecimalParser().parse(metadata.getOrDefault(key, "").strip());
  }

  private boolean hasFrames(int type) {
    return frames.stream().anyMatch(frame -> frame.type() == type);
  }

  private void readFrames(Tables tables) {
    Map<Long, MzCalibration> mz = new HashMap<>();
    tables.forEach("MzCalibration", row -> mz.put(row.id("Id"), mzCalibration(row)));
    Map<Long, MobilityCalibration> mobility = new HashMap<>();
    tables.forEach(
        "TimsCalibration",
        row ->
            mobility.put(
                row.id("Id"),
                new MobilityCalibration(
                    (int) row.id("ModelType"),
                    coefficients(row, MobilityCalibration.COEFFICIENTS))));
    tables.forEach(
        "Frames",
        row -> {
          String place = "frame " + row.id("Id");
          MzCalibration ownMz = mz.get(row.id("MzCalibration"));
          MobilityCalibration ownMobility = mobility.get(row.id("TimsCalibration"));
          if (ownMz == null || ownMobility == null) {
            throw tables.damaged(place, "its calibration is missing");
          }
          if (!ownMz.isKnown() || !ownMobility.isKnown()) {
            String model =
                ownMz.isKnown()
                    ? "mobility calibration has model " + ownMobility.model()
                    : "m/z calibration has model " + ownMz.model();
            throw tables.unsupported(
                place, "its " + model + ", in a form that Swathe does not know");
          }
          frames.add(frame(row, ownMz, ownMobility));
          requirePlausible(frames.get(frames.size() - 1), tables);
        });
    frames.sort(Comparator.comparingLong(Frame::id));
  }

  private static MzCalibration mzCalibration(Row row) {
    return new MzCalibration(
        (int) row.id("ModelType"),
        row.optional("DigitizerTimebase"),
        row.optional("DigitizerDelay"),
        row.optional("T1"),
        row.optional("T2"),
        row.optional("dC1"),
        row.optional("dC2"),
        coefficients(row, MzCalibration.COEFFICIENTS));
  }

  private static double[] coefficients(Row row, int count) {
    double[] c = new double[count];
    Arrays.setAll(c, i -> row.optional("C" + i));
    return c;
  }

  private static Frame frame(Row row, MzCalibration mz, MobilityCalibration mobility) {
    return new Frame(
        row.id("Id"),
        row.number("Time"),
        row.text("Polarity").equals("-"),
        (int) row.id("MsMsType"),
        row.count("TimsId", MAX_ADDRESS),
        (int) row.count("NumScans", Frame.MAX_SCANS),
        (int) row.count("NumPeaks", ArrayDecoder.MAX_POINTS),
        row.optional("MaxIntensity"),
        row.optional("SummedIntensities"),
        row.optional("AccumulationTime"),
        mz.at(row.optional("T1"), row.optional("T2")),
        mobility);
  }

  /** The calibrations must rise with time of flight and fall with the scan, to possible values. */
  private void requirePlausible(Frame frame, Tables tables) {
    if (!List.of(Frame.MS1, Frame.ONE_WINDOW, Frame.DDA_PASEF, Frame.DIA_PASEF, Frame.PRM_PASEF)
        .contains(frame.type())) {
      throw tables.unsupported(
          frame.place(), "its MsMsType " + frame.type() + " is not one that Swathe reads");
    }
    double lowest = frame.mz().mz(0);
    double highest = frame.mz().mz(tofBins);
    if (!(lowest > 0 && lowest < highest && highest < 1e6)) {
      throw tables.damaged(frame.place(), "its m/z calibration gives impossible values");
    }
    double first = frame.mobility().inverseMobility(0);
    double last = frame.mobility().inverseMobility(frame.scans());
    if (!(last > 0 && last <= first && first < 100)) {
      throw tables.damaged(frame.place(), "its mobility calibration gives impossible values");
    }
  }

  private void readSelections(Tables tables) {
    if (hasFrames(Frame.ONE_WINDOW)) {
      tables.forEach(
          "FrameMsMsInfo",
          row -> {
            double mz = row.number("TriggerMass");
            int charge = (int) row.optional("PrecursorCharge");
            add(
                row,
                new Selection(
                    0,
                    Frame.MAX_SCANS,
                    window(mz, row),
                    row.optional("CollisionEnergy"),
                    mz,
                    charge));
          });
    }
    if (hasFrames(Frame.DDA_PASEF)) {
      Map<Long, SelectedIon> ions = new HashMap<>();
      tables.forEach("Precursors", row -> ions.put(row.id("Id"), ion(row)));
      SelectedIon unknown = SelectedIon.ion(Double.NaN, 0);
      tables.forEach(
          "PasefFrameMsMsInfo",
          row -> add(row, selection(row, ions.getOrDefault(row.id("Precursor"), unknown))));
    }
    if (hasFrames(Frame.PRM_PASEF)) {
      tables.forEach(
          "PrmFrameMsMsInfo", row -> add(row, selection(row, SelectedIon.ion(Double.NaN, 0))));
    }
    selectionsByFrame.values().forEach(selections -> arrange(selections, tables));
    if (hasFrames(Frame.DIA_PASEF)) {
      readWindowGroups(tables);
    }
    for (Frame frame : frames) {
      if (frame.type() != Frame.MS1
          && frame.type() != Frame.DDA_PASEF
          && selections(frame).isEmpty()) {
        throw tables.damaged(frame.place(), "it has no isolation windows");
      }
    }
  }

  private void readWindowGroups(Tables tables) {
    Map<Long, List<Selection>> groups = new HashMap<>();
    tables.forEach(
        "DiaFrameMsMsWindows",
        row ->
            groups
                .computeIfAbsent(row.id("WindowGroup"), group -> new ArrayList<>())
                .add(selection(row, SelectedIon.ion(Double.NaN, 0))));
    groups.values().forEach(selections -> arrange(selections, tables));
    tables.forEach(
        "DiaFrameMsMsInfo",
        row ->
            selectionsByFrame.put(
                row.id("Frame"), groups.getOrDefault(row.id("WindowGroup"), List.of())));
  }

  private void add(Row row, Selection selection) {
    selectionsByFrame.computeIfAbsent(row.id("Frame"), frame -> new ArrayList<>(1)).add(selection);
  }

  private static SelectedIon ion(Row row) {
    double monoisotopic = row.optional("MonoisotopicMz");
    return SelectedIon.ion(
        monoisotopic > 0 ? monoisotopic : row.optional("LargestPeakMz"),
        (int) row.optional("Charge"));
  }

  private static Selection selection(Row row, SelectedIon ion) {
    double centre = row.number("IsolationMz");
    return new Selection(
        (int) row.count("ScanNumBegin", Frame.MAX_SCANS),
        (int) row.count("ScanNumEnd", Frame.MAX_SCANS),
        window(centre, row),
        row.optional("CollisionEnergy"),
        ion.mz() > 0 ? ion.mz() : centre,
        ion.charge());
  }

  private static IsolationWindow window(double centre, Row row) {
    double half = row.number("IsolationWidth") / 2;
    return IsolationWindow.of(centre - half, centre + half);
  }

  /** A quadrupole has one position at a time. */
  private static void arrange(List<Selection> selections, Tables tables) {
    selections.sort(
        Comparator.comparingInt(Selection::firstScan).thenComparingInt(Selection::endScan));
    int reached = 0;
    for (Selection selection : selections) {
      if (selection.firstScan() < reached
          || selection.endScan() < selection.firstScan()
          || selection.window().widthMz() < 0) {
        throw tables.damaged(
            "window at m/z " + selection.window().centreMz(),
            "its width or its range of scans is negative, or it shares scans with another");
      }
      reached = selection.endScan();
    }
  }
}
