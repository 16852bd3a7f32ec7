package org.swathe.spectra.mzml;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.swathe.base.io.XmlScanner;

/** The known terms stated in and below one element. Of a repeated term the first counts. */
final class Terms {
  private static final double[] NO_VALUES = {};

  private static final int MAX_NAME_LENGTH = 100;

  /** A bit for each {@link Cv}, of which there are at most 128. */
  private long firstWord;

  private long secondWord;
  private boolean mindsUnknown;
  private @Nullable String unknown;

  private double[] values = NO_VALUES;

  /** For an array, or a group that an array may refer to: {@link #unknown} will be known. */
  static Terms mindingUnknown() {
    Terms terms = new Terms();
    terms.mindsUnknown = true;
    return terms;
  }

  /** Takes the terms of the current element, which is read to its end. */
  Terms below(XmlScanner xml, Map<String, Terms> groups) {
    for (int depth = xml.depth(); xml.nextDescendant(depth); ) {
      take(xml, groups);
    }
    return this;
  }

  /** Takes the current element if it is a parameter, or a reference to a group of them. */
  void take(XmlScanner xml, Map<String, Terms> groups) {
    if (xml.is("referenceableParamGroupRef")) {
      Terms group = groups.get(xml.attribute("ref"));
      if (group == null) {
        throw xml.error(
            "the parameter group \"" + shortened(xml.attribute("ref")) + "\" is not defined");
      }
      inherit(group);
    } else if (xml.is("cvParam") || xml.is("userParam")) {
      Cv term = Cv.of(xml.attributeHash(xml.is("cvParam") ? "accession" : "name"));
      if (term != null && !has(term)) {
        read(term, xml);
      } else if (term == null && mindsUnknown && unknown == null && xml.is("cvParam")) {
        unknown =
            shortened(xml.attribute("name")) + " (" + shortened(xml.attribute("accession")) + ")";
      }
    }
  }

  boolean has(Cv term) {
    return ((term.slot < Long.SIZE ? firstWord : secondWord) & term.bit) != 0;
  }

  /** The first of these terms that is stated. */
  @Nullable Cv first(Cv[] terms) {
    for (Cv term : terms) {
      if (has(term)) {
        return term;
      }
    }
    return null;
  }

  /** The name and accession of the first term that is no {@link Cv}. */
  @Nullable String unknown() {
    return unknown;
  }

  /** A time in seconds, the seconds in a time array's unit, or another value; NaN if absent. */
  double number(Cv term) {
    return number(term, Double.NaN);
  }

  double number(Cv term, double absent) {
    return has(term) && !Double.isNaN(values[term.slot]) ? values[term.slot] : absent;
  }

  private void read(Cv term, XmlScanner xml) {
    if (term.isMobilityArray()) {
      readMobilityArray(term, xml);
    } else if (term.hasValue()) {
      double value = term == Cv.TIME_ARRAY ? 1 : xml.number("value", Double.NaN);
      boolean time = term == Cv.TIME_ARRAY || term == Cv.START_TIME;
      put(term, time ? value * secondsPerUnit(xml) : value);
    } else {
      add(term);
    }
  }

  private void put(Cv term, double value) {
    values = values.length > term.slot ? values : Arrays.copyOf(values, Cv.VALUE_SLOTS);
    values[term.slot] = value;
    add(term);
  }

  private void add(Cv term) {
    if (term.slot < Long.SIZE) {
      firstWord |= term.bit;
    } else {
      secondWord |= term.bit;
    }
  }

  private void inherit(Terms group) {
    for (long missing = group.firstWord & ~firstWord; missing != 0; missing &= missing - 1) {
      Cv term = Cv.ALL.get(Long.numberOfTrailingZeros(missing));
      if (term.hasValue()) {
        put(term, group.number(term));
      }
    }
    firstWord |= group.firstWord;
    secondWord |= group.secondWord;
    unknown = unknown == null ? group.unknown : unknown;
  }

  /**
   * Every array of 1/K0 counts as {@link Cv#INVERSE_MOBILITY_ARRAY}, and any other keeps its term.
   * The unit decides, and without one the term or the name of a non-standard array.
   */
  private void readMobilityArray(Cv array, XmlScanner xml) {
    boolean inverse = array.label.contains("inverse");
    if (array == Cv.OTHER_ARRAY) {
      String name = xml.attribute("value").toLowerCase(Locale.ROOT);
      if (!name.contains("mobility") && !name.contains("drift") && !name.contains("1/k0")) {
        return;
      }
      inverse = !name.contains("drift");
    }
    inverse &= !hasUnit(xml, Cv.MILLISECOND) && !hasUnit(xml, Cv.SECOND);
    if (inverse || hasUnit(xml, Cv.INVERSE_MOBILITY_UNIT)) {
      add(Cv.INVERSE_MOBILITY_ARRAY);
    } else {
      add(array == Cv.INVERSE_MOBILITY_ARRAY ? Cv.MEAN_DRIFT_ARRAY : array);
    }
  }

  private static String shortened(String text) {
    return text.substring(0, Math.min(text.length(), MAX_NAME_LENGTH));
  }

  /** A time without a unit is taken as seconds. */
  private static double secondsPerUnit(XmlScanner xml) {
    Cv unit = Cv.of(xml.attributeHash("unitAccession"));
    String name = unit == null ? xml.attribute("unitName").toLowerCase(Locale.ROOT) : unit.label;
    return switch (name) {
      case "second", "seconds", "sec", "s" -> 1;
      case "minute", "minutes", "min" -> 60;
      case "hour", "hours", "h" -> 3600;
      case "millisecond", "milliseconds", "ms" -> 0.001;
      default -> {
        String stated = (name + " " + xml.attribute("unitAccession")).strip();
        if (!stated.isEmpty()) {
          throw xml.error("a time has the unit " + shortened(stated) + ", which is not supported");
        }
        yield 1;
      }
    };
  }

  private static boolean hasUnit(XmlScanner xml, Cv unit) {
    Cv stated = Cv.of(xml.attributeHash("unitAccession"));
    return stated == null ? xml.attribute("unitName").equals(unit.label) : stated == unit;
  }
}
