package org.swathe.experiment;

/** The kind of file that a run's extracted chromatograms are written to. */
public enum ChromatogramFormat {
  MZML(".chrom.mzML"),
  SQMASS(".sqMass");

  private final String extension;

  ChromatogramFormat(String extension) {
    this.extension = extension;
  }

  String fileName(String run) {
    return run + extension;
  }
}
