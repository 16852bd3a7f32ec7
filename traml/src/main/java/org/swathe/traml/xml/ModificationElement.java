package org.swathe.traml.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlType;
import org.swathe.base.io.Decimals;
import org.swathe.chem.Modification;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.Peptide.Site;
import org.swathe.chem.Reading;

/** A Modification. Its location counts from 1, with 0 for the N-terminus. */
@XmlType(propOrder = {"cvParam", "userParam"})
final class ModificationElement extends Params {
  private static final String UNIMOD = "UNIMOD:";

  /** Ours, for a modification without an accession or a mass, which the schema demands. */
  private static final String SPELLING = "spelling";

  @XmlAttribute String location = "";
  @XmlAttribute String monoisotopicMassDelta = "";

  static ModificationElement of(Site site) {
    Modification modification = site.modification();
    boolean weighed = !Double.isNaN(modification.massDelta());
    ModificationElement element = new ModificationElement();
    element.location = Integer.toString(site.position() + 1);
    element.monoisotopicMassDelta = weighed ? Decimals.exact(modification.massDelta()) : "0";
    if (modification.unimod() > 0) {
      element.add(new Term(UNIMOD + modification.unimod(), modification.name()), null);
    }
    if (modification.unimod() == 0 || !weighed) {
      element.addUser(SPELLING, modification.name());
    }
    return element;
  }

  Site site(String sequence, Reading reading) {
    double place = parse("modification location", location);
    if (place != Math.rint(place)) {
      throw new IllegalArgumentException("a modification has no whole-numbered location");
    }
    int position = (int) (place - 1);
    if (!user(SPELLING).isEmpty()) {
      return ModifiedSequence.site(sequence, position, user(SPELLING), reading);
    }
    double mass = parse("modification mass", monoisotopicMassDelta);
    for (Param param : cvParam) {
      if (param.accession != null
          && param.accession.regionMatches(true, 0, UNIMOD, 0, UNIMOD.length())) {
        Site site = ModifiedSequence.site(sequence, position, param.accession, reading);
        Modification known = site.modification();
        return Double.isNaN(known.massDelta()) && known.unimod() > 0
            ? new Site(site.position(), new Modification(known.unimod(), param.name, mass))
            : site;
      }
    }
    String shift = Double.isNaN(mass) ? "unknown" : (mass < 0 ? "" : "+") + Decimals.fixed(mass, 6);
    return ModifiedSequence.site(sequence, position, shift, reading);
  }
}
