package org.swathe.experiment.merge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.swathe.assays.PrecursorKey;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.peptidoforms.labels.Channel;
import org.swathe.peptidoforms.labels.Labelling;
import org.swathe.traml.Assay;

/** Which label channel each precursor of an experiment is, and which are its other channels. */
public final class Channels {
  /** Stands for a precursor that no run has a peak of. */
  static final int NONE = -1;

  private final Labelling labelling;

  /** By assay, the assays of its precursor's channels; these share one array. */
  private final Map<Integer, int[]> siblings = new HashMap<>();

  /** Only the assays that were {@code seen} are known afterwards. */
  Channels(Labelling labelling, Contenders library, IntPredicate seen) {
    this.labelling = labelling;
    Map<PrecursorKey, int[]> byPrecursor = new HashMap<>();
    for (int index = 0; index < library.size() && !labelling.isEmpty(); index++) {
      if (seen.test(index) && !library.isDecoy(index)) {
        Assay assay = library.assays().get(index);
        int channel = labelling.channelOf(assay.peptide());
        if (channel != Labelling.NO_CHANNEL) {
          int[] assays =
              byPrecursor.computeIfAbsent(
                  labelling.keyOf(assay), key -> names().stream().mapToInt(name -> NONE).toArray());
          assays[channel] = index;
          siblings.put(index, assays);
        }
      }
    }
  }

  public Labelling labelling() {
    return labelling;
  }

  /** False for label-free samples. */
  public boolean any() {
    return !labelling.isEmpty();
  }

  /** Ratios are to the first. */
  public List<String> names() {
    return labelling.channels().stream().map(Channel::name).toList();
  }

  /** Empty for a peptide that no label tells apart. */
  public String nameOf(Precursor precursor) {
    int channel = of(precursor.index());
    return channel == NONE ? "" : labelling.channels().get(channel).name();
  }

  /** The modified sequence without its labels. */
  public String unlabelled(Precursor precursor) {
    return any()
        ? labelling.unlabelled(precursor.assay().peptide()).modifiedSequence()
        : precursor.modifiedSequence();
  }

  /** The assay's place among the {@link #names}, or {@link #NONE}. */
  int of(int assay) {
    int[] assays = siblings.get(assay);
    for (int channel = 0; assays != null && channel < assays.length; channel++) {
      if (assays[channel] == assay) {
        return channel;
      }
    }
    return NONE;
  }

  /** By channel, with {@link #NONE} for those not seen; the assay alone if it has no channel. */
  int[] siblings(int assay) {
    int[] assays = siblings.get(assay);
    return assays == null ? new int[] {assay} : assays.clone();
  }
}
