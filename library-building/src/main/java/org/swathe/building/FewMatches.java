package org.swathe.building;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.swathe.classifier.SupportQValues;
import org.swathe.dbsearch.database.PeptideDatabase;
import org.swathe.dbsearch.search.PrecursorMatch;

/**
 * For samples of so few proteins that (decoys + 1) / targets cannot reach 1%. False matches fall on
 * a protein by its share of the database, which gives them away.
 */
final class FewMatches {
  private final PeptideDatabase database;
  private final List<PrecursorMatch> matches;
  private final double[] shares;
  private final Map<Integer, Set<Integer>> targetPeptides = new HashMap<>();
  private final Map<Integer, Set<Integer>> decoyPeptides = new HashMap<>();

  FewMatches(PeptideDatabase database, List<PrecursorMatch> matches) {
    this.database = database;
    this.matches = matches;
    shares = new double[database.proteins().size()];
    for (int form = 0; form < database.size(); form++) {
      shares[database.proteinsOf(form)[0]] += 1.0 / database.size();
    }
    for (PrecursorMatch match : matches) {
      (match.decoy() ? decoyPeptides : targetPeptides)
          .computeIfAbsent(proteinOf(match), protein -> new HashSet<>())
          .add(database.sequence(match.form()));
    }
  }

  /** The proteins of which at least so many target peptides are among the matches. */
  Set<Integer> proteinsWith(int peptides) {
    return targetPeptides.keySet().stream()
        .filter(protein -> targetPeptides.getOrDefault(protein, Set.of()).size() >= peptides)
        .collect(Collectors.toSet());
  }

  double shareOf(Set<Integer> proteins) {
    return Math.min(1, proteins.stream().sorted().mapToDouble(protein -> shares[protein]).sum());
  }

  /** Takes each protein's best match, the best first. */
  double[] proteinQValues(List<PrecursorMatch> ranked) {
    double falseMatches = 1 + matches.stream().filter(PrecursorMatch::decoy).count();
    double largest = Arrays.stream(shares).max().orElse(1);
    return new SupportQValues(1, falseMatches, largest, 1 - shareOf(proteinsWith(2)))
        .of(
            ranked.stream().mapToInt(this::peptidesBeside).toArray(),
            i -> ranked.get(i).decoy() ? 1 : 0);
  }

  int proteinOf(PrecursorMatch match) {
    return database.proteinsOf(match.form())[0];
  }

  private int peptidesBeside(PrecursorMatch match) {
    return (match.decoy() ? decoyPeptides : targetPeptides)
        .getOrDefault(proteinOf(match), Set.of())
        .size();
  }
}
