package org.swathe.chem;

/** The rules by which a library's text is understood. */
public enum Reading {
  CURRENT,
  /**
   * Those of release 0.1.0, faults included. Its stored results name precursors by their places in
   * the library, so what these rules yield must not change.
   */
  FORMAT_1
}
