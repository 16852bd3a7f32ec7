package org.swathe.chem;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The common modifications of Unimod, by accession, name or mass. */
public final class Unimod {
  /** Stands for the N-terminus where a residue's letter is expected. */
  public static final char N_TERMINUS = 'n';

  /** Stands for the C-terminus where a residue's letter is expected. */
  public static final char C_TERMINUS = 'c';

  private record Entry(Modification modification, String usualSites) {}

  private static final Map<Integer, Entry> BY_ACCESSION = new LinkedHashMap<>();
  private static final Map<String, Modification> BY_NAME = new HashMap<>();

  static {
    try (InputStream in = Unimod.class.getResourceAsStream("modifications.tsv")) {
      String table = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
      for (String line : table.split("\n", -1)) {
        if (!line.isBlank() && !line.startsWith("#")) {
          register(line.strip().split("\t", -1));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Unimod() {}

  private static void register(String[] cells) {
    Modification modification =
        new Modification(Integer.parseInt(cells[0]), cells[1], Double.parseDouble(cells[2]));
    BY_ACCESSION.put(modification.unimod(), new Entry(modification, cells[3]));
    BY_NAME.putIfAbsent(cells[1].toLowerCase(Locale.ROOT), modification);
    BY_NAME.put("unimod:" + cells[0], modification);
    for (int alias = 4; alias < cells.length; alias++) {
      BY_NAME.putIfAbsent(cells[alias].toLowerCase(Locale.ROOT), modification);
    }
  }

  /** One that is not in our table keeps its accession, with an unknown mass. */
  public static Modification byAccession(int accession) {
    Entry entry = BY_ACCESSION.get(accession);
    return entry != null
        ? entry.modification()
        : new Modification(accession, "UniMod:" + accession, Double.NaN);
  }

  /** By title or another program's name, in any case; a site may follow: {@code Oxidation (M)}. */
  public static Optional<Modification> byName(String name) {
    String key = name.strip().toLowerCase(Locale.ROOT);
    Modification found = BY_NAME.get(key);
    int site = found != null ? -1 : Math.max(key.lastIndexOf(" ("), key.indexOf('@'));
    return Optional.ofNullable(site < 0 ? found : BY_NAME.get(key.substring(0, site)));
  }

  /**
   * The commonest modification of this mass that is usual at one of the sites, or else one that is
   * known only by its mass.
   *
   * @param sites residue letters, {@link #N_TERMINUS} or {@link #C_TERMINUS}
   */
  public static Modification byMass(double delta, double toleranceDa, String sites) {
    for (Entry entry : BY_ACCESSION.values()) {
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
    Entry entry = BY_ACCESSION.get(modification.unimod());
    return entry != null && entry.usualSites().indexOf(site) >= 0;
  }
}
