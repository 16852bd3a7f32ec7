package org.swathe.traml.xml;

import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlTransient;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.swathe.base.io.DecimalParser;
import org.swathe.base.io.Table;

/** The parameters that nearly every TraML element can have. */
@XmlTransient
abstract class Params {
  @XmlElement List<Param> cvParam = new ArrayList<>();
  @XmlElement List<Param> userParam = new ArrayList<>();

  final boolean has(Term term) {
    return find(term) != null;
  }

  /** Empty if the term is absent or has no value. */
  final String text(Term term) {
    Param param = find(term);
    return param == null ? "" : Objects.toString(param.value, "").strip();
  }

  /** NaN if the term is absent or has no value. */
  final double number(Term term) {
    return parse(term.name(), text(term));
  }

  /** A user parameter's value, or empty. Old files write these as terms without an accession. */
  final String user(String name) {
    for (List<Param> params : List.of(userParam, cvParam)) {
      for (Param param : params) {
        if (param.name.equals(name)) {
          return Objects.toString(param.value, "").strip();
        }
      }
    }
    return "";
  }

  final void add(Term term, @Nullable String value) {
    Param param = new Param();
    param.cvRef = term.accession().substring(0, term.accession().indexOf(':'));
    param.accession = term.accession();
    param.name = legal(term.name());
    param.value = value == null ? null : legal(value);
    cvParam.add(param);
  }

  /** Adds nothing for an empty value. */
  final void addUser(String name, String value) {
    if (!value.isEmpty()) {
      Param param = new Param();
      param.name = name;
      param.type = "xsd:string";
      param.value = legal(value);
      userParam.add(param);
    }
  }

  static double parse(String what, String text) {
    double value = new DecimalParser().parse(text.strip());
    if (Double.isNaN(value) && !text.isBlank() && !text.equalsIgnoreCase("NaN")) {
      throw new IllegalArgumentException(
          "the " + what + " " + Table.quote(text) + " is not a number");
    }
    return value;
  }

  /** XML cannot hold control characters, even escaped. */
  static String legal(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = chars[i] < ' ' || chars[i] >= 0xFFFE ? ' ' : chars[i];
    }
    return new String(chars);
  }

  private @Nullable Param find(Term term) {
    for (Param param : cvParam) {
      if (term.accession().equals(param.accession)) {
        return param;
      }
    }
    return null;
  }
}
