package org.swathe.traml.xml;

import java.util.List;
import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;

/** The terms of the PSI-MS vocabulary that an assay needs. */
record Term(String accession, String name) {
  static final Term CHARGE = new Term("MS:1000041", "charge state");
  static final Term MZ = new Term("MS:1000827", "isolation window target m/z");
  static final Term INTENSITY = new Term("MS:1001226", "product ion intensity");
  static final Term ORDINAL = new Term("MS:1000903", "product ion series ordinal");
  static final Term RANK = new Term("MS:1000926", "product interpretation rank");
  static final Term TARGET = new Term("MS:1002007", "target SRM transition");
  static final Term DECOY = new Term("MS:1002008", "decoy SRM transition");
  static final Term ACCESSION = new Term("MS:1000885", "protein accession");
  static final Term PROTEIN_NAME = new Term("MS:1000886", "protein name");
  static final Term DRIFT_TIME = new Term("MS:1002476", "ion mobility drift time");
  static final Term INVERSE_MOBILITY = new Term("MS:1002815", "inverse reduced ion mobility");
  static final Term NORMALIZED_TIME = new Term("MS:1000896", "normalized retention time");

  /** The most portable scale comes first. Some files put the iRT on the standard's own term. */
  static final List<Term> TIMES =
      List.of(
          NORMALIZED_TIME,
          new Term("MS:1002005", "iRT retention time normalization standard"),
          new Term("MS:1000895", "local retention time"),
          new Term("MS:1000894", "retention time"),
          new Term("MS:1000897", "predicted retention time"));

  /** A term that names a series of ions. */
  record Ion(Term term, IonType type, NeutralLoss loss) {}

  static final List<Ion> IONS =
      List.of(
          new Ion(new Term("MS:1001220", "frag: y ion"), IonType.Y, NeutralLoss.NONE),
          new Ion(new Term("MS:1001224", "frag: b ion"), IonType.B, NeutralLoss.NONE),
          new Ion(new Term("MS:1001229", "frag: a ion"), IonType.A, NeutralLoss.NONE),
          new Ion(new Term("MS:1001231", "frag: c ion"), IonType.C, NeutralLoss.NONE),
          new Ion(new Term("MS:1001228", "frag: x ion"), IonType.X, NeutralLoss.NONE),
          new Ion(new Term("MS:1001230", "frag: z ion"), IonType.Z, NeutralLoss.NONE),
          new Ion(new Term("MS:1001222", "frag: b ion - H2O"), IonType.B, NeutralLoss.H2O),
          new Ion(new Term("MS:1001223", "frag: y ion - H2O"), IonType.Y, NeutralLoss.H2O),
          new Ion(new Term("MS:1001232", "frag: b ion - NH3"), IonType.B, NeutralLoss.NH3),
          new Ion(new Term("MS:1001233", "frag: y ion - NH3"), IonType.Y, NeutralLoss.NH3));
}
