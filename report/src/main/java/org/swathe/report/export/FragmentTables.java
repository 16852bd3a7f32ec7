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
import org.swathe.engine.result.Quantities;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.Precursor;
import org.swathe.experiment.merge.PrecursorRow;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.traml.Fragment;

/**
 * Fragment areas for MSstats and mapDIA, which normalise and summarise by themselves. They get the
 * well-behaved fragments of the precursors that quantify a confident protein group.
 */
final class FragmentTables {
  private static final int DIGITS = 6;

  private FragmentTables() {}

  private record Transition(Precursor precursor, int fragment, String name, int charge) {}

  /** The long format of MSstats' {@code dataProcess}, with a row for every transition and run. */
  static void writeMsstats(Path file, Experiment experiment, Design design) {
    List<Transition> transitions = transitions(experiment);
    TableWriter.write(
        file,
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
            "Intensity"),
        table -> {
          for (SearchedRun run : experiment.runs()) {
            Design.Sample sample = design.of(run.name());
            float[] areas = areas(experiment, run, transitions);
            for (int t = 0; t < areas.length; t++) {
              Precursor precursor = transitions.get(t).precursor();
              table.text(precursor.group().accessions()).text(precursor.modifiedSequence());
              table.integer(precursor.assay().charge());
              table.text(transitions.get(t).name()).integer(transitions.get(t).charge()).text("L");
              table.text(sample.condition()).text(sample.replicate()).text(run.name());
              table.text(orNa(areas[t])).endRow();
            }
          }
        });
  }

  /** mapDIA's fragment-level matrix, with the runs of a condition side by side. */
  static void writeMapDia(Path file, Experiment experiment, Design design) {
    List<Transition> transitions = transitions(experiment);
    List<SearchedRun> runs = new ArrayList<>(experiment.runs());
    runs.sort(
        Comparator.comparing((SearchedRun run) -> design.of(run.name()).condition())
            .thenComparing(run -> design.of(run.name()).replicate()));
    List<String> header = new ArrayList<>(List.of("ProteinName", "PeptideSequence", "FragmentIon"));
    runs.forEach(run -> header.add(design.of(run.name()).condition() + "_" + run.name()));
    List<float[]> columns = runs.stream().map(run -> areas(experiment, run, transitions)).toList();
    TableWriter.write(
        file,
        header,
        table -> {
          for (int t = 0; t < transitions.size(); t++) {
            Transition transition = transitions.get(t);
            table
                .text(transition.precursor().group().accessions())
                .text(transition.precursor().id());
            table.text(transition.name() + "_" + transition.charge());
            for (float[] column : columns) {
              table.text(orNa(column[t]));
            }
            table.endRow();
          }
        });
  }

  private static List<Transition> transitions(Experiment experiment) {
    List<Transition> transitions = new ArrayList<>();
    for (Precursor precursor : experiment.precursors()) {
      if (precursor.uniqueToGroup() && precursor.global().group() <= CONFIDENT_Q) {
        addTransitions(experiment, precursor, transitions);
      }
    }
    transitions.sort(
        Comparator.comparing(transition -> transition.precursor().group().accessions()));
    return transitions;
  }

  /** A fragment is named by its m/z where its annotation is missing or names another too. */
  private static void addTransitions(
      Experiment experiment, Precursor precursor, List<Transition> into) {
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

  private static float[] areas(
      Experiment experiment, SearchedRun run, List<Transition> transitions) {
    Map<Integer, Quantities> byPrecursor = new HashMap<>();
    for (PrecursorRow row : experiment.rows(run, CONFIDENT_Q)) {
      if (row.found().quantities() != null) {
        byPrecursor.put(row.precursor().index(), row.found().quantities());
      }
    }
    float[] areas = new float[transitions.size()];
    for (int t = 0; t < areas.length; t++) {
      Quantities measured = byPrecursor.get(transitions.get(t).precursor().index());
      int fragment = transitions.get(t).fragment();
      areas[t] =
          measured != null && fragment < measured.corrected().length
              ? measured.corrected()[fragment]
              : Float.NaN;
    }
    return areas;
  }

  private static String orNa(float area) {
    return area > 0 ? Decimals.significant(area, DIGITS) : "NA";
  }
}
