package org.swathe.traml.xml;

import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.swathe.assays.assembly.LibraryAssembler;
import org.swathe.base.io.Table;
import org.swathe.base.io.Xml;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;

/**
 * Reads TraML by binding one protein, peptide or transition at a time, so that any size streams.
 */
public final class TramlReader {
  /** A peptide in ten thousand proteins would still fit. */
  private static final int MAX_NODES_IN_ELEMENT = 100_000;

  private final Xml xml;
  private final LibraryAssembler library;
  private final Map<String, Protein> proteins = new HashMap<>();

  /** Each Peptide as an assay that still lacks its m/z, decoy flag and fragments. */
  private final Map<String, Assay> peptides = new HashMap<>();

  private int nodesInElement;

  private TramlReader(Xml xml, LibraryAssembler library) {
    this.xml = xml;
    this.library = library;
  }

  public static void read(Path file, LibraryAssembler library) {
    try (Xml xml = Xml.open(file)) {
      if (!xml.name().equalsIgnoreCase("TraML")) {
        throw xml.error(
            "this is no library, as its root element is " + Table.quote(xml.name()) + ", not TraML",
            "Check that it is the right file");
      }
      try {
        new TramlReader(xml, library).elements();
      } catch (IllegalArgumentException e) {
        throw xml.error(String.valueOf(e.getMessage()), "Correct the element that ends here");
      } catch (JAXBException | XMLStreamException e) {
        throw xml.error("this is not valid TraML");
      }
    }
  }

  private void elements() throws JAXBException, XMLStreamException {
    Unmarshaller binder = Binding.CONTEXT.createUnmarshaller();
    XMLStreamReader in = new Unqualified(xml.reader());
    while (xml.depth() > 0) {
      nodesInElement = 0;
      // Binding an element leaves the reader on what follows it.
      switch (in.isStartElement() ? in.getLocalName() : "") {
        case "Protein" -> add(binder.unmarshal(in, ProteinElement.class).getValue());
        case "Peptide" -> add(binder.unmarshal(in, PeptideElement.class).getValue());
        case "Transition" -> add(binder.unmarshal(in, TransitionElement.class).getValue());
        default -> in.next();
      }
    }
    library.countProteins(proteins.size());
  }

  private void add(ProteinElement element) {
    proteins.put(element.id, element.protein());
  }

  private void add(PeptideElement element) {
    if (element.sequence.isBlank()) {
      // Its transitions then count as those of a small molecule.
      return;
    }
    List<Protein> listed = new ArrayList<>();
    for (PeptideElement.Reference reference : element.proteins) {
      Protein protein = proteins.getOrDefault(reference.ref, Protein.of(reference.ref));
      String gene = protein.gene().isEmpty() ? element.user(ProteinElement.GENE) : protein.gene();
      listed.addAll(library.proteins().parse(protein.accession(), protein.name(), gene));
    }
    peptides.put(
        element.id,
        new Assay(
            element.peptide(library.reading()),
            TransitionElement.charge(element),
            Double.NaN,
            element.time(),
            element.mobility(),
            Protein.distinct(listed),
            false,
            Fragments.NONE));
  }

  private void add(TransitionElement transition) {
    library.countTransitions(1);
    Assay peptide = peptides.get(transition.peptideRef);
    boolean decoy =
        transition.has(Term.DECOY)
            || (peptide != null
                && !transition.has(Term.TARGET)
                && library
                    .decoyMarks()
                    .mark(Objects.toString(transition.peptideRef, ""), peptide.proteins()));
    if (peptide == null) {
      library.addCompound(Objects.toString(transition.compoundRef, transition.peptideRef), decoy);
      return;
    }
    int charge = TransitionElement.charge(transition.precursor);
    library.beginPrecursor(
        new Assay(
            peptide.peptide(),
            charge > 0 ? charge : peptide.charge(),
            TransitionElement.mz(transition.precursor),
            Double.isNaN(peptide.irt()) ? PlainElement.time(transition.times) : peptide.irt(),
            peptide.mobility(),
            peptide.proteins(),
            decoy,
            Fragments.NONE));
    if (transition.detects()) {
      library.addFragment(transition.fragment());
    }
  }

  /** Hides the namespace, which DIANA's files lack, and bounds what one element can hold. */
  private final class Unqualified extends StreamReaderDelegate {
    Unqualified(XMLStreamReader reader) {
      super(reader);
    }

    @Override
    public String getNamespaceURI() {
      return "";
    }

    @Override
    public int next() throws XMLStreamException {
      if (++nodesInElement > MAX_NODES_IN_ELEMENT) {
        throw xml.error("an element has more parts than the limit of " + MAX_NODES_IN_ELEMENT);
      }
      return super.next();
    }
  }
}
