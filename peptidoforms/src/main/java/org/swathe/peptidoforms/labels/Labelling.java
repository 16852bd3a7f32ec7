package org.swathe.peptidoforms.labels;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.swathe.assays.PrecursorKey;
import org.swathe.base.BadInputException;
import org.swathe.chem.Modification;
import org.swathe.chem.Peptide;
import org.swathe.chem.Peptide.Site;
import org.swathe.traml.Assay;
import org.swathe.umpire.database.ModificationRule;

/**
 * The label channels that a search tells apart. Ratios are to the first.
 *
 * @param channels none for label-free samples, and otherwise two or more
 */
public record Labelling(List<Channel> channels) {
  public static final Labelling NONE = new Labelling(List.of());

  /** The channel of a peptide that no label fits, or that has only some of a channel's. */
  public static final int NO_CHANNEL = -1;

  private static final String SILAC_HEAVY = "H=UniMod:259@K,UniMod:267@R";

  private static final Map<String, List<String>> NAMED =
      new TreeMap<>(
          Map.of(
              "silac", List.of(SILAC_HEAVY),
              "silac3", List.of("L=none", "M=UniMod:481@K,UniMod:188@R", SILAC_HEAVY),
              "dimethyl", List.of(onAmines("L", 36), onAmines("H", 199)),
              "dimethyl3", List.of(onAmines("L", 36), onAmines("M", 199), onAmines("H", 330)),
              "mtraq", List.of(onAmines("L", 888), onAmines("M", 889), onAmines("H", 1302))));

  /** Every residue, each also at both ends of a peptide. */
  private static final String RESIDUES = "ACDEFGHIKLMNOPQRSTUVWY";

  /** Nearer channels lie among each other's first isotopes. */
  static final double LEAST_SHIFT_DA = 1.5;

  public Labelling {
    channels = List.copyOf(channels);
    if (channels.size() == 1
        || channels.stream().map(Channel::name).distinct().count() < channels.size()) {
      throw new BadInputException(
          "--labels needs two channels or more, each with a name of its own.");
    }
    for (int one = 0; one < channels.size(); one++) {
      checkOneLabelASite(channels.get(one));
      for (Channel other : channels.subList(0, one)) {
        checkApart(other, channels.get(one));
      }
    }
  }

  /**
   * Reads one name, such as {@code silac}, or channels such as {@code H=UniMod:188@K,+6.0201@R}. A
   * single channel is set beside an unlabelled one, L.
   */
  public static Labelling parse(List<String> texts) {
    if (texts.size() != 1) {
      return new Labelling(texts.stream().map(Labelling::channel).toList());
    }
    List<String> named = NAMED.get(texts.get(0).strip().toLowerCase(Locale.ROOT));
    return parse(named != null ? named : List.of("L=none", texts.get(0)));
  }

  private static String onAmines(String name, int unimod) {
    return "%s=UniMod:%s@n-term,UniMod:%s@K".formatted(name, unimod, unimod);
  }

  private static Channel channel(String text) {
    String[] parts = text.split("=", 2);
    if (parts.length < 2 || parts[0].isBlank()) {
      throw new BadInputException(
          "--labels does not know '%s'. Give one of %s, or a channel as in H=UniMod:188@K,+6.0201@R."
              .formatted(text, String.join(", ", NAMED.keySet())));
    }
    // A comma inside a name or a mass is not followed by a whole rule of its own.
    List<String> rules =
        parts[1].strip().equalsIgnoreCase("none")
            ? List.of()
            : List.of(parts[1].split("(?<=@[A-Za-z:-]{1,40})\\s*,", -1));
    return new Channel(
        parts[0].strip(), rules.stream().map(ModificationRule::parse).distinct().toList());
  }

  private static Stream<Peptide> probes() {
    return RESIDUES.chars().mapToObj(letter -> Peptide.of(Character.toString(letter).repeat(3)));
  }

  private static void checkOneLabelASite(Channel channel) {
    if (probes()
        .map(channel::label)
        .anyMatch(
            p -> p.sites().stream().map(Site::position).distinct().count() < p.sites().size())) {
      throw new BadInputException(
          "--labels gives channel " + channel.name() + " two labels for one site. Leave one out.");
    }
  }

  private static void checkApart(Channel one, Channel other) {
    if (probes()
        .allMatch(p -> Math.abs(one.label(p).mass() - other.label(p).mass()) < LEAST_SHIFT_DA)) {
      throw new BadInputException(
          "--labels gives channels %s and %s nearly the same masses. Isobaric tags cannot be told apart."
              .formatted(one.name(), other.name()));
    }
  }

  public boolean isEmpty() {
    return channels.isEmpty();
  }

  public boolean isLabel(Modification modification) {
    return channels.stream()
        .flatMap(channel -> channel.labels().stream())
        .anyMatch(rule -> rule.modification().equals(modification));
  }

  /** Without the labels of any channel. */
  public Peptide unlabelled(Peptide peptide) {
    if (isEmpty() || peptide.sites().isEmpty()) {
      return peptide;
    }
    return new Peptide(
        peptide.sequence(),
        peptide.sites().stream()
            .filter(site -> channels.stream().noneMatch(channel -> channel.has(peptide, site)))
            .toList());
  }

  /** By channel, the forms of a peptide; none unless every two of them differ in mass. */
  public List<Peptide> forms(Peptide peptide) {
    Peptide bare = unlabelled(peptide);
    List<Peptide> forms = channels.stream().map(channel -> channel.label(bare)).toList();
    double[] gains =
        forms.stream()
            .mapToDouble(
                form ->
                    form.sites().stream()
                        .filter(site -> !bare.sites().contains(site))
                        .mapToDouble(site -> site.modification().massDelta())
                        .sum())
            .sorted()
            .toArray();
    return IntStream.range(1, gains.length).allMatch(i -> gains[i] - gains[i - 1] >= LEAST_SHIFT_DA)
        ? forms
        : List.of();
  }

  /** Its place among the {@link #channels}, or {@link #NO_CHANNEL}. */
  public int channelOf(Peptide peptide) {
    List<Peptide> forms = isEmpty() ? List.of() : forms(peptide);
    for (int channel = 0; channel < forms.size(); channel++) {
      List<Site> sites = forms.get(channel).sites();
      if (sites.size() == peptide.sites().size() && sites.containsAll(peptide.sites())) {
        return channel;
      }
    }
    return NO_CHANNEL;
  }

  /** What the channels of one precursor have in common. */
  public PrecursorKey keyOf(Assay assay) {
    return PrecursorKey.of(unlabelled(assay.peptide()), assay.charge(), false);
  }
}
