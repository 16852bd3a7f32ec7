package org.swathe.traml.xml;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlElementWrapper;
import jakarta.xml.bind.annotation.XmlType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.assembly.IonLabel;
import org.swathe.assays.assembly.LibraryAssembler;
import org.swathe.base.io.Decimals;
import org.swathe.chem.ModifiedSequence;
import org.swathe.chem.NeutralLoss;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;

/** A Transition: one fragment of one precursor. */
@XmlType(propOrder = {"precursor", "product", "times", "cvParam", "userParam"})
final class TransitionElement extends Params {
  private static final String ANNOTATION = "annotation";

  /** Ours: the vocabulary has terms for few losses, and OpenSWATH reads none of them. */
  private static final String LOSS = "neutral_loss";

  /** A Product. */
  @XmlType(propOrder = {"cvParam", "userParam", "interpretations"})
  static final class Product extends Params {
    @XmlElementWrapper(name = "InterpretationList")
    @XmlElement(name = "Interpretation")
    @Nullable List<PlainElement> interpretations;
  }

  @XmlAttribute String id = "";
  @XmlAttribute String peptideRef = "";
  @XmlAttribute @Nullable String compoundRef;

  @XmlElement(name = "Precursor")
  PlainElement precursor = new PlainElement();

  @XmlElement(name = "Product")
  Product product = new Product();

  @XmlElement(name = "RetentionTime")
  List<PlainElement> times = new ArrayList<>();

  static TransitionElement of(Assay assay, String assayId, int index) {
    Fragment fragment = assay.fragments().get(index);
    TransitionElement element = new TransitionElement();
    element.peptideRef = assayId;
    element.id = element.peptideRef + "_" + index;
    element.precursor.add(Term.MZ, Decimals.exact(assay.mz()));
    element.product.add(Term.CHARGE, Integer.toString(fragment.charge()));
    element.product.add(Term.MZ, Decimals.exact(fragment.mz()));
    for (Term.Ion ion : Term.IONS) {
      if (ion.type() == fragment.type() && ion.loss() == NeutralLoss.NONE) {
        PlainElement interpretation = new PlainElement();
        interpretation.add(Term.ORDINAL, Integer.toString(fragment.number()));
        interpretation.add(Term.RANK, "1");
        interpretation.add(ion.term(), null);
        element.product.interpretations = List.of(interpretation);
      }
    }
    element.add(Term.INTENSITY, Decimals.exactFloat(fragment.intensity()));
    element.add(assay.decoy() ? Term.DECOY : Term.TARGET, null);
    element.addUser(
        LOSS, fragment.loss() == NeutralLoss.NONE ? "" : IonLabel.name(fragment.loss()));
    return element;
  }

  boolean detects() {
    String detecting = user("detecting_transition");
    return !detecting.equalsIgnoreCase("false") && !detecting.equals("0");
  }

  Fragment fragment() {
    double mz = mz(product);
    float intensity = LibraryAssembler.intensity(number(Term.INTENSITY));
    if (product.interpretations != null && !product.interpretations.isEmpty()) {
      PlainElement first = product.interpretations.get(0);
      int number = (int) Math.min(first.number(Term.ORDINAL), ModifiedSequence.MAX_RESIDUES + 1);
      for (Term.Ion ion : Term.IONS) {
        if (number > 0 && first.has(ion.term())) {
          NeutralLoss loss = user(LOSS).isEmpty() ? ion.loss() : IonLabel.loss(user(LOSS));
          return new Fragment(mz, intensity, ion.type(), number, charge(product), loss);
        }
      }
    }
    return IonLabel.parse(user(ANNOTATION), mz, intensity);
  }

  static double mz(Params ion) {
    double mz = ion.number(Term.MZ);
    if (!LibraryAssembler.isMz(mz)) {
      throw new IllegalArgumentException(
          "a transition lacks a valid m/z (" + Term.MZ.accession() + ")");
    }
    return mz;
  }

  /** Zero if none is stated. */
  static int charge(Params ion) {
    double charge = ion.number(Term.CHARGE);
    if (charge > 0 && !LibraryAssembler.isCharge(charge)) {
      throw new IllegalArgumentException(Decimals.exact(charge) + " is not a charge");
    }
    return (int) Math.max(charge, 0);
  }
}
