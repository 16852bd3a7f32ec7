package org.swathe.report.table;

import static org.swathe.report.table.Column.real;
import static org.swathe.report.table.Column.text;
import static org.swathe.report.table.Column.whole;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.Precursor;
import org.swathe.experiment.merge.QuantifiedProtein;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.experiment.quant.ProteinAmounts;

/** The quantities side by side, a column for each run; and every protein quantity in long form. */
public final class Matrices {
  private Matrices() {}

  private record ProteinInRun(QuantifiedProtein protein, int run) {
    ProteinAmounts amounts() {
      return protein.amounts();
    }
  }

  /** Writes {@code precursor-matrix.tsv}. */
  public static void writePrecursors(Path folder, Experiment experiment) {
    List<Column<Precursor>> columns = new ArrayList<>();
    columns.add(text("Precursor.Id", Precursor::id));
    columns.add(text("Modified.Sequence", Precursor::modifiedSequence));
    columns.add(whole("Precursor.Charge", p -> p.assay().charge()));
    columns.add(text("Protein.Group", p -> p.group().accessions()));
    columns.add(text("Genes", p -> p.group().genes()));
    for (SearchedRun run : experiment.runs()) {
      columns.add(real(run.name(), p -> experiment.quantity(p, run)));
    }
    Column.writeTable(folder.resolve("precursor-matrix.tsv"), columns, experiment.precursors());
  }

  /** Writes {@code protein-matrix.tsv} and {@code proteins.tsv}. */
  public static void writeProteins(
      Path folder, List<String> runs, List<QuantifiedProtein> proteins) {
    List<Column<QuantifiedProtein>> columns = new ArrayList<>();
    columns.add(text("Protein.Group", p -> p.group().accessions()));
    columns.add(text("Protein.Names", p -> p.group().names()));
    columns.add(text("Genes", p -> p.group().genes()));
    for (int i = 0; i < runs.size(); i++) {
      int run = i;
      columns.add(real(runs.get(run), p -> p.amounts().maxLfq()[run]));
    }
    Column.writeTable(folder.resolve("protein-matrix.tsv"), columns, proteins);
    Column.writeTable(
        folder.resolve("proteins.tsv"), longColumns(runs), longRows(proteins, runs.size()));
  }

  private static List<Column<ProteinInRun>> longColumns(List<String> runs) {
    return List.of(
        text("Protein.Group", r -> r.protein().group().accessions()),
        text("Genes", r -> r.protein().group().genes()),
        text("Run", r -> runs.get(r.run())),
        real("Global.PG.Q.Value", r -> r.protein().globalQ()),
        whole("Precursors", r -> r.amounts().precursors()[r.run()]),
        real("PG.MaxLFQ", r -> r.amounts().maxLfq()[r.run()]),
        real("PG.Top6", r -> r.amounts().topSix()[r.run()]),
        real("PG.Ms1.Top6", r -> r.amounts().ms1TopSix()[r.run()]),
        real("PG.iBAQ", r -> r.amounts().ibaq()[r.run()]),
        real("PG.Ms1.iBAQ", r -> r.amounts().ms1Ibaq()[r.run()]),
        whole("Contaminant", r -> r.protein().group().contaminant() ? 1 : 0));
  }

  private static Iterable<ProteinInRun> longRows(List<QuantifiedProtein> proteins, int runs) {
    return () ->
        proteins.stream()
            .flatMap(
                protein -> IntStream.range(0, runs).mapToObj(run -> new ProteinInRun(protein, run)))
            .filter(row -> row.amounts().precursors()[row.run()] > 0)
            .iterator();
  }
}
