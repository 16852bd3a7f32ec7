package org.swathe.spectra.acquisition;

/** Why a spectrum is left out of a run. */
enum Skipped {
  OTHER_LEVEL("that are neither MS1 nor MS2, such as UV spectra"),
  OTHER_TYPE("of a calibrant, or of precursor-ion or neutral-loss scans"),
  NEGATIVE("of negative polarity"),
  NO_TIME("without a retention time"),
  NO_WINDOW("without an isolation window"),
  STRAY("in windows outside the cycle");

  private final String description;

  Skipped(String description) {
    this.description = description;
  }

  String note(int count) {
    return "Skipped spectra " + description + ": " + count + ".";
  }
}
