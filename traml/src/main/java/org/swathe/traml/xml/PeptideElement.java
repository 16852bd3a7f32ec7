package org.swathe.traml.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.XmlType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.assembly.LibraryAssembler;
import org.swathe.base.io.Decimals;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.Peptide;
import org.swathe.chem.Reading;
import org.swathe.traml.Assay;
import org.swathe.traml.Protein;

/** A Peptide, which in the files of OpenSWATH stands for one charge state. */
@XmlType(propOrder = {"cvParam", "userParam", "proteins", "modifications", "times"})
final class PeptideElement extends Params {
  private static final String FULL_NAME = "full_peptide_name";

  /** A ProteinRef. */
  static final class Reference {
    @XmlAttribute String ref = "";
  }

  @XmlAttribute String id = "";
  @XmlAttribute String sequence = "";

  @XmlElement(name = "ProteinRef")
  List<Reference> proteins = new ArrayList<>();

  @XmlElement(name = "Modification")
  List<ModificationElement> modifications = new ArrayList<>();

  @XmlElementWrapper(name = "RetentionTimeList")
  @XmlElement(name = "RetentionTime")
  @Nullable List<PlainElement> times;

  static PeptideElement of(Assay assay, String id) {
    PeptideElement element = new PeptideElement();
    element.id = id;
    element.sequence = assay.peptide().sequence();
    element.add(Term.CHARGE, Integer.toString(assay.charge()));
    if (!Double.isNaN(assay.mobility())) {
      element.add(Term.DRIFT_TIME, Decimals.exact(assay.mobility()));
    }
    element.addUser(FULL_NAME, assay.peptide().modifiedSequence());
    for (Protein protein : assay.proteins()) {
      Reference reference = new Reference();
      reference.ref = ProteinElement.idOf(protein);
      element.proteins.add(reference);
    }
    assay
        .peptide()
        .sites()
        .forEach(site -> element.modifications.add(ModificationElement.of(site)));
    if (!Double.isNaN(assay.irt())) {
      PlainElement time = new PlainElement();
      time.add(Term.NORMALIZED_TIME, Decimals.exact(assay.irt()));
      element.times = List.of(time);
    }
    return element;
  }

  /** Modifications may be elements, or be spelled only in the sequence or the full name. */
  Peptide peptide(Reading reading) {
    Peptide written = ModifiedSequence.parse(sequence, reading);
    String plain = written.sequence();
    if (!modifications.isEmpty()) {
      return new Peptide(
          plain, modifications.stream().map(each -> each.site(plain, reading)).toList());
    }
    String fullName = user(FULL_NAME);
    if (written.sites().isEmpty() && (fullName.contains("(") || fullName.contains("["))) {
      Peptide full = ModifiedSequence.parse(fullName, reading);
      return full.sequence().equals(plain) ? full : written;
    }
    return written;
  }

  double time() {
    return times == null ? Double.NaN : PlainElement.time(times);
  }

  double mobility() {
    return LibraryAssembler.mobility(
        number(has(Term.INVERSE_MOBILITY) ? Term.INVERSE_MOBILITY : Term.DRIFT_TIME));
  }
}
