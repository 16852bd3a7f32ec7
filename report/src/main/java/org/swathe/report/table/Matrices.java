package org.swathe.report.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.Precursor;
import org.swathe.experiment.merge.QuantifiedProtein;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.experiment.quant.ProteinAmounts;
import org.swathe.report.table.Column.Real;
import org.swathe.report.table.Column.Text;
import org.swathe.report.table.Column.Whole;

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
    columns.add(new Text<>("Precursor.Id", Precursor::id));
    columns.add(new Text<>("Modified.Sequence", Precursor::modifiedSequence));
    columns.add(new Whole<>("Precursor.Charge", p -> p.assay().charge()));
    columns.add(new Text<>("Protein.Group", p -> p.group().accessions()));
    columns.add(new Text<>("Genes", p -> p.group().genes()));
    for (SearchedRun run : experiment.runs()) {
      columns.add(new Real<>(run.name(), p -> experiment.quantity(p, run)));
    }
    Column.writeTable(folder.resolve("precursor-matrix.tsv"), columns, experiment.precursors());
  }

  /** Writes {@code protein-matrix.tsv} and {@code proteins.tsv}. */
  public static void writeProteins(
      Path folder, List<String> runs, List<QuantifiedProtein> proteins) {
    List<Column<QuantifiedProtein>> columns = new ArrayList<>();
    columns.add(new Text<>("Protein.Group", p -> p.group().accessions()));
    columns.add(new Text<>("Protein.Names", p -> p.group().names()));
    columns.add(new Text<>("Genes", p -> p.group().genes()));
    for (int i = 0; i < runs.size(); i++) {
      int run = i;
      columns.add(new Real<>(runs.get(run), p -> p.amounts().maxLfq()[run]));
    }
    Column.writeTable(folder.resolve("protein-matrix.tsv"), columns, proteins);
    Column.writeTable(
        folder.resolve("proteins.tsv"), longColumns(runs), longRows(proteins, runs.size()));
  }

  private static List<Column<ProteinInRun>> longColumns(List<String> runs) {
    return List.of(
        new Text<>("Protein.Group", r -> r.protein().group().accessions()),
        new Text<>("Genes", r -> r.protein().group().genes()),
        new Text<>("Run", r -> runs.get(r.run())),
        new Real<>("Global.PG.Q.Value", r -> r.protein().globalQ()),
        new Whole<>("Precursors", r -> r.amounts().precursors()[r.run()]),
        new Real<>("PG.MaxLFQ", r -> r.amounts().maxLfq()[r.run()]),
        new Real<>("PG.Top6", r -> r.amounts().topSix()[r.run()]),
        new Real<>("PG.Ms1.Top6", r -> r.amounts().ms1TopSix()[r.run()]),
        new Real<>("PG.iBAQ", r -> r.amounts().ibaq()[r.run()]),
        new Real<>("PG.Ms1.iBAQ", r -> r.amounts().ms1Ibaq()[r.run()]));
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
