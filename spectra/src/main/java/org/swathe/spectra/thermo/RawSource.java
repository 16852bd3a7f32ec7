package org.swathe.spectra.thermo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.ScanDetails;
import org.swathe.spectra.ScanDetails.Activation;
import org.swathe.spectra.ScanDetails.Analyser;
import org.swathe.spectra.ScanMode;
import org.swathe.spectra.Spectrum;
import org.swathe.spectra.SpectrumSource;
import org.swathe.spectra.binary.ArrayDecoder;
import org.swathe.spectra.peaks.Centroids;
import org.swathe.spectra.peaks.PeakLists;
import org.swathe.spectra.thermo.EventRecord.Reaction;
import org.swathe.spectra.vendor.BinaryFile;
import org.swathe.spectra.vendor.Disagreements;
import org.swathe.spectra.vendor.ForeignRuns;

/**
 * Reads the centroids of a Thermo .raw file. Reference, lock-mass and flagged peaks are kept, as
 * the vendor's library has kept them in conversions since 2020.
 *
 * <p>Thermo does not publish the layout. It is known from public files and their conversions, and
 * from the notes of the OpenReadout project.
 */
public final class RawSource implements SpectrumSource {
  /** The first bytes of every file, as ISO-8859-1. */
  public static final String SIGNATURE = "\u0001\u00a1F\0i\0n\0n\0i\0g\0a\0n\0";

  private final BinaryFile file;
  private final RawLayout layout;
  private final Cursor index;
  private final Cursor events;
  private final ScanParameters parameters;
  private final Isolations precursors;
  private final boolean checksumHolds;
  private final Disagreements disagreements = new Disagreements();
  private final AtomicInteger profiles = new AtomicInteger();
  private int scansRead;

  public RawSource(Path path) {
    file = new BinaryFile(path, ForeignRuns.convertCentroids(path));
    try {
      if (!new String(file.bytes(0, SIGNATURE.length(), "header"), ISO_8859_1).equals(SIGNATURE)) {
        throw new BadInputException(path, "this Thermo file is packed", "Unpack it first");
      }
      layout = new RawLayout(file);
      parameters = new ScanParameters(file, layout);
      index = new Cursor(file, layout.scanIndex, "scan index");
      events = new Cursor(file, layout.scanEvents, "scan events");
      events.skip(4);
      precursors = new Isolations(file, layout);
      checksumHolds = RawLayout.checksumHolds(file);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  @Override
  public @Nullable Parsed next(ArrayDecoder decoder) {
    if (scansRead == layout.scans) {
      if (events.position() != layout.scanParameters) {
        throw file.damaged("scan events", "they do not end where the scan parameters begin");
      }
      return null;
    }
    IndexRow row = IndexRow.read(index, layout, layout.firstScan + scansRead++);
    if (!Packet.isKnownType(row.packetType())) {
      throw file.unsupported(
          row.place(), "its packet type " + row.packetType() + " is not one that Swathe reads");
    }
    file.require(row.address(), row.bytes(), row.place());
    parameters.nextScan();
    Spectrum header = header(row, EventRecord.read(events, layout.version));
    return new Parsed(header, () -> peaks(row, header.details().analyser()), row.bytes());
  }

  @Override
  public String instrument() {
    return layout.instrument;
  }

  @Override
  public int usefulThreads() {
    return Integer.MAX_VALUE;
  }

  /** A few odd scans may be an instrument's habit; if most are odd, the file is misread. */
  @Override
  public List<String> finish() {
    if (2 * disagreements.count() > layout.scans) {
      throw file.damaged("scan index", "most scans differ from it in base peak or total current");
    }
    List<String> notes = new ArrayList<>(disagreements.notes("scan"));
    if (!checksumHolds) {
      notes.add("The file's checksum does not hold, so it has changed since it was acquired.");
    }
    if (profiles.get() > 0) {
      notes.add("Scans that store only a profile were centroided: " + profiles.get() + ".");
    }
    return notes;
  }

  @Override
  public void close() {
    file.close();
  }

  private Spectrum header(IndexRow row, EventRecord event) {
    if (event.polarity() != 0 && event.polarity() != 1) {
      throw file.damaged(row.place(), "its polarity has the code " + event.polarity());
    }
    if (!Double.isFinite(row.seconds())) {
      throw file.damaged(row.place(), "its time is not a number");
    }
    double volts = event.faimsVolts();
    if (Double.isNaN(volts) && parameters.number("FAIMS Voltage On:") > 0) {
      volts = parameters.number("FAIMS CV:");
    }
    List<Reaction> reactions = event.level() < 2 ? List.of() : event.reactions();
    Reaction last = reactions.isEmpty() ? null : reactions.get(reactions.size() - 1);
    return new Spectrum(
        "controllerType=0 controllerNumber=1 scan=" + row.scan(),
        Math.max(0, event.level()),
        row.seconds(),
        precursors.of(event, parameters),
        Peaks.NONE,
        new ScanMode(false, event.polarity() == 0, volts, Double.NaN),
        new ScanDetails(
            event.analyser(layout.instrument),
            row.lowestMz(),
            row.highestMz(),
            parameters.number("Ion Injection Time (ms):"),
            last == null ? Activation.OTHER : last.activation(),
            last == null ? Double.NaN : last.energy()));
  }

  private Peaks peaks(IndexRow row, Analyser analyser) {
    Packet packet = Packet.read(file, row);
    // Whether the index counts reference peaks depends on the instrument.
    if (!row.agreesWith(packet.points(), analyser)
        && !row.agreesWith(packet.unflagged(), analyser)) {
      if (!checksumHolds) {
        throw file.damaged(
            row.place(),
            "its base peak or total current differs from the index, and the checksum fails");
      }
      disagreements.add(row.scan());
    }
    if (!packet.profile()) {
      return packet.points();
    }
    profiles.incrementAndGet();
    return PeakLists.positive(Centroids.of(PeakLists.sorted(packet.points())));
  }
}
