package org.swathe.experiment.store;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.swathe.assays.LeucineVariants;
import org.swathe.assays.PrecursorTable;
import org.swathe.base.Workers;
import org.swathe.chem.IonType;
import org.swathe.chem.Modification;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;
import org.swathe.decoys.SearchLibrary;
import org.swathe.traml.Assay;
import org.swathe.traml.Fragment;
import org.swathe.traml.Fragments;
import org.swathe.traml.Protein;

/**
 * The stored form of a {@link SearchLibrary}, exact to the bit. Proteins and modifications are
 * listed once, so that the assays share them again when read, and a derived row stays as small as
 * it is in the {@link PrecursorTable}. A change here, or in the order of the ion types, losses or
 * kinds of row, needs a new schema version of both {@link Kind}s of library.
 */
final class LibraryCodec {
  private static final List<IonType> TYPES = List.of(IonType.values());
  private static final List<NeutralLoss> LOSSES = List.of(NeutralLoss.values());
  private static final List<PrecursorTable.Kind> KINDS = List.of(PrecursorTable.Kind.values());

  private LibraryCodec() {}

  static void write(SearchLibrary library, Workers workers, Encoder out) throws IOException {
    write(library.table(), workers, out);
    Map<String, Map<String, String>> spellings = library.table().leucineVariants().spellings();
    out.map(spellings, byAccession -> out.map(byAccession, out::text));
    out.list(library.notes(), out::text);
  }

  static void write(List<Assay> assays, Encoder out) throws IOException {
    write(PrecursorTable.of(assays), Workers.SERIAL, out);
  }

  private static void write(PrecursorTable table, Workers workers, Encoder out) throws IOException {
    Map<List<Protein>, Integer> proteins =
        numbered(table.size(), workers, row -> List.of(table.proteins(row)));
    Map<Site, Integer> sites = numbered(table.size(), workers, table::sites);
    out.list(List.copyOf(proteins.keySet()), group -> out.list(group, one -> write(one, out)));
    out.list(List.copyOf(sites.keySet()), site -> write(site, out));
    out.integer(table.size());
    out.rows(table.size(), workers, (row, to) -> write(table, row, proteins, sites, to));
  }

  private static void write(
      PrecursorTable table,
      int row,
      Map<List<Protein>, Integer> proteins,
      Map<Site, Integer> sites,
      Encoder out)
      throws IOException {
    out.text(table.sequence(row));
    out.list(table.sites(row), site -> out.integer(sites.getOrDefault(site, -1)));
    out.integer(KINDS.indexOf(table.kind(row)));
    out.integer(table.origin(row));
    out.flag(table.isDerived(row));
    if (table.isDerived(row)) {
      out.integer(proteins.getOrDefault(table.proteins(row), -1));
      out.integer(table.unannotatedBy(row));
    } else {
      out.integer(table.charge(row));
      out.real(table.mz(row));
      out.real(table.irt(row));
      out.real(table.mobility(row));
      out.integer(proteins.getOrDefault(table.proteins(row), -1));
      out.flag(table.isDecoy(row));
      out.list(table.fragments(row), fragment -> write(fragment, out));
    }
  }

  private static void write(Protein protein, Encoder out) throws IOException {
    out.text(protein.accession());
    out.text(protein.name());
    out.text(protein.gene());
  }

  static void write(Site site, Encoder out) throws IOException {
    out.integer(site.position());
    out.integer(site.modification().unimod());
    out.text(site.modification().name());
    out.real(site.modification().massDelta());
  }

  static void write(Fragment fragment, Encoder out) throws IOException {
    out.real(fragment.mz());
    out.single(fragment.intensity());
    out.integer(
        fragment.number() << 16
            | (fragment.charge() & 0xff) << 8
            | TYPES.indexOf(fragment.type()) << 4
            | LOSSES.indexOf(fragment.loss()));
  }

  /** In the order in which the rows first have them. */
  private static <T> Map<T, Integer> numbered(
      int rows, Workers workers, IntFunction<List<T>> itemsOf) {
    int size = Math.max(1024, rows / workers.threads() + 1);
    List<Set<T>> distinct =
        workers.mapRanges(
            rows,
            size,
            (from, to) -> {
              Set<T> items = new LinkedHashSet<>();
              for (int row = from; row < to; row++) {
                items.addAll(itemsOf.apply(row));
              }
              return items;
            });
    Map<T, Integer> numbers = new LinkedHashMap<>();
    distinct.forEach(items -> items.forEach(item -> numbers.putIfAbsent(item, numbers.size())));
    return numbers;
  }

  static SearchLibrary library(Decoder in) throws IOException {
    PrecursorTable assays = assays(in);
    if (in.version() > 1) {
      assays.setLeucineVariants(new LeucineVariants(in.map(sequence -> in.map(Decoder::text))));
      return new SearchLibrary(assays, in.list(Decoder::text));
    }
    int[] targetOf = new int[assays.size()];
    int[] familyOf = new int[assays.size()];
    for (int assay = 0; assay < assays.size(); assay++) {
      targetOf[assay] = in.integer();
      familyOf[assay] = in.integer();
    }
    return new SearchLibrary(
        assays,
        in.integer(),
        in.integer(),
        targetOf,
        familyOf,
        in.integer(),
        in.list(Decoder::text));
  }

  static PrecursorTable assays(Decoder in) throws IOException {
    List<List<Protein>> proteins = in.list(group -> List.copyOf(in.list(LibraryCodec::protein)));
    List<Site> sites = in.list(LibraryCodec::site);
    PrecursorTable table = new PrecursorTable();
    int rows = in.count();
    table.reserve(rows);
    for (int row = 0; row < rows; row++) {
      Peptide peptide = new Peptide(in.text(), in.list(site -> among(sites, in.integer())));
      if (in.version() == 1) {
        table.append(assay(peptide, proteins, in));
        continue;
      }
      PrecursorTable.Kind kind = among(KINDS, in.integer());
      int origin = in.integer();
      if (in.flag()) {
        table.derive(origin, kind, peptide, among(proteins, in.integer()), (char) in.integer());
      } else {
        table.relate(table.append(assay(peptide, proteins, in)), kind, origin);
      }
    }
    return table;
  }

  private static Assay assay(Peptide peptide, List<List<Protein>> proteins, Decoder in)
      throws IOException {
    return new Assay(
        peptide,
        in.integer(),
        in.real(),
        in.real(),
        in.real(),
        among(proteins, in.integer()),
        in.flag(),
        Fragments.of(in.list(LibraryCodec::fragment)));
  }

  private static Protein protein(Decoder in) throws IOException {
    return new Protein(in.text(), in.text(), in.text());
  }

  static Site site(Decoder in) throws IOException {
    return new Site(in.integer(), new Modification(in.integer(), in.text(), in.real()));
  }

  static Fragment fragment(Decoder in) throws IOException {
    double mz = in.real();
    float intensity = in.single();
    int ion = in.integer();
    return new Fragment(
        mz,
        intensity,
        among(TYPES, ion >> 4 & 0xf),
        ion >>> 16,
        (byte) (ion >> 8),
        among(LOSSES, ion & 0xf));
  }

  private static <T> T among(List<T> items, int number) throws IOException {
    Decoder.require(number >= 0 && number < items.size());
    return items.get(number);
  }
}
