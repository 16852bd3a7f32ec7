package org.swathe.peptidoforms.rows;

import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Quantities;
import org.swathe.traml.Assay;

/** A target's peak in a run. The identification's own number is set when it enters the result. */
public record Row(Form form, Identification found) {

  public Assay assay() {
    return form.assay();
  }

  public float apexSeconds() {
    return found.peak().apexSeconds();
  }

  /** With other corrected areas for its fragments, if it has been measured. */
  public Row withAreas(float[] corrected) {
    Quantities own = found.quantities();
    return own == null
        ? this
        : with(
            found.withQuantities(
                new Quantities(own.raw(), corrected, own.quality(), own.isotopeArea())));
  }

  public Row with(Identification other) {
    return new Row(form, other);
  }
}
