package org.swathe.report.methods;

/** The papers whose methods a search may use. */
enum Reference {
  BENJAMINI_HOCHBERG(
      "Benjamini Y, Hochberg Y. Controlling the false discovery rate: a practical and powerful"
          + " approach to multiple testing. J R Stat Soc B 57:289-300 (1995)."),
  DECOY_SITES(
      "Ramsbottom KA et al. Method for independent estimation of the false localization rate for"
          + " phosphoproteomics. J Proteome Res 21:1603-1615 (2022)."),
  DIANA(
      "Teleman J et al. DIANA: algorithmic improvements for analysis of data-independent"
          + " acquisition MS data. Bioinformatics 31:555-562 (2015)."),
  DIA_UMPIRE(
      "Tsou CC et al. Untargeted, spectral library-free analysis of data-independent acquisition"
          + " proteomics data generated using Orbitrap mass spectrometers. Proteomics 16:2257-2271"
          + " (2016)."),
  ENTRAPMENT(
      "Wen B et al. Assessment of false discovery rate control in tandem mass spectrometry"
          + " analysis using entrapment. Nat Methods 22:1454-1463 (2025)."),
  HIGH_PRECISION_IRT(
      "Bruderer R, Bernhardt OM, Gandhi T, Reiter L. High-precision iRT prediction in the targeted"
          + " analysis of data-independent acquisition and its impact on identification and"
          + " quantitation. Proteomics 16:2246-2256 (2016)."),
  LIMMA(
      "Smyth GK. Linear models and empirical Bayes methods for assessing differential expression"
          + " in microarray experiments. Stat Appl Genet Mol Biol 3:Article 3 (2004)."),
  MAX_LFQ(
      "Cox J et al. Accurate proteome-wide label-free quantification by delayed normalization and"
          + " maximal peptide ratio extraction, termed MaxLFQ. Mol Cell Proteomics 13:2513-2526"
          + " (2014)."),
  PICKED_FDR(
      "Savitski MM et al. A scalable approach for protein false discovery rate estimation in large"
          + " proteomic data sets. Mol Cell Proteomics 14:2394-2404 (2015)."),
  STOREY(
      "Storey JD, Tibshirani R. Statistical significance for genomewide studies. Proc Natl Acad Sci"
          + " USA 100:9440-9445 (2003)."),
  TARGET_DECOY(
      "Elias JE, Gygi SP. Target-decoy search strategy for increased confidence in large-scale"
          + " protein identifications by mass spectrometry. Nat Methods 4:207-214 (2007).");

  final String citation;

  Reference(String citation) {
    this.citation = citation;
  }
}
