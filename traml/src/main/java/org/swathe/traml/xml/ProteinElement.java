package org.swathe.traml.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlType;
import java.util.regex.Pattern;
import org.swathe.traml.Protein;

/** A Protein. Its id is taken for its accession, as OpenSWATH does, unless we had to escape it. */
@XmlType(propOrder = {"cvParam", "userParam"})
final class ProteinElement extends Params {
  static final String GENE = "GeneName";
  static final String NAME = "ProteinName";

  private static final String EXACT = "exact_accession";

  /** An XML name that is neither an escaped one nor the id of a vocabulary. */
  private static final Pattern USABLE_ID = Pattern.compile("(?!MS$|UNIMOD$)[A-Za-z][\\w.-]*");

  @XmlAttribute String id = "";

  static ProteinElement of(Protein protein) {
    ProteinElement element = new ProteinElement();
    element.id = idOf(protein);
    element.addUser(EXACT, element.id.equals(protein.accession()) ? "" : protein.accession());
    element.add(Term.ACCESSION, protein.accession());
    element.addUser(NAME, protein.name());
    element.addUser(GENE, protein.gene());
    return element;
  }

  /** The schema wants ids to be XML names, which sp|P02768|ALBU_HUMAN is not. */
  static String idOf(Protein protein) {
    if (USABLE_ID.matcher(protein.accession()).matches()) {
      return protein.accession();
    }
    StringBuilder id = new StringBuilder("_");
    for (char c : protein.accession().toCharArray()) {
      boolean plain = c < 128 && (Character.isLetterOrDigit(c) || c == '_');
      id.append(plain ? String.valueOf(c) : "." + Integer.toHexString(c) + ".");
    }
    return id.toString();
  }

  Protein protein() {
    return new Protein(
        user(EXACT).isEmpty() ? id : user(EXACT),
        user(NAME).isEmpty() ? text(Term.PROTEIN_NAME) : user(NAME),
        user(GENE));
  }
}
