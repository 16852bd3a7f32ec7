package org.swathe.report.export;

import static org.swathe.experiment.confidence.Evidence.CONFIDENT_Q;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.swathe.base.io.Decimals;
import org.swathe.base.io.TableWriter;
import org.swathe.chem.IonType;
import org.swathe.chem.NeutralLoss;
import org.swathe.chem.Peptide;
import org.swathe.engine.result.Quantities;
import org.swathe.experiment.merge.Channels;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.Precursor;
import org.swathe.experiment.merge.PrecursorRow;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.experiment.quant.Samples.Sample;
import org.swathe.traml.Fragment;

/**
 * Fragment areas for MSstats and mapDIA, which normalise and summarise by themselves. They get the
 * well-behaved fragments of the precursors that quantify a confident protein group.
 *
 * @param modelled whether a fragment without signal gets its modelled area
 */
record FragmentTables(Experiment experiment, Design design, boolean modelled) {
  private static final int DIGITS = 6;

  private record Transition(Precursor precursor, int fragment, String name, int charge) {}

  /** The long format of MSstats' {@code dataProcess}, with a row for every transition and run. */
  void writeMsstats(Path file) {
    List<Transition> transitions = transitions();
    List<String> fractions = fractionLabels();
    List<String> header =
        new ArrayList<>(
            List.of(
                "ProteinName",
                "PeptideSequence",
                "PrecursorCharge",
                "FragmentIon",
                "ProductCharge",
                "IsotopeLabelType",
                "Condition",
                "BioReplicate",
                "Run",
                "Intensity"));
    if (!fractions.isEmpty()) {
      header.add("Fraction");
    }
    if (experiment.marksContaminants()) {
      header.add("Contaminant");
    }
    TableWriter.write(
        file,
        header,
        table -> {
          for (SearchedRun run : experiment.runs()) {
            Design.Sample sample = design.of(run.name());
            float[] areas = areas(run, transitions);
            for (int t = 0; t < areas.length; t++) {
              Precursor precursor = transitions.get(t).precursor();
              table
                  .text(precursor.group().accessions())
                  .text(experiment.channels().unlabelled(precursor));
              table.integer(precursor.assay().charge());
              table
                  .text(transitions.get(t).name())
                  .integer(transitions.get(t).charge())
                  .text(labelType(precursor));
              table.text(sample.condition()).text(sample.replicate()).text(run.name());
              table.text(orNa(areas[t]));
              if (!fractions.isEmpty()) {
                table.integer(fractions.indexOf(sample.fraction()) + 1);
              }
              if (experiment.marksContaminants()) {
                table.integer(precursor.group().contaminant() ? 1 : 0);
              }
              table.endRow();
            }
          }
        });
  }

  /**
   * mapDIA's fragment-level matrix, with fractions summed and a condition's samples side by side.
   */
  void writeMapDia(Path file) {
    List<Transition> transitions = transitions();
    List<Sample> samples = new ArrayList<>(experiment.samples().list());
    samples.sort(
        Comparator.comparing((Sample sample) -> described(sample).condition())
            .thenComparing(sample -> described(sample).replicate()));
    List<String> header = new ArrayList<>(List.of("ProteinName", "PeptideSequence", "FragmentIon"));
    samples.forEach(sample -> header.add(described(sample).condition() + "_" + sample.name()));
    List<float[]> columns =
        samples.stream().map(sample -> summedAreas(sample, transitions)).toList();
    TableWriter.write(
        file,
        header,
        table -> {
          for (int t = 0; t < transitions.size(); t++) {
            Transition transition = transitions.get(t);
            table.text(proteinInChannel(transition.precursor())).text(transition.precursor().id());
            table.text(transition.name() + "_" + transition.charge());
            for (float[] column : columns) {
              table.text(orNa(column[t]));
            }
            table.endRow();
          }
        });
  }

  /** MSstats knows the labels L and H, and takes H for the reference. More keep their names. */
  private String labelType(Precursor precursor) {
    Channels channels = experiment.channels();
    if (channels.names().size() != 2) {
      return channels.any() ? channels.nameOf(precursor) : "L";
    }
    Peptide own = precursor.assay().peptide();
    return channels.labelling().forms(own).stream().anyMatch(form -> form.mass() < own.mass() - 1)
        ? "H"
        : "L";
  }

  /** mapDIA knows no labels, so each channel of a protein is a protein to it. */
  private String proteinInChannel(Precursor precursor) {
    String channel = experiment.channels().nameOf(precursor);
    return precursor.group().accessions() + (channel.isEmpty() ? "" : "_" + channel);
  }

  private Design.Sample described(Sample sample) {
    return design.of(experiment.runs().get(sample.firstRun()).name());
  }

  /** MSstats wants fractions numbered from 1; this order leaves those that are as they are. */
  private List<String> fractionLabels() {
    return experiment.runs().stream()
        .map(run -> design.of(run.name()).fraction())
        .filter(label -> !label.isEmpty())
        .distinct()
        .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
        .toList();
  }

  private List<Transition> transitions() {
    List<Transition> transitions = new ArrayList<>();
    for (Precursor precursor : experiment.precursors()) {
      boolean mixed =
          experiment.channels().any() && experiment.channels().nameOf(precursor).isEmpty();
      if (!mixed
          && precursor.uniqueToGroup()
          && precursor.global().group() <= experiment.settings().proteinQ()) {
        addTransitions(precursor, transitions);
      }
    }
    transitions.sort(Comparator.comparing(transition -> proteinInChannel(transition.precursor())));
    return transitions;
  }

  /** A fragment is named by its m/z where its annotation is missing or names another too. */
  private void addTransitions(Precursor precursor, List<Transition> into) {
    Set<String> taken = new HashSet<>();
    for (int f = 0; f < precursor.assay().fragments().size(); f++) {
      if (experiment.isWellBehaved(precursor, f)) {
        Fragment ion = precursor.assay().fragments().get(f);
        String name =
            ion.type().name().toLowerCase(Locale.ROOT)
                + ion.number()
                + (ion.loss() == NeutralLoss.NONE ? "" : "-" + ion.loss());
        if (ion.type() == IonType.UNKNOWN || !taken.add(name + "^" + ion.charge())) {
          name = "mz" + Decimals.fixed(ion.mz(), 4);
        }
        into.add(new Transition(precursor, f, name, ion.charge()));
      }
    }
  }

  private float[] summedAreas(Sample sample, List<Transition> transitions) {
    float[] sums = new float[transitions.size()];
    for (int run : sample.runs()) {
      float[] areas = areas(experiment.runs().get(run), transitions);
      for (int t = 0; t < sums.length; t++) {
        sums[t] += areas[t] > 0 ? areas[t] : 0;
      }
    }
    return sums;
  }

  /** None where the protein group has no amount, since it is not found in that sample. */
  private float[] areas(SearchedRun run, List<Transition> transitions) {
    Map<Integer, float[]> byPrecursor = new HashMap<>();
    for (PrecursorRow row : experiment.rows(run, CONFIDENT_Q)) {
      Quantities peak = row.found().quantities();
      if (peak != null && row.maxLfq() > 0) {
        byPrecursor.put(row.precursor().index(), modelled ? peak.corrected() : peak.measured());
      }
    }
    float[] areas = new float[transitions.size()];
    for (int t = 0; t < areas.length; t++) {
      float[] own = byPrecursor.get(transitions.get(t).precursor().index());
      int fragment = transitions.get(t).fragment();
      areas[t] = own != null && fragment < own.length ? own[fragment] : Float.NaN;
    }
    return areas;
  }

  private static String orNa(float area) {
    return area > 0 ? Decimals.significant(area, DIGITS) : "NA";
  }
}
