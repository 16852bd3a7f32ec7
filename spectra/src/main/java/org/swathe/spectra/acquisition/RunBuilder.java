package org.swathe.spectra.acquisition;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.base.Workers;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.Peaks;
import org.swathe.spectra.ReadOptions;
import org.swathe.spectra.Run;
import org.swathe.spectra.ScanMode.Points;
import org.swathe.spectra.SelectedIon;
import org.swathe.spectra.Spectrum;
import org.swathe.spectra.acquisition.ScanStore.Scan;
import org.swathe.spectra.peaks.PeakLists;

/** Sorts a file's spectra, as they come, into the scan events that a {@link Run} is made of. */
public final class RunBuilder implements AutoCloseable {
  private static final IsolationWindow NO_WINDOW = IsolationWindow.of(0, 0);
  private static final int CYCLES_TO_BE_SURE = 3;

  /** Two cycles of the narrowest DIA methods. */
  private static final int SCANS_TO_BE_SURE = 2000;

  /** A window seen fewer times than this cannot hold a peak. */
  private static final int STRAY_SCANS = 5;

  private final Path file;
  private final ReadOptions options;
  private final @Nullable GivenWindows given;
  private final ScanStore store;
  private final Strips strips;
  private final Frames frames;
  private final ScanEvents surveys = new ScanEvents();
  private final ScanEvents fragments = new ScanEvents();
  private final Map<Skipped, Integer> skipped = new EnumMap<>(Skipped.class);
  private volatile boolean profile;
  private volatile boolean pushes;
  private boolean cycled;
  private boolean built;

  /** Peaks beyond {@code heapBytes} go to a scratch file. */
  public RunBuilder(Path file, ReadOptions options, long heapBytes) {
    this.file = file;
    this.options = options;
    given = options.windows() == null ? null : new GivenWindows(file, options.windows());
    store = new ScanStore(heapBytes);
    strips = new Strips(store);
    frames = new Frames(options.mobility(), this::addScan);
  }

  /** The part of the work on a spectrum that any thread can do before {@link #add}. */
  public Spectrum prepare(Spectrum raw) {
    Spectrum spectrum = raw.centroided();
    if (raw.mode().profile() && spectrum.peaks().size() < raw.peaks().size()) {
      profile = true;
    }
    if (raw.mode().points() == Points.PUSHES) {
      pushes = true;
    }
    Peaks peaks = spectrum.peaks();
    Peaks.Windows windows = spectrum.level() == 2 ? peaks.windows() : null;
    Peaks kept =
        new Peaks(
            peaks.mz(), peaks.intensity(), options.mobility() ? peaks.mobility() : null, windows);
    // Peaks with windows of their own are summed later, strip by strip.
    boolean flatten = !options.mobility() && peaks.mobility() != null && windows == null;
    return spectrum.withPeaks(flatten ? PeakLists.flattened(kept) : kept);
  }

  /** Takes the prepared spectra in file order. */
  public void add(Spectrum spectrum) {
    if (spectrum.level() != 1 && spectrum.level() != 2) {
      skip(Skipped.OTHER_LEVEL, 1);
    } else if (spectrum.mode().points() == Points.OTHER) {
      skip(Skipped.OTHER_TYPE, 1);
    } else if (spectrum.mode().negative()) {
      skip(Skipped.NEGATIVE, 1);
    } else if (!Double.isFinite(spectrum.seconds())) {
      skip(Skipped.NO_TIME, 1);
    } else {
      frames.add(spectrum);
    }
  }

  /** Whether the windows have come round often enough to show that the run is DIA. */
  public boolean hasCycled() {
    return cycled;
  }

  /** Whether the peaks have gone to a scratch file. */
  public boolean hasSpilled() {
    return !store.fits(1);
  }

  /** Refuses a run whose first scans are enough to show that it is DDA or states no windows. */
  public void requireDiaSoFar() {
    int scans = fragments.all().stream().mapToInt(event -> event.scans().size()).sum();
    if (scans >= SCANS_TO_BE_SURE) {
      Diagnosis.requireDia(file, fragments.all());
    }
  }

  /** After the last spectrum, refuses a run that cannot be searched. */
  public void requireDia() {
    frames.flush();
    if (fragments.all().isEmpty()) {
      throw new BadInputException(
          file,
          "it has no usable MS2 spectra",
          String.join(" ", skipNotes()) + (skipped.isEmpty() ? "" : " ") + "Give a DIA run");
    }
    Diagnosis.requireDia(file, fragments.all());
    if (given != null) {
      given.requireAllUsed();
    }
  }

  /** The run, which takes over the scratch file. Its notes begin with those of its reader. */
  public Run build(List<String> readerNotes, Workers workers) {
    requireDia();
    List<ScanEvent> regular = regularEvents();
    List<String> notes = new ArrayList<>(readerNotes);
    notes.addAll(skipNotes());
    if (pushes) {
      notes.add("The pushes of each ion were merged into a centroid.");
    }
    if (profile) {
      notes.add("Profile spectra were centroided.");
    }
    Run run =
        new RunLayout(store, strips, options, notes).run(file, surveys.all(), regular, workers);
    built = true;
    return run;
  }

  @Override
  public void close() {
    if (!built) {
      store.close();
    }
  }

  private void addScan(Spectrum scan) {
    boolean survey = scan.level() == 1;
    if (survey && given != null) {
      given.surveySeen();
    }
    IsolationWindow window = survey ? NO_WINDOW : windowOf(scan);
    ScanEvents events = survey ? surveys : fragments;
    ScanEvent event = events.of(window, scan.mode().faimsVolts());
    event.scans().add(stored(scan));
    if (events.all().size() > Diagnosis.MAX_WINDOWS) {
      throw Diagnosis.dda(file);
    }
    if (!cycled && window.widthMz() > 0 && event.scans().size() == CYCLES_TO_BE_SURE) {
      cycled = Diagnosis.repeats(fragments.all());
    }
  }

  private Scan stored(Spectrum scan) {
    Peaks.Windows windows = scan.peaks().windows();
    if (windows == null || scan.peaks().size() == 0) {
      return store.add(scan.seconds(), scan.peaks());
    }
    if (given != null) {
      throw new BadInputException(
          file, "each of its peaks has an isolation window of its own", "Leave out --windows");
    }
    if (!Strips.areUsable(windows)) {
      throw new BadInputException(
          file,
          '"' + scan.id() + '"',
          "the quadrupole's bounds for a peak are not a range of m/z",
          "Convert the vendor's file again");
    }
    return strips.add(scan.seconds(), scan.peaks(), windows);
  }

  /** A scan that states no window gets one of no width, at its selected ion if it has one. */
  private IsolationWindow windowOf(Spectrum scan) {
    if (Diagnosis.isMultiplexed(scan.precursors())) {
      throw Diagnosis.multiplexed(file);
    }
    SelectedIon precursor = scan.precursor();
    IsolationWindow window = precursor == null ? null : precursor.isolation();
    if (given != null) {
      window = given.windowOf(precursor);
    }
    if (window != null) {
      return window;
    }
    double mz = precursor != null && precursor.mz() > 0 ? precursor.mz() : 0;
    return IsolationWindow.of(mz, mz);
  }

  /** A stray window, as of a lead-in scan, would draw precursors away from the real ones. */
  private List<ScanEvent> regularEvents() {
    int[] sizes =
        fragments.all().stream()
            .filter(event -> event.window().widthMz() > 0)
            .mapToInt(event -> event.scans().size())
            .sorted()
            .toArray();
    double strayBelow = Math.min(STRAY_SCANS, sizes[sizes.length / 2] / 4.0);
    List<ScanEvent> regular = new ArrayList<>();
    for (ScanEvent event : fragments.all()) {
      if (event.window().widthMz() == 0) {
        skip(Skipped.NO_WINDOW, event.scans().size());
      } else if (event.scans().size() < strayBelow) {
        skip(Skipped.STRAY, event.scans().size());
      } else {
        regular.add(event);
      }
    }
    return regular;
  }

  private void skip(Skipped reason, int count) {
    skipped.merge(reason, count, Integer::sum);
  }

  private List<String> skipNotes() {
    List<String> notes = new ArrayList<>();
    skipped.forEach((reason, count) -> notes.add(reason.note(count)));
    return notes;
  }
}
