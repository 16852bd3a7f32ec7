package org.swathe.report.table;

import static org.swathe.report.table.Column.real;
import static org.swathe.report.table.Column.text;
import static org.swathe.report.table.Column.whole;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.swathe.base.io.Decimals;
import org.swathe.engine.result.Quantities;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.PrecursorRow;
import org.swathe.experiment.protein.ProteinGroup;
import org.swathe.formats.parquet.ParquetTable;

/** The main report: a row for each precursor and run, under DIA-NN's column names and units. */
public final class MainReport {
  private static final List<Column<PrecursorRow>> COLUMNS =
      List.of(
          text("Run", r -> r.run().name()),
          text("File.Name", r -> r.run().file().toString()),
          text("Precursor.Id", r -> r.precursor().id()),
          text("Modified.Sequence", r -> r.precursor().modifiedSequence()),
          text("Stripped.Sequence", r -> r.precursor().assay().peptide().sequence()),
          whole("Precursor.Charge", r -> r.precursor().assay().charge()),
          real("Precursor.Mz", 9, r -> r.precursor().assay().mz()),
          text("Protein.Ids", r -> r.precursor().proteinIds()),
          text("Protein.Group", r -> r.precursor().group().accessions()),
          text("Protein.Names", r -> names(r.precursor().group())),
          text("Genes", r -> r.precursor().group().genes()),
          whole("Proteotypic", r -> r.precursor().proteotypic() ? 1 : 0),
          whole("Contaminant", r -> r.precursor().group().contaminant() ? 1 : 0),
          real("RT", r -> r.found().peak().apexSeconds() / 60.0),
          real("RT.Start", r -> r.found().peak().startSeconds() / 60.0),
          real("RT.Stop", r -> r.found().peak().stopSeconds() / 60.0),
          real("Predicted.RT", r -> r.found().peak().predictedSeconds() / 60.0),
          real("iRT", r -> r.precursor().assay().irt()),
          real("IM", r -> r.found().peak().mobility()),
          real("Mass.Error.Ppm", 3, r -> r.found().peak().calibratedErrorPpm()),
          real("Score", r -> r.found().score()),
          real("Q.Value", r -> r.q().precursor()),
          real("PEP", PrecursorRow::pep),
          real("Global.Q.Value", r -> r.precursor().global().precursor()),
          real("Peptide.Q.Value", r -> r.q().peptide()),
          real("Global.Peptide.Q.Value", r -> r.precursor().global().peptide()),
          real("PG.Q.Value", r -> r.q().group()),
          real("Global.PG.Q.Value", r -> r.precursor().global().group()),
          real("Protein.Q.Value", r -> r.q().group()),
          real("GG.Q.Value", r -> r.q().group()),
          real("Lib.Q.Value", r -> r.precursor().global().precursor()),
          real("Lib.PG.Q.Value", r -> r.precursor().global().group()),
          whole("MBR", r -> r.support().transferred() ? 1 : 0),
          real("Precursor.Quantity", PrecursorRow::quantity),
          real("Precursor.Normalised", PrecursorRow::normalised),
          real("Ms1.Area", MainReport::ms1Area),
          real("PG.MaxLFQ", PrecursorRow::maxLfq),
          whole("PG.Peptides", r -> r.support().groupPeptides()),
          whole("Global.PG.Peptides", r -> r.support().globalGroupPeptides()),
          real("Quantity.Quality", 3, r -> ofAreas(r, Quantities::overallQuality)),
          real("Quantity.Modelled.Share", 3, r -> ofAreas(r, Quantities::modelledShare)),
          real("Fragments.With.Signal", r -> ofAreas(r, Quantities::fragmentsWithSignal)),
          real("Points.Across.Peak", r -> r.support().points()),
          text("Fragment.Quant.Raw", r -> byFragment(r, Quantities::raw, Column.DIGITS)),
          text("Fragment.Quant.Corrected", r -> byFragment(r, Quantities::measured, Column.DIGITS)),
          text("Fragment.Quant.Modelled", r -> byFragment(r, Quantities::corrected, Column.DIGITS)),
          text("Fragment.Correlations", r -> byFragment(r, Quantities::quality, 3)));

  private MainReport() {}

  /** Writes the rows up to a q-value as tab-separated text. */
  public static void write(Path file, Experiment experiment, double maxQ) {
    Column.writeTable(file, columns(experiment), rows(experiment, maxQ));
  }

  /** Writes the same as Parquet, with the numbers unrounded. */
  public static void writeParquet(Path file, Experiment experiment, double maxQ) {
    ParquetTable<PrecursorRow> table = new ParquetTable<>();
    columns(experiment).forEach(column -> column.inParquet().accept(table));
    table.write(file, rows(experiment, maxQ));
  }

  private static List<Column<PrecursorRow>> columns(Experiment experiment) {
    List<Column<PrecursorRow>> columns = new ArrayList<>(COLUMNS);
    columns.addAll(SiteColumns.of(experiment.sites()));
    if (experiment.channels().any()) {
      columns.add(text("Channel", r -> experiment.channels().nameOf(r.precursor())));
      columns.add(real("Channel.Q.Value", r -> r.q().precursor()));
      columns.add(real("Channel.Ratio", experiment::ratio));
    }
    return columns;
  }

  /** One run's rows are in memory at a time. */
  private static Iterable<PrecursorRow> rows(Experiment experiment, double maxQ) {
    return () ->
        experiment.runs().stream().flatMap(run -> experiment.rows(run, maxQ).stream()).iterator();
  }

  /** MSstats knows a protein by this column alone. */
  private static String names(ProteinGroup group) {
    return group.names().isEmpty() ? group.accessions() : group.names();
  }

  private static double ofAreas(PrecursorRow row, ToDoubleFunction<Quantities> figure) {
    Quantities areas = row.found().quantities();
    return areas == null ? Double.NaN : figure.applyAsDouble(areas);
  }

  private static double ms1Area(PrecursorRow row) {
    Quantities areas = row.found().quantities();
    return areas != null && areas.isotopeArea() > 0 ? areas.isotopeArea() : Double.NaN;
  }

  private static String byFragment(
      PrecursorRow row, Function<Quantities, float[]> values, int digits) {
    Quantities areas = row.found().quantities();
    StringBuilder text = new StringBuilder();
    if (areas != null) {
      for (float value : values.apply(areas)) {
        text.append(Decimals.significant(value, digits)).append(';');
      }
    }
    return text.toString();
  }
}
