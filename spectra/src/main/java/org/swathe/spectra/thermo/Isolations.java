package org.swathe.spectra.thermo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.swathe.spectra.IsolationWindow;
import org.swathe.spectra.SelectedIon;
import org.swathe.spectra.Spectrum;
import org.swathe.spectra.thermo.EventRecord.Reaction;
import org.swathe.spectra.vendor.BinaryFile;

/** Works out what each scan isolated. */
final class Isolations {
  /** The LTQ family writes this width into every reaction, whatever the method's was. */
  private static final double PLACEHOLDER_WIDTH = 1;

  /** Converters do not believe a monoisotopic m/z that is further from the target. */
  private static final double MAX_MONOISOTOPIC_SHIFT = 3;

  private static final int MAX_METHOD_BYTES = 4 << 20;
  private static final Pattern METHOD_WIDTH =
      Pattern.compile("(?:Isolation Width:|IsoW) {1,40}(\\d{1,4}\\.\\d{1,6})\\s");

  private final BinaryFile file;
  private final RawLayout layout;
  private @Nullable Double methodWidth;

  Isolations(BinaryFile file, RawLayout layout) {
    this.file = file;
    this.layout = layout;
  }

  /** The windows of a multiplexed scan in their order; the stages of MS3 from the last. */
  List<SelectedIon> of(EventRecord event, ScanParameters parameters) {
    if (event.level() < 2) {
      // An MS1 scan may have a reaction too, which is its m/z range.
      return List.of();
    }
    List<Reaction> reactions = new ArrayList<>(1);
    for (Reaction reaction : event.reactions()) {
      // A second activation, as in EThcD, repeats the m/z.
      if (reactions.size() < Spectrum.MAX_PRECURSORS
          && (reactions.isEmpty() || reactions.get(reactions.size() - 1).mz() != reaction.mz())) {
        reactions.add(reaction);
      }
    }
    List<SelectedIon> precursors = new ArrayList<>(1);
    for (Reaction reaction : reactions) {
      int stage = Math.min(event.level(), 2 + precursors.size());
      IsolationWindow window = window(reaction, stage, parameters);
      double monoisotopic = parameters.number("Monoisotopic M/Z:");
      boolean only = reactions.size() == 1;
      boolean near = Math.abs(monoisotopic - reaction.mz()) < MAX_MONOISOTOPIC_SHIFT;
      int charge = only ? (int) parameters.number("Charge State:") : 0;
      precursors.add(new SelectedIon(only && near ? monoisotopic : reaction.mz(), charge, window));
    }
    if (event.level() > 2) {
      Collections.reverse(precursors);
    }
    return precursors;
  }

  private @Nullable IsolationWindow window(
      Reaction reaction, int stage, ScanParameters parameters) {
    double width = reaction.widthMz();
    if (!(width > 0) || width == PLACEHOLDER_WIDTH) {
      double stated = parameters.number("MS" + stage + " Isolation Width:");
      width = stated > 0 ? stated : methodWidth();
    }
    double centre = reaction.mz() + reaction.offsetMz();
    return centre > 0 && Double.isFinite(centre + width) && width > 0
        ? IsolationWindow.of(centre - width / 2, centre + width / 2)
        : null;
  }

  /** The width in the method's text, if it names just one; else NaN. */
  private double methodWidth() {
    if (methodWidth == null) {
      long bytes = Math.max(0, Math.min(MAX_METHOD_BYTES, layout.scanData - layout.deviceTable));
      // Without its zero bytes, UTF-16 reads as ASCII.
      String text =
          new String(file.bytes(layout.deviceTable, bytes, "method"), ISO_8859_1).replace("\0", "");
      double[] widths =
          METHOD_WIDTH
              .matcher(text)
              .results()
              .mapToDouble(match -> Double.parseDouble(match.group(1)))
              .distinct()
              .toArray();
      methodWidth = widths.length == 1 ? widths[0] : Double.NaN;
    }
    return methodWidth;
  }
}
