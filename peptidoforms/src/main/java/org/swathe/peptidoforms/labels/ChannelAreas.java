package org.swathe.peptidoforms.labels;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.swathe.peptidoforms.rows.Row;
import org.swathe.traml.Fragment;

/** The fragment areas of a channel, whose sum stands to the lead's as the fitted ratio says. */
final class ChannelAreas {
  private ChannelAreas() {}

  /**
   * By the row's fragments: the lead's corrected area times the ratio, and NaN where it is shared.
   */
  static float[] of(ChannelGroup group, Row row, Row lead, double ratio) {
    float[] inLead = Objects.requireNonNull(lead.found().quantities()).corrected();
    List<Fragment> leading = lead.assay().fragments().subList(0, inLead.length);
    float[] areas = new float[Objects.requireNonNull(row.found().quantities()).corrected().length];
    double sum = 0;
    for (int f = 0; f < areas.length; f++) {
      Fragment fragment = row.assay().fragments().get(f);
      int twin =
          IntStream.range(0, inLead.length)
              .filter(i -> leading.get(i).isSameIon(fragment))
              .findFirst()
              .orElse(-1);
      areas[f] = twin >= 0 && group.isOwn(fragment) ? inLead[twin] : Float.NaN;
      sum += areas[f] > 0 ? areas[f] : 0;
    }
    // Match between runs may leave the two assays with different fragments.
    double whole =
        IntStream.range(0, inLead.length)
            .filter(i -> group.isOwn(leading.get(i)) && inLead[i] > 0)
            .mapToDouble(i -> inLead[i])
            .sum();
    for (int f = 0; f < areas.length; f++) {
      areas[f] *= (float) (ratio * whole / sum);
    }
    return areas;
  }
}
