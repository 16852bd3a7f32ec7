package org.swathe.peptidoforms.sites;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swathe.assays.PrecursorTable;
import org.swathe.engine.RunSearch;
import org.swathe.engine.WindowReader;
import org.swathe.engine.result.Localisation;
import org.swathe.engine.result.Localisation.SiteProbability;
import org.swathe.peptidoforms.rows.CandidatePeaks;
import org.swathe.peptidoforms.rows.Row;
import org.swathe.peptidoforms.rows.RunRows;
import org.swathe.peptidoforms.sites.IsomerGroup.IsomerPeak;
import org.swathe.prediction.Predictor;
import org.swathe.traml.Assay;

/**
 * Localises the variable modifications of a run's peaks: gather each precursor's isomers, learn
 * from the surest peaks how to weigh ions, and then weigh every placement of every peak.
 *
 * @param library one that owes nothing to this run, whose placements, intensities and RTs count as
 *     far as the run bears them out; it may be empty
 */
public record SiteSearch(RunSearch search, VariableModifications variable, PrecursorTable library) {
  /** Beyond this q-value too many peaks are of no isomer at all. */
  static final double WEIGHED_Q = 0.05;

  static final double SURE_Q = 0.01;

  /** So many peaks describe a run well enough. */
  private static final int SAMPLE = 1500;

  public RunRows localise(RunRows run) {
    List<Row> rows = new ArrayList<>();
    List<IsomerGroup> groups = gather(run.targets(), rows);
    if (groups.isEmpty()) {
      return run.with(rows);
    }
    addPeaks(groups);
    SiteModel model = learn(groups);
    this.<List<Row>>atEach(
            groups,
            window -> {
              Predictor predictor = new Predictor();
              return g -> new GroupLocaliser(groups.get(g), model, predictor, window).rows(run);
            })
        .forEach(rows::addAll);
    return run.with(rows);
  }

  /** The groups with a choice of sites. All other rows go to {@code settled}. */
  private List<IsomerGroup> gather(List<Row> rows, List<Row> settled) {
    Map<Isomers, List<Row>> byIsomers = new LinkedHashMap<>();
    rows.forEach(
        row ->
            byIsomers
                .computeIfAbsent(Isomers.of(row.assay(), variable), i -> new ArrayList<>())
                .add(row));
    byIsomers
        .entrySet()
        .removeIf(
            entry -> {
              boolean idle =
                  entry.getKey().modifications().isEmpty()
                      || entry.getValue().stream()
                          .allMatch(row -> row.found().qValue() > WEIGHED_Q);
              return idle && settled.addAll(entry.getValue());
            });
    Map<Isomers, List<Assay>> listed = listed(byIsomers.keySet());
    List<IsomerGroup> groups = new ArrayList<>();
    byIsomers.forEach(
        (isomers, own) -> {
          List<Assay> known = listed.getOrDefault(isomers, List.of());
          Placements placements =
              new Placements(
                  isomers,
                  variable,
                  Stream.concat(own.stream().map(Row::assay), known.stream())
                      .map(Assay::peptide)
                      .toList());
          if (placements.size() == 1) {
            own.forEach(row -> settled.add(certain(row, placements)));
          } else if (placements.canBeWeighed()) {
            groups.add(new IsomerGroup(placements, own, known));
          } else {
            settled.addAll(own);
          }
        });
    return groups;
  }

  private Map<Isomers, List<Assay>> listed(Set<Isomers> wanted) {
    Set<String> sequences =
        wanted.stream().map(isomers -> isomers.base().sequence()).collect(Collectors.toSet());
    Map<Isomers, List<Assay>> listed = new HashMap<>();
    for (int row = 0; row < library.size(); row++) {
      if (!library.isDecoy(row) && sequences.contains(library.isobaricSequence(row))) {
        Assay assay = library.get(row);
        listed.computeIfAbsent(Isomers.of(assay, variable), i -> new ArrayList<>()).add(assay);
      }
    }
    return listed;
  }

  private static Row certain(Row row, Placements only) {
    List<SiteProbability> sites =
        only.get(0).stream().map(site -> new SiteProbability(site, 1)).toList();
    return row.with(row.found().withLocalisation(new Localisation(1, sites, List.of(), List.of())));
  }

  private void addPeaks(List<IsomerGroup> groups) {
    CandidatePeaks candidates = new CandidatePeaks(search);

    for (IsomerGroup group : groups) {
      for (Row row : group.rows) {
        if (row.found().qValue() <= WEIGHED_Q) {
          group.add(
              new IsomerPeak(
                  group.placements.indexOf(row.assay().peptide()),
                  row.found(),
                  row.apexSeconds(),
                  candidates.widthOf(row),
                  row.found().peak().observedIrt()));
        }
      }
    }
    FurtherPeak.addTo(
        groups,
        atEach(groups, window -> g -> FurtherPeak.around(groups.get(g), search, window)),
        search);
  }

  private SiteModel learn(List<IsomerGroup> groups) {
    List<IsomerGroup> sure =
        groups.stream().filter(group -> group.best().found().qValue() <= SURE_Q).toList();
    int count = Math.min(SAMPLE, sure.size());
    List<IsomerGroup> sample =
        IntStream.range(0, count)
            .mapToObj(i -> sure.get((int) ((long) i * sure.size() / count)))
            .toList();
    List<SiteModel.Sample> measured =
        atEach(
            sample,
            window -> {
              Predictor predictor = new Predictor();
              return g -> SiteModel.Sample.of(sample.get(g), predictor, window.fragments());
            });
    SiteModel model = SiteModel.fit(measured);
    return model.withSecondOdds(
        SecondOdds.fit(
            atEach(
                sample,
                window ->
                    g ->
                        WeighedPeak.of(
                                sample.get(g),
                                sample.get(g).peaks.get(0),
                                measured.get(g).seen().ions(),
                                model,
                                window.fragments())
                            .pairs())));
  }

  /** Each group lies in a window, since it has a peak. */
  private <T> List<T> atEach(
      List<IsomerGroup> groups, Function<WindowReader, IntFunction<T>> tasks) {
    return search
        .atEach(groups.stream().map(group -> group.best().assay()).toList(), tasks)
        .stream()
        .map(Objects::requireNonNull)
        .toList();
  }
}
