package org.swathe.traml.xml;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;

/** The JAXB context of the elements, which is costly and so is made on first use. */
final class Binding {
  static final JAXBContext CONTEXT = context();

  private Binding() {}

  private static JAXBContext context() {
    try {
      return JAXBContext.newInstance(
          ProteinElement.class, PeptideElement.class, TransitionElement.class);
    } catch (JAXBException e) {
      throw new IllegalStateException("The TraML classes cannot be bound", e);
    }
  }
}
