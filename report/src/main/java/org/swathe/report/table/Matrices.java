package org.swathe.report.table;

import static org.swathe.report.table.Column.real;
import static org.swathe.report.table.Column.text;
import static org.swathe.report.table.Column.whole;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.Precursor;
import org.swathe.experiment.merge.QuantifiedProtein;
import org.swathe.experiment.merge.Rollup;
import org.swathe.experiment.merge.SearchedRun;
import org.swathe.experiment.quant.ProteinAmounts;
import org.swathe.experiment.quant.Samples;
import org.swathe.experiment.quant.Samples.Sample;

/**
 * The quantities side by side, and every protein quantity in long form.
 *
 * @param marksContaminants whether the matrices get a column for that; scripts count on the place
 *     of the first sample, so it is not always there
 */
public record Matrices(Path folder, Samples samples, boolean marksContaminants) {
  private record ProteinInSample(QuantifiedProtein protein, Sample sample) {
    ProteinAmounts amounts() {
      return protein.amounts();
    }

    int run() {
      return sample.firstRun();
    }
  }

  /** Writes {@code precursor-matrix.tsv}, which keeps fractions apart. */
  public void writePrecursors(Experiment experiment) {
    List<Column<Precursor>> columns = new ArrayList<>();
    columns.add(text("Precursor.Id", Precursor::id));
    columns.add(text("Modified.Sequence", Precursor::modifiedSequence));
    columns.add(whole("Precursor.Charge", p -> p.assay().charge()));
    columns.add(text("Protein.Group", p -> p.group().accessions()));
    columns.add(text("Genes", p -> p.group().genes()));
    addMark(columns, p -> p.group().contaminant());
    for (SearchedRun run : experiment.runs()) {
      columns.add(real(run.name(), p -> experiment.quantity(p, run)));
    }
    Column.writeTable(folder.resolve("precursor-matrix.tsv"), columns, experiment.precursors());
  }

  /** Writes {@code peptide-matrix.tsv}. */
  public void writePeptides(Iterable<Rollup> peptides) {
    List<Column<Rollup>> columns = new ArrayList<>();
    columns.add(text("Modified.Sequence", p -> p.first().modifiedSequence()));
    columns.add(text("Stripped.Sequence", p -> p.first().assay().peptide().sequence()));
    columns.add(text("Protein.Group", p -> p.first().group().accessions()));
    columns.add(text("Genes", p -> p.first().group().genes()));
    addMark(columns, Matrices::isContaminant);
    write("peptide-matrix.tsv", columns, Rollup::maxLfq, peptides);
  }

  /** Writes {@code gene-matrix.tsv}. */
  public void writeGenes(Iterable<Rollup> genes) {
    List<Column<Rollup>> columns = new ArrayList<>();
    columns.add(text("Genes", gene -> gene.first().group().genes()));
    addMark(columns, Matrices::isContaminant);
    write("gene-matrix.tsv", columns, Rollup::maxLfq, genes);
  }

  /** Writes {@code protein-matrix.tsv} and {@code proteins.tsv}. */
  public void writeProteins(List<QuantifiedProtein> proteins) {
    List<Column<QuantifiedProtein>> columns = new ArrayList<>();
    columns.add(text("Protein.Group", p -> p.group().accessions()));
    columns.add(text("Protein.Names", p -> p.group().names()));
    columns.add(text("Genes", p -> p.group().genes()));
    addMark(columns, p -> p.group().contaminant());
    write("protein-matrix.tsv", columns, p -> p.amounts().maxLfq(), proteins);
    Column.writeTable(folder.resolve("proteins.tsv"), longColumns(), longRows(proteins));
  }

  private static boolean isContaminant(Rollup rollup) {
    return rollup.precursors().stream().anyMatch(precursor -> precursor.group().contaminant());
  }

  private <R> void addMark(List<Column<R>> columns, Predicate<R> contaminant) {
    if (marksContaminants) {
      columns.add(whole("Contaminant", row -> contaminant.test(row) ? 1 : 0));
    }
  }

  private <R> void write(
      String name, List<Column<R>> columns, Function<R, float[]> byRun, Iterable<R> rows) {
    for (Sample sample : samples.list()) {
      columns.add(real(sample.name(), row -> byRun.apply(row)[sample.firstRun()]));
    }
    Column.writeTable(folder.resolve(name), columns, rows);
  }

  private static List<Column<ProteinInSample>> longColumns() {
    return List.of(
        text("Protein.Group", r -> r.protein().group().accessions()),
        text("Genes", r -> r.protein().group().genes()),
        text("Run", r -> r.sample().name()),
        real("Global.PG.Q.Value", r -> r.protein().globalQ()),
        whole("Precursors", r -> r.amounts().precursors()[r.run()]),
        real("PG.MaxLFQ", r -> r.amounts().maxLfq()[r.run()]),
        real("PG.Top6", r -> r.amounts().topSix()[r.run()]),
        real("PG.Ms1.Top6", r -> r.amounts().ms1TopSix()[r.run()]),
        real("PG.iBAQ", r -> r.amounts().ibaq()[r.run()]),
        real("PG.Ms1.iBAQ", r -> r.amounts().ms1Ibaq()[r.run()]),
        whole("PG.Peptides", r -> r.amounts().peptides()[r.run()]),
        whole("Global.PG.Peptides", r -> r.amounts().allPeptides()),
        whole("Contaminant", r -> r.protein().group().contaminant() ? 1 : 0));
  }

  private Iterable<ProteinInSample> longRows(List<QuantifiedProtein> proteins) {
    return () ->
        proteins.stream()
            .flatMap(p -> samples.list().stream().map(sample -> new ProteinInSample(p, sample)))
            .filter(row -> row.amounts().precursors()[row.run()] > 0)
            .iterator();
  }
}
