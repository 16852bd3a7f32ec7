package org.swathe.chem;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.swathe.chem.UnimodTable.Entry;

/**
 * The modifications of Unimod, by accession, name or mass. The common ones come from a short table,
 * and the whole is read only when that fails.
 */
public final class Unimod {
  /** Stands for the N-terminus where a residue's letter is expected. */
  public static final char N_TERMINUS = 'n';

  /** Stands for the C-terminus where a residue's letter is expected. */
  public static final char C_TERMINUS = 'c';

  private static final UnimodTable COMMON = UnimodTable.common();

  private static final class Whole {
    static final UnimodTable TABLE = UnimodTable.whole();
  }

  private Unimod() {}

  /** False if Swathe was built without unimod.xml, and so knows only the common modifications. */
  public static boolean isWhole() {
    return !Whole.TABLE.byAccession.isEmpty();
  }

  /** One that is not known keeps its accession, with an unknown mass. */
  public static Modification byAccession(int accession) {
    return byAccession(accession, Reading.CURRENT);
  }

  static Modification byAccession(int accession, Reading reading) {
    Entry entry = reading == Reading.CURRENT ? entry(accession) : COMMON.byAccession.get(accession);
    return entry != null
        ? entry.modification()
        : new Modification(accession, "UniMod:" + accession, Double.NaN);
  }

  /** By title or another program's name, in any case; a site may follow: {@code Oxidation (M)}. */
  public static Optional<Modification> byName(String name) {
    return commonByName(name).or(() -> byName(name, Whole.TABLE));
  }

  static Optional<Modification> commonByName(String name) {
    return byName(name, COMMON);
  }

  private static Optional<Modification> byName(String name, UnimodTable table) {
    String key = name.strip().toLowerCase(Locale.ROOT);
    Modification found = table.byName.get(key);
    int site = found != null ? -1 : Math.max(key.lastIndexOf(" ("), key.indexOf('@'));
    found = site < 0 ? found : table.byName.get(key.substring(0, site));
    // A common modification may have another title in the whole table.
    return Optional.ofNullable(found).map(one -> table == COMMON ? one : byAccession(one.unimod()));
  }

  /**
   * The commonest modification of this mass that is usual at one of the sites, or else one that is
   * known only by its mass. Rare ones are never guessed, since many share a mass.
   *
   * @param sites residue letters, {@link #N_TERMINUS} or {@link #C_TERMINUS}
   */
  public static Modification byMass(double delta, double toleranceDa, String sites) {
    for (Entry entry : COMMON.byAccession.values()) {
      if (Math.abs(entry.modification().massDelta() - delta) <= toleranceDa
          && sites.chars().anyMatch(site -> entry.usualSites().indexOf(site) >= 0)) {
        return entry.modification();
      }
    }
    BigDecimal rounded = BigDecimal.valueOf(delta).setScale(6, RoundingMode.HALF_EVEN);
    String digits = rounded.stripTrailingZeros().toPlainString();
    return new Modification(0, (rounded.signum() < 0 ? "" : "+") + digits, rounded.doubleValue());
  }

  /** Whether the modification is commonly found on this residue or terminus. */
  public static boolean isUsualAt(Modification modification, char site) {
    Entry entry = Double.isNaN(modification.massDelta()) ? null : entry(modification.unimod());
    return entry != null && entry.usualSites().indexOf(site) >= 0;
  }

  /** Empty for a modification that is known only by its mass or its spelling. */
  public static Optional<Composition> composition(Modification modification) {
    return Optional.ofNullable(entry(modification.unimod()))
        .flatMap(entry -> Composition.parse(entry.formula()));
  }

  private static @Nullable Entry entry(int accession) {
    Entry common = COMMON.byAccession.get(accession);
    return common != null || accession == 0 ? common : Whole.TABLE.byAccession.get(accession);
  }
}
