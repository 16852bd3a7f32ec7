package org.swathe.formats.table;

import org.jspecify.annotations.Nullable;
import org.swathe.assays.assembly.IonLabel;
import org.swathe.assays.assembly.LibraryAssembler;
import org.swathe.base.io.Table;
import org.swathe.chem.IonType;
import org.swathe.chem.ModifiedSequence;
import org.swathe.traml.Fragment;

/** Reads the cells of a row that describe its fragment. */
final class FragmentColumns {
  private final Table table;
  private final int mz;
  private final int intensity;
  private final int type;
  private final int number;
  private final int charge;
  private final int loss;
  private final int annotation;
  private final int detecting;
  private final boolean fromSkyline;

  FragmentColumns(Table table) {
    this.table = table;
    mz = LibraryColumn.FRAGMENT_MZ.requiredIn(table);
    intensity = LibraryColumn.INTENSITY.requiredIn(table);
    type = LibraryColumn.FRAGMENT_TYPE.in(table);
    number = LibraryColumn.FRAGMENT_NUMBER.in(table);
    charge = LibraryColumn.FRAGMENT_CHARGE.in(table);
    loss = LibraryColumn.FRAGMENT_LOSS.in(table);
    annotation = LibraryColumn.ANNOTATION.in(table);
    detecting = LibraryColumn.DETECTING.in(table);
    fromSkyline = table.find("FragmentIon") != Table.ABSENT;
  }

  /** False for the transitions that OpenSWATH adds only to tell peptidoforms apart. */
  boolean detects() {
    return detecting == Table.ABSENT || table.flag(detecting, true);
  }

  /** Null for the isotopes of the precursor, which Skyline lists among its transitions. */
  @Nullable Fragment read() {
    double fragmentMz = Cell.mz(table, mz);
    // Skyline's word for a transition that it has no spectrum of.
    boolean unknown = fromSkyline && table.text(intensity).equals("#N/A");
    float height = unknown ? 0 : LibraryAssembler.intensity(table.number(intensity));
    IonType series = IonLabel.type(table.text(type));
    int residues = table.integer(number, 0);
    if (series == IonType.UNKNOWN || residues < 1 || residues > ModifiedSequence.MAX_RESIDUES) {
      String label = table.text(annotation);
      boolean isotope = label.startsWith("precursor") || table.text(type).equals("precursor");
      return isotope ? null : IonLabel.parse(label, fragmentMz, height);
    }
    return new Fragment(
        fragmentMz,
        height,
        series,
        residues,
        Cell.charge(table, charge),
        IonLabel.loss(table.text(loss)));
  }
}
