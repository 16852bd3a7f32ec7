package org.swathe.report.table;

import static org.swathe.report.table.Column.real;
import static org.swathe.report.table.Column.text;
import static org.swathe.report.table.Column.whole;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.swathe.base.io.OutputFile;
import org.swathe.experiment.merge.Channels;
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
 * @param channels null for label-free samples, whose tables have no column for them
 */
public record Matrices(
    Path folder, Samples samples, boolean marksContaminants, @Nullable Channels channels) {
  private static final String RATIOS = "ratio-matrix.tsv";

  /** Of label-free samples. */
  public Matrices(Path folder, Samples samples, boolean marksContaminants) {
    this(folder, samples, marksContaminants, null);
  }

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
    addChannel(columns, p -> p);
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
    addChannel(columns, Rollup::first);
    write("peptide-matrix.tsv", columns, Rollup::maxLfq, peptides);
  }

  /** Writes {@code gene-matrix.tsv}. */
  public void writeGenes(Iterable<Rollup> genes) {
    List<Column<Rollup>> columns = new ArrayList<>();
    columns.add(text("Genes", gene -> gene.first().group().genes()));
    addMark(columns, Matrices::isContaminant);
    addChannel(columns, Rollup::first);
    write("gene-matrix.tsv", columns, Rollup::maxLfq, genes);
  }

  /**
   * Writes {@code protein-matrix.tsv}, {@code proteins.tsv} and, with labels, the matrix of ratios.
   */
  public void writeProteins(List<QuantifiedProtein> proteins) {
    write("protein-matrix.tsv", proteinColumns(), p -> p.amounts().maxLfq(), proteins);
    List<Column<ProteinInSample>> columns = new ArrayList<>(longColumns());
    if (channels != null) {
      columns.add(text("Channel", r -> r.protein().channel()));
      columns.add(real("PG.Channel.Ratio", r -> r.protein().ratio(r.run())));
      write(
          RATIOS,
          proteinColumns(),
          QuantifiedProtein::ratios,
          proteins.stream().filter(p -> p.ratios().length > 0).toList());
    } else {
      OutputFile.remove(folder.resolve(RATIOS));
    }
    Column.writeTable(folder.resolve("proteins.tsv"), columns, longRows(proteins));
  }

  private List<Column<QuantifiedProtein>> proteinColumns() {
    List<Column<QuantifiedProtein>> columns = new ArrayList<>();
    columns.add(text("Protein.Group", p -> p.group().accessions()));
    columns.add(text("Protein.Names", p -> p.group().names()));
    columns.add(text("Genes", p -> p.group().genes()));
    addMark(columns, p -> p.group().contaminant());
    if (channels != null) {
      columns.add(text("Channel", QuantifiedProtein::channel));
    }
    return columns;
  }

  private <R> void addChannel(List<Column<R>> columns, Function<R, Precursor> precursor) {
    Channels known = channels;
    if (known != null) {
      columns.add(text("Channel", row -> known.nameOf(precursor.apply(row))));
    }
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
