package org.swathe.traml.xml;

import jakarta.xml.bind.JAXBElement;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.swathe.base.io.OutputFile;
import org.swathe.traml.Assay;
import org.swathe.traml.Protein;

/** Writes TraML 1.0, one protein, peptide or transition to a line. */
public final class TramlWriter {
  private final XMLStreamWriter out;
  private final Marshaller binder;

  private TramlWriter(OutputStream bytes) throws JAXBException, XMLStreamException {
    out = XMLOutputFactory.newFactory().createXMLStreamWriter(bytes, "UTF-8");
    binder = Binding.CONTEXT.createMarshaller();
    binder.setProperty(Marshaller.JAXB_FRAGMENT, true);
  }

  /** Goes through the assays once for each of the three lists. */
  public static void write(Path file, Iterable<Assay> assays) {
    boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    OutputFile.bytes(
        file,
        plain -> {
          try (OutputStream bytes = packed ? new GZIPOutputStream(plain) : plain) {
            new TramlWriter(bytes).document(assays);
          } catch (JAXBException | XMLStreamException e) {
            throw new IOException(e.toString(), e);
          }
        });
  }

  private void document(Iterable<Assay> assays) throws JAXBException, XMLStreamException {
    out.writeStartDocument("UTF-8", "1.0");
    begin("TraML");
    out.writeDefaultNamespace("http://psi.hupo.org/ms/traml");
    out.writeAttribute("version", "1.0.0");
    begin("cvList");
    vocabulary("MS", "PSI-MS", "http://purl.obolibrary.org/obo/ms.obo");
    vocabulary("UNIMOD", "Unimod", "http://www.unimod.org/obo/unimod.obo");
    end();
    proteins(assays);
    if (assays.iterator().hasNext()) {
      peptides(assays);
      transitions(assays);
    }
    end();
    out.writeCharacters("\n");
    out.flush();
  }

  private void vocabulary(String id, String name, String address) throws XMLStreamException {
    begin("cv");
    out.writeAttribute("id", id);
    out.writeAttribute("fullName", name);
    out.writeAttribute("version", "unknown");
    out.writeAttribute("URI", address);
    out.writeEndElement();
  }

  private void proteins(Iterable<Assay> assays) throws JAXBException, XMLStreamException {
    Map<String, Protein> proteins = new TreeMap<>();
    assays.forEach(assay -> assay.proteins().forEach(p -> proteins.putIfAbsent(p.accession(), p)));
    if (!proteins.isEmpty()) {
      begin("ProteinList");
      for (Protein protein : proteins.values()) {
        element("Protein", ProteinElement.class, ProteinElement.of(protein));
      }
      end();
    }
  }

  private void peptides(Iterable<Assay> assays) throws JAXBException, XMLStreamException {
    begin("CompoundList");
    int place = 0;
    for (Assay assay : assays) {
      element("Peptide", PeptideElement.class, PeptideElement.of(assay, idOf(assay, place++)));
    }
    end();
  }

  private void transitions(Iterable<Assay> assays) throws JAXBException, XMLStreamException {
    begin("TransitionList");
    int place = 0;
    for (Assay assay : assays) {
      String id = idOf(assay, place++);
      for (int i = 0; i < assay.fragments().size(); i++) {
        element("Transition", TransitionElement.class, TransitionElement.of(assay, id, i));
      }
    }
    end();
  }

  /** An XML name, as the schema demands, which a modified sequence is not. */
  private static String idOf(Assay assay, int place) {
    String prefix = assay.decoy() ? "DECOY_" : "";
    return prefix + assay.peptide().sequence() + "_" + assay.charge() + ".p" + place;
  }

  private <T> void element(String name, Class<T> type, T element)
      throws JAXBException, XMLStreamException {
    out.writeCharacters("\n");
    binder.marshal(new JAXBElement<>(new QName(name), type, element), out);
  }

  private void begin(String name) throws XMLStreamException {
    out.writeCharacters("\n");
    out.writeStartElement(name);
  }

  private void end() throws XMLStreamException {
    out.writeCharacters("\n");
    out.writeEndElement();
  }
}
