package org.swathe.chem;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Modifications by accession and name, in the order of their file. */
final class UnimodTable {
  /** Where Debian keeps the file, for a build that had none to pack. */
  private static final Path INSTALLED = Path.of("/usr/share/openms/CHEMISTRY/unimod.xml");

  /** Programs number their own additions to the file from far above Unimod's last. */
  private static final int MAX_ACCESSION = 9999;

  record Entry(Modification modification, String formula, String usualSites) {}

  final Map<Integer, Entry> byAccession = new LinkedHashMap<>();

  /** The keys are in lower case. */
  final Map<String, Modification> byName = new HashMap<>();

  private UnimodTable() {}

  /** Our short table, which also has the names that other programs use. */
  static UnimodTable common() {
    UnimodTable table = new UnimodTable();
    try (InputStream in = UnimodTable.class.getResourceAsStream("modifications.tsv")) {
      String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      for (String line : text.split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          table.addRow(line.strip().split("\t", -1));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return table;
  }

  /** All of unimod.xml; empty if there is no such file. */
  static UnimodTable whole() {
    UnimodTable table = new UnimodTable();
    try (InputStream in = openXml()) {
      if (in != null) {
        table.addAll(XMLInputFactory.newFactory().createXMLStreamReader(in));
      }
    } catch (IOException | XMLStreamException e) {
      throw new IllegalStateException("unimod.xml cannot be read", e);
    }
    return table;
  }

  private static @Nullable InputStream openXml() throws IOException {
    InputStream packed = UnimodTable.class.getResourceAsStream("unimod.xml");
    return packed == null && Files.isReadable(INSTALLED) ? Files.newInputStream(INSTALLED) : packed;
  }

  private void addRow(String[] cells) {
    Modification modification =
        new Modification(Integer.parseInt(cells[0]), cells[1], Double.parseDouble(cells[2]));
    add(new Entry(modification, cells[3], cells[4]));
    for (int alias = 5; alias < cells.length; alias++) {
      byName.putIfAbsent(cells[alias].toLowerCase(Locale.ROOT), modification);
    }
  }

  private void add(Entry entry) {
    Modification modification = entry.modification();
    byAccession.put(modification.unimod(), entry);
    byName.putIfAbsent(modification.name().toLowerCase(Locale.ROOT), modification);
    byName.put("unimod:" + modification.unimod(), modification);
  }

  private void addAll(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      xml.next();
      if (xml.isStartElement() && xml.getLocalName().equals("mod")) {
        addModification(xml);
      }
    }
  }

  /** The schema puts the sites, with their neutral losses, before the mass and its atoms. */
  private void addModification(XMLStreamReader xml) throws XMLStreamException {
    int accession = Integer.parseInt(xml.getAttributeValue(null, "record_id"));
    String title = xml.getAttributeValue(null, "title");
    StringBuilder sites = new StringBuilder();
    while (!(xml.isStartElement() && xml.getLocalName().equals("delta"))) {
      if (xml.isStartElement() && xml.getLocalName().equals("specificity")) {
        String site = xml.getAttributeValue(null, "site");
        sites.append(
            site.endsWith("-term") ? Character.toLowerCase(site.charAt(0)) : site.charAt(0));
      }
      xml.next();
    }
    double mass = Double.parseDouble(xml.getAttributeValue(null, "mono_mass"));
    StringBuilder formula = new StringBuilder();
    while (xml.nextTag() == XMLStreamReader.START_ELEMENT) {
      String atoms = xml.getAttributeValue(null, "symbol") + xml.getAttributeValue(null, "number");
      formula.append(Character.isDigit(atoms.charAt(0)) ? "[" + atoms + "]" : atoms);
      xml.nextTag();
    }
    if (accession <= MAX_ACCESSION) {
      add(
          new Entry(
              new Modification(accession, title, mass), formula.toString(), sites.toString()));
    }
  }
}
