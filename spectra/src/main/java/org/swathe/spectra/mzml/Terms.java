package org.swathe.spectra.mzml;

import java.util.EnumMap;
import java.util.Map;
import org.swathe.base.io.Xml;

/** The known terms stated in and below one element. Of a repeated term the first counts. */
final class Terms {
  private static final Value FLAG = new Value(Double.NaN, "", "");

  private final Map<Cv, Value> values = new EnumMap<>(Cv.class);

  /** A term's value; the number is NaN for a term that has none. */
  private record Value(double number, String text, String unit) {}

  /** Reads the current element to its end. */
  static Terms below(Xml xml, Map<String, Terms> groups) {
    Terms terms = new Terms();
    for (int depth = xml.depth(); xml.nextDescendant(depth); ) {
      terms.take(xml, groups);
    }
    return terms;
  }

  /** Takes the current element if it is a parameter, or a reference to a group of them. */
  void take(Xml xml, Map<String, Terms> groups) {
    String element = xml.name();
    if (element.equals("referenceableParamGroupRef")) {
      Terms group = groups.get(xml.attribute("ref", ""));
      if (group != null) {
        group.values.forEach(values::putIfAbsent);
      }
    } else if (element.equals("cvParam") || element.equals("userParam")) {
      Cv term = Cv.of(xml.attribute(element.equals("cvParam") ? "accession" : "name", ""));
      if (term != null && !values.containsKey(term)) {
        values.put(term, value(term, xml));
      }
    }
  }

  private static Value value(Cv term, Xml xml) {
    return switch (term) {
      case MS_LEVEL,
          FAIMS_VOLTAGE,
          MOBILITY,
          LOWER_MOBILITY,
          UPPER_MOBILITY,
          TARGET,
          LOWER_OFFSET,
          UPPER_OFFSET,
          LOWER_LIMIT,
          UPPER_LIMIT,
          SELECTED_MZ,
          MZ,
          CHARGE ->
          new Value(xml.number("value", Double.NaN), "", "");
      case START_TIME -> new Value(xml.number("value", Double.NaN), "", unit(xml));
      case TIME_ARRAY, MEAN_MOBILITY_ARRAY, OTHER_ARRAY ->
          new Value(Double.NaN, xml.attribute("value", ""), unit(xml));
      default -> FLAG;
    };
  }

  private static String unit(Xml xml) {
    String accession = xml.attribute("unitAccession", "");
    return Cv.of(accession) == null ? xml.attribute("unitName", "") : accession;
  }

  boolean has(Cv term) {
    return values.containsKey(term);
  }

  /** NaN if the term is absent or has no value. */
  double number(Cv term) {
    return number(term, Double.NaN);
  }

  double number(Cv term, double absent) {
    double number = values.getOrDefault(term, FLAG).number();
    return Double.isFinite(number) ? number : absent;
  }

  String text(Cv term) {
    return values.getOrDefault(term, FLAG).text();
  }

  boolean hasUnit(Cv term, Cv unit) {
    String stated = values.getOrDefault(term, FLAG).unit();
    return stated.equals(unit.accession) || stated.equals(unit.label);
  }

  /** The length of a time's unit; a time without one is taken as seconds. */
  double secondsPerUnit(Cv time) {
    if (hasUnit(time, Cv.MINUTE)) {
      return 60;
    }
    return hasUnit(time, Cv.MILLISECOND) ? 0.001 : 1;
  }
}
