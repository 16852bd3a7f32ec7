package org.swathe.peptidoforms.labels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.swathe.classifier.ClassifierSettings;
import org.swathe.classifier.QValues;
import org.swathe.engine.RunSearch;
import org.swathe.engine.WindowReader;
import org.swathe.engine.result.Identification;
import org.swathe.engine.result.Localisation;
import org.swathe.peptidoforms.rows.Row;
import org.swathe.peptidoforms.rows.RunRows;
import org.swathe.traml.Assay;

/**
 * Measures every channel at the peak that the best of them shows: find each precursor's lead
 * channel, look for the lead's pattern in the others, and give each channel error rates of its own.
 */
public final class ChannelSearch {
  /** The engine keeps traces up to this q-value. */
  private static final double SHOWN_Q = 0.05;

  private final RunSearch search;
  private final Labelling labelling;
  private final ClassifierSettings classifier;
  private final RunRows run;
  private final ChannelGroups gathered;
  private final List<ChannelGroup> groups;
  private final double[] delaysSeconds;

  /** One channel of one group. */
  private record Place(int group, int channel) {}

  private record Measurement(Place place, Identification found, ChannelPattern pattern) {}

  public ChannelSearch(
      RunSearch search, Labelling labelling, ClassifierSettings classifier, RunRows run) {
    this.search = search;
    this.labelling = labelling;
    this.classifier = classifier;
    this.run = run;
    gathered = new ChannelGroups(search, labelling, run);
    groups = gathered.groups();
    delaysSeconds = gathered.delaysSeconds();
  }

  /** The run's rows, with a channel only where it has evidence of its own. */
  public RunRows rows() {
    List<Measurement> all = measure();
    Measurement[] leads = leads(all);
    List<Measurement> partners =
        all.stream()
            .filter(one -> !one.place().equals(leads[one.place().group()].place()))
            .toList();
    List<Partner> weighed =
        atEach(
            partners.stream().map(Measurement::place).toList(),
            (place, window) ->
                Partner.of(
                    groups.get(place.group()),
                    place.channel(),
                    leads[place.group()].pattern(),
                    window));
    double[] peakPeps = AnchorErrors.peps(groups, search, run, labelling);
    List<Row> rows = new ArrayList<>(gathered.others());
    for (int channel = 0; channel < labelling.channels().size(); channel++) {
      int wanted = channel;
      List<Row> own = new ArrayList<>();
      for (Measurement lead : leads) {
        if (lead.place().channel() == channel) {
          own.add(row(lead, lead, 1, peakPeps[lead.place().group()], leadPep(lead)));
        }
      }
      int[] places =
          IntStream.range(0, partners.size())
              .filter(p -> partners.get(p).place().channel() == wanted)
              .toArray();
      double[] peps =
          places.length == 0
              ? new double[0]
              : Partner.peps(
                  Arrays.stream(places).mapToObj(weighed::get).toList(),
                  classifier,
                  search.scorer().workers());
      for (int i = 0; i < places.length; i++) {
        Measurement partner = partners.get(places[i]);
        int group = partner.place().group();
        if (!Double.isNaN(peps[i])) {
          own.add(
              row(partner, leads[group], weighed.get(places[i]).ratio(), peakPeps[group], peps[i]));
        }
      }
      rows.addAll(withQValues(own));
    }
    return run.with(rows);
  }

  /** Every channel that lies in a window, by group. */
  private List<Measurement> measure() {
    List<Place> places = new ArrayList<>();
    for (int group = 0; group < groups.size(); group++) {
      for (int channel = 0; channel < labelling.channels().size(); channel++) {
        places.add(new Place(group, channel));
      }
    }
    return atEach(
        places,
        (place, window) -> {
          ChannelGroup group = groups.get(place.group());
          Identification found = group.anchor().found();
          if (place.channel() != group.anchorChannel() || found.quantities() == null) {
            Localisation sites = found.localisation();
            found =
                window
                    .measure(group.assay(place.channel()), apexSeconds(place), found)
                    .withLocalisation(sites == null ? null : sites.withIons(List.of()));
          }
          return new Measurement(place, found, ChannelPattern.of(group, place.channel(), window));
        });
  }

  /** By group. The engine's channel leads, unless another has clearly more evidence of its own. */
  private Measurement[] leads(List<Measurement> all) {
    Measurement[] leads = new Measurement[groups.size()];
    all.stream()
        .filter(one -> one.place().channel() == groups.get(one.place().group()).anchorChannel())
        .forEach(one -> leads[one.place().group()] = one);
    for (Measurement one : all) {
      double bar =
          Math.max(
              leads[one.place().group()].pattern().evidence(),
              2 * search.calibration().thresholds().beyondChance());
      if (one.pattern().evidence() > bar) {
        leads[one.place().group()] = one;
      }
    }
    return leads;
  }

  /** The peak may have been found by the fragments that the channels share. */
  private double leadPep(Measurement lead) {
    return groups.get(lead.place().group()).sharesWindow()
        ? 1 / (1 + Math.exp(lead.pattern().evidence()))
        : 0;
  }

  private Row row(
      Measurement own, Measurement lead, double ratio, double peakPep, double channelPep) {
    ChannelGroup group = groups.get(own.place().group());
    Identification found =
        own.found().withErrorRates(own.found().qValue(), 1 - (1 - peakPep) * (1 - channelPep));
    Row leading = new Row(group.forms().get(lead.place().channel()), lead.found());
    Row row = new Row(group.forms().get(own.place().channel()), found);
    return row.withAreas(ChannelAreas.of(group, row, leading, ratio));
  }

  /** Of one channel's rows. None is surer than the peak that it was measured at. */
  private static List<Row> withQValues(List<Row> rows) {
    double[] qValues =
        QValues.meanPep(rows.stream().mapToDouble(row -> row.found().pep()).toArray());
    List<Row> rated = new ArrayList<>();
    for (int r = 0; r < qValues.length; r++) {
      Identification found = rows.get(r).found();
      found = found.withErrorRates(Math.max(found.qValue(), qValues[r]), found.pep());
      rated.add(rows.get(r).with(found.qValue() <= SHOWN_Q ? found : found.withoutChromatogram()));
    }
    return rated;
  }

  private float apexSeconds(Place place) {
    ChannelGroup group = groups.get(place.group());
    return (float)
        (group.anchor().apexSeconds()
            + delaysSeconds[place.channel()]
            - delaysSeconds[group.anchorChannel()]);
  }

  /** Does a task at each place's peak. Those that lie in no window give nothing. */
  private <T> List<T> atEach(List<Place> places, BiFunction<Place, WindowReader, T> task) {
    List<Assay> assays =
        places.stream().map(place -> groups.get(place.group()).assay(place.channel())).toList();
    return search
        .<T>atEach(
            assays,
            window ->
                p -> {
                  window.moveTo(
                      apexSeconds(places.get(p)), groups.get(places.get(p).group()).widthSeconds());
                  return task.apply(places.get(p), window);
                })
        .stream()
        .filter(Objects::nonNull)
        .toList();
  }
}
