package org.swathe.traml.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlType;
import org.swathe.traml.Protein;

/** A Protein. Its id is taken for its accession, as OpenSWATH does. */
@XmlType(propOrder = {"cvParam", "userParam"})
final class ProteinElement extends Params {
  static final String GENE = "GeneName";
  static final String NAME = "ProteinName";

  @XmlAttribute String id = "";

  static ProteinElement of(Protein protein) {
    ProteinElement element = new ProteinElement();
    element.id = legal(protein.accession());
    element.add(Term.ACCESSION, protein.accession());
    element.addUser(NAME, protein.name());
    element.addUser(GENE, protein.gene());
    return element;
  }

  Protein protein() {
    return new Protein(id, user(NAME).isEmpty() ? text(Term.PROTEIN_NAME) : user(NAME), user(GENE));
  }
}
