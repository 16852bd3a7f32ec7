package org.swathe.report.table;

import static org.swathe.report.table.Column.real;
import static org.swathe.report.table.Column.text;
import static org.swathe.report.table.Column.whole;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.swathe.base.io.OutputFile;
import org.swathe.experiment.merge.Experiment;
import org.swathe.experiment.protein.ProteinGroup;
import org.swathe.experiment.quant.Samples.Sample;
import org.swathe.experiment.sites.LocalisationErrors.Rate;
import org.swathe.experiment.sites.QuantifiedSite;

/** The tables of modified sites: their amounts in long form and side by side, and their errors. */
public final class SiteTables {
  private static final String LONG = "sites.tsv";
  private static final String MATRIX = "site-matrix.tsv";
  private static final String ERRORS = "site-errors.tsv";

  /** As many as the probabilities are held to. */
  private static final int CONFIDENCE_DIGITS = 4;

  private static final List<Column<Rate>> ERROR_COLUMNS =
      List.of(
          real("PTM.Site.Confidence", Rate::confidence),
          whole("Rows", Rate::rows),
          real("Claimed.FLR", 3, Rate::claimed),
          real("Decoy.FLR", 3, Rate::measured));

  private record SiteInSample(QuantifiedSite site, Sample sample) {
    double amount() {
      return site.amounts().maxLfq()[sample.firstRun()];
    }

    double confidence() {
      return highest(site, sample.runs().stream());
    }
  }

  private SiteTables() {}

  /** Without variable modifications, an earlier search's tables are removed instead. */
  public static void write(Path folder, Experiment experiment) {
    if (!experiment.sites().any()) {
      Stream.of(LONG, MATRIX, ERRORS).map(folder::resolve).forEach(OutputFile::remove);
      return;
    }
    List<Sample> samples = experiment.samples().list();
    List<Column<QuantifiedSite>> wide = described(experiment, site -> site);
    wide.add(
        real(
            "Confidence",
            CONFIDENCE_DIGITS,
            site -> highest(site, samples.stream().flatMap(s -> s.runs().stream()))));
    samples.forEach(
        sample -> wide.add(real(sample.name(), site -> new SiteInSample(site, sample).amount())));
    Column.writeTable(folder.resolve(MATRIX), wide, experiment.quantifiedSites());

    List<Column<SiteInSample>> columns = described(experiment, SiteInSample::site);
    columns.add(text("Run", row -> row.sample().name()));
    columns.add(real("Confidence", CONFIDENCE_DIGITS, SiteInSample::confidence));
    columns.add(real("Site.Normalised", SiteInSample::amount));
    Column.writeTable(
        folder.resolve(LONG),
        columns,
        () ->
            StreamSupport.stream(experiment.quantifiedSites().spliterator(), false)
                .flatMap(site -> samples.stream().map(sample -> new SiteInSample(site, sample)))
                .filter(row -> !Double.isNaN(row.confidence()))
                .iterator());
    Column.writeTable(folder.resolve(ERRORS), ERROR_COLUMNS, experiment.sites().errors());
  }

  private static <R> List<Column<R>> described(
      Experiment experiment, Function<R, QuantifiedSite> of) {
    Function<R, ProteinGroup> group = row -> of.apply(row).amounts().first().group();
    List<Column<R>> columns = new ArrayList<>();
    columns.add(text("Site", row -> of.apply(row).site().name()));
    columns.add(text("Protein", row -> of.apply(row).site().protein()));
    columns.add(
        real(
            "Position",
            row ->
                of.apply(row).site().position() > 0
                    ? of.apply(row).site().position()
                    : Double.NaN));
    columns.add(text("Residue", row -> String.valueOf(of.apply(row).site().residue())));
    columns.add(text("Modification", row -> of.apply(row).site().modification().name()));
    columns.add(text("Sequence.Window", row -> of.apply(row).site().window()));
    columns.add(whole("Multiplicity", row -> of.apply(row).multiplicity()));
    columns.add(text("Protein.Group", row -> group.apply(row).accessions()));
    columns.add(text("Genes", row -> group.apply(row).genes()));
    if (experiment.marksContaminants()) {
      columns.add(whole("Contaminant", row -> group.apply(row).contaminant() ? 1 : 0));
    }
    if (experiment.channels().any()) {
      columns.add(
          text("Channel", row -> experiment.channels().nameOf(of.apply(row).amounts().first())));
    }
    return columns;
  }

  private static double highest(QuantifiedSite site, Stream<Integer> runs) {
    return runs.mapToDouble(run -> site.confidence()[run])
        .filter(c -> !Double.isNaN(c))
        .max()
        .orElse(Double.NaN);
  }
}
