package org.swathe.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.swathe.chem.Digestion;
import org.swathe.chem.Enzyme;
import org.swathe.experiment.protein.ProteinCatalogue;
import org.swathe.experiment.quant.Normalisation;
import org.swathe.report.TableQuantifier;
import org.swathe.report.TableQuantifier.Grouping;
import org.swathe.report.TableQuantifier.Quantified;
import org.swathe.report.export.Design;
import org.swathe.report.table.Matrices;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code swathe quantify}. */
@Command(
    name = "quantify",
    description = "Compute protein quantities from a precursor table.",
    footer = "%nExample:%n  swathe quantify --fasta human.fasta --out proteins report.tsv",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the spec and what is required.
final class QuantifyCommand extends Subcommand {

  @Parameters(
      paramLabel = "REPORT",
      description = "Our report.tsv, DIA-NN's, or a PyProphet export.")
  private Path report;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for protein-matrix.tsv and proteins.tsv.")
  private Path folder;

  @Option(names = "--by", paramLabel = "COLUMN", description = "group (default) or genes.")
  private Grouping grouping = Grouping.GROUP;

  @Option(
      names = "--fasta",
      paramLabel = "FILE",
      description = "Protein sequences, for iBAQ and missing names. May be repeated.")
  private List<Path> fasta = new ArrayList<>();

  @Option(
      names = "--contaminants",
      paramLabel = "FASTA",
      description = "Proteins to mark in every table and to keep out of normalisation.")
  private List<Path> contaminants = new ArrayList<>();

  @Option(
      names = "--enzyme",
      paramLabel = "NAME",
      description = "For iBAQ's peptide counts (default: trypsin/p).")
  private String enzyme = Digestion.DEFAULTS.enzyme().toString();

  @Option(
      names = "--design",
      paramLabel = "FILE",
      description = "A design table or SDRF file that says which runs are fractions of a sample.")
  private @Nullable Path design;

  @Option(
      names = "--normalisation",
      paramLabel = "HOW",
      description = "rt, global or none (default: as the table is normalised, or else rt).")
  private @Nullable Normalisation normalisation;

  @Option(names = "--no-normalisation", description = "Use the quantities as measured.")
  private boolean noNormalisation;

  @Mixin private final QValueOption qValue = new QValueOption();

  @Override
  public Integer call() {
    List<Path> sequences = Stream.concat(fasta.stream(), contaminants.stream()).toList();
    IdleOptions.refusedIn(spec).when(sequences.isEmpty(), "without --fasta", "--enzyme");
    IdleOptions.refusedIn(spec).when(noNormalisation, "with --no-normalisation", "--normalisation");
    Destination.QUANTIFY.checkFolder(folder, spec);
    ProteinCatalogue catalogue =
        new ProteinCatalogue(sequences, contaminants, Enzyme.parse(enzyme));
    Quantified result =
        new TableQuantifier(
                grouping,
                qValue.threshold(),
                noNormalisation ? Normalisation.NONE : normalisation,
                catalogue,
                design == null ? null : Design.read(design))
            .quantify(report);
    new Matrices(folder, result.samples(), catalogue.marksContaminants())
        .writeProteins(result.proteins());
    result.notes().forEach(printed()::println);
    printed()
        .printf(
            Locale.ROOT,
            "Quantified %,d proteins in %,d runs. The tables are in %s.%n",
            result.proteins().size(),
            result.runs().size(),
            folder);
    return 0;
  }
}
