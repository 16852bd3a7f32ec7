package org.swathe.peptidoforms.labels;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.MassShift;
import org.swathe.chem.FragmentLadder;
import org.swathe.chem.IonType;
import org.swathe.chem.Masses;
import org.swathe.chem.NeutralLoss;
import org.swathe.engine.score.LibraryIons;
import org.swathe.peptidoforms.rows.Form;
import org.swathe.peptidoforms.rows.Row;
import org.swathe.spectra.IsolationWindow;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;

/**
 * The channels of one precursor, at the peak of the one that the engine found best.
 *
 * @param forms by channel
 * @param anchor the engine's best row, and {@code anchorChannel} its channel
 * @param ions the anchor's that no two channels have in one window: the library's, the strongest
 *     first, and then the other b and y ions with an intensity of 0
 * @param sharesWindow whether some window passes two of the channels
 */
record ChannelGroup(
    List<Form> forms,
    Row anchor,
    int anchorChannel,
    float widthSeconds,
    List<Fragment> ions,
    boolean sharesWindow) {
  /** Shorter ions are common to many peptides, whose other channels elute with them too. */
  private static final int LEAST_RESIDUES = 3;

  /** A quadrupole passes ions a little beyond its window, and so do a precursor's isotopes. */
  private static final double EDGE_MZ = 0.5;

  private static final int ISOTOPES = 3;

  /** The windows are by channel, and null for one that lies in none. */
  static ChannelGroup of(
      List<Form> forms,
      Row anchor,
      int channel,
      float widthSeconds,
      List<@Nullable IsolationWindow> windows) {
    List<Fragment> ions = ionsOf(anchor.assay());
    boolean sharesWindow = false;
    for (int one = 0; one < forms.size(); one++) {
      for (int other = 0; other < forms.size(); other++) {
        if (one != other && passes(windows.get(one), forms.get(other).assay())) {
          sharesWindow = true;
          MassShift shift = shift(forms.get(one).assay(), forms.get(other).assay());
          ions.removeIf(ion -> Math.abs(shift.gain(ion)) < Labelling.LEAST_SHIFT_DA);
        }
      }
    }
    return new ChannelGroup(forms, anchor, channel, widthSeconds, ions, sharesWindow);
  }

  int size() {
    return forms.size();
  }

  Assay assay(int channel) {
    return forms.get(channel).assay();
  }

  /** Whether a fragment of a channel's assay counts for its quantity. */
  boolean isOwn(Fragment fragment) {
    return ions.stream().anyMatch(fragment::isSameIon);
  }

  private static MassShift shift(Assay from, Assay to) {
    return new MassShift(
        MassShift.masses(from.peptide()), MassShift.masses(to.peptide()), (char) 0);
  }

  private static boolean passes(@Nullable IsolationWindow window, Assay assay) {
    double heaviest = assay.mz() + ISOTOPES * Masses.ISOTOPE_STEP / Math.max(1, assay.charge());
    return window != null
        && heaviest > window.lowerMz() - EDGE_MZ
        && assay.mz() < window.upperMz() + EDGE_MZ;
  }

  /** A fragment without annotation is left out, since its mass in another channel is not known. */
  private static List<Fragment> ionsOf(Assay assay) {
    List<Fragment> ions = new ArrayList<>();
    for (int f = 0; f < assay.fragments().size(); f++) {
      Fragment ion = assay.fragments().get(f);
      if (ion.type() != IonType.UNKNOWN) {
        ions.add(
            new Fragment(
                ion.mz(),
                LibraryIons.share(assay.fragments(), f),
                ion.type(),
                ion.number(),
                ion.charge(),
                ion.loss()));
      }
    }
    FragmentLadder ladder = new FragmentLadder();
    ladder.load(assay.peptide());
    for (IonType type : List.of(IonType.Y, IonType.B)) {
      for (int number = LEAST_RESIDUES; number < ladder.length(); number++) {
        boolean doubly =
            assay.charge() > 1
                && 2 * number >= ladder.length()
                && (type == IonType.Y || assay.charge() > 2);
        for (int charge = 1; charge <= (doubly ? 2 : 1); charge++) {
          Fragment ion =
              new Fragment(
                  ladder.mz(type, number, charge), 0, type, number, charge, NeutralLoss.NONE);
          if (Double.isFinite(ion.mz()) && ions.stream().noneMatch(ion::isSameIon)) {
            ions.add(ion);
          }
        }
      }
    }
    return ions;
  }
}
