package org.swathe.traml.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlType;
import org.jspecify.annotations.Nullable;

/** A cvParam or a userParam. */
@XmlType(propOrder = {"cvRef", "accession", "name", "type", "value"})
final class Param {
  @XmlAttribute @Nullable String cvRef;
  @XmlAttribute @Nullable String accession;
  @XmlAttribute String name = "";
  @XmlAttribute @Nullable String type;
  @XmlAttribute @Nullable String value;
}
