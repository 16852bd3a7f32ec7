package org.swathe.results;

import java.util.List;

/** One spectrum's results, the same in each format: acetyl-ACMK with an oxidised methionine. */
final class SampleResults {
  static final String PEP_XML =
      """
      <msms_pipeline_analysis><msms_run_summary base_name="C:\\data\\run 1">
      <spectrum_query spectrum="run.7.7.2" spectrumNativeID="scan=7" start_scan="7" assumed_charge="2" retention_time_sec="90" ion_mobility="0.9">
      <search_result><search_hit hit_rank="2" peptide="KMCA" protein="rev_P1"/>
      <search_hit hit_rank="1" peptide="ACMK" protein="P1"><alternative_protein protein="P2"/>
      <modification_info mod_nterm_mass="43.0184" mod_cterm_mass="17.0031">
      <mod_aminoacid_mass position="3" mass="147.0354"/></modification_info>
      <search_score name="expect" value="1E-3"/><peptideprophet_result probability="0.99"/>
      </search_hit></search_result></spectrum_query></msms_run_summary></msms_pipeline_analysis>
      """;

  static final String MZ_IDENT_ML =
      """
      <MzIdentML><DBSequence id="d1" accession="P1"/><DBSequence id="d2" accession="P2"/>
      <Peptide id="p"><PeptideSequence>ACMK</PeptideSequence>
      <Modification location="0" monoisotopicMassDelta="42.0106"/>
      <Modification location="3"><cvParam accession="UNIMOD:35"/></Modification></Peptide>
      <PeptideEvidence id="e1" dBSequence_ref="d1" isDecoy="false"/>
      <PeptideEvidence id="e2" dBSequence_ref="d2"/>
      <SpectraData id="s" location="file:/data/run%201.mzML.gz"/>
      <SpectrumIdentificationResult spectraData_ref="s" spectrumID="scan=7">
      <SpectrumIdentificationItem rank="1" chargeState="2" peptide_ref="p">
      <PeptideEvidenceRef peptideEvidence_ref="e1"/><PeptideEvidenceRef peptideEvidence_ref="e2"/>
      <cvParam name="MS-GF:QValue" value="0.001"/></SpectrumIdentificationItem>
      <cvParam accession="MS:1000016" value="1.5" unitName="minute"/>
      <cvParam accession="MS:1002815" value="0.9"/>
      </SpectrumIdentificationResult></MzIdentML>
      """;

  static final String SAGE =
      """
      peptide\tproteins\tfilename\tscannr\trank\tlabel\tcharge\thyperscore\tspectrum_q\trt\tion_mobility
      [+42.0106]-ACM[+15.9949]K\tP1;P2\trun 1.mzML\tscan=7\t1\t1\t2\t30.5\t0.001\t1.5\t0.9
      KMCA\trev_P1\trun 1.mzML\tscan=7\t2\t-1\t2\t10.5\t1
      """;

  static final String MZ_IDENT_ML_1_0 =
      MZ_IDENT_ML
          .replace("PeptideSequence", "peptideSequence")
          .replace("spectraData_ref", "SpectraData_ref")
          .replace("peptide_ref", "Peptide_ref")
          .replace("Ref peptideEvidence_ref=\"e", " DBSequence_Ref=\"d")
          .replace("MS-GF:QValue", "percolator:psm_q_value");

  static final List<String> ALL = List.of(PEP_XML, MZ_IDENT_ML, MZ_IDENT_ML_1_0, SAGE);

  private SampleResults() {}
}
