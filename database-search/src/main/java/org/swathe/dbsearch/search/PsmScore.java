package org.swathe.dbsearch.search;

/** What the classifier is told about a hit. */
enum PsmScore {
  /** The log odds of the matched peaks, given the predicted spectrum, less the price of choice. */
  EVIDENCE,
  /** The same for the peaks that no better co-eluting hit explains. */
  OWN_EVIDENCE,
  OWN_MATCHES,
  OWN_SHARE,
  MATCHES,
  Y_MATCHES,
  /** The longest unbroken run in one ion series. */
  LONGEST_SERIES,
  /** Bonds seen from both sides. */
  COMPLEMENTARY_PAIRS,
  EXPLAINED_INTENSITY,
  /** The share of the predicted spectrum that was matched. */
  PREDICTED_SHARE,
  PREDICTED_COSINE,
  FRAGMENT_ERROR,
  PRECURSOR_ERROR,
  ISOTOPE_ERROR,
  /** The evidence less that of the spectrum's best other peptide. */
  LEAD,
  CANDIDATES,
  PEAKS,
  TIER_2,
  TIER_3,
  TIER_4,
  PRECURSOR_UNSEEN,
  PRECURSOR_INTENSITY,
  FRAGMENT_INTENSITY,
  CHARGE,
  /** The charge less the basic residues, which is nearly constant in real ions. */
  MOBILE_PROTONS,
  LENGTH,
  MISSED_CLEAVAGES,
  VARIABLE_MODIFICATIONS,
  /** The distance from the retention time learned from sequence, in standard deviations. */
  TIME_ERROR,
  /** The same for a fixed hydrophobicity scale, which also works in a short slice of a run. */
  HYDROPHOBICITY_ERROR,
  /** How many other peptides of the protein are confident. */
  SIBLINGS,

  // From the raw scans of a DIA run; zero without them.

  /** The root of the log odds of all ions, each weighed by how well it follows the peak's shape. */
  RAW_EVIDENCE,
  RAW_IONS,
  /** The share of the predicted spectrum that follows the peak's shape. */
  RAW_SHAPE,
  RAW_ERROR,
  /** The mean cosine between the traces of two ions. */
  RAW_COELUTION,
  RAW_COSINE,
  /** How strongly the ions that were seen had been predicted. */
  RAW_LIKELY_IONS,
  RAW_INTENSITY,
  MS1_SHAPE,
  MS1_ERROR,
  MS1_ISOTOPE_SHAPES,
  MS1_PATTERN,
  /** A peak one isotope below the precursor says that it is another ion's isotope. */
  MS1_ISOTOPE_BELOW,
  MS1_TO_FRAGMENTS;

  static final int COUNT = values().length;
}
