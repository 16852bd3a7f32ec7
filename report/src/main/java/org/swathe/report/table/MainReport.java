package org.swathe.report.table;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.swathe.base.io.Decimals;
import org.swathe.engine.result.Quantities;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.merge.PrecursorRow;
import org.swathe.formats.parquet.ParquetTable;
import org.swathe.report.table.Column.Real;
import org.swathe.report.table.Column.Text;
import org.swathe.report.table.Column.Whole;

/** The main report: a row for each precursor and run, under DIA-NN's column names and units. */
public final class MainReport {
  private static final List<Column<PrecursorRow>> COLUMNS =
      List.of(
          new Text<>("Run", r -> r.run().name()),
          new Text<>("File.Name", r -> r.run().file().toString()),
          new Text<>("Precursor.Id", r -> r.precursor().id()),
          new Text<>("Modified.Sequence", r -> r.precursor().modifiedSequence()),
          new Text<>("Stripped.Sequence", r -> r.precursor().assay().peptide().sequence()),
          new Whole<>("Precursor.Charge", r -> r.precursor().assay().charge()),
          new Real<>("Precursor.Mz", 9, r -> r.precursor().assay().mz()),
          new Text<>("Protein.Ids", r -> r.precursor().proteinIds()),
          new Text<>("Protein.Group", r -> r.precursor().group().accessions()),
          new Text<>("Protein.Names", r -> r.precursor().group().names()),
          new Text<>("Genes", r -> r.precursor().group().genes()),
          new Whole<>("Proteotypic", r -> r.precursor().proteotypic() ? 1 : 0),
          new Real<>("RT", r -> r.found().peak().apexSeconds() / 60.0),
          new Real<>("RT.Start", r -> r.found().peak().startSeconds() / 60.0),
          new Real<>("RT.Stop", r -> r.found().peak().stopSeconds() / 60.0),
          new Real<>("Predicted.RT", r -> r.found().peak().predictedSeconds() / 60.0),
          new Real<>("iRT", r -> r.precursor().assay().irt()),
          new Real<>("IM", r -> r.found().peak().mobility()),
          new Real<>("Mass.Error.Ppm", 3, r -> r.found().peak().calibratedErrorPpm()),
          new Real<>("Score", r -> r.found().score()),
          new Real<>("Q.Value", r -> r.q().precursor()),
          new Real<>("PEP", PrecursorRow::pep),
          new Real<>("Global.Q.Value", r -> r.precursor().global().precursor()),
          new Real<>("Peptide.Q.Value", r -> r.q().peptide()),
          new Real<>("Global.Peptide.Q.Value", r -> r.precursor().global().peptide()),
          new Real<>("PG.Q.Value", r -> r.q().group()),
          new Real<>("Global.PG.Q.Value", r -> r.precursor().global().group()),
          new Real<>("Precursor.Quantity", PrecursorRow::quantity),
          new Real<>("Precursor.Normalised", PrecursorRow::normalised),
          new Real<>("Ms1.Area", MainReport::ms1Area),
          new Real<>("PG.MaxLFQ", PrecursorRow::maxLfq),
          new Text<>("Fragment.Quant.Raw", r -> byFragment(r, Quantities::raw, Column.DIGITS)),
          new Text<>(
              "Fragment.Quant.Corrected", r -> byFragment(r, Quantities::corrected, Column.DIGITS)),
          new Text<>("Fragment.Correlations", r -> byFragment(r, Quantities::quality, 3)));

  private MainReport() {}

  /** Writes the rows up to a q-value as tab-separated text. */
  public static void write(Path file, Experiment experiment, double maxQ) {
    Column.writeTable(file, COLUMNS, rows(experiment, maxQ));
  }

  /** Writes the same as Parquet, with the numbers unrounded. */
  public static void writeParquet(Path file, Experiment experiment, double maxQ) {
    ParquetTable<PrecursorRow> table = new ParquetTable<>();
    COLUMNS.forEach(column -> column.addTo(table));
    table.write(file, rows(experiment, maxQ));
  }

  /** One run's rows are in memory at a time. */
  private static Iterable<PrecursorRow> rows(Experiment experiment, double maxQ) {
    return () ->
        experiment.runs().stream().flatMap(run -> experiment.rows(run, maxQ).stream()).iterator();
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
