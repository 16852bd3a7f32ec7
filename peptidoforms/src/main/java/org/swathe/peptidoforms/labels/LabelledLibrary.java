package org.swathe.peptidoforms.labels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swathe.assays.PrecursorKey;
import org.swathe.assays.PrecursorTable;
import org.swathe.base.BadInputException;
import org.swathe.chem.Fasta;
import org.swathe.chem.Peptide;
import org.swathe.peptidoforms.rows.MovedAssay;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;
import org.swathe.umpire.database.SearchSpace;

/** Gives every precursor of a library all its channels. */
public final class LabelledLibrary {
  private final Labelling labelling;
  private final PrecursorTable table = new PrecursorTable();
  private int labelled;
  private int paired;
  private int plain;
  private int borrowed;

  private LabelledLibrary(Labelling labelling) {
    this.labelling = labelling;
  }

  /**
   * The channels of a precursor are all made from the first that is listed, so that they have the
   * same fragments and RT.
   *
   * @throws BadInputException if the labels fit none of the peptides
   */
  public static AssayLibrary of(AssayLibrary library, Labelling labelling) {
    if (labelling.isEmpty()) {
      return library.withNotes(hint(library));
    }
    LabelledLibrary made = new LabelledLibrary(labelling);
    Map<PrecursorKey, List<Assay>> ofSequence = new LinkedHashMap<>();
    Assay last = null;
    for (Assay assay : library.assays()) {
      if (last != null
          && (last.decoy() != assay.decoy()
              || !last.peptide().sequence().equals(assay.peptide().sequence()))) {
        ofSequence.values().forEach(made::add);
        ofSequence.clear();
      }
      ofSequence.computeIfAbsent(labelling.keyOf(assay), key -> new ArrayList<>()).add(assay);
      last = assay;
    }
    ofSequence.values().forEach(made::add);
    if (made.labelled == 0) {
      throw fitsNone("library");
    }
    return AssayLibrary.of(made.table).withNotes(library.notes()).withNotes(made.notes());
  }

  /** Throws unless the labels fit some of the proteins. */
  public static void checkFits(Labelling labelling, List<Fasta.Entry> proteins) {
    if (proteins.stream()
        .allMatch(
            protein ->
                protein.sequence().isEmpty()
                    || labelling.forms(Peptide.of(protein.sequence())).isEmpty())) {
      throw fitsNone("FASTA file");
    }
  }

  /** The peptides that a library-free search looks for: those of the first channel. */
  public static SearchSpace firstChannel(SearchSpace space, Labelling labelling) {
    if (labelling.isEmpty()) {
      return space;
    }
    return new SearchSpace(
        space.digestion(),
        Stream.concat(space.fixed().stream(), labelling.channels().get(0).labels().stream())
            .distinct()
            .toList(),
        space.variable(),
        space.maxVariable(),
        space.minCharge(),
        space.maxCharge());
  }

  private static BadInputException fitsNone(String source) {
    return new BadInputException(
        "--labels fits none of the peptides of the "
            + source
            + ": they lack the labelled residues, or have other modifications there. Check both.");
  }

  private static List<String> hint(AssayLibrary library) {
    PrecursorTable table = PrecursorTable.of(library.assays());
    long heavy =
        IntStream.range(0, library.targets().size())
            .filter(
                row ->
                    table.peptide(row).sites().stream()
                        .anyMatch(site -> site.modification().isIsotopeLabel()))
            .count();
    return heavy == 0
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT,
                "%,d precursors have isotope labels. Without --labels they are taken for unrelated peptides, and protein amounts mix them with the others.",
                heavy));
  }

  /** Takes the forms of one precursor that the library lists. */
  private void add(List<Assay> listed) {
    List<Assay> sources = new ArrayList<>();
    for (Assay assay : listed) {
      boolean fits =
          labelling.channelOf(assay.peptide()) != Labelling.NO_CHANNEL
              || (isUnlabelled(assay) && !labelling.forms(assay.peptide()).isEmpty());
      if (fits) {
        sources.add(assay);
      } else {
        table.append(
            isUnlabelled(assay)
                ? MovedAssay.of(assay, labelling.channels().get(0).label(assay.peptide()))
                : assay);
        plain += assay.decoy() ? 0 : 1;
      }
    }
    // An unlabelled form that is no channel's is the last choice.
    sources.stream()
        .min(
            Comparator.comparingInt(
                assay -> Math.floorMod(labelling.channelOf(assay.peptide()), Integer.MAX_VALUE)))
        .ifPresent(
            source -> {
              labelling
                  .forms(source.peptide())
                  .forEach(form -> table.append(MovedAssay.of(source, form)));
              if (!source.decoy()) {
                labelled++;
                paired += sources.size() > 1 ? 1 : 0;
                borrowed += labelling.channelOf(source.peptide()) == Labelling.NO_CHANNEL ? 1 : 0;
              }
            });
  }

  private boolean isUnlabelled(Assay assay) {
    return labelling.unlabelled(assay.peptide()).equals(assay.peptide());
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        String.format(
            Locale.ROOT,
            "%,d precursors are searched in the channels %s; the library had %,d of them in more than one. %,d belong to no channel.",
            labelled,
            labelling.channels().stream().map(Channel::name).collect(Collectors.joining(", ")),
            paired,
            plain));
    if (borrowed > 0) {
      notes.add(
          String.format(
              Locale.ROOT,
              "%,d take the RT and intensities of their unlabelled form, which a chemical tag changes. A library of tagged peptides finds more.",
              borrowed));
    }
    return notes;
  }
}
