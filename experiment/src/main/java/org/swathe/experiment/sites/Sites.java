package org.swathe.experiment.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;
import org.swathe.engine.result.Localisation;
import org.swathe.engine.result.Localisation.SiteProbability;
import org.swathe.experiment.merge.Precursor;
import org.swathe.experiment.merge.Rollup;
import org.swathe.experiment.protein.ProteinCatalogue;
import org.swathe.experiment.quant.Cells;

/** The modified sites of an experiment's proteins, gathered from its confident peaks. */
public final class Sites {
  /** Probabilities are held in 16 bits, so that a thousand runs fit. */
  private static final float STEPS = Character.MAX_VALUE;

  private static final Comparator<Key> IN_ORDER =
      Comparator.comparing((Key key) -> key.site().protein())
          .thenComparingInt(key -> key.site().position())
          .thenComparing(key -> key.site().peptide())
          .thenComparing(key -> key.site().modification().notation())
          .thenComparingInt(Key::multiplicity);

  private final ProteinCatalogue catalogue;
  private final double threshold;
  private final int runs;
  private final LocalisationErrors errors;

  /** By precursor and site, its probability in each run; 0 below the threshold. */
  private final Map<Integer, Map<Site, char[]>> probabilities = new HashMap<>();

  /** Rolls precursors up, each from the runs in which it counts; one amount for each channel. */
  public interface Quantifier {
    List<Rollup> of(List<Precursor> members, Cells counted);
  }

  private record Key(ProteinSite site, int multiplicity) {}

  private record Member(Key key, Precursor precursor, char[] probabilities) {}

  /** A site counts in a run from a probability of {@code threshold} on. */
  public Sites(ProteinCatalogue catalogue, double threshold, int runs) {
    this.catalogue = catalogue;
    this.threshold = threshold;
    this.runs = runs;
    errors = new LocalisationErrors(threshold);
  }

  /** Counts one confident peak. */
  public void add(int precursor, Peptide peptide, int run, Localisation sites) {
    List<SiteProbability> own =
        sites.sites().stream().filter(site -> peptide.sites().contains(site.site())).toList();
    if (own.size() < sites.sites().size()) {
      errors.add(sites);
    }
    Map<Site, char[]> bySite = probabilities.computeIfAbsent(precursor, p -> new LinkedHashMap<>());
    for (SiteProbability site : own) {
      if (site.probability() >= threshold) {
        bySite.computeIfAbsent(site.site(), s -> new char[runs])[run] =
            (char) Math.ceil(site.probability() * STEPS);
      }
    }
  }

  /** False if no confident peak has a variable modification. */
  public boolean any() {
    return !probabilities.isEmpty();
  }

  /** Pooled over the runs; empty if no row has a choice of sites. */
  public List<LocalisationErrors.Rate> errors() {
    return errors.rates();
  }

  /** A precursor's site in one of its proteins. */
  public ProteinSite in(String protein, Peptide peptide, Site site) {
    return ProteinSite.of(protein, catalogue.sequence(protein), peptide, site);
  }

  /**
   * The sites of these precursors in their groups' first proteins, each worked out when asked for.
   */
  public Stream<QuantifiedSite> of(List<Precursor> precursors, Quantifier quantifier) {
    List<Member> members = new ArrayList<>();
    for (Precursor precursor : precursors) {
      Peptide peptide = precursor.assay().peptide();
      String proteins =
          precursor.group().accessions().isEmpty()
              ? precursor.proteinIds()
              : precursor.group().accessions();
      probabilities
          .getOrDefault(precursor.index(), Map.of())
          .forEach(
              (site, byRun) -> {
                long alike =
                    peptide.sites().stream()
                        .filter(other -> other.modification().equals(site.modification()))
                        .count();
                members.add(
                    new Member(
                        new Key(in(proteins.split(";", -1)[0], peptide, site), (int) alike),
                        precursor,
                        byRun));
              });
    }
    return members.stream()
        .collect(
            Collectors.groupingBy(Member::key, () -> new TreeMap<>(IN_ORDER), Collectors.toList()))
        .values()
        .stream()
        .flatMap(own -> quantified(own, quantifier));
  }

  private Stream<QuantifiedSite> quantified(List<Member> members, Quantifier quantifier) {
    Map<Integer, char[]> byPrecursor = new HashMap<>();
    members.forEach(member -> byPrecursor.put(member.precursor().index(), member.probabilities()));
    Key key = members.get(0).key();
    return quantifier
        .of(
            members.stream().map(Member::precursor).distinct().toList(),
            (precursor, run) -> Objects.requireNonNull(byPrecursor.get(precursor))[run] > 0)
        .stream()
        .map(
            amounts -> {
              float[] confidence = new float[runs];
              Arrays.fill(confidence, Float.NaN);
              for (Precursor precursor : amounts.precursors()) {
                char[] own = Objects.requireNonNull(byPrecursor.get(precursor.index()));
                for (int run = 0; run < runs; run++) {
                  confidence[run] =
                      own[run] == 0 || confidence[run] > own[run] / STEPS
                          ? confidence[run]
                          : own[run] / STEPS;
                }
              }
              return new QuantifiedSite(key.site(), key.multiplicity(), amounts, confidence);
            });
  }
}
