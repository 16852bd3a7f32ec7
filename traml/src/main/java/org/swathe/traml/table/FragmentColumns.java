package org.swathe.traml.table;

import org.swathe.base.io.Table;
import org.swathe.chem.IonType;
import org.swathe.chem.ModifiedSequence;
import org.swathe.traml.Fragment;
import org.swathe.traml.assembly.IonLabel;
import org.swathe.traml.assembly.LibraryBuilder;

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

  FragmentColumns(Table table) {
    this.table = table;
    mz = Column.FRAGMENT_MZ.requiredIn(table);
    intensity = Column.INTENSITY.requiredIn(table);
    type = Column.FRAGMENT_TYPE.in(table);
    number = Column.FRAGMENT_NUMBER.in(table);
    charge = Column.FRAGMENT_CHARGE.in(table);
    loss = Column.FRAGMENT_LOSS.in(table);
    annotation = Column.ANNOTATION.in(table);
    detecting = Column.DETECTING.in(table);
  }

  /** False for the transitions that OpenSWATH adds only to tell peptidoforms apart. */
  boolean detects() {
    return detecting == Table.ABSENT || table.flag(detecting, true);
  }

  Fragment read() {
    double fragmentMz = Cell.mz(table, mz);
    float height = LibraryBuilder.intensity(table.number(intensity));
    IonType series = IonLabel.type(table.text(type));
    int residues = table.integer(number, 0);
    if (series == IonType.UNKNOWN || residues < 1 || residues > ModifiedSequence.MAX_RESIDUES) {
      return IonLabel.parse(table.text(annotation), fragmentMz, height);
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
