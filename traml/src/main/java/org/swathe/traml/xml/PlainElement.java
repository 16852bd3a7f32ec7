package org.swathe.traml.xml;

import jakarta.xml.bind.annotation.XmlType;
import java.util.List;

/** An element that holds only parameters: a Precursor, an Interpretation or a RetentionTime. */
@XmlType(propOrder = {"cvParam", "userParam"})
final class PlainElement extends Params {
  /** The best of the times that these RetentionTime elements state, or NaN. */
  static double time(List<PlainElement> times) {
    for (Term term : Term.TIMES) {
      for (PlainElement time : times) {
        if (!Double.isNaN(time.number(term))) {
          return time.number(term);
        }
      }
    }
    return Double.NaN;
  }
}
