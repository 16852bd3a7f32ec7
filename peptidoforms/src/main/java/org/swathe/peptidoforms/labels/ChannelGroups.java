package org.swathe.peptidoforms.labels;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swathe.assays.PrecursorKey;
import org.swathe.engine.RunSearch;
import org.swathe.engine.extract.WindowAssignment;
import org.swathe.engine.result.Localisation;
import org.swathe.peptidoforms.rows.CandidatePeaks;
import org.swathe.peptidoforms.rows.Form;
import org.swathe.peptidoforms.rows.Row;
import org.swathe.peptidoforms.rows.RunRows;
import org.swathe.rtnorm.Quantiles;
import org.swathe.spectra.IsolationWindow;

/** Gathers a run's rows by precursor, whatever their channel, and gives each precursor one peak. */
final class ChannelGroups {
  /** Beyond this q-value a peak is mostly chance, and no guide to other channels. */
  static final double ANCHOR_Q = 0.1;

  private static final double SURE_Q = 0.01;

  /** Apexes nearer than this many peak widths are one peak's. */
  private static final double SAME_PEAK_WIDTHS = 0.6;

  /** A placement of modifications that is less sure gives way to another channel's. */
  private static final double SURE_SITES = 0.75;

  /** With fewer pairs, the channels are taken to elute together. */
  private static final int MIN_PAIRS = 20;

  private static final Comparator<Row> BEST_FIRST =
      Comparator.comparingDouble((Row row) -> row.found().qValue())
          .thenComparingDouble(row -> -row.found().score());

  private final RunSearch search;
  private final Labelling labelling;
  private final RunRows run;
  private final Map<PrecursorKey, List<Row>> byPrecursor = new LinkedHashMap<>();
  private final List<Row> others = new ArrayList<>();

  ChannelGroups(RunSearch search, Labelling labelling, RunRows run) {
    this.search = search;
    this.labelling = labelling;
    this.run = run;
    for (Row row : run.targets()) {
      if (channelOf(row) == Labelling.NO_CHANNEL) {
        others.add(row);
      } else {
        byPrecursor
            .computeIfAbsent(labelling.keyOf(row.assay()), key -> new ArrayList<>())
            .add(row);
      }
    }
    byPrecursor.values().forEach(rows -> rows.sort(BEST_FIRST));
    byPrecursor
        .values()
        .removeIf(rows -> rows.get(0).found().qValue() > ANCHOR_Q && others.addAll(rows));
    dropDoubtfulSites();
  }

  /** The rows that have no channel, or no peak worth pairing. */
  List<Row> others() {
    return others;
  }

  List<ChannelGroup> groups() {
    CandidatePeaks candidates = new CandidatePeaks(search);
    List<Row> anchors = byPrecursor.values().stream().map(rows -> rows.get(0)).toList();
    List<List<Form>> forms =
        anchors.stream()
            .map(
                anchor ->
                    labelling.forms(anchor.assay().peptide()).stream()
                        .map(form -> run.formOf(anchor.form(), form.sites()))
                        .toList())
            .toList();
    List<IsolationWindow> windows = search.scorer().run().windows();
    WindowAssignment assignment =
        new WindowAssignment(
            windows, forms.stream().flatMap(List::stream).map(Form::assay).toList());
    int channels = labelling.channels().size();
    List<ChannelGroup> groups = new ArrayList<>();
    for (int g = 0; g < anchors.size(); g++) {
      List<@Nullable IsolationWindow> own = new ArrayList<>();
      for (int place = g * channels; place < (g + 1) * channels; place++) {
        own.add(assignment.windowOf(place) < 0 ? null : windows.get(assignment.windowOf(place)));
      }
      groups.add(
          ChannelGroup.of(
              forms.get(g),
              anchors.get(g),
              channelOf(anchors.get(g)),
              candidates.widthOf(anchors.get(g)),
              own));
    }
    return groups;
  }

  /** By channel, how much later than the first it elutes. Deuterium elutes early. */
  double[] delaysSeconds() {
    double[] delays = new double[labelling.channels().size()];
    for (int channel = 1; channel < delays.length; channel++) {
      int later = channel;
      double[] differences =
          byPrecursor.values().stream()
              .mapToDouble(rows -> sureApex(rows, later) - sureApex(rows, 0))
              .filter(Double::isFinite)
              .toArray();
      delays[channel] = differences.length < MIN_PAIRS ? 0 : Quantiles.median(differences);
    }
    return delays;
  }

  private double sureApex(List<Row> rows, int channel) {
    return rows.stream()
        .filter(row -> row.found().qValue() <= SURE_Q && channelOf(row) == channel)
        .mapToDouble(Row::apexSeconds)
        .findFirst()
        .orElse(Double.NaN);
  }

  /** Channels were localised each alone, and must not give one peak two placements by that. */
  private void dropDoubtfulSites() {
    Map<List<Object>, List<List<Row>>> isomers =
        byPrecursor.values().stream()
            .filter(rows -> confidence(rows) >= 0)
            .collect(
                Collectors.groupingBy(
                    rows ->
                        List.of(
                            rows.get(0).assay().peptide().sequence().replace('I', 'L'),
                            rows.get(0).assay().charge(),
                            run.modifications(rows.get(0).assay().peptide()))));
    for (List<List<Row>> rivals : isomers.values()) {
      rivals.sort(Comparator.comparingDouble(rows -> -confidence(rows)));
      for (int i = 1; i < rivals.size(); i++) {
        Row row = rivals.get(i).get(0);
        double reach =
            SAME_PEAK_WIDTHS * search.calibration().peakShape().widthAt(row.apexSeconds());
        if (confidence(rivals.get(i)) < SURE_SITES
            && rivals.subList(0, i).stream()
                .anyMatch(
                    rows -> Math.abs(rows.get(0).apexSeconds() - row.apexSeconds()) < reach)) {
          byPrecursor.remove(labelling.keyOf(row.assay()));
        }
      }
    }
  }

  /** Of the sites of the best row; -1 if it has none. */
  private static double confidence(List<Row> rows) {
    Localisation sites = rows.get(0).found().localisation();
    return sites == null ? -1 : sites.confidence();
  }

  private int channelOf(Row row) {
    return labelling.channelOf(row.assay().peptide());
  }
}
