package org.swathe.spectra.bruker;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.ScanDetails;
import org.swathe.spectra.ScanDetails.Activation;
import org.swathe.spectra.ScanDetails.Analyser;
import org.swathe.spectra.ScanMode;
import org.swathe.spectra.ScanMode.Points;
import org.swathe.spectra.SelectedIon;
import org.swathe.spectra.Spectrum;
import org.swathe.spectra.SpectrumSource;
import org.swathe.spectra.binary.ArrayDecoder;
import org.swathe.spectra.vendor.BinaryFile;
import org.swathe.spectra.vendor.Disagreements;
import org.swathe.spectra.vendor.ForeignRuns;

/**
 * Reads a timsTOF .d folder. As in ProteoWizard's conversion, an MS1 frame is one spectrum, and so
 * is each window of a fragment frame; scans between the windows are left out. Where the window
 * slides along the frame, as in diagonal PASEF, its steps are one spectrum, in which each point has
 * its own window.
 */
public final class TdfSource implements SpectrumSource {
  private static final String TABLES = "analysis.tdf";
  private static final String POINTS = "analysis.tdf_bin";

  /** About what a point takes in the file. */
  private static final int POINT_BYTES = 3;

  /** About what a point takes while it is unpacked, sorted and merged. */
  private static final int WORKING_BYTES = 64;

  /** Smaller frames are handed to a thread several at a time. */
  private static final int MIN_BATCH_POINTS = 1 << 18;

  private final Analysis analysis;
  private final BinaryFile file;
  private final Disagreements disagreements = new Disagreements();
  private final Deque<Parsed> waiting = new ArrayDeque<>();
  private volatile boolean scansLeftOut;
  private int framesRead;
  private int spectraMade;

  /** As the run writes it; empty if it does not. */
  public static String acquired(Path run) {
    Path folder = folderOf(run);
    try (Tables tables = new Tables(folder.resolve(TABLES), ForeignRuns.convertFrames(folder))) {
      return Analysis.metadata(tables).getOrDefault("AcquisitionDateTime", "");
    }
  }

  public TdfSource(Path run) {
    Path folder = folderOf(run);
    String conversion = ForeignRuns.convertFrames(folder);
    for (Path part : files(folder)) {
      if (!Files.isRegularFile(part)) {
        throw new BadInputException(
            folder, part.getFileName() + " is missing", "Copy the whole .d folder again");
      }
    }
    if (folder.resolve(TABLES + "-wal").toFile().length() > 0) {
      throw new BadInputException(
          folder,
          TABLES
              + "-wal holds changes that are not yet in the run, so it is cut short or still being acquired",
          "Copy it again when the acquisition has ended. If that does not help: " + conversion);
    }
    try (Tables tables = new Tables(folder.resolve(TABLES), conversion)) {
      analysis = new Analysis(tables);
    }
    file = new BinaryFile(folder.resolve(POINTS), conversion);
    try {
      analysis.frames().forEach(frame -> file.require(frame.address(), 8, frame.place()));
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Whether this is the folder of a timsTOF run, whatever it is called. */
  public static boolean isRun(Path folder) {
    return files(folder).stream().anyMatch(Files::exists);
  }

  /** The run's folder, if the path is one of its two files or ends in a dot; else the path. */
  public static Path folderOf(Path path) {
    String name = String.valueOf(path.getFileName());
    if (name.equals(".") || name.equals("..")) {
      return path.toAbsolutePath().normalize();
    }
    Path parent = path.toAbsolutePath().normalize().getParent();
    return parent != null && (name.equals(TABLES) || name.equals(POINTS)) ? parent : path;
  }

  /** The files of a run's folder that are read. */
  public static List<Path> files(Path folder) {
    return List.of(folder.resolve(TABLES), folder.resolve(POINTS));
  }

  @Override
  public @Nullable Parsed next(ArrayDecoder decoder) {
    while (waiting.isEmpty() && framesRead < analysis.frames().size()) {
      split(analysis.frames().get(framesRead++));
    }
    return waiting.poll();
  }

  @Override
  public String instrument() {
    return analysis.instrument();
  }

  @Override
  public boolean isDda() {
    return analysis.isDda();
  }

  /** As many as half the heap has room for, each with the fullest frame. */
  @Override
  public int usefulThreads() {
    long points =
        Math.max(
            MIN_BATCH_POINTS, analysis.frames().stream().mapToInt(Frame::peaks).max().orElse(0));
    long room = Runtime.getRuntime().maxMemory() / 2 / (WORKING_BYTES * points);
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, room));
  }

  @Override
  public List<String> finish() {
    List<String> notes = new ArrayList<>(disagreements.notes("frame"));
    if (scansLeftOut) {
      notes.add(
          "Frames store more mobility scans than the run lists; only those listed were read.");
    }
    return notes;
  }

  @Override
  public void close() {
    file.close();
  }

  private void split(Frame frame) {
    Supplier<FramePoints> points = new SharedPoints(frame);
    List<List<Selection>> spectra =
        frame.type() == Frame.MS1 ? List.of(List.of()) : slices(analysis.selections(frame), frame);
    for (int i = 0; i < spectra.size(); i++) {
      List<Selection> steps = spectra.get(i);
      int first = steps.isEmpty() ? 0 : steps.get(0).firstScan();
      int end =
          Math.min(
              frame.scans(),
              steps.isEmpty() ? frame.scans() : steps.get(steps.size() - 1).endScan());
      // Counted with the frame's last spectrum, so that one thread gets them all.
      long bytes = i == spectra.size() - 1 ? (long) POINT_BYTES * frame.peaks() : 0;
      waiting.add(
          new Parsed(
              header(frame, steps, first, end),
              () -> peaks(frame, points.get(), steps, first, end),
              bytes));
    }
  }

  /** The selections of each spectrum: one, or the steps of a window that slides. */
  private List<List<Selection>> slices(List<Selection> selections, Frame frame) {
    List<List<Selection>> slices = new ArrayList<>();
    Selection last = null;
    for (Selection next : selections) {
      if (next.firstScan() >= Math.min(next.endScan(), frame.scans())) {
        continue;
      }
      if (last == null || frame.type() != Frame.DIA_PASEF || !continues(last, next)) {
        slices.add(new ArrayList<>(1));
      }
      slices.get(slices.size() - 1).add(next);
      last = next;
    }
    return slices;
  }

  /** A sliding window may also rest, at the ends of the quadrupole's range. */
  private static boolean continues(Selection last, Selection next) {
    return last.window().slidesTo(next.window())
        || (last.window().equals(next.window()) && last.endScan() == next.firstScan());
  }

  private Spectrum header(Frame frame, List<Selection> steps, int first, int end) {
    List<SelectedIon> precursors = List.of();
    double energy = Double.NaN;
    if (!steps.isEmpty()) {
      Selection middle = steps.get(steps.size() / 2);
      double lower = Double.POSITIVE_INFINITY;
      double upper = Double.NEGATIVE_INFINITY;
      for (Selection step : steps) {
        lower = Math.min(lower, step.window().lowerMz());
        upper = Math.max(upper, step.window().upperMz());
      }
      IsolationWindow window =
          new IsolationWindow(
              lower,
              upper,
              frame.mobility().inverseMobility(end - 1),
              frame.mobility().inverseMobility(first));
      double mz = steps.size() == 1 ? middle.ionMz() : window.centreMz();
      precursors = List.of(new SelectedIon(mz, middle.charge(), lower < upper ? window : null));
      energy = middle.collisionEnergy();
    }
    return new Spectrum(
        "merged="
            + spectraMade++
            + " frame="
            + frame.id()
            + " scanStart="
            + (first + 1)
            + " scanEnd="
            + end,
        steps.isEmpty() ? 1 : 2,
        frame.seconds(),
        precursors,
        Peaks.NONE,
        new ScanMode(false, frame.negative(), Double.NaN, Double.NaN, Points.PUSHES),
        new ScanDetails(
            Analyser.TOF,
            analysis.lowestMz,
            analysis.highestMz,
            frame.accumulationMillis(),
            Activation.CID,
            energy));
  }

  private static Peaks peaks(
      Frame frame, FramePoints points, List<Selection> steps, int first, int end) {
    int from = points.start(first);
    int to = points.start(end);
    float[] mobility = new float[to - from];
    for (int scan = first; scan < end; scan++) {
      float value = (float) frame.mobility().inverseMobility(scan);
      Arrays.fill(mobility, points.start(scan) - from, points.start(scan + 1) - from, value);
    }
    Peaks.Windows windows = null;
    if (steps.stream().anyMatch(step -> !step.window().equals(steps.get(0).window()))) {
      windows = new Peaks.Windows(new float[mobility.length], new float[mobility.length]);
      for (Selection step : steps) {
        int stepFrom = points.start(step.firstScan()) - from;
        int stepTo = points.start(step.endScan()) - from;
        Arrays.fill(windows.lowerMz(), stepFrom, stepTo, (float) step.window().lowerMz());
        Arrays.fill(windows.upperMz(), stepFrom, stepTo, (float) step.window().upperMz());
      }
    }
    Peaks peaks = new Peaks(points.mz(from, to), points.intensity(from, to), mobility, windows);
    return windows == null ? peaks : withoutGaps(peaks, windows.upperMz());
  }

  /** The points of scans between two steps were given no window. */
  private static Peaks withoutGaps(Peaks peaks, float[] upperMz) {
    int[] places = IntStream.range(0, upperMz.length).filter(i -> upperMz[i] != 0).toArray();
    return places.length == peaks.size() ? peaks : peaks.select(places);
  }

  /** A frame's points, decoded once, by the first of its spectra that needs them. */
  private final class SharedPoints implements Supplier<FramePoints> {
    private final Frame frame;
    private @Nullable FramePoints points;

    SharedPoints(Frame frame) {
      this.frame = frame;
    }

    @Override
    public synchronized FramePoints get() {
      if (points == null) {
        points = new FramePoints(file, frame, analysis);
        if (!points.agreesWithIndex()) {
          disagreements.add(frame.id());
        }
        if (!points.isWhole()) {
          scansLeftOut = true;
        }
      }
      return points;
    }
  }
}
