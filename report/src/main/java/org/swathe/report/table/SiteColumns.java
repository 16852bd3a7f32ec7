package org.swathe.report.table;

import static org.swathe.report.table.Column.real;
import static org.swathe.report.table.Column.text;

import java.util.List;
import java.util.StringJoiner;
import org.swathe.base.io.Decimals;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;
import org.swathe.engine.result.Localisation;
import org.swathe.engine.result.Localisation.SiteProbability;
import org.swathe.experiment.merge.PrecursorRow;
import org.swathe.experiment.sites.ProteinSite;
import org.swathe.experiment.sites.Sites;

/** The main report's columns on modification sites, spelled as DIA-NN spells them. */
final class SiteColumns {
  private SiteColumns() {}

  /** None for a search without variable modifications. */
  static List<Column<PrecursorRow>> of(Sites sites) {
    if (!sites.any()) {
      return List.of();
    }
    return List.of(
        real("PTM.Site.Confidence", SiteColumns::confidence),
        text("Site.Occupancy.Probabilities", SiteColumns::probabilities),
        text("Protein.Sites", row -> inProteins(row, sites)));
  }

  private static double confidence(PrecursorRow row) {
    Localisation sites = row.found().localisation();
    return sites == null ? Double.NaN : sites.confidence();
  }

  private static String probabilities(PrecursorRow row) {
    Localisation sites = row.found().localisation();
    return sites == null
        ? ""
        : spelled(row.precursor().assay().peptide(), sites.sites())
            + row.precursor().assay().charge();
  }

  /**
   * As in {@code AS(UniMod:21){0.990}T{0.010}K}. A residue that could carry two kinds has their
   * sum.
   */
  static String spelled(Peptide peptide, List<SiteProbability> sites) {
    StringBuilder text = new StringBuilder();
    for (int position = Peptide.N_TERMINUS; position <= peptide.length(); position++) {
      int at = position;
      StringBuilder marks = new StringBuilder();
      peptide.sites().stream()
          .filter(site -> site.position() == at)
          .forEach(site -> marks.append(site.modification().notation()));
      sites.stream()
          .filter(site -> site.site().position() == at)
          .mapToDouble(SiteProbability::probability)
          .reduce(Double::sum)
          .ifPresent(
              sum -> marks.append('{').append(Decimals.fixed(Math.min(1, sum), 3)).append('}'));
      if (at >= 0 && at < peptide.length()) {
        text.append(peptide.sequence().charAt(at));
      } else if (at >= 0 && !marks.isEmpty()) {
        text.append('.');
      }
      text.append(marks);
    }
    return text.toString();
  }

  /** As in {@code [P06748:S125,T199]}, for each of the group's proteins whose sequence is known. */
  private static String inProteins(PrecursorRow row, Sites known) {
    Localisation sites = row.found().localisation();
    if (sites == null) {
      return "";
    }
    Peptide peptide = row.precursor().assay().peptide();
    List<Site> own =
        sites.sites().stream()
            .map(SiteProbability::site)
            .filter(peptide.sites()::contains)
            .toList();
    StringJoiner all = new StringJoiner(";");
    for (String protein : row.precursor().group().accessions().split(";", -1)) {
      StringJoiner positions = new StringJoiner(",", "[" + protein + ":", "]").setEmptyValue("");
      for (Site site : own) {
        ProteinSite found = known.in(protein, peptide, site);
        if (found.position() > 0) {
          positions.add(String.valueOf(found.residue()) + found.position());
        }
      }
      if (positions.length() > 0) {
        all.add(positions.toString());
      }
    }
    return all.toString();
  }
}
