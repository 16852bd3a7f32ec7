package org.swathe.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.swathe.base.BadInputException;
import org.swathe.experiment.merge.QuantifiedProtein;
import org.swathe.experiment.protein.ProteinCatalogue;
import org.swathe.experiment.protein.ProteinGroup;
import org.swathe.experiment.quant.Fraction;
import org.swathe.experiment.quant.FragmentChoice;
import org.swathe.experiment.quant.Normalisation;
import org.swathe.experiment.quant.PrecursorAmounts;
import org.swathe.experiment.quant.Samples;
import org.swathe.report.export.Design;
import org.swathe.report.read.ResultRow;
import org.swathe.report.read.ResultTable;
import org.swathe.traml.Protein;

/**
 * Protein quantities from any engine's precursor table, with the table's own groups.
 *
 * @param maxQ rows count if none of their precursor and protein q-values is above this
 * @param normalisation null keeps the table's normalised quantities, unless it has none or they
 *     cannot have allowed for the fractions and contaminants
 * @param design says which runs are fractions
 */
public record TableQuantifier(
    Grouping grouping,
    double maxQ,
    @Nullable Normalisation normalisation,
    ProteinCatalogue catalogue,
    @Nullable Design design) {

  /** The column whose value makes precursors one protein. */
  public enum Grouping {
    GROUP,
    GENES
  }

  /** The amounts, whose arrays follow {@code runs}, and sentences about runs that are odd. */
  public record Quantified(
      List<String> runs, Samples samples, List<QuantifiedProtein> proteins, List<String> notes) {}

  public Quantified quantify(Path table) {
    List<ResultRow> all = ResultTable.readOneChannel(table);
    List<String> runs = all.stream().map(ResultRow::run).distinct().toList();
    Map<ResultRow.Proteins, String> keys = new HashMap<>();
    Function<ResultRow, String> key = row -> keys.computeIfAbsent(row.proteins(), this::key);
    List<ResultRow> rows =
        all.stream().filter(row -> counts(row) && !key.apply(row).isEmpty()).toList();
    if (!all.isEmpty()
        && all.stream().allMatch(row -> key.apply(row).isEmpty() || !(quantity(row, true) > 0))) {
      throw new BadInputException(
          table,
          "no row has both a quantity and a "
              + (grouping == Grouping.GENES ? "gene" : "protein group"),
          "Give a table with Precursor.Quantity and "
              + (grouping == Grouping.GENES
                  ? "Genes, or a --fasta that names the genes"
                  : "Protein.Group"));
    }
    Map<String, Integer> numbers = new LinkedHashMap<>();
    List<ResultRow> byNumber = new ArrayList<>();
    Map<String, List<ResultRow>> firstRows = new TreeMap<>();
    for (ResultRow row : rows) {
      if (numbers.putIfAbsent(row.precursorId(), numbers.size()) == null) {
        byNumber.add(row);
        firstRows.computeIfAbsent(key.apply(row), unseen -> new ArrayList<>()).add(row);
      }
    }
    Map<String, Set<String>> runsOfProtein = new HashMap<>();
    rows.stream()
        .filter(row -> !(row.proteinQValue() > maxQ))
        .forEach(
            row ->
                runsOfProtein.computeIfAbsent(key.apply(row), k -> new HashSet<>()).add(row.run()));
    List<Fraction> fractions = design == null ? List.of() : design.fractions(runs);
    Samples samples = new Samples(runs, fractions);
    boolean asNormalised =
        normalisation == null
            && fractions.isEmpty()
            && !catalogue.marksContaminants()
            && rows.stream().anyMatch(row -> row.normalised() > 0);
    PrecursorAmounts amounts = amounts(rows, runs, samples, numbers, asNormalised);
    if (!asNormalised) {
      amounts.normalise(
          Objects.requireNonNullElse(normalisation, Normalisation.RT),
          p -> catalogue.anyContaminant(members(byNumber.get(p).proteins())));
    }
    List<QuantifiedProtein> proteins = new ArrayList<>();
    for (List<ResultRow> members : firstRows.values()) {
      ProteinGroup group = group(members.get(0).proteins());
      Set<String> passedIn = runsOfProtein.getOrDefault(key.apply(members.get(0)), Set.of());
      List<Integer> precursors =
          members.stream().map(row -> number(numbers, row.precursorId())).toList();
      proteins.add(
          new QuantifiedProtein(
              group,
              members.get(0).globalProteinQValue(),
              amounts.protein(
                  precursors,
                  p -> byNumber.get(p).strippedSequence(),
                  run -> passedIn.contains(runs.get(run)),
                  group.observablePeptides())));
    }
    List<String> notes =
        IntStream.range(0, runs.size())
            .filter(run -> !amounts.factor(run).note().isEmpty())
            .mapToObj(run -> "Run " + runs.get(run) + ": " + amounts.factor(run).note())
            .toList();
    return new Quantified(runs, samples, proteins, notes);
  }

  private static PrecursorAmounts amounts(
      List<ResultRow> rows,
      List<String> runs,
      Samples samples,
      Map<String, Integer> numbers,
      boolean asNormalised) {
    Map<String, Integer> columns = new HashMap<>();
    runs.forEach(run -> columns.put(run, columns.size()));
    FragmentChoice fragments = new FragmentChoice(numbers.size());
    rows.forEach(
        row ->
            fragments.add(
                number(numbers, row.precursorId()),
                row.fragmentQuantities(),
                row.fragmentCorrelations()));
    PrecursorAmounts amounts = new PrecursorAmounts(numbers.size(), samples);
    for (ResultRow row : rows) {
      int precursor = number(numbers, row.precursorId());
      double quantity = quantity(row, asNormalised);
      double factor = row.quantity() > 0 ? quantity / row.quantity() : 1;
      double topSix =
          row.fragmentQuantities().length == 0
              ? quantity
              : factor * fragments.topSix(precursor, row.fragmentQuantities());
      amounts.set(precursor, number(columns, row.run()), quantity, topSix, factor * row.ms1Area());
      amounts.addTime(precursor, row.apexSeconds());
    }
    return amounts;
  }

  /** A q-value that the table lacks is NaN, and excludes nothing. */
  private boolean counts(ResultRow row) {
    double proteinQ =
        Double.isNaN(row.globalProteinQValue()) ? row.proteinQValue() : row.globalProteinQValue();
    boolean doubtful = row.qValue() > maxQ || row.globalQValue() > maxQ || proteinQ > maxQ;
    return !doubtful && quantity(row, true) > 0;
  }

  /** Of the kind asked for, or else of the other. */
  private static double quantity(ResultRow row, boolean normalised) {
    return row.normalised() > 0 && (normalised || !(row.quantity() > 0))
        ? row.normalised()
        : row.quantity();
  }

  private String key(ResultRow.Proteins listed) {
    return grouping == Grouping.GENES ? group(listed).genes() : listed.group();
  }

  private ProteinGroup group(ResultRow.Proteins listed) {
    ProteinGroup known = catalogue.group(members(listed));
    return new ProteinGroup(
        listed.group(),
        listed.names().isEmpty() ? known.names() : listed.names(),
        listed.genes().isEmpty() ? known.genes() : listed.genes(),
        known.observablePeptides(),
        known.contaminant());
  }

  private static List<Protein> members(ResultRow.Proteins listed) {
    return Arrays.stream(listed.group().split(";", -1)).map(Protein::of).toList();
  }

  private static int number(Map<String, Integer> numbers, String key) {
    return Objects.requireNonNull(numbers.get(key));
  }
}
