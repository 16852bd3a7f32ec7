package org.swathe.peptidoforms.sites;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.swathe.chem.Modification;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;

/**
 * Every way to put a precursor's variable modifications on its residues.
 *
 * <p>The ions of a bond depend only on how many of each modification lie before it. That is the
 * bond's <i>state</i>, and so thousands of placements share a few hundred ions.
 */
final class Placements {
  /** More take too long, and no spectrum tells them apart: four sites among 20 give 4,845. */
  private static final int MOST = 5000;

  private static final Comparator<Site> IN_ORDER =
      Comparator.comparingInt(Site::position).thenComparing(site -> site.modification().notation());

  private final Isomers isomers;
  private final VariableModifications variable;
  private final List<Modification> kinds;
  private final int[] counts;
  private final List<List<Site>> all = new ArrayList<>();

  /** The searched forms count as placements even where the rules would not give them. */
  Placements(Isomers isomers, VariableModifications variable, List<Peptide> searched) {
    this.isomers = isomers;
    this.variable = variable;
    kinds = isomers.modifications().stream().distinct().toList();
    counts =
        kinds.stream()
            .mapToInt(kind -> Collections.frequency(isomers.modifications(), kind))
            .toArray();
    enumerate(new ArrayList<>());
    searched.stream().map(this::sitesOf).filter(sites -> !all.contains(sites)).forEach(all::add);
  }

  private void enumerate(List<Site> placed) {
    if (placed.size() == isomers.modifications().size()) {
      all.add(placed.stream().sorted(IN_ORDER).toList());
      return;
    }
    Modification next = isomers.modifications().get(placed.size());
    Site last = placed.isEmpty() ? null : placed.get(placed.size() - 1);
    int from =
        last != null && last.modification().equals(next) ? last.position() + 1 : Peptide.N_TERMINUS;
    for (int position = from; position <= length() && all.size() <= MOST; position++) {
      Site site = new Site(position, next);
      if (variable.accepts(isomers.base(), site) && isFree(position, placed)) {
        placed.add(site);
        enumerate(placed);
        placed.remove(placed.size() - 1);
      }
    }
  }

  private boolean isFree(int position, List<Site> placed) {
    return placed.stream().noneMatch(site -> site.position() == position)
        && isomers.base().sites().stream()
            .noneMatch(
                site -> site.position() == position && !site.modification().isIsotopeLabel());
  }

  Isomers isomers() {
    return isomers;
  }

  int length() {
    return isomers.base().length();
  }

  int size() {
    return all.size();
  }

  /** False if they are too many, or if their ions' masses are not known. */
  boolean canBeWeighed() {
    return size() <= MOST && Double.isFinite(peptide(all.get(0)).mass());
  }

  /** The variable sites of one placement, in order of position. */
  List<Site> get(int placement) {
    return all.get(placement);
  }

  /** The number of a form's placement; -1 if it is none of these. */
  int indexOf(Peptide form) {
    return all.indexOf(sitesOf(form));
  }

  private List<Site> sitesOf(Peptide form) {
    return form.sites().stream()
        .filter(site -> variable.isVariable(site.modification()))
        .sorted(IN_ORDER)
        .toList();
  }

  /** With the fixed modifications as well. */
  Peptide peptide(List<Site> sites) {
    List<Site> both = new ArrayList<>(sites);
    both.addAll(isomers.base().sites());
    return new Peptide(isomers.base().sequence(), both);
  }

  /** Every site that some placement has, in order of position. */
  List<Site> candidates() {
    return all.stream().flatMap(List::stream).distinct().sorted(IN_ORDER).toList();
  }

  /** The free residues that cannot carry the modification of one of these sites. */
  List<Site> decoySites(List<Site> sites, Site moving) {
    return IntStream.range(0, length())
        .mapToObj(position -> new Site(position, moving.modification()))
        .filter(site -> !variable.accepts(isomers.base(), site) && isFree(site.position(), sites))
        .toList();
  }

  static List<Site> moved(List<Site> sites, Site from, Site to) {
    return sites.stream().map(site -> site.equals(from) ? to : site).toList();
  }

  int stateCount() {
    return step(kinds.size());
  }

  /** By bond, which has as many residues before it as its number. */
  int[] states(List<Site> sites) {
    int[] states = new int[length()];
    for (Site site : sites) {
      int step = step(kinds.indexOf(site.modification()));
      for (int bond = site.position() + 1; bond < states.length; bond++) {
        states[bond] += step;
      }
    }
    return states;
  }

  /** The modifications before a bond in this state, or those after it. */
  List<Modification> beside(int state, boolean before) {
    List<Modification> held = new ArrayList<>();
    for (int k = 0; k < kinds.size(); k++) {
      int count = state / step(k) % (counts[k] + 1);
      held.addAll(Collections.nCopies(before ? count : counts[k] - count, kinds.get(k)));
    }
    return held;
  }

  /** The placement that has the most bonds in a state. */
  List<Site> typicalOf(int state) {
    return all.stream()
        .max(
            Comparator.comparingLong(
                sites -> IntStream.of(states(sites)).filter(s -> s == state).count()))
        .orElseThrow();
  }

  private int step(int kind) {
    int step = 1;
    for (int k = 0; k < kind; k++) {
      step *= counts[k] + 1;
    }
    return step;
  }
}
