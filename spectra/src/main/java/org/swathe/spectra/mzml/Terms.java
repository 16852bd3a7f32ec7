package org.swathe.spectra.mzml;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.swathe.base.io.XmlScanner;

/** The known terms stated in and below one element. Of a repeated term the first counts. */
final class Terms {
  private static final double[] NO_VALUES = {};

  /** A bit for each {@link Cv}, of which there are fewer than 64. */
  private long present;

  private double[] values = NO_VALUES;

  /** Reads the current element to its end. */
  static Terms below(XmlScanner xml, Map<String, Terms> groups) {
    Terms terms = new Terms();
    for (int depth = xml.depth(); xml.nextDescendant(depth); ) {
      terms.take(xml, groups);
    }
    return terms;
  }

  /** Takes the current element if it is a parameter, or a reference to a group of them. */
  void take(XmlScanner xml, Map<String, Terms> groups) {
    if (xml.is("referenceableParamGroupRef")) {
      inherit(groups.getOrDefault(xml.attribute("ref"), this));
    } else if (xml.is("cvParam") || xml.is("userParam")) {
      Cv term = Cv.of(xml.attributeHash(xml.is("cvParam") ? "accession" : "name"));
      if (term != null && !has(term)) {
        read(term, xml);
      }
    }
  }

  boolean has(Cv term) {
    return (present & term.bit) != 0;
  }

  /** A time in seconds, the seconds in a time array's unit, or another value; NaN if absent. */
  double number(Cv term) {
    return number(term, Double.NaN);
  }

  double number(Cv term, double absent) {
    return has(term) && !Double.isNaN(values[term.slot]) ? values[term.slot] : absent;
  }

  private void read(Cv term, XmlScanner xml) {
    if (term == Cv.MEAN_MOBILITY_ARRAY || term == Cv.OTHER_ARRAY) {
      present |= isInverseMobility(term, xml) ? Cv.INVERSE_MOBILITY_ARRAY.bit : 0;
    } else if (term.hasValue()) {
      double value = term == Cv.TIME_ARRAY ? 1 : xml.number("value", Double.NaN);
      boolean time = term == Cv.TIME_ARRAY || term == Cv.START_TIME;
      put(term, time ? value * secondsPerUnit(xml) : value);
    } else {
      present |= term.bit;
    }
  }

  private void put(Cv term, double value) {
    values = values.length > term.slot ? values : Arrays.copyOf(values, Cv.VALUE_SLOTS);
    values[term.slot] = value;
    present |= term.bit;
  }

  private void inherit(Terms group) {
    for (long missing = group.present & ~present; missing != 0; missing &= missing - 1) {
      Cv term = Cv.ALL.get(Long.numberOfTrailingZeros(missing));
      if (term.hasValue()) {
        put(term, group.number(term));
      }
    }
    present |= group.present;
  }

  /** These arrays may also hold drift times, or anything at all. */
  private static boolean isInverseMobility(Cv array, XmlScanner xml) {
    return array == Cv.MEAN_MOBILITY_ARRAY
        ? hasUnit(xml, Cv.INVERSE_MOBILITY_UNIT)
        : xml.attribute("value").toLowerCase(Locale.ROOT).contains("ion mobility")
            && !hasUnit(xml, Cv.MILLISECOND);
  }

  /** A time without a unit is taken as seconds. */
  private static double secondsPerUnit(XmlScanner xml) {
    if (hasUnit(xml, Cv.MINUTE)) {
      return 60;
    }
    return hasUnit(xml, Cv.MILLISECOND) ? 0.001 : 1;
  }

  private static boolean hasUnit(XmlScanner xml, Cv unit) {
    Cv stated = Cv.of(xml.attributeHash("unitAccession"));
    return stated == null ? xml.attribute("unitName").equals(unit.label) : stated == unit;
  }
}
